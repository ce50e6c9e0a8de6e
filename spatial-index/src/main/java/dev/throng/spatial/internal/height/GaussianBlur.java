package dev.throng.spatial.internal.height;

/** Smooths a grid along its rows and then its columns. At the border, the taps that remain share the whole weight. */
final class GaussianBlur {
    private static final int DEVIATIONS_ACROSS = 6;

    private GaussianBlur() {}

    /** The deviation is in cells. */
    static float[] apply(float[] samples, int columns, double deviation) {
        int rows = samples.length / columns;
        int reach = (int) Math.min(Math.round(DEVIATIONS_ACROSS * deviation) / 2, Math.max(columns, rows));
        double[] weights = new double[reach + 1];
        weights[0] = 1;
        for (int tap = 1; tap <= reach; tap++) {
            weights[tap] = StrictMath.exp(-0.5 * (tap / deviation) * (tap / deviation));
        }
        return blurRowsAndTranspose(blurRowsAndTranspose(samples, columns, weights), rows, weights);
    }

    private static float[] blurRowsAndTranspose(float[] samples, int columns, double[] weights) {
        int rows = samples.length / columns;
        int reach = weights.length - 1;
        float[] blurred = new float[samples.length];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                double sum = 0;
                double total = 0;
                int last = Math.min(column + reach, columns - 1);
                for (int other = Math.max(column - reach, 0); other <= last; other++) {
                    double weight = weights[Math.abs(other - column)];
                    sum += weight * samples[row * columns + other];
                    total += weight;
                }
                blurred[column * rows + row] = (float) (sum / total);
            }
        }
        return blurred;
    }
}
