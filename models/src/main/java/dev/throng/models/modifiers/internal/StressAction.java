package dev.throng.models.modifiers.internal;

import dev.throng.kernel.RandomStream;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.behaviour.Action;
import dev.throng.models.behaviour.Context;
import dev.throng.models.behaviour.internal.Shape;
import java.util.Arrays;
import java.util.stream.Stream;

/** Stress after the general adaptation syndrome (Kim and others, 2012), which builds with time or near a place. */
final class StressAction implements Action {
    private static final Parameter<Distribution> DURATION = Parameter.distribution(
                    "duration", "The seconds from calm to full stress.")
            .atLeast(0);
    private static final Parameter<Shape> SOURCE = Parameter.struct(
            "source",
            "What people are afraid of.",
            ElementType.of(Shape.class, "source", "A shape or a named place.", Shape::from, Shape.parameters()));
    private static final Parameter<Distribution> INNER = Parameter.distribution(
                    "inner", "Within this many metres, stress is full.")
            .orElse(0);
    private static final Parameter<Distribution> OUTER =
            Parameter.distribution("outer", "Beyond this many metres, the source adds no stress.");
    private static final Parameter<String> FALLOFF = Parameter.choice(
                    "falloff", "How stress falls between the two.", "linear", "quadratic")
            .orElse("linear");
    private static final Parameter<String> ON_EXIT = Parameter.choice(
                    "on_exit",
                    "What becomes of the stress on leaving the state.",
                    "reset",
                    "cool_down",
                    "pause",
                    "continue")
            .orElse("reset");
    private static final Parameter<Distribution> COOL_DOWN = Parameter.distribution(
                    "cool_down", "The seconds from full stress back to calm.")
            .atLeast(0)
            .orElse(5);

    static final ElementType<Action> TIMED = ElementType.of(
            Action.class,
            "timed_stress",
            "Stress rises steadily, and makes people faster and more forceful.",
            StressAction::new,
            withCommon(DURATION));

    static final ElementType<Action> BY_DISTANCE = ElementType.of(
            Action.class,
            "distance_stress",
            "Stress rises near a place and fades away from it, and makes people faster and more forceful.",
            StressAction::new,
            withCommon(SOURCE, INNER, OUTER, FALLOFF));

    private final Arguments arguments;

    private StressAction(Arguments arguments) {
        this.arguments = arguments;
        if (arguments.has(OUTER)
                && arguments.get(OUTER).max() < arguments.get(INNER).min()) {
            throw arguments.fault(OUTER, "'outer' cannot be less than 'inner'");
        }
    }

    private static Parameter<?>[] withCommon(Parameter<?>... own) {
        return Stream.<Stream<Parameter<?>>>of(
                        Stream.of(own),
                        Stream.of(ON_EXIT, COOL_DOWN),
                        Stream.of(StressedProperty.values()).map(StressedProperty::change))
                .flatMap(parameters -> parameters)
                .toArray(Parameter<?>[]::new);
    }

    @Override
    public Handler bind(Context context) {
        return new Bound(context);
    }

    private record Draw(World world, Distribution value, RandomStream random) {
        float next(int row) {
            return (float) value.draw(random, world.bodies().id().get(row), world.step());
        }

        /** For a time in seconds: the share of it that one step takes. */
        float sharePerStep(int row) {
            return (float) Math.min(1, world.timeStep() / next(row));
        }
    }

    private final class Bound implements Handler {
        private static final int BY_TIME = -1;

        private final World world;
        private final Stress stress;
        private final Draw[] changes;
        private final Draw duration, coolDown, inner, outer;
        private final String onExit = arguments.get(ON_EXIT);
        private final int source;

        Bound(Context context) {
            world = context.world();
            stress = Stress.of(world);
            changes = Arrays.stream(stress.properties)
                    .map(property -> draw(context, property.kind().change()))
                    .toArray(Draw[]::new);
            duration = draw(context, DURATION);
            coolDown = draw(context, COOL_DOWN);
            inner = draw(context, INNER);
            outer = draw(context, OUTER);
            source = arguments.has(SOURCE)
                    ? StressSources.of(world)
                            .add(
                                    arguments.get(SOURCE).in(world),
                                    arguments.get(FALLOFF).equals("quadratic"))
                    : BY_TIME;
        }

        private Draw draw(Context context, Parameter<Distribution> parameter) {
            Distribution value = arguments.find(parameter).orElse(Distribution.constant(0));
            return new Draw(context.world(), value, context.random());
        }

        @Override
        public void enter(int row) {
            if (source == BY_TIME) {
                ignoreSource(row);
                stress.begin(row, duration.sharePerStep(row));
            } else {
                StressSources.of(world).heed(row, source, inner.next(row), outer.next(row));
                stress.begin(row, -coolDown.sharePerStep(row));
            }
            for (int i = 0; i < changes.length; i++) {
                Stress.Property property = stress.properties[i];
                float calm = property.calm().get(row);
                float least = Math.min(calm, property.kind().least);
                float most = Math.max(calm, property.kind().most);
                property.change().set(row, Math.clamp(changes[i].next(row), least - calm, most - calm));
            }
        }

        @Override
        public void leave(int row) {
            if (onExit.equals("continue") || stress.phase.get(row) == Stress.CALM) {
                return;
            }
            ignoreSource(row);
            switch (onExit) {
                case "pause" -> stress.rise.set(row, 0);
                case "cool_down" -> {
                    stress.phase.set(row, Stress.COOLING);
                    stress.rise.set(row, -coolDown.sharePerStep(row));
                }
                default -> stress.reset(row);
            }
        }

        private void ignoreSource(int row) {
            StressSources sources = world.findService(StressSources.class);
            if (sources != null) {
                sources.ignore(row);
            }
        }
    }
}
