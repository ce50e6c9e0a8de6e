package dev.throng.models.modifiers.internal;

import dev.throng.kernel.Access;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.ChunkSystem;
import dev.throng.models.behaviour.Members;

/**
 * The scalar twin of {@link VectorSlope}. With the course e and the downhill vector g, the new course is along
 * e + turn·g, and the speed is multiplied by 1 + k(g·e).
 */
record SlopeKernel(Bodies bodies, Members members, PlacedGrid placed, float turn, float uphill, float downhill)
        implements ChunkSystem {
    /** A course shorter than this has no direction; the agent stands. */
    static final float NO_COURSE = 1e-12f;

    Access access() {
        return members.access().reads(bodies.x(), bodies.y()).updates(bodies.preferredVx(), bodies.preferredVy());
    }

    @Override
    public void run(int from, int to, int worker) {
        for (int row = from; row < to; row++) {
            float u = placed.u(bodies.x().get(row));
            float v = placed.v(bodies.y().get(row));
            if (members.contains(row) && placed.covers(u, v)) {
                int sample = 2 * (((int) v) * placed.grid().columns + (int) u);
                adapt(row, placed.grid().downhill[sample], placed.grid().downhill[sample + 1]);
            }
        }
    }

    private void adapt(int row, float downX, float downY) {
        float vx = bodies.preferredVx().get(row);
        float vy = bodies.preferredVy().get(row);
        float speed = (float) Math.sqrt(Math.fma(vx, vx, vy * vy));
        float descent = Math.fma(downX, vx, downY * vy);
        float newSpeed = Math.fma(descent, 0 < descent ? downhill : uphill, speed);
        float courseX = Math.fma(downX, speed * turn, vx);
        float courseY = Math.fma(downY, speed * turn, vy);
        float length = (float) Math.sqrt(Math.fma(courseX, courseX, courseY * courseY));
        float scale = NO_COURSE < length && 0 < newSpeed ? newSpeed / length : 0;
        bodies.preferredVx().set(row, courseX * scale);
        bodies.preferredVy().set(row, courseY * scale);
    }
}
