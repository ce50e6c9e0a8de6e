package dev.throng.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class HeightFieldTest {
    @Test
    void interpolatesBetweenSamplesAndContinuesTheBorder() {
        HeightField field = HeightField.of(new float[] {0, 4, 8, 2, 10, 20}, 3, 2, 100, 50);

        assertThat(field.bounds()).isEqualTo(new Bounds(100, 50, 104, 52));
        assertThat(field.heightAt(101, 51)).isEqualTo(4);
        assertThat(field.heightAt(103.5, 50)).isEqualTo(7);
        assertThat(field.heightAt(500, 500)).isEqualTo(20);
        assertThat(field.heightAt(0, 51)).isEqualTo(1);
    }

    @Test
    void blursAPeakIntoAGaussianOnAnOblongField() {
        float[] heights = new float[41 * 31];
        heights[15 * 41 + 20] = 1000;
        HeightField blurred = HeightField.of(heights, 41, 0.5, -10, -7.5).blurred(1);

        double top = blurred.heightAt(0, 0);
        assertThat(top).isCloseTo(1000 * 0.25 / (2 * Math.PI), within(0.1));
        assertThat(blurred.heightAt(1, 0) / top).isCloseTo(Math.exp(-0.5), within(1e-6));
        assertThat(blurred.heightAt(0, -2) / top).isCloseTo(Math.exp(-2), within(1e-6));
    }

    @Test
    void blurKeepsLevelGroundLevelUpToTheBorder() {
        HeightField blurred =
                HeightField.of(new float[] {7, 7, 7, 7, 7, 7}, 2, 1, 0, 0).blurred(1e6);

        assertThat(blurred.heightAt(0, 0)).isEqualTo(7);
    }

    @Property(tries = 30, seed = "1")
    void hillsDependOnTheSeedButNotOnTheAreaSampled(
            @ForAll long seed,
            @ForAll @DoubleRange(min = -50, max = 50) double x,
            @ForAll @DoubleRange(min = -50, max = 50) double y) {
        Bounds small = new Bounds(-50, -50, 50, 50);
        double height = HeightField.hills(small, 30, 200, seed).heightAt(x, y);

        assertThat(height).isBetween(0.0, 30.0);
        assertThat(HeightField.hills(new Bounds(-133, -71, 90, 60), 30, 200, seed)
                        .heightAt(x, y))
                .isCloseTo(height, within(1e-4));
        assertThat(HeightField.hills(small, 30, 200, seed + 1).heightAt(x, y)).isNotEqualTo(height);
    }

    @Test
    void refusesWhatIsNoField() {
        assertThatIllegalArgumentException().isThrownBy(() -> HeightField.of(new float[3], 3, 1, 0, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> HeightField.of(new float[4], 2, 0, 0, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HeightField.of(new float[] {0, 0, 0, Float.NaN}, 2, 1, 0, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> HeightField.hills(new Bounds(0, 0, 1e12, 1e12), 30, 1, 1))
                .withMessageContaining("too large");
    }
}
