package dev.throng.models.people.internal;

import dev.throng.kernel.element.ElementLibrary;
import dev.throng.kernel.element.ElementType;
import dev.throng.models.internal.OnFloor;
import java.util.List;

/** The keys of a group that say where and when its members start. */
public final class PeopleElements implements ElementLibrary {
    @Override
    public List<ElementType<?>> elements() {
        return List.of(OnFloor.TYPE, StartDelays.TYPE);
    }
}
