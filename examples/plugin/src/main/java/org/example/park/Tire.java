package org.example.park;

import dev.throng.kernel.RandomStream;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.behaviour.Action;
import dev.throng.models.behaviour.Context;
import dev.throng.store.FloatColumn;

/** An action with a value that may be drawn for each agent. */
record Tire(Distribution share) implements Action {
    private static final Parameter<Distribution> SHARE = Parameter.distribution(
                    "share", "The share of its speed that the agent loses.")
            .atLeast(0)
            .atMost(1);

    static final ElementType<Action> TYPE = ElementType.of(
            Action.class, "tire", "The agent slows down for good.", arguments -> new Tire(arguments.get(SHARE)), SHARE);

    @Override
    public Handler bind(Context context) {
        World world = context.world();
        FloatColumn speed = world.bodies().speed();
        RandomStream random = context.random();
        return row -> {
            double lost = share.draw(random, world.bodies().id().get(row), world.step());
            speed.set(row, (float) (speed.get(row) * (1 - lost)));
        };
    }
}
