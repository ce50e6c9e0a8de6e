package dev.throng.models.avoidance.internal.forces;

import dev.throng.kernel.element.ElementLibrary;
import dev.throng.kernel.element.ElementType;
import dev.throng.models.avoidance.internal.RightOfWay;
import dev.throng.models.internal.Heading;
import java.util.List;

/** The force models, and what groups can set for them. */
public final class ForceElements implements ElementLibrary {
    @Override
    public List<ElementType<?>> elements() {
        return List.of(
                HelbingModel.TYPE,
                JohanssonModel.TYPE,
                JohanssonModel.MENGE_SPELLING,
                KaramouzasModel.TYPE,
                ZanlungoModel.TYPE,
                CentrifugalModel.TYPE,
                Dummy.TYPE,
                RightOfWay.PRIORITY.traitType(),
                Heading.TURN_RATE,
                Forces.MASS.property().traitType(),
                JohanssonModel.FOV_WEIGHT.property().traitType(),
                KaramouzasModel.PERSONAL_SPACE.property().traitType(),
                KaramouzasModel.ANTICIPATION.property().traitType(),
                Ellipses.STAND_DEPTH.property().traitType(),
                Ellipses.MOVE_SCALE.property().traitType(),
                Ellipses.SLOW_WIDTH.property().traitType(),
                Ellipses.SWAY_CHANGE.property().traitType());
    }
}
