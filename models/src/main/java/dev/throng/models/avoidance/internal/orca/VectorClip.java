package dev.throng.models.avoidance.internal.orca;

import static dev.throng.models.avoidance.internal.orca.HalfPlanes.FAR;
import static dev.throng.models.avoidance.internal.orca.HalfPlanes.PARALLEL;
import static dev.throng.models.avoidance.internal.orca.HalfPlanes.SLACK;
import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;

/** The stretch of a line that the speed limit and all earlier lines leave. */
final class VectorClip {
    final float[] low = new float[W];
    final float[] high = new float[W];

    /** Returns the lanes in which the stretch is empty. */
    long clip(float[] lines, int line, float[] maxSpeed) {
        var nx = fromArray(F, lines, line);
        var ny = fromArray(F, lines, line + W);
        var c = fromArray(F, lines, line + 2 * W);
        var minusNx = nx.neg();
        var minusC = c.neg();
        var limit = fromArray(F, maxSpeed, 0);
        var chord2 = c.fma(minusC, limit.mul(limit));
        var to = chord2.abs().sqrt();
        var from = to.neg().blend(FAR, chord2.lt(0f));
        for (int at = 0; at < line; at += 3 * W) {
            var mx = fromArray(F, lines, at);
            var my = fromArray(F, lines, at + W);
            var turn = mx.fma(ny, my.mul(minusNx));
            var gap = mx.fma(nx, my.mul(ny)).fma(minusC, fromArray(F, lines, at + 2 * W));
            var crossing = gap.div(turn);
            to = to.blend(crossing, turn.lt(-PARALLEL).and(crossing.lt(to)));
            from = from.blend(crossing, turn.compare(GT, PARALLEL).and(from.lt(crossing)))
                    .blend(FAR, turn.abs().compare(LE, PARALLEL).and(gap.compare(GT, SLACK)));
        }
        from.intoArray(low, 0);
        to.intoArray(high, 0);
        return to.lt(from).toLong();
    }
}
