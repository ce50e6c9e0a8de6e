package dev.throng.models.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ElementaryFunctionsTest {
    private static final int COUNT = 4096;

    private static float[] spread(double from, double to) {
        float[] values = new float[COUNT];
        for (int i = 0; i < COUNT; i++) {
            values[i] = (float) (from + (to - from) * i / (COUNT - 1));
        }
        return values;
    }

    @Test
    void exponential() {
        float[] inputs = spread(-40, 80);
        float[] results = inputs.clone();
        VectorExponential.exp(results, COUNT);
        for (int i = 0; i < COUNT; i++) {
            assertThat(results[i]).isEqualTo(Exponential.exp(inputs[i]));
            assertThat(results[i] / Math.exp(inputs[i])).isCloseTo(1, within(4e-7));
        }
    }

    @Test
    void exponentialOfExtremesIsFinite() {
        float[] inputs = {-41, -1e30f, Float.NEGATIVE_INFINITY, Float.NaN, 81, Float.POSITIVE_INFINITY};
        float[] results = Arrays.copyOf(inputs, 16);
        VectorExponential.exp(results, 16);
        for (int i = 0; i < inputs.length; i++) {
            assertThat(results[i]).isEqualTo(Exponential.exp(inputs[i])).isEqualTo(i < 4 ? 0 : Exponential.exp(80));
        }
    }

    @Test
    void logarithm() {
        float[] inputs = spread(-39, 79);
        VectorExponential.exp(inputs, COUNT);
        float[] results = inputs.clone();
        VectorExponential.log(results, COUNT);
        for (int i = 0; i < COUNT; i++) {
            assertThat(results[i]).isEqualTo(Exponential.log(inputs[i]));
            assertThat(results[i] / Math.log(inputs[i])).isCloseTo(1, within(4e-7));
        }
    }

    @Test
    void sine() {
        float[] inputs = spread(-Math.PI / 2, Math.PI / 2);
        float[] results = inputs.clone();
        VectorSine.sin(results, COUNT);
        for (int i = 0; i < COUNT; i++) {
            assertThat(results[i]).isEqualTo(Sine.sin(inputs[i]));
            assertThat((double) results[i]).isCloseTo(Math.sin(inputs[i]), within(2e-7));
        }
    }
}
