package dev.throng.models.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.throng.Agent;
import dev.throng.Agents;
import dev.throng.Group;
import dev.throng.Simulation;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.element.Distribution;
import dev.throng.models.avoidance.CollisionFreeSpeed;
import dev.throng.models.avoidance.Orca;
import dev.throng.spatial.Area;
import dev.throng.spatial.internal.mesh.Segments;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/** A run in which, after every step, positions are finite, no centre is off the floor and nobody has vanished. */
final class Trial implements AutoCloseable {
    final Simulation sim;
    private final @Nullable IndexedPointInAreaLocator floor;
    private int left;

    /** With a null floor, the world is an open plane. */
    Trial(Simulation.Builder builder, @Nullable Area walkable) {
        sim = (walkable == null ? builder : builder.floor(walkable)).build();
        floor = walkable == null ? null : new IndexedPointInAreaLocator(walkable.geometry());
        sim.world().onLeave(_ -> left++);
    }

    /** A builder with the model of this name. */
    static Simulation.Builder under(String model) {
        return Simulation.builder()
                .threads(1)
                .model(model.equals("orca") ? Orca.defaults() : CollisionFreeSpeed.defaults());
    }

    static Agent walker(double x, double y) {
        return Agent.at(x, y).radius(0.2).speed(1.3);
    }

    static Group walkers(int count, Area area) {
        return Group.of(count, area).radius(Distribution.constant(0.2)).speed(Distribution.constant(1.3));
    }

    /** Steps until everybody has finished, which must take less than so many seconds more; returns how many it took. */
    double finishWithin(double seconds) {
        return finishWithin(seconds, () -> {});
    }

    double finishWithin(double seconds, Runnable afterEachStep) {
        double start = sim.time();
        while (!sim.finished() && sim.time() - start < seconds) {
            step();
            afterEachStep.run();
        }
        assertThat(sim.finished())
                .as(
                        "%d of %d finished in %s s",
                        sim.agents().finished(), sim.agents().created(), seconds)
                .isTrue();
        return sim.time() - start;
    }

    void runUntil(double seconds) {
        while (sim.time() < seconds - 1e-9) {
            step();
        }
    }

    void step() {
        sim.step();
        Agents agents = sim.agents();
        Bodies bodies = sim.world().bodies();
        for (int row = 0; row < agents.count(); row++) {
            Coordinate at = new Coordinate(
                    agents.originX() + bodies.x().get(row),
                    agents.originY() + bodies.y().get(row));
            if (!at.isValid() || (floor != null && floor.locate(at) == Location.EXTERIOR)) {
                throw new AssertionError("person " + agents.idAt(row) + " is at " + at + " after " + sim.time() + " s");
            }
        }
        if (agents.count() + left != agents.created()) {
            throw new AssertionError("somebody vanished after " + sim.time() + " s");
        }
    }

    /** The least distance in plan between two centres. */
    double closest() {
        Bodies bodies = sim.world().bodies();
        double least = Double.POSITIVE_INFINITY;
        for (int one = 0; one < sim.agents().count(); one++) {
            for (int other = 0; other < one; other++) {
                least = Math.min(
                        least,
                        Segments.length(
                                bodies.x().get(one) - bodies.x().get(other),
                                bodies.y().get(one) - bodies.y().get(other)));
            }
        }
        return least;
    }

    @Override
    public void close() {
        sim.close();
    }
}
