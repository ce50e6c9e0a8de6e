package dev.throng.io.internal.trajectory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class IdOrderTest {
    @Property(tries = 100, seed = "3")
    void rowsAreSortedHoweverFarApartTheIdsAre(@ForAll long seed, @ForAll @IntRange(min = 1, max = 30) int bits) {
        Random random = new Random(seed);
        IdOrder order = new IdOrder();
        for (int frame = 0; frame < 3; frame++) {
            int[] ids = random.ints(random.nextInt(300), 1000, 1000 + (1 << bits))
                    .distinct()
                    .toArray();
            assertThat(Arrays.stream(order.of(ids, ids.length), 0, ids.length)
                            .map(row -> ids[row])
                            .toArray())
                    .isEqualTo(Arrays.stream(ids).sorted().toArray());
        }
    }
}
