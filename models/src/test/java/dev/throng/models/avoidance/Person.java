package dev.throng.models.avoidance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.throng.Agent;
import dev.throng.Obstacle;
import dev.throng.Simulation;
import dev.throng.kernel.Model;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.ElementCatalog;
import dev.throng.models.avoidance.internal.RightOfWay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;

/** One of a few people beside a wall, for comparing a step of a model with its equations. */
record Person(Vec place, Vec velocity, Vec preferred, double radius, double priority) {
    static final double STEP = 0.01;

    /** The wall runs along the x axis, from the origin to here. */
    static final double WALL_END = 1.5;

    /** In the first step, people face the way they want to go. */
    Vec heading() {
        return preferred.length() == 0 ? new Vec(1, 0) : preferred.unit();
    }

    Vec drive(double reactionTime) {
        return preferred.minus(velocity).times(1 / reactionTime);
    }

    Vec after(Vec acceleration) {
        return velocity.plus(acceleration.times(STEP));
    }

    /** By how much the other outranks this one, from -1 to 1. */
    double deference(Person other) {
        return Math.clamp(other.priority - priority, -1, 1);
    }

    Vec sidestep(Person other, Vec away) {
        return other.preferred.length() == 0
                ? away.right().onSideOf(velocity)
                : other.preferred.right().onSideOf(away);
    }

    static Vec fromWall(Vec point) {
        return point.minus(new Vec(Math.clamp(point.x(), 0, WALL_END), 0));
    }

    static List<Person> crowd(int seed, int count, double side) {
        Random random = new Random(seed * 7919L);
        List<Person> people = new ArrayList<>();
        while (people.size() < count) {
            Vec place = new Vec(random.nextDouble(side), 0.15 + random.nextDouble(side));
            if (people.stream().allMatch(other -> other.place.minus(place).length() > 0.3)) {
                people.add(new Person(
                        place,
                        new Vec(random.nextDouble(0.1, 1.5), 0).turned(random.nextDouble(7)),
                        new Vec(random.nextInt(6) == 0 ? 0 : 1.3, 0).turned(random.nextDouble(7)),
                        random.nextDouble(0.17, 0.25),
                        seed % 2 == 0 ? 0 : random.nextInt(4) * 0.4));
            }
        }
        return people;
    }

    /** Steps many small crowds once, and compares each velocity with what the equations give, given the others. */
    static void check(
            String model,
            Map<String, ?> settings,
            int count,
            double side,
            BiFunction<Person, List<Person>, Vec> equations) {
        Model made = ElementCatalog.load().create(Model.class, model, settings);
        for (int seed = 0; seed < 40; seed++) {
            List<Person> people = crowd(seed, count, side);
            try (Simulation simulation =
                    Simulation.builder().model(made).timeStep(STEP).threads(1).build()) {
                simulation.add(Obstacle.wall(0, 0, WALL_END, 0));
                people.forEach(person -> simulation.add(person.agent()));
                simulation.step();
                for (int id = 0; id < count; id++) {
                    List<Person> others = new ArrayList<>(people);
                    Person person = others.remove(id);
                    Vec expected = equations.apply(person, others);
                    if (person.place.y() + expected.y() * STEP < 0.01) {
                        continue; // the wall guard has the last word
                    }
                    Vec actual = new Vec(
                            simulation.agents().vx(id), simulation.agents().vy(id));
                    assertThat(actual.minus(expected).length())
                            .as("crowd %d, person %d: %s, expected %s", seed, id, actual, expected)
                            .isLessThan(2e-6
                                    + 1e-3 * expected.minus(person.velocity).length());
                }
            }
        }
    }

    private Agent agent() {
        return Agent.at(place.x(), place.y())
                .velocity(velocity.x(), velocity.y())
                .preferredVelocity(preferred.x(), preferred.y())
                .radius(radius)
                .with(RightOfWay.PRIORITY.trait(Distribution.constant(priority)));
    }
}
