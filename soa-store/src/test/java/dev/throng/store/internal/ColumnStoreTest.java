package dev.throng.store.internal;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.throng.store.FloatColumn;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ColumnStoreTest {
    @Property(tries = 30, seed = "1")
    void valuesFollowTheirIdsThroughGrowthSortingAndRemoval(@ForAll long seed) {
        Random random = new Random(seed);
        try (ColumnStore store = new ColumnStore()) {
            List<FloatColumn> columns = IntStream.range(0, 6)
                    .mapToObj(i -> store.floatColumn("c" + i, 0))
                    .toList();
            List<Integer> present = new ArrayList<>();
            for (int round = 0; round < 8; round++) {
                for (int added = random.nextInt(200); added > 0; added--) {
                    present.add(store.created());
                    int row = store.add();
                    for (int i = 0; i < columns.size(); i++) {
                        columns.get(i).set(row, present.getLast() * i);
                    }
                }
                store.reorder(shuffled(store.count(), random), Parallel.SERIAL);
                int[] leaving = IntStream.range(0, store.count())
                        .filter(_ -> random.nextInt(4) == 0)
                        .toArray();
                List<Integer> gone = IntStream.of(leaving).mapToObj(store::idAt).toList();
                store.remove(leaving, leaving.length, Parallel.SERIAL);
                present.removeAll(gone);

                assertThat(store.count()).isEqualTo(present.size());
                assertThat(gone).allMatch(id -> store.rowOf(id) == -1);
                for (int i = 0; i < columns.size(); i++) {
                    for (int id : present) {
                        assertThat(columns.get(i).get(store.rowOf(id))).isEqualTo(id * i);
                    }
                }
            }
        }
    }

    @Test
    void aColumnThatWasUniformMovesAgainOnceWrittenEitherWay() {
        try (ColumnStore store = new ColumnStore()) {
            FloatColumn bySetter = store.floatColumn("a", 1);
            FloatColumn bySegment = store.floatColumn("b", 1);
            store.add();
            store.add();
            store.reorder(new int[] {0, 1}, Parallel.SERIAL);
            assertThat(StoredColumn.isUniform(bySetter)).isTrue();

            bySetter.set(0, 5);
            bySegment.segment().setAtIndex(JAVA_FLOAT, 0, 7);
            store.reorder(new int[] {1, 0}, Parallel.SERIAL);

            assertThat(List.of(bySetter.get(1), bySegment.get(1))).containsExactly(5f, 7f);
        }
    }

    @Test
    void aLateColumnStartsFilledAndAligned() {
        try (ColumnStore store = new ColumnStore()) {
            store.add();
            FloatColumn late = store.floatColumn("late", 3);
            assertThat(late.get(0)).isEqualTo(3);
            assertThat(late.segment().address() % 64).isZero();
            assertThatThrownBy(() -> store.intColumn("late", 0)).hasMessageContaining("'late'");
        }
    }

    @Test
    void memoryFollowsThosePresentAndIsFreedOnClose() {
        MemorySegment ids;
        try (ColumnStore store = new ColumnStore()) {
            long bytes = store.offHeapBytes();
            for (int i = 0; i < 10_000; i++) {
                store.remove(new int[] {store.add()}, 1, Parallel.SERIAL);
            }
            assertThat(store.created()).isEqualTo(10_000);
            assertThat(store.offHeapBytes()).isEqualTo(bytes);
            ids = store.ids().segment();
        }
        assertThat(ids.scope().isAlive()).isFalse();
    }

    private static int[] shuffled(int count, Random random) {
        List<Integer> rows = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(rows, random);
        return rows.stream().mapToInt(Integer::intValue).toArray();
    }
}
