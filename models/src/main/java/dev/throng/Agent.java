package dev.throng;

import dev.throng.kernel.Trait;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.Point;
import dev.throng.models.internal.AgentProperty;
import dev.throng.models.internal.OnFloor;
import dev.throng.models.internal.Orders;
import java.util.ArrayList;
import java.util.List;

/** Describes one agent to {@linkplain Simulation#add add}. Immutable; metres and seconds. */
public final class Agent {
    final Point position;
    final List<Trait> traits;

    private Agent(Point position, List<Trait> traits) {
        this.position = position;
        this.traits = traits;
    }

    public static Agent at(double x, double y) {
        return new Agent(new Point(x, y), List.of());
    }

    /** Where floors overlap, the named floor or stair on which it starts. */
    public Agent onFloor(String name) {
        return with(OnFloor.named(name));
    }

    public Agent headingFor(Goal goal) {
        return with(goal.asTrait());
    }

    /** It keeps exactly this preferred velocity until it is given another, or a goal. */
    public Agent preferredVelocity(double vx, double vy) {
        Point velocity = new Point(vx, vy);
        return with((world, purpose) -> (row, member) -> {
            Orders.keepPreferredVelocity(world, row);
            world.bodies().preferredVx().set(row, (float) velocity.x());
            world.bodies().preferredVy().set(row, (float) velocity.y());
        });
    }

    /** The velocity with which it starts. */
    public Agent velocity(double vx, double vy) {
        Point velocity = new Point(vx, vy);
        return with((world, purpose) -> (row, member) -> {
            world.bodies().vx().set(row, (float) velocity.x());
            world.bodies().vy().set(row, (float) velocity.y());
        });
    }

    public Agent radius(double metres) {
        return with(AgentProperty.RADIUS.trait(Distribution.constant(metres)));
    }

    /** The speed at which it likes to walk. */
    public Agent speed(double metresPerSecond) {
        return with(AgentProperty.SPEED.trait(Distribution.constant(metresPerSecond)));
    }

    public Agent maxSpeed(double metresPerSecond) {
        return with(AgentProperty.MAX_SPEED.trait(Distribution.constant(metresPerSecond)));
    }

    /** With any trait that a group can have, from the {@link dev.throng.kernel.element.ElementCatalog}. */
    public Agent with(Trait trait) {
        List<Trait> more = new ArrayList<>(traits);
        more.add(trait);
        return new Agent(position, more);
    }
}
