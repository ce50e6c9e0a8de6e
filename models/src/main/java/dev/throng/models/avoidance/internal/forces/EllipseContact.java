package dev.throng.models.avoidance.internal.forces;

import static dev.throng.models.internal.math.Floats.atLeast;
import static dev.throng.models.internal.math.Floats.root;
import static java.lang.Math.fma;

import dev.throng.models.avoidance.internal.Walkers;
import dev.throng.spatial.internal.neighbours.Neighbourhood;

/**
 * The distance of centres at which an agent's ellipse would touch each neighbour's, along the line between them.
 *
 * <p>With the shape matrices A and B and the direction n, its square is the least value over u > 0 of
 * {@code (1 + u) (det A + m u + det B u²) / (u (p + q u))}, which is Perram and Wertheim's contact function. Here m is
 * the trace of adj(A) B, and p and q are the squared half-widths across n. The closed form needs cube roots and
 * branches; a few Newton steps on log u need neither, and an error in u barely moves a minimum.
 */
class EllipseContact {
    /** The neighbours' fields, after their velocity. */
    static final int HEADING_X = 2, HEADING_Y = 3, LENGTH2 = 4, WIDTH2 = 5;

    private static final int NEWTON_STEPS = 3;

    final Walkers own;

    /** The agents' own ellipses. */
    final float[] headingX, headingY, length2, width2;

    /** For each neighbour: the terms above. */
    final float[] p, q, m, detB, u;

    /** For each neighbour: how far it is from touching; negative where the ellipses overlap. */
    final float[] gap;

    EllipseContact(Walkers own) {
        this.own = own;
        headingX = own.perLane();
        headingY = own.perLane();
        length2 = own.perLane();
        width2 = own.perLane();
        p = own.perNeighbour();
        q = own.perNeighbour();
        m = own.perNeighbour();
        detB = own.perNeighbour();
        u = own.perNeighbour();
        gap = own.perNeighbour();
    }

    static EllipseContact of(Walkers own) {
        return own.lanes == 1 ? new EllipseContact(own) : new VectorEllipseContact(own);
    }

    final void findGaps(Neighbourhood block) {
        start(block);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            improve(block.rows);
        }
        finish(block.rows);
    }

    void start(Neighbourhood block) {
        float a = length2[0];
        float b = width2[0];
        for (int at = 0; at < block.rows; at++) {
            float ox = block.values[HEADING_X][at];
            float oy = block.values[HEADING_Y][at];
            float otherA = block.values[LENGTH2][at];
            float otherB = block.values[WIDTH2][at];
            float ownCosine = fma(own.awayX[at], headingX[0], own.awayY[at] * headingY[0]);
            float otherCosine = fma(own.awayX[at], ox, own.awayY[at] * oy);
            float mutual = fma(ox, headingX[0], oy * headingY[0]);
            p[at] = fma(ownCosine * ownCosine, b - a, a);
            q[at] = fma(otherCosine * otherCosine, otherB - otherA, otherA);
            m[at] = fma(mutual * mutual, (b - a) * (otherA - otherB), fma(a, otherA, b * otherB));
            detB[at] = otherA * otherB;
            u[at] = root((a + b - p[at]) / (otherA + otherB - q[at]));
        }
    }

    /** The derivative vanishes where a rising and a falling sum of terms are equal. */
    void improve(int rows) {
        float detA = length2[0] * width2[0];
        for (int at = 0; at < rows; at++) {
            float x = u[at];
            float x2 = x * x;
            float middle = ((m[at] + detB[at]) * p[at] - (m[at] + detA) * q[at]) * x2;
            float width = fma(q[at], x, p[at]);
            float cubic = detB[at] * x2 * x;
            float rising = cubic * (width + p[at]);
            float falling = detA * fma(q[at], x, width);
            float excess = rising - falling + middle;
            float slope = atLeast(width * (cubic + detA) * 4, rising + falling + Math.abs(middle));
            u[at] = x * (slope - excess) / (slope + excess);
        }
    }

    void finish(int rows) {
        float detA = length2[0] * width2[0];
        for (int at = 0; at < rows; at++) {
            float x = u[at];
            float contact2 = (x + 1) * fma(fma(detB[at], x, m[at]), x, detA) / (x * fma(q[at], x, p[at]));
            gap[at] = own.distance[at] - root(contact2);
        }
    }
}
