package dev.throng.models.avoidance.internal.orca;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The linear programs against a search of all velocities on a fine lattice. */
class ScalarProgramTest {
    private static final float MAX_SPEED = 2;
    private static final double TOLERANCE = 1e-4;

    @Property(tries = 200, seed = "1")
    void noOtherVelocityIsBetter(@ForAll long seed) {
        Random random = new Random(seed);
        HalfPlanes planes = new HalfPlanes(1);
        planes.resize(random.nextInt(3), 1 + random.nextInt(10));
        for (int row = 0; row < planes.rows; row++) {
            double angle = random.nextDouble(Math.TAU);
            planes.values[3 * row] = (float) Math.cos(angle);
            planes.values[3 * row + 1] = (float) Math.sin(angle);
            planes.values[3 * row + 2] = random.nextFloat(-1.5f, row < planes.wallRows ? 0 : 0.8f);
        }
        float wantX = random.nextFloat(-2, 2);
        float wantY = random.nextFloat(-2, 2);
        ScalarProgram program = new ScalarProgram();

        program.solve(planes, wantX, wantY, MAX_SPEED);

        double worst = worst(planes, planes.wallRows, planes.rows, program.vx(), program.vy());
        double miss = Math.hypot(program.vx() - wantX, program.vy() - wantY);
        assertThat(Math.hypot(program.vx(), program.vy())).isLessThan(MAX_SPEED + TOLERANCE);
        assertThat(worst(planes, 0, planes.wallRows, program.vx(), program.vy()))
                .isLessThan(TOLERANCE);
        double leastWorst = Double.POSITIVE_INFINITY;
        double leastMiss = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 101 * 101; i++) {
            double x = i % 101 * 0.04 - 2;
            double y = Math.floorDiv(i, 101) * 0.04 - 2;
            if (x * x + y * y <= MAX_SPEED * MAX_SPEED && worst(planes, 0, planes.wallRows, x, y) == 0) {
                double otherWorst = worst(planes, planes.wallRows, planes.rows, x, y);
                leastWorst = Math.min(leastWorst, otherWorst);
                leastMiss = otherWorst == 0 ? Math.min(leastMiss, Math.hypot(x - wantX, y - wantY)) : leastMiss;
            }
        }
        assertThat(worst).isLessThan(leastWorst + TOLERANCE);
        assertThat(miss).isLessThan(leastMiss + TOLERANCE);
    }

    private static double worst(HalfPlanes planes, int from, int to, double x, double y) {
        double worst = 0;
        for (int at = 3 * from; at < 3 * to; at += 3) {
            worst = Math.max(worst, planes.values[at + 2] - planes.values[at] * x - planes.values[at + 1] * y);
        }
        return worst;
    }
}
