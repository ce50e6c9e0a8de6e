package dev.throng.models.navigation;

import static dev.throng.models.navigation.Trial.under;
import static dev.throng.models.navigation.Trial.walker;
import static dev.throng.models.navigation.Trial.walkers;
import static dev.throng.spatial.Area.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.throng.Agents;
import dev.throng.Goal;
import dev.throng.Simulation;
import dev.throng.kernel.element.Distribution;
import dev.throng.models.internal.Goals;
import dev.throng.models.navigation.internal.MeshGround;
import dev.throng.spatial.Area;
import dev.throng.spatial.internal.mesh.NavMesh;
import dev.throng.store.IntColumn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs on floors repeat exactly, whatever the threads, the other groups or what went before. */
class RepeatableRunsTest {
    private static final Area ROOM = rectangle(0, 0, 30, 20);

    private static Simulation.Builder hall(String model, ExitChoice choice) {
        return under(model)
                .seed(42)
                .with(Floor.of(ROOM))
                .with(Exit.of("west", rectangle(0, 9.5, 0.5, 10.5)))
                .with(Exit.of("east", rectangle(29.5, 9.5, 30, 10.5)))
                .with(walkers(1000, ROOM).speed(Distribution.normal(1.3, 0.2)).headingFor(choice.goal()));
    }

    @UnderBothModels
    void threadsChangeNothing(String model) {
        Set<List<String>> histories = new HashSet<>();
        for (int threads : new int[] {1, 1, 1, 2, 2, 2, 24, 24, 24}) {
            // With those who soon leave, this keeps the crowd above the size at which threads are used.
            try (Simulation sim = hall(model, ExitChoice.NEAREST)
                    .with(walkers(50, ROOM))
                    .threads(threads)
                    .build()) {
                List<String> history = new ArrayList<>();
                Scenes.run(sim, 2, () -> history.add(sim.stateHash()));
                histories.add(history);
            }
        }
        assertThat(histories).hasSize(1);
    }

    @UnderBothModels
    void anotherGroupChangesNobodysPlaceSpeedOrExit(String model) {
        Area annex = rectangle(40, 0, 50, 10);
        Simulation.Builder larger = hall(model, ExitChoice.RANDOM)
                .with(Floor.of(annex))
                .with(Exit.of("annex", rectangle(49, 4, 50, 6)))
                .with(walkers(50, annex).headingFor(ExitChoice.RANDOM.goal()));
        assertThat(firstThousand(larger)).isEqualTo(firstThousand(hall(model, ExitChoice.RANDOM)));
    }

    private static Map<Integer, String> firstThousand(Simulation.Builder builder) {
        try (Simulation sim = builder.build()) {
            Map<Integer, String> people = new HashMap<>();
            for (int id = 0; id < 1000; id++) {
                float speed = sim.world().bodies().speed().get(sim.world().rowOf(id));
                people.put(id, sim.agents().x(id) + " " + sim.agents().y(id) + " " + speed);
            }
            sim.step();
            IntColumn goals = Goals.of(sim.world()).goal;
            people.replaceAll((id, start) -> sim.agents().contains(id)
                    ? start + " " + goals.get(sim.world().rowOf(id))
                    : start);
            return people;
        }
    }

    @UnderBothModels
    void peopleComeAndGoForAnHourInTheSameMemory(String model) {
        try (Trial trial = new Trial(
                under(model).timeStep(0.1).with(Exit.of("end", rectangle(19, 0, 20, 4))), rectangle(0, 0, 20, 4))) {
            Agents agents = trial.sim.agents();
            long bytesAfterAMinute = 0;
            for (int id = 0; id < 7200; id++) {
                assertThat(trial.sim.add(walker(1, 0.5 + id % 4))).isEqualTo(id);
                trial.runUntil((id + 1) * 0.5);
                if (id % 120 == 119) {
                    assertThat(agents.x(id - 13)).isBetween(8.0, 11.0);
                    assertThat(trial.sim.remove(id - 13)).isTrue();
                    bytesAfterAMinute =
                            id == 119 ? trial.sim.world().bodies().x().segment().byteSize() : bytesAfterAMinute;
                }
            }
            assertThat(agents.finished() + agents.count() + 60).isEqualTo(7200);
            assertThat(trial.sim.world().bodies().x().segment().byteSize()).isEqualTo(bytesAfterAMinute);
        }
    }

    @UnderBothModels
    void aResetKeepsTheMeshAndEqualsAFreshRun(String model) {
        StringBuilder plan = new StringBuilder("POLYGON ((-2 -2, 90 -2, 90 90, -2 90)");
        for (int i = 0; i < 900; i++) {
            int x = i % 30 * 3;
            int y = i / 30 * 3;
            plan.append(", (%d %d, %d %d, %d %d, %d %d)".formatted(x, y, x + 1, y, x + 1, y + 1, x, y + 1));
        }
        try (Simulation sim = under(model).floor(Area.wkt(plan + ")")).build()) {
            NavMesh mesh = MeshGround.of(sim.world()).mesh();
            Set<String> hashes = new HashSet<>();
            for (int round = 0; round < 20; round++) {
                for (int i = 0; i < 50; i++) {
                    sim.add(walker(2 + i % 10 * 3, 2 + i / 10 * 3).headingFor(Goal.point(80, 80)));
                }
                Scenes.run(sim, 4.99);
                hashes.add(sim.stateHash());
                sim.reset();
                assertThat(MeshGround.of(sim.world()).mesh()).isSameAs(mesh);
            }
            assertThat(hashes).hasSize(1);
        }
    }
}
