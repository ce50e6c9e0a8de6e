package dev.throng.spatial.internal.neighbours;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.I;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.NE;

import dev.throng.spatial.internal.walls.WallIndex;
import jdk.incubator.vector.IntVector;

/** A block's agents as one face sees them: {@link WallIndex#side} and {@link WallIndex#along} for every lane. */
final class VectorWallFrame {
    final float[] side = new float[W];
    final float[] along = new float[W];

    /** The lanes that are not alongside the face. */
    int beforeStart, pastEnd;

    private final VectorOwn own;

    VectorWallFrame(VectorOwn own) {
        this.own = own;
    }

    /** Returns the lanes that the face concerns and whose side is above {@code leastSide}. */
    long enter(WallIndex walls, int face, float leastSide) {
        var dx = fromArray(F, own.x, 0).sub(walls.ax[face]);
        var dy = fromArray(F, own.y, 0).sub(walls.ay[face]);
        var sides = dx.fma(broadcast(F, walls.dirY[face]), dy.mul(-walls.dirX[face]));
        var alongs = dx.fma(broadcast(F, walls.dirX[face]), dy.mul(walls.dirY[face]));
        sides.intoArray(side, 0);
        alongs.intoArray(along, 0);
        beforeStart = (int) alongs.lt(0f).toLong();
        pastEnd = (int) alongs.compare(GT, walls.length[face]).toLong();
        var z = fromArray(F, own.z, 0);
        return z.compare(GE, walls.zLow[face])
                        .and(z.compare(LE, walls.zHigh[face]))
                        .and(sides.compare(GT, leastSide))
                        .toLong()
                & IntVector.fromArray(I, own.wallMask, 0)
                        .and(walls.classes[face])
                        .compare(NE, 0)
                        .toLong();
    }
}
