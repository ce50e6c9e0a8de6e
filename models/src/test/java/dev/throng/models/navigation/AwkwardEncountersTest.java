package dev.throng.models.navigation;

import static dev.throng.models.navigation.Scenes.countLeavers;
import static dev.throng.models.navigation.Scenes.without;
import static dev.throng.models.navigation.Trial.under;
import static dev.throng.models.navigation.Trial.walker;
import static dev.throng.models.navigation.Trial.walkers;
import static dev.throng.spatial.Area.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.throng.Goal;
import dev.throng.Simulation;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.element.Distribution;
import dev.throng.spatial.Area;
import org.junit.jupiter.api.Test;

/** Meetings and jams in which simulated people are known to lock, overlap or be pushed through walls. */
class AwkwardEncountersTest {
    @UnderBothModels
    void nobodyWedgesBetweenAWallAndABystander(String model) {
        try (Trial trial = new Trial(under(model), rectangle(0, 0, 10, 3))) {
            trial.sim.add(walker(5, 0.5).preferredVelocity(0, 0));
            int id = trial.sim.add(walker(1, 0.25).headingFor(Goal.point(9, 0.25)));
            trial.runUntil(12);
            assertThat(trial.sim.agents().finished()).isEqualTo(1);
            assertThat(trial.sim.agents().x(id)).isGreaterThan(8.7);
        }
    }

    @UnderBothModels
    void aRushPushesNobodyIntoAPillar(String model) {
        Area room = without(
                Area.polygon(0, 0, 10, 0, 10, 4.6, 11, 4.6, 11, 5.4, 10, 5.4, 10, 10, 0, 10),
                rectangle(8.6, 4.5, 9, 5.5));
        for (double timeStep : new double[] {0.01, 0.1}) {
            Simulation.Builder builder = under(model)
                    .timeStep(timeStep)
                    .with(Exit.of("door", rectangle(10, 4.6, 11, 5.4)))
                    .with(walkers(300, rectangle(0, 0, 10, 10)).speed(Distribution.constant(5)));
            try (Trial trial = new Trial(builder, room)) {
                trial.finishWithin(600);
            }
        }
    }

    @Test
    void aCrowdThatPressesTowardsOnePointDoesNotOverlap() {
        Simulation.Builder builder = Simulation.builder()
                .with(walkers(200, rectangle(-15, -15, 15, 15)).headingFor(Goal.point(0, 0)));
        try (Trial trial = new Trial(builder, rectangle(-16, -16, 16, 16))) {
            trial.runUntil(60);
            assertThat(trial.closest()).isGreaterThan(0.36);
        }
    }

    @UnderBothModels
    void twoWhoMeetExactlyHeadOnPassWithoutContact(String model) {
        for (double[] end : new double[][] {{5, 0}, {0, 5}, {Math.sqrt(12.5), Math.sqrt(12.5)}}) {
            try (Trial trial = new Trial(under(model), null)) {
                trial.sim.add(walker(end[0], end[1]).headingFor(Goal.point(-end[0], -end[1])));
                trial.sim.add(walker(-end[0], -end[1]).headingFor(Goal.point(end[0], end[1])));
                trial.finishWithin(12, () -> assertThat(trial.closest()).isGreaterThan(0.4 - 1e-4));
            }
        }
    }

    @UnderBothModels
    void peopleOnOneSpotPartTheSameWayEveryTime(String model) {
        for (double[] countAndOffset : new double[][] {{2, 0}, {2, 1e-9}, {50, 0}}) {
            assertThat(part(model, countAndOffset)).isEqualTo(part(model, countAndOffset));
        }
    }

    private static String part(String model, double[] countAndOffset) {
        try (Trial trial = new Trial(under(model), rectangle(-10, -10, 20, 14))) {
            for (int i = 0; i < countAndOffset[0]; i++) {
                trial.sim.add(walker(2 + i * countAndOffset[1], 2).headingFor(Goal.point(8, 2)));
            }
            trial.runUntil(20);
            assertThat(trial.closest()).isGreaterThan(0.25);
            return trial.sim.stateHash();
        }
    }

    @UnderBothModels
    void arrivalsAtOneSpotWaitForRoom(String model) {
        Simulation.Builder builder = under(model)
                .with(Exit.of("end", rectangle(19.5, 0, 20, 5)))
                .with(walkers(300, rectangle(0, 0, 1.3, 0.5)).releasedAt(0));
        try (Trial trial = new Trial(builder, rectangle(-20, 0, 20, 5))) {
            Bodies bodies = trial.sim.world().bodies();
            trial.sim.world().onEnter(row -> {
                for (int other = 0; other < row; other++) {
                    assertThat(Math.hypot(
                                    bodies.x().get(row) - bodies.x().get(other),
                                    bodies.y().get(row) - bodies.y().get(other)))
                            .isGreaterThan(0.399);
                }
            });
            trial.finishWithin(600);
            assertThat(trial.sim.agents().finished()).isEqualTo(300);
            assertThat(trial.sim.figures().get("mostSecondsWaitedToEnter")).isGreaterThan(10);
        }
    }

    @UnderBothModels
    void peopleWaitBehindTheOnlyDoorUntilItOpens(String model) {
        Simulation.Builder builder = under(model)
                .with(Blockage.of("door", rectangle(5, 2, 5.1, 3)).until(30))
                .with(Exit.of("out", rectangle(5.5, 2, 6, 3)))
                .with(walkers(20, rectangle(0, 0, 5, 5)));
        try (Trial trial = new Trial(builder, Area.polygon(0, 0, 5, 0, 5, 2, 6, 2, 6, 3, 5, 3, 5, 5, 0, 5))) {
            trial.runUntil(29);
            assertThat(trial.sim.agents().count()).isEqualTo(20);
            trial.finishWithin(41);
        }
    }

    @UnderBothModels
    void peopleGiveUpOnADoorThatHasClosed(String model) {
        Simulation.Builder builder = under(model)
                .with(Exit.of("west", rectangle(0, 4.5, 0.4, 5.5)))
                .with(Exit.of("east", rectangle(19.6, 4.5, 20, 5.5)))
                .with(walkers(100, rectangle(0.6, 0, 8, 10)));
        try (Trial trial = new Trial(builder, rectangle(0, 0, 20, 10))) {
            int[] leavers = countLeavers(trial.sim, 10);
            while (leavers[0] < 20 && trial.sim.time() < 60) {
                trial.step();
            }
            int passed = leavers[0];
            Navigation.of(trial.sim).setExitOpen("west", false);
            trial.finishWithin(200);
            assertThat(passed).as("two may leave in one step").isBetween(20, 21);
            assertThat(leavers).containsExactly(passed, 100 - passed);
        }
    }
}
