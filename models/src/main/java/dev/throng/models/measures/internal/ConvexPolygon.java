package dev.throng.models.measures.internal;

import java.util.Arrays;

/** A convex polygon, counter-clockwise, that is cut down in place. */
final class ConvexPolygon {
    private double[] x = new double[64], y = new double[64];
    private double[] cutX = new double[64], cutY = new double[64];
    private int corners;

    void clear() {
        corners = 0;
    }

    void add(double cornerX, double cornerY) {
        x[corners] = cornerX;
        y[corners++] = cornerY;
    }

    void copy(ConvexPolygon other) {
        makeRoom(other.corners);
        corners = other.corners;
        System.arraycopy(other.x, 0, x, 0, corners);
        System.arraycopy(other.y, 0, y, 0, corners);
    }

    /** Keeps the part where {@code normalX * x + normalY * y <= limit}. */
    void cut(double normalX, double normalY, double limit) {
        makeRoom(2 * corners);
        int kept = 0;
        for (int from = corners - 1, to = 0; to < corners; from = to++) {
            double before = normalX * x[from] + normalY * y[from] - limit;
            double after = normalX * x[to] + normalY * y[to] - limit;
            if (before > 0 != after > 0) {
                double share = before / (before - after);
                cutX[kept] = x[from] + share * (x[to] - x[from]);
                cutY[kept++] = y[from] + share * (y[to] - y[from]);
            }
            if (after <= 0) {
                cutX[kept] = x[to];
                cutY[kept++] = y[to];
            }
        }
        double[] spareX = x, spareY = y;
        x = cutX;
        y = cutY;
        cutX = spareX;
        cutY = spareY;
        corners = kept;
    }

    /** Keeps the part to the left of the line from one point through another. */
    void keepLeftOf(double fromX, double fromY, double toX, double toY) {
        cut(toY - fromY, fromX - toX, (toY - fromY) * fromX + (fromX - toX) * fromY);
    }

    double area() {
        double twice = 0;
        for (int from = corners - 1, to = 0; to < corners; from = to++) {
            twice += x[from] * y[to] - x[to] * y[from];
        }
        return twice / 2;
    }

    /** With {@link #middleY}, a point inside. */
    double middleX() {
        return mean(x);
    }

    double middleY() {
        return mean(y);
    }

    private double mean(double[] values) {
        double sum = 0;
        for (int i = 0; i < corners; i++) {
            sum += values[i];
        }
        return sum / corners;
    }

    private void makeRoom(int most) {
        if (most > x.length) {
            x = Arrays.copyOf(x, 2 * most);
            y = Arrays.copyOf(y, 2 * most);
            cutX = new double[2 * most];
            cutY = new double[2 * most];
        }
    }
}
