package dev.throng.models.avoidance.internal.forces;

import static dev.throng.models.internal.math.Floats.root;
import static java.lang.Math.fma;

import dev.throng.models.avoidance.internal.RightOfWay;
import dev.throng.models.avoidance.internal.Walkers;
import dev.throng.spatial.internal.neighbours.Neighbourhood;

/** When points that move in straight lines enter circles: one for each row and lane. The twin of its vector subclass. */
class Approaches {
    static final float NEVER = 1e30f;

    /** The point's velocity relative to the circle. Like the others, replaced when more rows are reserved. */
    float[] vx, vy;

    /** The squared distance less the squared radius; huge for an absent row. */
    float[] room;

    /** The result: zero inside the circle, and {@link #NEVER} on a miss. */
    float[] time;

    Approaches(Walkers own) {
        vx = own.perNeighbour();
        vy = own.perNeighbour();
        room = own.perNeighbour();
        time = own.perNeighbour();
    }

    static Approaches of(Walkers own) {
        return own.lanes == 1 ? new Approaches(own) : new VectorApproaches(own);
    }

    final void reserve(int length) {
        if (time.length < length) {
            vx = new float[length];
            vy = new float[length];
            room = new float[length];
            time = new float[length];
        }
    }

    /** Aims at the neighbours, whose circles are their radii and a margin. */
    void aim(Neighbourhood block, float[] ownVx, float[] ownVy, float[] margin) {
        for (int at = 0; at < block.rows; at++) {
            float radius = margin[0] + block.values[RightOfWay.RADIUS][at];
            vx[at] = ownVx[0] - block.values[RightOfWay.VX][at];
            vy[at] = ownVy[0] - block.values[RightOfWay.VY][at];
            room[at] = block.distanceSquared[at] - radius * radius;
        }
    }

    /** Fills {@link #time}, given the offsets from the points to the centres. */
    void findTimes(int rows, float[] dx, float[] dy) {
        for (int at = 0; at < rows; at++) {
            float closing = fma(vx[at], dx[at], vy[at] * dy[at]);
            float chord2 = closing * closing - fma(vx[at], vx[at], vy[at] * vy[at]) * room[at];
            float entry = 0 < closing && 0 < chord2 ? room[at] / (closing + root(chord2)) : NEVER;
            time[at] = room[at] <= 0 ? 0 : entry;
        }
    }
}
