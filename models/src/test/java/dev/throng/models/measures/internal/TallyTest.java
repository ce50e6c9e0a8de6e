package dev.throng.models.measures.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TallyTest {
    @Property(tries = 50, seed = "1")
    void anEvenStreamGivesItsRateHoweverLongItLasts(
            @ForAll @DoubleRange(min = 0.02, max = 200) double gap, @ForAll boolean many) {
        Tally tally = new Tally("stream");
        int people = many ? 10_000 : 1000;
        for (int i = 0; i <= people; i++) {
            tally.add(3 + i * gap, true);
        }

        assertThat(tally.flow()).isCloseTo(1 / gap, withinPercentage(1e-6));
        assertThat(tally.steadyFlow()).isCloseTo(1 / gap, withinPercentage(0.5));
        assertThat(tally.flow(3 + 0.1 * people * gap, 3 + 0.9 * people * gap))
                .isCloseTo(1 / gap, withinPercentage(0.5));
        assertThat(tally.timeOf(0.5)).isCloseTo(3 + 0.5 * people * gap, withinPercentage(0.5));
    }

    @Test
    void tooFewPeopleGiveNoFlow() {
        Tally tally = new Tally("quiet");
        assertThat(List.of(tally.first(), tally.flow(), tally.steadyFlow(), tally.timeOf(0.5)))
                .allMatch(value -> value.isNaN());
        assertThat(tally.countBy(10)).isZero();

        tally.add(4, true);
        assertThat(tally.flow()).isNaN();
        assertThat(List.of(tally.countBy(3.99), tally.countBy(4))).containsExactly(0.0, 1.0);
    }
}
