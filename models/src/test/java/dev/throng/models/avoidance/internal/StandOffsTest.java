package dev.throng.models.avoidance.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.throng.Agent;
import dev.throng.Goal;
import dev.throng.Simulation;
import dev.throng.models.avoidance.Orca;
import dev.throng.spatial.Area;
import org.junit.jupiter.api.Test;

class StandOffsTest {
    private static Simulation empty(int seed, boolean vectorized) {
        return Simulation.builder()
                .model(Orca.defaults())
                .timeStep(0.1)
                .seed(seed)
                .threads(1)
                .vectorized(vectorized)
                .build();
    }

    private static void runFor(Simulation simulation, double seconds) {
        while (!simulation.finished() && simulation.time() < seconds) {
            simulation.step();
        }
    }

    /** Three stand in a huddle round a small area, and a fourth is sent to it. */
    private static Simulation gathering(int seed, boolean vectorized) {
        Simulation simulation = empty(seed, vectorized);
        simulation.add(Agent.at(3, 0).headingFor(Goal.area(Area.circle(0, 0, 0.1))));
        for (double[] spot : new double[][] {{0.13, 0.21}, {0.13, -0.21}, {-0.24, 0}}) {
            simulation.add(Agent.at(spot[0], spot[1]).preferredVelocity(0, 0));
        }
        return simulation;
    }

    @Test
    void fourWhoMeetInACrossAlwaysPart() {
        for (int seed = 1; seed <= 40; seed++) {
            try (Simulation simulation = empty(seed, false)) {
                for (int[] start : new int[][] {{2, 0}, {-2, 0}, {0, 2}, {0, -2}}) {
                    simulation.add(Agent.at(start[0], start[1]).headingFor(Goal.point(-start[0], -start[1])));
                }
                runFor(simulation, 30);
                assertThat(simulation.finished()).as("seed %d", seed).isTrue();
            }
        }
    }

    @Test
    void someoneWhoSetsOffFromRestWalksStraight() {
        try (Simulation simulation = empty(1, false)) {
            int walker = simulation.add(Agent.at(0, 0).headingFor(Goal.point(10, 0)));
            runFor(simulation, 1);
            assertThat(Math.abs(simulation.agents().y(walker))).isLessThan(0.005);
        }
    }

    @Test
    void aLatecomerReachesASpotOnWhichOthersStand() {
        for (int seed = 1; seed <= 10; seed++) {
            try (Simulation simulation = gathering(seed, false)) {
                runFor(simulation, 30);
                assertThat(simulation.agents().finished()).as("seed %d", seed).isEqualTo(1);
            }
        }
    }

    @Test
    void theTwinsAgreeWhilePeopleLean() {
        try (Simulation scalar = gathering(1, false);
                Simulation vector = gathering(1, true)) {
            runFor(scalar, 30);
            runFor(vector, 30);
            assertThat(vector.stateHash()).isEqualTo(scalar.stateHash());
        }
    }
}
