package dev.throng.models.navigation;

import static dev.throng.models.navigation.Scenes.countLeavers;
import static dev.throng.models.navigation.Scenes.on;
import static dev.throng.models.navigation.Scenes.run;
import static dev.throng.models.navigation.Scenes.twoDoors;
import static dev.throng.models.navigation.Scenes.without;
import static dev.throng.spatial.Area.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.throng.Agent;
import dev.throng.Goal;
import dev.throng.Group;
import dev.throng.Simulation;
import dev.throng.spatial.Area;
import org.junit.jupiter.api.Test;

class ExitsTest {
    private static final Area WEST_END = rectangle(0, 0, 8, 10);

    @Test
    void nearestMeansOnFoot() {
        try (Simulation sim = twoDoors(west -> west)
                .with(Blockage.of("wall", rectangle(5, 0, 5.2, 9)))
                .build()) {
            int[] leavers = countLeavers(sim, 10);
            sim.add(Agent.at(9.5, 0.5));
            run(sim, 30);
            assertThat(leavers).containsExactly(0, 1);
        }
    }

    @Test
    void randomChoiceUsesEveryExitAlike() {
        int[] leavers = leavers(ExitChoice.RANDOM.goal(), 60, rectangle(2, 0, 18, 10));
        assertThat(leavers[0]).isBetween(20, 40);
        assertThat(leavers[0] + leavers[1]).isEqualTo(60);
    }

    @Test
    void anAssignedExitIsTakenHoweverFar() {
        assertThat(leavers(Goal.named("east"), 10, WEST_END)).containsExactly(0, 10);
    }

    @Test
    void quickestSharesAQueueBetweenTheExits() {
        assertThat(leavers(ExitChoice.NEAREST.goal(), 200, WEST_END)).containsExactly(200, 0);
        int[] leavers = leavers(ExitChoice.QUICKEST.goal(), 200, WEST_END);
        assertThat(leavers[1]).isBetween(50, 110);
        assertThat(leavers[0] + leavers[1]).isEqualTo(200);
    }

    private static int[] leavers(Goal goal, int count, Area start) {
        try (Simulation sim = twoDoors(west -> west)
                .with(Group.of(count, start).headingFor(goal))
                .build()) {
            int[] leavers = countLeavers(sim, 10);
            run(sim, 400);
            return leavers;
        }
    }

    @Test
    void quickestGoesRoundAJammedCorridor() {
        double nearest = secondsThroughTwoCorridors(ExitChoice.NEAREST);
        assertThat(secondsThroughTwoCorridors(ExitChoice.QUICKEST)).isLessThan(0.75 * nearest);
    }

    private static double secondsThroughTwoCorridors(ExitChoice choice) {
        Area plan = without(rectangle(0, 0, 24, 20), rectangle(10, 0, 16, 3), rectangle(10, 3.9, 16, 17));
        try (Simulation sim = on(plan).with(Exit.of("out", rectangle(23, 0, 24, 8)))
                .with(Group.of(180, rectangle(0, 0, 10, 8)).headingFor(choice.goal()))
                .build()) {
            return run(sim, 400);
        }
    }

    @Test
    void thoseSentToAnExitThatClosesTakeAnother() {
        try (Simulation sim = twoDoors(west -> west)
                .with(Group.of(40, WEST_END).headingFor(Goal.named("west")))
                .build()) {
            int[] leavers = countLeavers(sim, 10);
            run(sim, 8);
            int before = leavers[0];
            Navigation.of(sim).setExitOpen("west", false);
            run(sim, 200);
            assertThat(before).isBetween(1, 30);
            assertThat(leavers).containsExactly(before, 40 - before);
        }
    }

    @Test
    void thoseSentToAnExitThatOpensLaterWaitForIt() {
        try (Simulation sim = twoDoors(west -> west.opensAt(10))
                .with(Group.of(5, WEST_END).headingFor(Goal.named("west")))
                .build()) {
            int[] leavers = countLeavers(sim, 10);
            run(sim, 9);
            assertThat(sim.figures()).containsEntry("waitingWithNoWay", 5.0);
            run(sim, 60);
            assertThat(leavers).containsExactly(5, 0);
            assertThat(sim.warnings()).isEmpty();
        }
    }

    @Test
    void aRunInWhichNobodyCanLeaveEndsAndSaysWhy() {
        try (Simulation sim = twoDoors(west -> west)
                .timeStep(0.25)
                .with(Blockage.of("doors", rectangle(-1, 4, 0, 6)))
                .with(Blockage.of("doors", rectangle(20, 4, 21, 6)))
                .with(Group.of(4, WEST_END))
                .build()) {
            assertThat(run(sim, 1000)).isBetween(600.0, 610.0);
            assertThat(sim.agents().count()).isEqualTo(4);
            assertThat(sim.figures()).containsEntry("waitingWithNoWay", 4.0);
            assertThat(sim.warnings()).anyMatch(warning -> warning.contains("no way to their goal"));
        }
    }

    @Test
    void exitsNeedNoFloor() {
        try (Simulation sim = Simulation.builder()
                .with(Exit.of("west", rectangle(-11, -1, -10, 1)))
                .with(Exit.of("east", rectangle(10, -1, 11, 1)))
                .build()) {
            int[] leavers = countLeavers(sim, 0);
            sim.add(Agent.at(-1, 5));
            sim.add(Agent.at(1, 5));
            sim.add(Agent.at(-3, 0).preferredVelocity(1, 0));
            run(sim, 30);
            assertThat(leavers).containsExactly(1, 2);
        }
    }
}
