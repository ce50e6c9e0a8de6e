package dev.throng.models.avoidance.internal;

import static dev.throng.spatial.internal.neighbours.Neighbourhood.ABSENT;
import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.NE;

import dev.throng.kernel.Bodies;
import dev.throng.models.internal.math.VectorExponential;
import dev.throng.spatial.internal.neighbours.Neighbourhood;
import dev.throng.store.FloatColumn;
import dev.throng.store.internal.StoredColumn;

/** {@link Walkers} on vectors. */
final class VectorWalkers extends Walkers {
    VectorWalkers(Bodies bodies) {
        super(bodies, W);
    }

    @Override
    public void load(FloatColumn column, Neighbourhood block, float[] values) {
        fromMemorySegment(F, column.segment(), StoredColumn.readOffset(column, block.first), ORDER)
                .intoArray(values, 0);
    }

    @Override
    void limitWallRange(float[] range, float reach) {
        var most = fromArray(F, range, 0);
        var wanted = fromArray(F, radius, 0).add(reach);
        wanted.blend(most, most.lt(wanted)).intoArray(range, 0);
    }

    @Override
    public void drive(float rate) {
        fromArray(F, preferredX, 0).sub(fromArray(F, vx, 0)).mul(rate).intoArray(ax, 0);
        fromArray(F, preferredY, 0).sub(fromArray(F, vy, 0)).mul(rate).intoArray(ay, 0);
    }

    @Override
    public void findDirections(Neighbourhood block) {
        for (int at = 0; at < block.rows * W; at += W) {
            var squared = fromArray(F, block.distanceSquared, at);
            var length = squared.sqrt();
            var scale = broadcast(F, -1f).div(length).blend(0f, squared.eq(ABSENT));
            length.intoArray(distance, at);
            fromArray(F, block.dx, at).mul(scale).intoArray(awayX, at);
            fromArray(F, block.dy, at).mul(scale).intoArray(awayY, at);
        }
    }

    @Override
    public boolean meetsOtherRanks(Neighbourhood block, float[] priority) {
        var own = fromArray(F, priority, 0);
        long differing = 0;
        for (int at = 0; at < block.rows * W; at += W) {
            differing |= fromArray(F, block.values[RightOfWay.RANK], at)
                    .compare(NE, own)
                    .and(fromArray(F, block.distanceSquared, at).lt(ABSENT))
                    .toLong();
        }
        return differing != 0;
    }

    @Override
    public void exp(float[] values, int rows) {
        VectorExponential.exp(values, rows * W);
    }

    @Override
    public void log(float[] values, int rows) {
        VectorExponential.log(values, rows * W);
    }

    @Override
    void addPushes(int rows, float[] directionX, float[] directionY) {
        var x = fromArray(F, ax, 0);
        var y = fromArray(F, ay, 0);
        for (int at = 0; at < rows * W; at += W) {
            var strength = fromArray(F, weight, at).mul(fromArray(F, exponent, at));
            strength = strength.blend(STRONGEST, strength.compare(GT, STRONGEST));
            x = strength.fma(fromArray(F, directionX, at), x);
            y = strength.fma(fromArray(F, directionY, at), y);
        }
        x.intoArray(ax, 0);
        y.intoArray(ay, 0);
    }

    @Override
    public void accelerate(Neighbourhood block, float timeStep, float[] speedLimit) {
        var x = fromArray(F, ax, 0).fma(broadcast(F, timeStep), fromArray(F, vx, 0));
        var y = fromArray(F, ay, 0).fma(broadcast(F, timeStep), fromArray(F, vy, 0));
        var stands = x.abs().add(y.abs()).lt(CREEP);
        x = x.blend(0f, stands);
        y = y.blend(0f, stands);
        var speed = x.fma(x, y.mul(y)).sqrt();
        var limit = fromArray(F, speedLimit, 0);
        var scale = broadcast(F, 1f).blend(limit.div(speed), limit.lt(speed));
        x.mul(scale).intoArray(block.resultX, 0);
        y.mul(scale).intoArray(block.resultY, 0);
    }
}
