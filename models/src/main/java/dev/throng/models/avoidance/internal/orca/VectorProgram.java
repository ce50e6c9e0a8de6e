package dev.throng.models.avoidance.internal.orca;

import static dev.throng.models.avoidance.internal.orca.HalfPlanes.SLACK;
import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.W;
import static dev.throng.store.internal.VectorLanes.laneBits;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.VectorMask;

/**
 * The linear program for the allowed velocity nearest to the preferred one. Each lane takes its own worst violated
 * half-plane next, so a block needs a few rounds, not one for each neighbour.
 */
public final class VectorProgram {
    public final float[] preferredX = new float[W];
    public final float[] preferredY = new float[W];
    public final float[] maxSpeed = new float[W];

    private final HalfPlanes taken = new HalfPlanes(W);
    private final VectorClip stretch = new VectorClip();

    /** Fills {@code vx} and {@code vy}, and returns the lanes in which no velocity is allowed. */
    public long findClosest(HalfPlanes planes, float[] vx, float[] vy) {
        taken.resize(0, planes.rows);
        startAtPreferred(vx, vy);
        long stuck = 0;
        for (int at = 0; at < 3 * W * planes.rows; at += 3 * W) {
            long lanes = takeWorst(planes, vx, vy, at) & ~stuck;
            if (lanes == 0) {
                break;
            }
            stuck |= stretch.clip(taken.values, at, maxSpeed) & lanes;
            moveToClosest(at, lanes, vx, vy);
        }
        return stuck;
    }

    private void startAtPreferred(float[] vx, float[] vy) {
        var x = fromArray(F, preferredX, 0);
        var y = fromArray(F, preferredY, 0);
        var limit = fromArray(F, maxSpeed, 0);
        var speed2 = x.fma(x, y.mul(y));
        var scale = broadcast(F, 1f)
                .blend(limit.div(speed2.sqrt()), limit.mul(limit).lt(speed2));
        x.mul(scale).intoArray(vx, 0);
        y.mul(scale).intoArray(vy, 0);
    }

    /** Violations that count are positive, so they can be compared as integers, which shortens the chain of waits. */
    private long takeWorst(HalfPlanes planes, float[] vx, float[] vy, int takenAt) {
        var minusX = fromArray(F, vx, 0).neg();
        var minusY = fromArray(F, vy, 0).neg();
        var tolerated = broadcast(F, SLACK).reinterpretAsInts();
        var worst = tolerated;
        var worstX = broadcast(F, 0f);
        var worstY = worstX;
        var worstC = worstX;
        float[] lines = planes.values;
        for (int at = 0; at < 3 * W * planes.rows; at += 3 * W) {
            var nx = fromArray(F, lines, at);
            var ny = fromArray(F, lines, at + W);
            var c = fromArray(F, lines, at + 2 * W);
            var violation = nx.fma(minusX, ny.fma(minusY, c)).reinterpretAsInts();
            var worse = worst.lt(violation).cast(F);
            worst = worst.max(violation);
            worstX = worstX.blend(nx, worse);
            worstY = worstY.blend(ny, worse);
            worstC = worstC.blend(c, worse);
        }
        worstX.intoArray(taken.values, takenAt);
        worstY.intoArray(taken.values, takenAt + W);
        worstC.intoArray(taken.values, takenAt + 2 * W);
        return tolerated.lt(worst).toLong();
    }

    private void moveToClosest(int at, long lanes, float[] vx, float[] vy) {
        var nx = fromArray(F, taken.values, at);
        var ny = fromArray(F, taken.values, at + W);
        var c = fromArray(F, taken.values, at + 2 * W);
        var low = fromArray(F, stretch.low, 0);
        var high = fromArray(F, stretch.high, 0);
        var t = fromArray(F, preferredX, 0)
                .mul(ny)
                .sub(fromArray(F, preferredY, 0).mul(nx));
        t = t.blend(low, t.lt(low));
        t = t.blend(high, high.lt(t));
        var moving = VectorMask.fromLong(F, laneBits(lanes));
        fromArray(F, vx, 0).blend(t.fma(ny, c.mul(nx)), moving).intoArray(vx, 0);
        fromArray(F, vy, 0).blend(t.fma(nx.neg(), c.mul(ny)), moving).intoArray(vy, 0);
    }
}
