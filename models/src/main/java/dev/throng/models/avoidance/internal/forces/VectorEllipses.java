package dev.throng.models.avoidance.internal.forces;

import static dev.throng.store.internal.VectorLanes.F;
import static dev.throng.store.internal.VectorLanes.ORDER;
import static dev.throng.store.internal.VectorLanes.W;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;

import dev.throng.kernel.ChunkSystem;
import dev.throng.store.FloatColumn;

/** {@link Ellipses} on vectors. */
final class VectorEllipses implements ChunkSystem {
    private final Ellipses ellipses;

    VectorEllipses(Ellipses ellipses) {
        this.ellipses = ellipses;
    }

    @Override
    public void run(int from, int to, int worker) {
        for (int row = from; row < to; row += W) {
            measure(4L * row, ellipses.standDepth, ellipses.moveScale, 1, ellipses.length2);
            measure(4L * row, ellipses.slowWidth, ellipses.swayChange, -Ellipses.PER_WALKING_SPEED, ellipses.width2);
        }
    }

    private void measure(long at, FloatColumn standing, FloatColumn growth, float perSpeed, FloatColumn squared) {
        var vx = fromMemorySegment(F, ellipses.bodies.vx().segment(), at, ORDER);
        var vy = fromMemorySegment(F, ellipses.bodies.vy().segment(), at, ORDER);
        var axis = vx.fma(vx, vy.mul(vy))
                .sqrt()
                .mul(perSpeed)
                .fma(
                        fromMemorySegment(F, growth.segment(), at, ORDER),
                        fromMemorySegment(F, standing.segment(), at, ORDER));
        axis = axis.blend(Ellipses.THINNEST, axis.lt(Ellipses.THINNEST));
        axis.mul(axis).intoMemorySegment(squared.segment(), at, ORDER);
    }
}
