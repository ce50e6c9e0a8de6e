package dev.throng.models.avoidance.internal;

import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.internal.AgentProperty;
import dev.throng.spatial.internal.neighbours.Neighbourhood;
import dev.throng.store.FloatColumn;

/** A model's parameter that each agent has for itself: the model gives a default, and groups may override it. */
public record AgentParameter(Parameter<Double> parameter, AgentProperty property) {
    public static final AgentParameter RANGE = new AgentParameter(
            Parameter.number("range", "Distance within which others and walls are heeded, in metres.")
                    .atLeast(0)
                    .orElse(5),
            AgentProperty.RANGE);
    public static final AgentParameter NEIGHBOURS = new AgentParameter(
            Parameter.number("neighbours", AgentProperty.NEIGHBOURS.parameter().summary())
                    .atLeast(0)
                    .atMost(Neighbourhood.MOST_NEIGHBOURS)
                    .orElse(10),
            AgentProperty.NEIGHBOURS);

    public static AgentParameter positive(String name, String summary, double usual) {
        return new AgentParameter(
                Parameter.number(name, summary).above(0).orElse(usual),
                new AgentProperty(Parameter.distribution(name, summary).above(0)));
    }

    public static AgentParameter notNegative(String name, String summary, double usual) {
        return new AgentParameter(
                Parameter.number(name, summary).atLeast(0).orElse(usual),
                new AgentProperty(Parameter.distribution(name, summary).atLeast(0)));
    }

    /** Makes the column, in which agents start with the model's value. */
    public FloatColumn column(World world, Arguments arguments) {
        return world.floatColumn(property.name(), arguments.get(parameter).floatValue());
    }
}
