package dev.throng.models.measures.internal;

/** How a quantity that is never negative is distributed over people, in fixed memory. NaN while there are none. */
public final class Spread {
    private final Bins counts = new Bins();
    private long count;
    private double sum;
    private double least = Double.NaN;
    private double most = Double.NaN;

    void add(double value) {
        if (Double.isFinite(value)) {
            counts.add(value, 1);
            sum += value;
            least = count == 0 ? value : Math.min(least, value);
            most = count == 0 ? value : Math.max(most, value);
            count++;
        }
    }

    public long count() {
        return count;
    }

    public double mean() {
        return sum / count;
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    /** The value of the person with this share of the others before them. */
    public double quantile(double share) {
        if (count == 0 || share <= 0 || share >= 1) {
            return share <= 0 ? least : most;
        }
        return Math.clamp(counts.reaches(Math.rint(share * (count - 1)) + 0.5), least, most);
    }

    /** How many have at most this value. */
    public double countUpTo(double value) {
        return value >= most ? count : value < least ? 0 : counts.sum(0, value);
    }
}
