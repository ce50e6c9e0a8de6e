package dev.throng.models.measures.internal;

import dev.throng.kernel.element.ElementLibrary;
import dev.throng.kernel.element.ElementType;
import dev.throng.models.measures.Measures;
import java.util.List;

/** Makes {@code measures} a key of scenario files. */
public final class MeasureElements implements ElementLibrary {
    @Override
    public List<ElementType<?>> elements() {
        return List.of(Measures.TYPE);
    }
}
