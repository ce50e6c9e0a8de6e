package dev.throng.models.people.internal;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import dev.throng.kernel.RandomStream;
import dev.throng.spatial.internal.walls.WallIndex;

/**
 * Places a dense crowd: on the widest hexagonal lattice that has enough sites, then pushed apart where bodies overlap,
 * then shaken by random moves that keep them apart.
 */
final class Packing {
    private static final float ROW_SPACING = (float) Math.sqrt(0.75);

    /** Pushes aim for a gap of this share of the radius, so that overlaps end instead of only shrinking. */
    private static final float SPARE = 0.01f;

    private static final float PUSH_SHARE = 0.9f;
    private static final int PUSHES_PER_REVIEW = 200_000;
    private static final float COOLING = 0.7f;
    private static final double LEAST_PROGRESS = 0.95;
    private static final int SHAKES = 4;

    private final Site site;
    private final Discs discs;
    private final float[] radii;
    private final RandomStream random;
    private final int first;
    private final float meanRadius;
    private final IntArrayList faces = new IntArrayList();
    private int sweep;

    /** The discs that are there already stay where they are. */
    Packing(Site site, Discs discs, float[] radii, RandomStream random) {
        this.site = site;
        this.discs = discs;
        this.radii = radii;
        this.random = random;
        first = discs.count;
        double sum = 0;
        for (float radius : radii) {
            sum += radius;
        }
        meanRadius = (float) (sum / radii.length);
    }

    /** Adds a disc for each radius, and returns whether they all found room. */
    boolean pack() {
        float pitch = (float) Math.sqrt(site.region.squareMetres / (ROW_SPACING * radii.length));
        pitch = Math.max(pitch, 2 * meanRadius);
        FloatArrayList sites = lattice(pitch);
        while (sites.size() / 3 < radii.length) {
            pitch *= (float) Math.clamp(Math.sqrt(sites.size() / 3.0 / radii.length), 0.8, 0.998);
            if (pitch < meanRadius) {
                return false;
            }
            sites = lattice(pitch);
        }
        occupy(sites);
        if (!pushApart()) {
            return false;
        }
        shake(Math.max(pitch - 2 * meanRadius, meanRadius / 10));
        return true;
    }

    /** The free sites as x, y, z. */
    private FloatArrayList lattice(float pitch) {
        FloatArrayList sites = new FloatArrayList();
        Region region = site.region;
        float radius = Math.min(meanRadius, pitch / 2);
        double spacing = pitch * ROW_SPACING;
        int lines = 1 + (int) ((region.maxY - region.minY) / spacing);
        double lowest = (region.minY + region.maxY - (lines - 1) * spacing) / 2;
        for (int line = 0; line < lines; line++) {
            float y = (float) (lowest + line * spacing);
            double left = region.minX + (line % 2 == 0 ? 0.25 : 0.75) * pitch;
            float[] spans = region.crossings(y);
            for (int span = 0; span < spans.length; span += 2) {
                for (double n = Math.ceil((spans[span] - left) / pitch); left + n * pitch < spans[span + 1]; n++) {
                    float x = (float) (left + n * pitch);
                    float z = site.height(x, y);
                    if (fits(-1, x, y, z, radius)) {
                        sites.add(x, y, z);
                    }
                }
            }
        }
        return sites;
    }

    /** Each site is taken with the same chance, in order, which keeps neighbours near in memory. */
    private void occupy(FloatArrayList sites) {
        int total = sites.size() / 3;
        for (int i = 0, member = 0; member < radii.length; i++) {
            if (random.uniform(i, -1) * (total - i) < radii.length - member) {
                discs.add(sites.get(3 * i), sites.get(3 * i + 1), sites.get(3 * i + 2), radii[member++]);
            }
        }
    }

    /** Plain pushes mend a lattice that nearly fits. If they jam, kicks melt it, and it is cooled slowly. */
    private boolean pushApart() {
        if (settle(0)) {
            return true;
        }
        for (float kick = meanRadius; kick > meanRadius / 100; kick *= COOLING) {
            if (settle(kick)) {
                return true;
            }
        }
        return false;
    }

    /** Sweeps until no overlap is left, or until it stops shrinking. */
    private boolean settle(float kick) {
        int sweepsPerReview = Math.clamp(PUSHES_PER_REVIEW / radii.length, 5, 200);
        double reviewed = Double.POSITIVE_INFINITY;
        while (true) {
            double total = 0;
            for (int i = 0; i < sweepsPerReview; i++) {
                double depth = 0;
                sweep++;
                for (int disc = first; disc < discs.count; disc++) {
                    depth += push(disc, kick);
                }
                if (depth == 0) {
                    return true;
                }
                total += depth;
            }
            if (total > LEAST_PROGRESS * reviewed) {
                return false;
            }
            reviewed = total;
        }
    }

    /** Moves a disc that overlaps something, and returns by how much it did. */
    private float push(int disc, float kick) {
        float x = discs.x[disc];
        float y = discs.y[disc];
        float radius = discs.radius[disc];
        float spare = SPARE * radius;
        float depth = discs.overlap(x, y, discs.z[disc], radius, disc, spare);
        float pushX = discs.pushX;
        float pushY = discs.pushY;
        WallIndex walls = site.ground.wallsNear(x, y, discs.z[disc], radius + spare, faces);
        for (int i = 0; i < faces.size(); i++) {
            int face = faces.get(i);
            float distance = walls.distance(face, x, y);
            if (distance < radius + spare && walls.side(face, x, y) >= 0) {
                float along = Math.clamp(walls.along(face, x, y), 0, walls.length[face]);
                float scale = (radius + spare - distance) / Math.max(distance, 1e-6f);
                pushX += (x - walls.ax[face] - along * walls.dirX[face]) * scale;
                pushY += (y - walls.ay[face] - along * walls.dirY[face]) * scale;
                depth += Math.max(0, radius - distance);
            }
        }
        if (depth > 0) {
            // The noise breaks the symmetry of the lattice, in which pushes cancel.
            long bits = random.bits(disc, -1L - sweep);
            float toX = x + PUSH_SHARE * pushX + signed(bits) * (kick + depth / 4);
            float toY = y + PUSH_SHARE * pushY + signed(bits >>> 32) * (kick + depth / 4);
            if (!(moveWithin(disc, toX, toY) || moveWithin(disc, toX, y))) {
                moveWithin(disc, x, toY);
            }
        }
        return depth;
    }

    private boolean moveWithin(int disc, float x, float y) {
        float z = site.height(x, y);
        if (!Float.isNaN(z)) {
            discs.move(disc, x, y, z);
        }
        return !Float.isNaN(z);
    }

    private void shake(float reach) {
        for (int round = 0; round < SHAKES; round++) {
            for (int disc = first; disc < discs.count; disc++) {
                long bits = random.bits(disc, round);
                float x = discs.x[disc] + reach * signed(bits);
                float y = discs.y[disc] + reach * signed(bits >>> 32);
                float z = site.height(x, y);
                if (fits(disc, x, y, z, discs.radius[disc])) {
                    discs.move(disc, x, y, z);
                }
            }
        }
    }

    private boolean fits(int disc, float x, float y, float z, float radius) {
        return !Float.isNaN(z) && discs.isFree(x, y, z, radius, disc) && site.ground.clearOfWalls(x, y, z, radius);
    }

    /** From -1 to 1, by the low 32 bits. */
    private static float signed(long bits) {
        return (int) bits * 0x1p-31f;
    }
}
