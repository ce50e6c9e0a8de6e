package dev.throng.models.calibration.internal;

import dev.throng.kernel.element.ElementLibrary;
import dev.throng.kernel.element.ElementType;
import dev.throng.models.avoidance.internal.speed.SpeedColumns;
import dev.throng.models.calibration.Population;
import java.util.List;

/** Populations, and the traits that vary them. */
public final class CalibrationElements implements ElementLibrary {
    @Override
    public List<ElementType<?>> elements() {
        return List.of(Population.TYPE, AgeGroups.AGE_GROUP, AgeGroups.AGE, SpeedColumns.TIME_GAP.traitType());
    }
}
