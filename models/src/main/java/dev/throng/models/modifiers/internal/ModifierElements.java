package dev.throng.models.modifiers.internal;

import dev.throng.kernel.element.ElementLibrary;
import dev.throng.kernel.element.ElementType;
import java.util.List;

/** Terrain, the modifiers and the stress actions. */
public final class ModifierElements implements ElementLibrary {
    @Override
    public List<ElementType<?>> elements() {
        return List.of(
                TerrainElement.TYPE,
                Slope.TYPE,
                SpeedScale.TYPE,
                DensitySpeed.TYPE,
                FormationModifier.TYPE,
                StressAction.TIMED,
                StressAction.BY_DISTANCE);
    }
}
