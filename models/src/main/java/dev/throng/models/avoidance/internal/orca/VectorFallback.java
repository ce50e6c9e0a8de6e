package dev.throng.models.avoidance.internal.orca;

import static dev.throng.models.avoidance.internal.orca.HalfPlanes.FAR;
import static dev.throng.models.avoidance.internal.orca.HalfPlanes.PARALLEL;
import static dev.throng.models.avoidance.internal.orca.HalfPlanes.SLACK;
import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.W;
import static dev.throng.store.internal.VectorLanes.laneBits;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.NE;

import jdk.incubator.vector.VectorMask;

/** For lanes with no allowed velocity: the one that keeps to the walls and violates the worst neighbour least. */
public final class VectorFallback {
    /** The results. */
    public final float[] vx = new float[W], vy = new float[W];

    private final HalfPlanes taken = new HalfPlanes(W);
    private final HalfPlanes projected = new HalfPlanes(W);
    private final VectorClip stretch = new VectorClip();
    private final float[] depth = new float[W];
    private final float[] trialX = new float[W];
    private final float[] trialY = new float[W];

    public void findLeastViolation(HalfPlanes planes, float[] maxSpeed, long lanes) {
        int neighbours = planes.rows - planes.wallRows;
        taken.resize(0, neighbours);
        projected.resize(planes.wallRows, neighbours);
        System.arraycopy(planes.values, 0, projected.values, 0, 3 * W * planes.wallRows);
        start();
        long open = lanes;
        for (int at = 0; at < 3 * W * neighbours && (open &= takeWorst(planes, at)) != 0; at += 3 * W) {
            project(at, maxSpeed);
            long solved = open;
            for (int line = 0; line < 3 * W * planes.wallRows + at; line += 3 * W) {
                long moving = lanesViolating(line) & solved;
                if (moving != 0) {
                    solved &= ~(stretch.clip(projected.values, line, maxSpeed) & moving);
                    moveToFarthest(at, line, moving);
                }
            }
            keepTrial(at, solved);
        }
    }

    private void start() {
        broadcast(F, 0f).intoArray(vx, 0);
        broadcast(F, 0f).intoArray(vy, 0);
        broadcast(F, -FAR).intoArray(depth, 0);
    }

    private long takeWorst(HalfPlanes planes, int takenAt) {
        var minusX = fromArray(F, vx, 0).neg();
        var minusY = fromArray(F, vy, 0).neg();
        var tolerated = fromArray(F, depth, 0).add(SLACK);
        var worst = tolerated;
        var worstX = broadcast(F, 0f);
        var worstY = worstX;
        var worstC = worstX;
        float[] lines = planes.values;
        for (int at = 3 * W * planes.wallRows; at < 3 * W * planes.rows; at += 3 * W) {
            var nx = fromArray(F, lines, at);
            var ny = fromArray(F, lines, at + W);
            var c = fromArray(F, lines, at + 2 * W);
            var violation = nx.fma(minusX, ny.fma(minusY, c));
            var worse = worst.lt(violation).and(nx.compare(NE, 0f).or(ny.compare(NE, 0f)));
            worst = worst.blend(violation, worse);
            worstX = worstX.blend(nx, worse);
            worstY = worstY.blend(ny, worse);
            worstC = worstC.blend(c, worse);
        }
        worstX.intoArray(taken.values, takenAt);
        worstY.intoArray(taken.values, takenAt + W);
        worstC.intoArray(taken.values, takenAt + 2 * W);
        return tolerated.lt(worst).toLong();
    }

    /** Turns each earlier half-plane into its bisector with the newest, and starts the trial at full speed. */
    private void project(int newest, float[] maxSpeed) {
        float[] lines = taken.values;
        var nx = fromArray(F, lines, newest);
        var ny = fromArray(F, lines, newest + W);
        var c = fromArray(F, lines, newest + 2 * W);
        nx.mul(fromArray(F, maxSpeed, 0)).intoArray(trialX, 0);
        ny.mul(fromArray(F, maxSpeed, 0)).intoArray(trialY, 0);
        int afterWalls = 3 * W * projected.wallRows;
        for (int at = 0; at < newest; at += 3 * W) {
            var mx = fromArray(F, lines, at).sub(nx);
            var my = fromArray(F, lines, at + W).sub(ny);
            var length2 = mx.fma(mx, my.mul(my));
            var scale = broadcast(F, 1f).div(length2.sqrt()).blend(0f, length2.lt(PARALLEL * PARALLEL));
            mx.mul(scale).intoArray(projected.values, afterWalls + at);
            my.mul(scale).intoArray(projected.values, afterWalls + at + W);
            fromArray(F, lines, at + 2 * W).sub(c).mul(scale).intoArray(projected.values, afterWalls + at + 2 * W);
        }
    }

    private long lanesViolating(int line) {
        float[] lines = projected.values;
        var part = fromArray(F, lines, line + W).fma(fromArray(F, trialY, 0).neg(), fromArray(F, lines, line + 2 * W));
        return fromArray(F, lines, line)
                .fma(fromArray(F, trialX, 0).neg(), part)
                .compare(GT, 0f)
                .toLong();
    }

    private void moveToFarthest(int newest, int line, long lanes) {
        var nx = fromArray(F, projected.values, line);
        var ny = fromArray(F, projected.values, line + W);
        var c = fromArray(F, projected.values, line + 2 * W);
        var forwards = fromArray(F, taken.values, newest + W)
                .mul(nx)
                .lt(fromArray(F, taken.values, newest).mul(ny));
        var t = fromArray(F, stretch.low, 0).blend(fromArray(F, stretch.high, 0), forwards);
        var moving = VectorMask.fromLong(F, laneBits(lanes));
        fromArray(F, trialX, 0).blend(t.fma(ny, c.mul(nx)), moving).intoArray(trialX, 0);
        fromArray(F, trialY, 0).blend(t.fma(nx.neg(), c.mul(ny)), moving).intoArray(trialY, 0);
    }

    private void keepTrial(int newest, long solved) {
        var x = fromArray(F, vx, 0).blend(fromArray(F, trialX, 0), VectorMask.fromLong(F, laneBits(solved)));
        var y = fromArray(F, vy, 0).blend(fromArray(F, trialY, 0), VectorMask.fromLong(F, laneBits(solved)));
        x.intoArray(vx, 0);
        y.intoArray(vy, 0);
        float[] lines = taken.values;
        fromArray(F, lines, newest)
                .fma(x.neg(), fromArray(F, lines, newest + W).fma(y.neg(), fromArray(F, lines, newest + 2 * W)))
                .intoArray(depth, 0);
    }
}
