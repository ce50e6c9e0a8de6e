package dev.throng.io.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepCostTest {
    @ParameterizedTest
    @ValueSource(ints = {4, 100, 4096, 100_000})
    void exactlyTheSlowFirstQuarterIsLeftOut(int steps) {
        StepCost cost = new StepCost();
        for (int step = 0; step < steps; step++) {
            int quarter = 4 * step / steps;
            cost.add(10, quarter == 0 ? 2000 : 100L * quarter);
        }
        assertThat(cost.nanosPerAgentStep()).isCloseTo(20, within(0.1));
    }

    @Test
    void theQuarterIsOneOfAgentStepsAndNotOfSteps() {
        StepCost cost = new StepCost();
        cost.add(100, 999_999);
        for (int step = 0; step < 300; step++) {
            cost.add(1, step < 150 ? 30 : 10);
        }
        assertThat(cost.nanosPerAgentStep()).isEqualTo(20);
        assertThat(new StepCost().nanosPerAgentStep()).isZero();
    }
}
