package org.example.park;

import dev.throng.kernel.element.ElementLibrary;
import dev.throng.kernel.element.ElementType;
import java.util.List;

/** What the plug-in offers. The service loader finds this class through {@code META-INF/services}. */
public final class ParkElements implements ElementLibrary {
    @Override
    public List<ElementType<?>> elements() {
        return List.of(KeepDistance.TYPE, Strayed.TYPE, Tire.TYPE, Northernmost.TYPE, Orbit.TYPE, Wind.TYPE);
    }
}
