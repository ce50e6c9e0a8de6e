package dev.throng.kernel.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.throng.kernel.RandomStream;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ElementTypeTest {
    private static final Parameter<Integer> COUNT =
            Parameter.integer("count", "").above(0).atMost(32);
    private static final Parameter<List<Double>> SIZES =
            Parameter.number("sizes", "").list().orElse(1.5);
    private static final ElementType<String> TYPE = ElementType.of(
            String.class, "thing", "", arguments -> arguments.get(COUNT) + " of " + arguments.get(SIZES), COUNT, SIZES);

    @Test
    void valuesAreConvertedAndDefaultsFilledIn() {
        assertThat(TYPE.create(Map.of("count", 3.0))).isEqualTo("3 of [1.5]");
    }

    @Test
    void faultsNameThePlaceTheValueAndWhatIsAllowed() {
        Arguments written = Arguments.at(new Location("a.yaml", 4));
        assertThatThrownBy(() -> TYPE.create(written)).hasMessage("a.yaml:4: thing needs 'count'");
        assertThatThrownBy(() -> written.with(COUNT, 33, new Location("a.yaml", 6)))
                .hasMessage("a.yaml:6: 'count' must be above 0 and at most 32, not 33");
        assertThatThrownBy(() -> written.with(COUNT, 2.5)).hasMessageEndingWith("a whole number, not 2.5");
        assertThatThrownBy(() -> written.with(SIZES, Double.NaN)).hasMessageEndingWith("a finite number, not NaN");
        assertThatThrownBy(() -> TYPE.create(Map.of("cuont", 1))).hasMessageContaining("no parameter 'cuont'");
    }

    @Test
    void drawsHaveTheirDistributionsMoments() {
        RandomStream random = new RandomStream(1, "test");
        assertMoments(Distribution.normal(1.34, 0.26), random, 1.34, 0.26);
        assertMoments(Distribution.uniform(1, 4), random, 2.5, 3 / Math.sqrt(12));
        assertThat(random.bits(1, 2))
                .isNotIn(
                        random.bits(2, 1),
                        new RandomStream(1, "other").bits(1, 2),
                        new RandomStream(2, "test").bits(1, 2));
    }

    private static void assertMoments(Distribution distribution, RandomStream random, double mean, double deviation) {
        double[] draws = IntStream.range(0, 40_000)
                .mapToDouble(id -> distribution.draw(random, id, 0))
                .toArray();
        double sum = 0;
        double squares = 0;
        for (double draw : draws) {
            sum += draw;
            squares += (draw - mean) * (draw - mean);
        }
        assertThat(sum / draws.length).isCloseTo(mean, within(deviation / 50));
        assertThat(Math.sqrt(squares / draws.length)).isCloseTo(deviation, within(deviation / 50));
    }
}
