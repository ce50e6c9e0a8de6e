package dev.throng.models.avoidance.internal.speed;

import dev.throng.kernel.Bodies;
import dev.throng.kernel.ChunkSystem;

/** Works out what neighbours see of each agent: its wish, its rank and its impatience. */
final class ScalarWishes implements ChunkSystem {
    /** Somebody whose preferred speed is below this, in m/s, wants to stand. */
    static final float STANDING = 1e-3f;

    /** Below this share of its preferred speed an agent counts as held up. */
    static final float HELD_UP_BELOW = 0.3f;

    /** Left to decay for ever, a value would become subnormal, which processors handle very slowly. */
    static final float NEGLIGIBLE = 1e-5f;

    static final int SCRAMBLE = 0x9E3779B1;

    private final SpeedColumns columns;
    private final Bodies bodies;

    ScalarWishes(SpeedColumns columns) {
        this.columns = columns;
        bodies = columns.bodies;
    }

    @Override
    public void run(int from, int to, int worker) {
        for (int row = from; row < to; row++) {
            float x = bodies.preferredVx().get(row);
            float y = bodies.preferredVy().get(row);
            float wanted = (float) Math.sqrt(Math.fma(x, x, y * y));
            boolean stands = wanted < STANDING;
            float inverse = stands ? 0 : 1 / wanted;
            x *= inverse;
            y *= inverse;
            columns.wishX.set(row, x);
            columns.wishY.set(row, y);

            float progress = Math.fma(bodies.vx().get(row), x, bodies.vy().get(row) * y) * inverse;
            float heldUp = ScalarSpeed.share(Math.fma(progress, -1 / HELD_UP_BELOW, 1));
            float before = columns.impatience.get(row);
            float after = Math.fma(heldUp - before, columns.fretting, before);
            after = stands ? columns.urged.get(row) : after;
            columns.impatience.set(row, after < NEGLIGIBLE ? 0 : after);

            int hash = (bodies.id().get(row) ^ columns.rankSalt) * SCRAMBLE;
            hash = (hash ^ hash >>> 15) * SCRAMBLE;
            columns.rank.set(row, Float.intBitsToFloat(hash >>> 9 | Float.floatToRawIntBits(1f)) - 1);
        }
    }
}
