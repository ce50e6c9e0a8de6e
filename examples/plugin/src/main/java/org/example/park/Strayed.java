package org.example.park;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.behaviour.Condition;
import dev.throng.models.behaviour.Context;
import dev.throng.store.FloatColumn;

/** A condition that remembers something of each agent. */
record Strayed(double metres) implements Condition {
    private static final Parameter<Double> METRES =
            Parameter.number("metres", "How far, in a straight line.").above(0);

    static final ElementType<Condition> TYPE = ElementType.of(
            Condition.class,
            "strayed",
            "The agent is far from where it entered the state.",
            arguments -> new Strayed(arguments.get(METRES)),
            METRES);

    @Override
    public Test bind(Context context) {
        Bodies bodies = context.world().bodies();
        FloatColumn startX = context.floatMemory();
        FloatColumn startY = context.floatMemory();
        context.reads(bodies.x(), bodies.y());
        Test far = Condition.eachRow(row -> {
            float dx = bodies.x().get(row) - startX.get(row);
            float dy = bodies.y().get(row) - startY.get(row);
            return dx * dx + dy * dy > metres * metres;
        });
        return new Test() {
            @Override
            public long holds(int first, long rows) {
                return far.holds(first, rows);
            }

            @Override
            public void enter(int row) {
                startX.set(row, bodies.x().get(row));
                startY.set(row, bodies.y().get(row));
            }
        };
    }
}
