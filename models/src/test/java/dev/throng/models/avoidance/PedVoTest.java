package dev.throng.models.avoidance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.throng.Agent;
import dev.throng.Obstacle;
import dev.throng.Simulation;
import dev.throng.kernel.Model;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.ElementCatalog;
import dev.throng.models.avoidance.internal.RightOfWay;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PedVoTest {
    /** With a horizon so short that nobody is avoided, only the density is left. */
    @Test
    void crowdingAheadCapsThePreferredSpeed() {
        Map<String, ?> settings =
                Map.of("horizon", 1e-3, "wall_horizon", 1e-3, "stride_factor", 0.5, "stride_buffer", 0.7);
        List<Vec> places = List.of(new Vec(1.2, 0.9), new Vec(0.3, 0.8), new Vec(1, 2), new Vec(2.2, 1.1));
        for (double angle = 0; angle < 6.2; angle += 0.5) {
            Vec ahead = new Vec(1, 0).turned(angle);
            Vec q = places.getFirst().plus(ahead);
            double sum = 0;
            for (Vec other : places.subList(1, 4)) {
                sum += Math.exp(-(Math.pow(other.minus(q).dot(ahead), 2)
                                + Math.pow(2.5 * other.minus(q).cross(ahead), 2))
                        / 4.5);
            }
            Vec wall = Person.fromWall(q);
            if (q.minus(wall).minus(places.getFirst()).dot(ahead) >= 0) {
                sum += Math.exp(-wall.dot(wall) / (2 * 0.75 * 0.75));
            }
            double space = 0.48 / (sum / (1.5 * Math.sqrt(2 * Math.PI)));
            Vec expected = ahead.times(Math.min(2, Math.pow(2 * 0.5 * space / 1.7, 2)));
            try (Simulation simulation = start(settings)) {
                simulation.add(Obstacle.wall(0, 0, Person.WALL_END, 0));
                places.forEach(place -> simulation.add(walker(place, Vec.ZERO, ahead.times(2))));
                simulation.step();
                assertVelocity(simulation, 0, expected);
            }
        }
    }

    /** Two meet off centre, and the nearest way out of the velocity obstacle is across one leg of its cone. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 1, 7})
    void theLowerInRankDoesMoreOfTheAvoiding(double priority) {
        Vec offset = new Vec(3, 0.1);
        Vec east = new Vec(1, 0);
        Vec slower = new Vec(-0.95, 0);
        double rank = Math.min(priority, 1);
        Vec insisting = slower.plus(new Vec(-0.05 * rank, 0));
        Vec outwards = offset.unit().turned(-Math.asin(0.4 / offset.length())).right();
        double depth = -east.minus(insisting).dot(outwards);
        try (Simulation simulation = start(Map.of("density_aware", false))) {
            simulation.add(walker(Vec.ZERO, east, east));
            simulation.add(walker(offset, slower, east.times(-1))
                    .with(RightOfWay.PRIORITY.trait(Distribution.constant(priority))));
            simulation.step();
            assertVelocity(simulation, 0, east.plus(outwards.times(depth * (1 + rank) / 2)));
            double left = east.times(-1).minus(insisting).dot(outwards) + depth * (1 - rank) / 2;
            assertVelocity(simulation, 1, east.times(-1).minus(outwards.times(left)));
        }
    }

    /** Along a slanting wall that is touched, the velocity minimizes braking² + (turning / bias)². */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 3})
    void theBiasTradesBrakingForTurning(double bias) {
        Vec ahead = new Vec(1, 0).turned(-0.6);
        double speed = ahead.x() / (Math.pow(ahead.x(), 2) + Math.pow(ahead.y() / bias, 2));
        try (Simulation simulation = start(Map.of("density_aware", false, "turning_bias", bias))) {
            simulation.add(Obstacle.wall(-5, 0, 5, 0));
            simulation.add(walker(new Vec(0, 0.2), Vec.ZERO, ahead));
            simulation.step();
            assertVelocity(simulation, 0, new Vec(speed, 0));
        }
    }

    private static Simulation start(Map<String, ?> settings) {
        return Simulation.builder()
                .model(ElementCatalog.load().create(Model.class, "pedvo", settings))
                .timeStep(Person.STEP)
                .build();
    }

    private static Agent walker(Vec place, Vec velocity, Vec preferred) {
        return Agent.at(place.x(), place.y())
                .radius(0.2)
                .velocity(velocity.x(), velocity.y())
                .preferredVelocity(preferred.x(), preferred.y());
    }

    private static void assertVelocity(Simulation simulation, int id, Vec expected) {
        assertThat(simulation.agents().vx(id)).isCloseTo(expected.x(), within(2e-5));
        assertThat(simulation.agents().vy(id)).isCloseTo(expected.y(), within(2e-5));
    }
}
