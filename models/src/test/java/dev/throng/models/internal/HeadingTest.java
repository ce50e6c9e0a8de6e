package dev.throng.models.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.throng.Agent;
import dev.throng.Simulation;
import dev.throng.kernel.Trait;
import dev.throng.kernel.element.ElementCatalog;
import dev.throng.models.avoidance.internal.NoAvoidance;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeadingTest {
    private static Simulation start(boolean vectorized) {
        return Simulation.builder()
                .model(new NoAvoidance())
                .timeStep(0.1)
                .vectorized(vectorized)
                .checked(true)
                .build();
    }

    private static DoubleSupplier degreesOfFirst(Simulation simulation) {
        Heading heading = Heading.of(simulation.world());
        return () -> Math.toDegrees(Math.atan2(heading.y.get(0), heading.x.get(0)));
    }

    private static Trait trait(String name, double value) {
        return ElementCatalog.load().create(Trait.class, name, Map.of(name, value));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void startsThePreferredWayAndTurnsAtItsRate(boolean vectorized) {
        try (Simulation simulation = start(vectorized)) {
            simulation.add(Agent.at(0, 0).preferredVelocity(0, 1).with(trait("turn_rate", 400)));
            DoubleSupplier degrees = degreesOfFirst(simulation);
            simulation.step();
            assertThat(degrees.getAsDouble()).isCloseTo(90, within(1e-3));
            simulation.agents().setPreferredVelocity(0, 1, -1);
            for (double expected : new double[] {50, 10, -30, -45, -45}) {
                simulation.step();
                assertThat(degrees.getAsDouble()).isCloseTo(expected, within(1e-3));
            }
            simulation.agents().setPreferredVelocity(0, 0, 0);
            simulation.step();
            assertThat(degrees.getAsDouble()).as("at a standstill").isCloseTo(-45, within(1e-3));
        }
    }

    /** At a twelfth of its usual speed, the velocity and the wish count equally. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void somebodyPushedSlowlyAsideStillFacesPartlyTheirWay(boolean vectorized) {
        try (Simulation simulation = start(vectorized)) {
            DoubleSupplier degrees = degreesOfFirst(simulation);
            simulation.add(Agent.at(0, 0)
                    .speed(1.2)
                    .velocity(0.1, 0)
                    .preferredVelocity(0, 1)
                    .with(trait("max_accel", 0)));
            simulation.step();
            simulation.step();
            assertThat(degrees.getAsDouble()).isCloseTo(45, within(1e-3));
        }
    }
}
