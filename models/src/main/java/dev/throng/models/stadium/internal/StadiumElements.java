package dev.throng.models.stadium.internal;

import dev.throng.kernel.element.ElementLibrary;
import dev.throng.kernel.element.ElementType;
import java.util.List;

/** The stadium and its seats. */
public final class StadiumElements implements ElementLibrary {
    @Override
    public List<ElementType<?>> elements() {
        return List.of(Stadium.TYPE, Seats.TYPE);
    }
}
