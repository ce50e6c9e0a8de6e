package dev.throng.models.behaviour.internal;

import dev.throng.kernel.element.ElementLibrary;
import dev.throng.kernel.element.ElementType;
import java.util.List;

/** The elements of state machines and events. */
public final class BehaviourElements implements ElementLibrary {
    @Override
    public List<ElementType<?>> elements() {
        return List.of(ModifierLists.FOR_EVERYBODY, ModifierLists.FOR_GROUP);
    }
}
