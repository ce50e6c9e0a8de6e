package dev.throng.kernel.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.throng.kernel.Access;
import dev.throng.kernel.ChunkSystem;
import dev.throng.kernel.Stage;
import dev.throng.kernel.Switch;
import dev.throng.store.FloatColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.junit.jupiter.api.Test;

class EngineTest {
    private static final ChunkSystem IDLE = (_, _, _) -> {};

    private static Engine engine(int threads, boolean checked, int agents) {
        Engine engine = new Engine(new EngineSettings(0.1, 1, threads, false, checked, new ConcurrentHashMap<>()));
        for (int i = 0; i < agents; i++) {
            engine.addRow(i, 0);
        }
        return engine;
    }

    @Test
    void systemsRunInStageOrderFusedByChunkUntilOneLooksAtOthers() {
        try (Engine engine = engine(1, false, 300)) {
            FloatColumn x = engine.bodies().x();
            List<String> calls = new ArrayList<>();
            engine.addSystem(Stage.MOVE, "move", Access.none().writes(x), (from, _, _) -> calls.add("move " + from));
            engine.addSystem(
                    Stage.AVOID, "look", Access.none().readsOthers(x), (from, _, _) -> calls.add("look " + from));
            engine.addSystem(Stage.STEER, "steer", Access.none().reads(x), (from, _, _) -> calls.add("steer " + from));
            Switch off = engine.addSerialSystem(Stage.DECIDE, "off", () -> calls.add("off"));
            off.setOn(false);

            engine.advance();

            assertThat(calls).containsExactly("steer 0", "look 0", "steer 256", "look 256", "move 0", "move 256");
        }
    }

    @Test
    void conflictingWritersAreRejected() {
        try (Engine engine = engine(1, false, 0)) {
            FloatColumn x = engine.bodies().x();
            engine.addSystem(Stage.MOVE, "first", Access.none().writes(x), IDLE);
            engine.addSystem(Stage.MOVE, "refines", Access.none().updates(x), IDLE);
            assertThatThrownBy(() ->
                            engine.addSystem(Stage.MOVE, "second", Access.none().writes(x), IDLE))
                    .hasMessageContainingAll("'first'", "'second'", "'x'");
            assertThatThrownBy(() -> engine.addSystem(
                            Stage.STEER, "racy", Access.none().readsOthers(x).updates(x), IDLE))
                    .hasMessageContainingAll("'racy'", "'x'");
        }
    }

    @Test
    void theCheckedModeNamesUndeclaredReadsAndWrites() {
        try (Engine engine = engine(1, true, 1)) {
            FloatColumn y = engine.bodies().y();
            Switch peeks = engine.addSystem(Stage.STEER, "peeks", Access.none(), (from, _, _) -> y.get(from));
            engine.addSystem(Stage.MOVE, "pokes", Access.none().reads(y), (from, _, _) -> y.set(from, 9));
            assertThatThrownBy(engine::advance).hasMessageContainingAll("'peeks'", "'y'");
            peeks.setOn(false);
            assertThatThrownBy(engine::advance).hasMessageContainingAll("'pokes'", "'y'");
        }
    }

    @Test
    void thoseWhoLeaveAreObservedThenRemovedOnceInIdOrder() {
        try (Engine engine = engine(4, false, 3000)) {
            List<Integer> left = new ArrayList<>();
            int[] observed = new int[1];
            engine.onLeave(row -> left.add(engine.bodies().id().get(row)));
            engine.addSystem(Stage.MOVE, "leave", Access.none(), (from, _, worker) -> {
                engine.leave(from, worker);
                engine.leave(from, worker);
            });
            engine.addSerialSystem(Stage.OBSERVE, "count", () -> observed[0] = engine.count());

            engine.advance();

            assertThat(observed[0]).isEqualTo(3000);
            assertThat(left).hasSize(12).isSorted().doesNotHaveDuplicates();
            assertThat(engine.finishedAgents()).isEqualTo(12);
            assertThat(engine.count()).isEqualTo(2988);
        }
    }

    @Test
    void workersRunEachTaskOnceAndPassFailuresOn() throws InterruptedException {
        try (Workers workers = new Workers(4)) {
            AtomicIntegerArray runs = new AtomicIntegerArray(50);
            for (int job = 0; job < 2000; job++) {
                workers.forEach(runs.length(), (task, _) -> runs.incrementAndGet(task));
                if (job % 500 == 0) {
                    // Long enough for the helpers to fall asleep.
                    Thread.sleep(5);
                }
            }
            for (int task = 0; task < runs.length(); task++) {
                assertThat(runs.get(task)).isEqualTo(2000);
            }
            assertThatThrownBy(() -> workers.forEach(8, (task, _) -> runs.get(task + 45)))
                    .isInstanceOf(IndexOutOfBoundsException.class);
        }
    }
}
