package dev.throng.models.avoidance.internal.forces;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.throng.models.avoidance.internal.RightOfWay;
import dev.throng.models.avoidance.internal.Walkers;
import dev.throng.spatial.internal.neighbours.Neighbourhood;

/** {@link Approaches} on vectors. */
final class VectorApproaches extends Approaches {
    VectorApproaches(Walkers own) {
        super(own);
    }

    @Override
    void aim(Neighbourhood block, float[] ownVx, float[] ownVy, float[] margin) {
        for (int at = 0; at < block.rows * W; at += W) {
            var radius = fromArray(F, margin, 0).add(fromArray(F, block.values[RightOfWay.RADIUS], at));
            fromArray(F, ownVx, 0)
                    .sub(fromArray(F, block.values[RightOfWay.VX], at))
                    .intoArray(vx, at);
            fromArray(F, ownVy, 0)
                    .sub(fromArray(F, block.values[RightOfWay.VY], at))
                    .intoArray(vy, at);
            fromArray(F, block.distanceSquared, at).sub(radius.mul(radius)).intoArray(room, at);
        }
    }

    @Override
    void findTimes(int rows, float[] dx, float[] dy) {
        for (int at = 0; at < rows * W; at += W) {
            var x = fromArray(F, vx, at);
            var y = fromArray(F, vy, at);
            var left = fromArray(F, room, at);
            var closing = x.fma(fromArray(F, dx, at), y.mul(fromArray(F, dy, at)));
            var chord2 = closing.mul(closing).sub(x.fma(x, y.mul(y)).mul(left));
            broadcast(F, NEVER)
                    .blend(
                            left.div(closing.add(chord2.abs().sqrt())),
                            closing.compare(GT, 0f).and(chord2.compare(GT, 0f)))
                    .blend(0f, left.compare(LE, 0f))
                    .intoArray(time, at);
        }
    }
}
