package dev.throng.models.avoidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.throng.Agent;
import dev.throng.Simulation;
import dev.throng.kernel.Model;
import dev.throng.kernel.element.ElementCatalog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each force model against its equations, worked in doubles and by search where the kernels use closed forms. */
class ForceEquationsTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    @Test
    void helbingAsInMenge() {
        Person.check("helbing", Map.of("like_menge", true, "wall_scale", 3000, "mass", 70), 7, 1.6, (me, others) -> {
            Vec force = Vec.ZERO;
            for (Person other : others) {
                Vec n = me.place().minus(other.place()).unit();
                double overlap = me.radius()
                        + other.radius()
                        - me.place().minus(other.place()).length();
                double deference = Math.max(0, me.deference(other));
                double repulsion = 2000 * Math.exp(overlap / (0.08 + deference * deference * me.radius() / 2));
                double slip = Math.abs(other.velocity().minus(me.velocity()).dot(n.right()));
                force = force.plus(n.turnedTowards(me.sidestep(other, n), deference)
                                .times(repulsion))
                        .plus(contact(n, overlap, slip));
            }
            Vec n = Person.fromWall(me.place()).unit();
            double overlap = me.radius() - Person.fromWall(me.place()).length();
            force = force.plus(n.times(3000 * Math.exp(overlap / 0.08)))
                    .plus(contact(n, overlap, -me.velocity().dot(n.right())));
            return me.after(me.drive(0.5).plus(force.times(1 / 70.0)));
        });
    }

    private static Vec contact(Vec n, double overlap, double slip) {
        return n.times(120_000).plus(n.right().times(240_000 * slip)).times(Math.max(0, overlap));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void johansson(boolean likeMenge) {
        Person.check(
                "johansson", Map.of("like_menge", likeMenge, "agent_scale", 5, "wall_scale", 7), 6, 3, (me, others) -> {
                    Vec sum = me.drive(0.5);
                    for (Person other : others) {
                        Vec now = me.place().minus(other.place());
                        Vec stride = other.velocity().times(0.5);
                        Vec later = now.minus(stride);
                        double s = now.length() + later.length();
                        double b = Math.sqrt(s * s - stride.dot(stride)) / 2;
                        double view = 0.16
                                + 0.84 * (1 + (likeMenge ? 1 : -1) * now.unit().dot(me.heading())) / 2;
                        sum = sum.plus(
                                now.unit().plus(later.unit()).times(5 * view * s / (2 * b) * Math.exp(-b / 1.19) / 2));
                    }
                    Vec wall = Person.fromWall(me.place());
                    double view = 0.16 + 0.84 * (1 - wall.unit().dot(me.heading())) / 2;
                    return me.after(sum.plus(wall.unit().times(7 * view * Math.exp(-wall.length() / 1.19))));
                });
    }

    @Test
    void karamouzas() {
        record Collision(Person other, double time) {}
        Map<String, ?> settings = Map.of(
                "like_menge",
                true,
                "personal_space",
                0.45,
                "colliding_count",
                2,
                "d_min",
                0.6,
                "d_mid",
                1,
                "d_max",
                1.8,
                "wall_steepness",
                0.7);
        Person.check("karamouzas", settings, 10, 3.4, (me, others) -> {
            Vec wall = Person.fromWall(me.place());
            double gap = wall.length() - me.radius();
            double repulsion = Math.max(0, 2 - gap) / Math.pow(Math.max(gap, 0.01), 0.7);
            Vec desired = me.after(me.drive(0.4).plus(wall.unit().times(repulsion)));
            List<Collision> collisions = new ArrayList<>();
            for (Person other : others) {
                Vec offset = other.place().minus(me.place());
                Vec relative = desired.minus(other.velocity());
                double time = firstZero(t -> offset.minus(relative.times(t)).length() - 0.45 - other.radius());
                if (time == 0 || (time < 3 && offset.unit().dot(me.heading()) >= Math.cos(Math.toRadians(100)))) {
                    collisions.add(new Collision(other, time));
                }
            }
            collisions.sort(Comparator.comparingDouble(Collision::time));
            boolean intruded = !collisions.isEmpty() && collisions.getFirst().time() == 0;
            Vec force = Vec.ZERO;
            double weight = 1;
            for (Collision each : intruded
                    ? collisions.stream().filter(c -> c.time() == 0).toList()
                    : collisions.stream().limit(2).toList()) {
                Vec g = me.place()
                        .minus(each.other().place())
                        .plus(desired.minus(each.other().velocity()).times(each.time()));
                double way = Math.max(
                        0.01,
                        desired.length() * each.time()
                                + Math.max(
                                        0,
                                        g.length() - me.radius() - each.other().radius()));
                if (way < 1.8) {
                    force = force.plus(
                            g.unit().times(weight * 3 * (way < 0.6 ? 0.6 / way : way < 1 ? 1 : (1.8 - way) / 0.8)));
                    weight *= intruded ? 1 : 0.8;
                }
            }
            return desired.plus(force.times(Person.STEP));
        });
    }

    @Test
    void zanlungo() {
        Map<String, ?> settings =
                Map.of("like_menge", true, "agent_scale", 60, "wall_scale", 90, "force_distance", 0.5);
        Person.check("zanlungo", settings, 5, 3, (me, others) -> {
            double collision = NEVER;
            double passing = firstZero(t ->
                    Person.fromWall(me.place().plus(me.velocity().times(t))).length() - me.radius());
            for (Person other : others) {
                Vec offset = other.place().minus(me.place());
                Vec w = expectedRelativeVelocity(me, other);
                collision = Math.min(
                        collision, firstZero(t -> offset.minus(w.times(t)).length() - me.radius() - other.radius()));
                passing = offset.dot(w) > 0 ? Math.min(passing, offset.dot(w) / w.dot(w)) : passing;
            }
            double time = Math.max(Person.STEP, collision < NEVER ? collision : passing);
            if (time == NEVER) {
                return me.after(me.drive(0.5));
            }
            Vec wall = Person.fromWall(me.place().plus(me.velocity().times(time)));
            Vec force = wall.unit()
                    .times(90 * me.velocity().length() / time * Math.exp((me.radius() - wall.length()) / 0.5));
            for (Person other : others) {
                Vec g = me.place()
                        .minus(other.place())
                        .plus(expectedRelativeVelocity(me, other).times(time));
                Vec relative = me.velocity().minus(other.velocity());
                double share = Math.copySign(Math.sqrt(Math.abs(me.deference(other))), me.deference(other));
                boolean stepsAside = share > 0
                        && (other.preferred().length() == 0 || other.preferred().dot(g) > 0);
                double size = (1 + share)
                        * 60
                        * relative.length()
                        / time
                        * Math.exp((me.radius() + other.radius() - g.length()) / 0.5);
                if (g.dot(relative) < 1e-9) {
                    force = force.plus(g.unit()
                            .turnedTowards(me.sidestep(other, g), stepsAside ? share : 0)
                            .times(size));
                }
            }
            return me.after(me.drive(0.5).plus(force.times(1 / 80.0)));
        });
    }

    private static Vec expectedRelativeVelocity(Person me, Person other) {
        return insisting(me, other).minus(insisting(other, me));
    }

    private static Vec insisting(Person me, Person other) {
        return me.velocity().plus(me.drive(1).times(Math.sqrt(Math.max(0, other.deference(me)))));
    }

    /** Walks forward by steps too short to miss a zero, for a gap that shrinks by at most 8 m/s. */
    private static double firstZero(DoubleUnaryOperator gap) {
        double time = 0;
        while (gap.applyAsDouble(time) > 1e-10) {
            time += gap.applyAsDouble(time) / 8;
            if (time > 1e4) {
                return NEVER;
            }
        }
        return time;
    }

    @Test
    void centrifugal() {
        Person.check("gcf", Map.of("like_menge", true, "move_scale", 0.4), 4, 3.4, (me, others) -> {
            Vec sum = me.drive(0.5);
            for (Person other : others) {
                Vec n = me.place().minus(other.place()).unit();
                double gap = me.place().minus(other.place()).length() - contactDistance(me, other, n);
                double closing =
                        Math.max(0, other.velocity().minus(me.velocity()).dot(n));
                double speed = 0.3 * me.preferred().length() + closing / Math.max(gap, 0.01);
                sum = sum.plus(n.times((0.55 - 0.45 * me.heading().dot(n)) * response(gap) * speed * speed));
            }
            Vec wall = Person.fromWall(me.place());
            double gap = wall.length() - halfExtent(me, wall.unit());
            if (gap > 0 && me.heading().dot(wall.unit()) <= 0.5) {
                sum = sum.plus(wall.unit()
                        .times((wall.length() / gap - 1) * me.preferred().length()));
            }
            return me.after(sum);
        });
    }

    private static double halfExtent(Person person, Vec direction) {
        double speed = person.velocity().length();
        return Math.hypot(
                (0.18 + 0.4 * speed) * direction.dot(person.heading()),
                (0.25 - 0.05 * speed / 1.3) * direction.cross(person.heading()));
    }

    /** The least distance along n at which some line separates the two. */
    private static double contactDistance(Person me, Person other, Vec n) {
        double least = NEVER;
        for (double angle = -1.57; angle < 1.57; angle += 5e-4) {
            Vec normal = n.turned(angle);
            least = Math.min(least, (halfExtent(me, normal) + halfExtent(other, normal)) / normal.dot(n));
        }
        return least;
    }

    private static double response(double gap) {
        if (gap <= 0 || gap >= 2) {
            return gap <= 0 ? 9 : 0;
        }
        if (gap < 0.12) {
            return hermite(gap / 0.12, 9, 0, 1 / 0.12, -0.12 / (0.12 * 0.12));
        }
        return gap > 1.88 ? hermite((gap - 1.88) / 0.12, 1 / 1.88, -0.12 / (1.88 * 1.88), 0, 0) : 1 / gap;
    }

    private static double hermite(double t, double from, double fromSlope, double to, double toSlope) {
        double s = 1 - t;
        return s * s * ((1 + 2 * t) * from + t * fromSlope) + t * t * ((1 + 2 * s) * to - s * toSlope);
    }

    @Test
    void dummyStaggersNormallyInAllDirections() {
        Model model = ElementCatalog.load().create(Model.class, "dummy", Map.of("stddev", 0.2, "like_menge", true));
        try (Simulation simulation =
                Simulation.builder().model(model).timeStep(0.1).build()) {
            for (int id = 0; id < 500; id++) {
                simulation.add(Agent.at(id, 0).preferredVelocity(1, 0));
            }
            List<Vec> jolts = new ArrayList<>();
            while (simulation.steps() < 40) {
                simulation.step();
                for (int id = 0; id < 500; id++) {
                    jolts.add(new Vec(
                                    simulation.agents().vx(id) - 1,
                                    simulation.agents().vy(id))
                            .times(0.1 / 0.2));
                }
            }
            double count = jolts.size();
            assertThat(jolts.stream().mapToDouble(Vec::length).max().orElseThrow())
                    .isCloseTo(3, within(1e-5));
            assertThat(jolts.stream().filter(jolt -> jolt.length() < 1).count() / count)
                    .isCloseTo(0.683, within(0.01));
            assertThat(jolts.stream().reduce(Vec.ZERO, Vec::plus).length() / count)
                    .isLessThan(0.02);
            for (double angle = 0; angle < 3; angle += Math.PI / 4) {
                Vec axis = new Vec(1, 0).turned(angle);
                assertThat(jolts.stream()
                                        .mapToDouble(jolt -> Math.pow(jolt.dot(axis), 2))
                                        .sum()
                                / count)
                        .isCloseTo(0.4975, within(0.02));
            }
        }
    }
}
