package dev.throng.studies.internal.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.throng.Agent;
import dev.throng.Simulation;
import dev.throng.io.internal.picture.DensityMap;
import dev.throng.io.internal.picture.LevelOfService;
import dev.throng.models.measures.Measures;
import dev.throng.spatial.Area;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JamTest {
    @Test
    void aBlockedCrowdIsAJamButASeatedOneIsNot() {
        try (Simulation simulation = Simulation.builder()
                .threads(1)
                .timeStep(0.1)
                .floor(Area.rectangle(0, 0, 40, 4))
                .with(Measures.standard().withPeople())
                .build()) {
            for (int i = 0; i < 128; i++) {
                boolean blocked = i >= 64;
                int id = simulation.add(
                        Agent.at((blocked ? 30.25 : 2.25) + 0.5 * (i % 8), 0.25 + 0.5 * Math.floorDiv(i % 64, 8)));
                simulation.agents().setPreferredVelocity(id, blocked ? 1 : 0, 0);
            }
            simulation.setSystemOn("move", false);
            Crowd crowd = Crowd.of(simulation);
            while (simulation.steps() < 120) {
                simulation.step();
            }

            assertThat(Jam.worstOf(crowd)).singleElement().satisfies(jam -> {
                assertThat(jam.x()).isBetween(30.0, 34.0);
                assertThat(jam.seconds()).isCloseTo(12, within(1e-3));
                assertThat(jam.peakDensity()).isCloseTo(4, within(0.1));
            });
            DensityMap map = crowd.maps().getFirst();
            int seats = map.grid.cellAt(4, 2);
            assertThat(map.mean(seats)).isCloseTo(4, within(0.1));
            assertThat(map.congestedSeconds(seats)).isZero();
            assertThat((int) map.grade(map.grid.cellAt(32, 2))).isEqualTo(LevelOfService.GRADES.indexOf('F'));
            assertThat(Crowd.walkerSeconds(map)).isCloseTo(64 * 12, within(0.1));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.3, A, A", "0.5, C, A", "0.8, D, C", "1.2, E, D", "2.2, F, E", "9, F, F"})
    void gradesFollowFruin(double density, char onTheLevel, char onStairs) {
        assertThat(LevelOfService.GRADES.charAt((int) LevelOfService.WALKWAY.grade(density)))
                .isEqualTo(onTheLevel);
        assertThat(LevelOfService.GRADES.charAt((int) LevelOfService.STAIRS.grade(density)))
                .isEqualTo(onStairs);
    }
}
