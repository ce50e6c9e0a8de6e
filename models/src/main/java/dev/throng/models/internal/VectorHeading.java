package dev.throng.models.internal;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.ChunkSystem;
import dev.throng.models.internal.math.Sine;
import dev.throng.models.internal.math.VectorSine;
import java.util.Arrays;

/** {@link Heading} on vectors. */
final class VectorHeading {
    private final Heading heading;
    private final Bodies bodies;
    private final Scratch[] scratchByWorker;

    /** For each row of a chunk: the direction wanted, zero for none, and the sine of half the greatest turn. */
    private static final class Scratch {
        final float[] wantedX = new float[ChunkSystem.MAX_ROWS];
        final float[] wantedY = new float[ChunkSystem.MAX_ROWS];
        final float[] halfSine = new float[ChunkSystem.MAX_ROWS];
    }

    VectorHeading(Heading heading, int workers) {
        this.heading = heading;
        bodies = heading.bodies;
        scratchByWorker = new Scratch[workers];
        Arrays.setAll(scratchByWorker, worker -> new Scratch());
    }

    void start(int from, int to, int worker) {
        for (int row = from; row < to; row += W) {
            if (anyUnset(4L * row)) {
                heading.startScalar(row, Math.min(row + W, to), worker);
            }
        }
    }

    void turn(int from, int to, int worker) {
        Scratch scratch = scratchByWorker[worker];
        for (int row = from; row < to; row += W) {
            chooseDirection(4L * row, scratch, row - from);
        }
        VectorSine.sin(scratch.halfSine, Math.ceilDiv(to - from, W) * W);
        for (int row = from; row < to; row += W) {
            turnTowards(4L * row, scratch, row - from);
        }
    }

    private boolean anyUnset(long own) {
        return fromMemorySegment(F, heading.x.segment(), own, ORDER)
                .abs()
                .add(fromMemorySegment(F, heading.y.segment(), own, ORDER).abs())
                .eq(0f)
                .anyTrue();
    }

    private void chooseDirection(long own, Scratch scratch, int at) {
        var vx = fromMemorySegment(F, bodies.vx().segment(), own, ORDER);
        var vy = fromMemorySegment(F, bodies.vy().segment(), own, ORDER);
        var px = fromMemorySegment(F, bodies.preferredVx().segment(), own, ORDER);
        var py = fromMemorySegment(F, bodies.preferredVy().segment(), own, ORDER);
        var speed2 = vx.fma(vx, vy.mul(vy));
        var preferred2 = px.fma(px, py.mul(py));
        var speed = speed2.sqrt();
        var share = speed.mul(3f).div(fromMemorySegment(F, bodies.speed().segment(), own, ORDER));
        var slow = share.lt(1f);
        var trust = share.sqrt();
        var lean = broadcast(F, 1f).sub(trust).mul(speed).div(trust.mul(preferred2.sqrt()));
        var keep = speed2.compare(LE, Heading.NONE).or(slow.and(preferred2.compare(LE, Heading.NONE)));
        vx.blend(px.fma(lean, vx), slow).blend(0f, keep).intoArray(scratch.wantedX, at);
        vy.blend(py.fma(lean, vy), slow).blend(0f, keep).intoArray(scratch.wantedY, at);
        var half = fromMemorySegment(F, heading.turnRate.segment(), own, ORDER).mul(heading.halfAnglePerRate);
        half.blend(Sine.QUARTER_TURN, half.compare(GT, Sine.QUARTER_TURN)).intoArray(scratch.halfSine, at);
    }

    private void turnTowards(long own, Scratch scratch, int at) {
        var wantedX = fromArray(F, scratch.wantedX, at);
        var wantedY = fromArray(F, scratch.wantedY, at);
        var halfSine = fromArray(F, scratch.halfSine, at);
        var ox = fromMemorySegment(F, heading.x.segment(), own, ORDER);
        var oy = fromMemorySegment(F, heading.y.segment(), own, ORDER);
        var length2 = wantedX.fma(wantedX, wantedY.mul(wantedY));
        var cosine = halfSine.mul(halfSine).fma(-2f, 1f);
        var tooFar = ox.fma(wantedX, oy.mul(wantedY)).lt(cosine.mul(length2.sqrt()));
        var sine = halfSine.mul(2f)
                .mul(halfSine.fma(halfSine.neg(), broadcast(F, 1f)).abs().sqrt());
        sine = sine.blend(sine.neg(), ox.mul(wantedY).lt(oy.mul(wantedX)));
        var newX = wantedX.blend(ox.fma(cosine, oy.neg().mul(sine)), tooFar);
        var newY = wantedY.blend(oy.fma(cosine, ox.mul(sine)), tooFar);
        var scale = broadcast(F, 1f).div(newX.fma(newX, newY.mul(newY)).sqrt());
        var turns = length2.compare(GT, Heading.NONE);
        ox.blend(newX.mul(scale), turns).intoMemorySegment(heading.x.segment(), own, ORDER);
        oy.blend(newY.mul(scale), turns).intoMemorySegment(heading.y.segment(), own, ORDER);
    }
}
