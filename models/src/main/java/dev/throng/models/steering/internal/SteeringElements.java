package dev.throng.models.steering.internal;

import dev.throng.kernel.Feature;
import dev.throng.kernel.Trait;
import dev.throng.kernel.element.ElementLibrary;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.behaviour.VelocityComponent;
import dev.throng.models.internal.Defaults;
import dev.throng.models.internal.Steering;
import dev.throng.store.IntColumn;
import java.util.List;

/** Roadmaps and guidance fields, and the key by which a scenario or a group chooses how to steer. */
public final class SteeringElements implements ElementLibrary {
    private static final Parameter<VelocityComponent> BY = Parameter.element(
            "by", "How they find their way: mesh, roadmap, field or straight.", VelocityComponent.class);

    @Override
    public List<ElementType<?>> elements() {
        return List.of(
                Roadmap.TYPE,
                GuidanceField.TYPE,
                ElementType.of(
                        Feature.class,
                        "steering",
                        "How everybody finds the way to a goal.",
                        arguments -> forEverybody(arguments.get(BY)),
                        BY),
                ElementType.of(
                        Trait.class,
                        "steering",
                        "How the group finds the way to its goal.",
                        arguments -> forGroup(arguments.get(BY)),
                        BY));
    }

    private static Feature forEverybody(VelocityComponent component) {
        return world -> {
            Steering.of(world).steerToGoalsBy(component.steeringCode(world));
            if (component instanceof GuidanceField field && field.needsNoGoal()) {
                Defaults.of(world).traits.add(forGroup(component));
            }
        };
    }

    private static Trait forGroup(VelocityComponent component) {
        return (world, purpose) -> {
            int code = component.steeringCode(world);
            IntColumn codes = Steering.of(world).code;
            return (row, member) -> codes.set(row, code);
        };
    }
}
