package dev.throng.models.avoidance;

import dev.throng.kernel.Model;
import dev.throng.kernel.World;
import dev.throng.kernel.element.Arguments;
import dev.throng.models.avoidance.internal.AgentParameter;
import dev.throng.models.avoidance.internal.forces.HelbingModel;

/**
 * The social force model with body contact (Helbing, Farkas and Vicsek, 2000). People repel each other, and press and
 * rub where they touch. It is stable at any time step. Immutable; groups can override mass, neighbours and range.
 */
public final class Helbing implements Model {
    private final Arguments arguments;

    private Helbing(Arguments arguments) {
        this.arguments = arguments;
    }

    /** The paper's values, among the ten nearest neighbours. */
    public static Helbing defaults() {
        return new Helbing(Arguments.none());
    }

    /** The repulsion between two people who just touch. */
    public Helbing agentScale(double newtons) {
        return new Helbing(arguments.with(HelbingModel.AGENT_SCALE, newtons));
    }

    /** The repulsion of a wall that is just touched. */
    public Helbing wallScale(double newtons) {
        return new Helbing(arguments.with(HelbingModel.WALL_SCALE, newtons));
    }

    /** The distance over which repulsion falls by a factor of e. */
    public Helbing forceDistance(double metres) {
        return new Helbing(arguments.with(HelbingModel.FORCE_DISTANCE, metres));
    }

    public Helbing reactionTime(double seconds) {
        return new Helbing(arguments.with(HelbingModel.REACTION_TIME, seconds));
    }

    public Helbing bodyForce(double newtonsPerMetre) {
        return new Helbing(arguments.with(HelbingModel.BODY_FORCE, newtonsPerMetre));
    }

    /** In newtons per metre of overlap and per m/s of sliding. */
    public Helbing friction(double coefficient) {
        return new Helbing(arguments.with(HelbingModel.FRICTION, coefficient));
    }

    public Helbing mass(double kilograms) {
        return new Helbing(arguments.with(HelbingModel.MASS, kilograms));
    }

    /** At most 32. */
    public Helbing neighbours(int count) {
        return new Helbing(arguments.with(AgentParameter.NEIGHBOURS.parameter(), count));
    }

    public Helbing range(double metres) {
        return new Helbing(arguments.with(AgentParameter.RANGE.parameter(), metres));
    }

    @Override
    public void install(World world) {
        HelbingModel.install(world, arguments);
    }
}
