package dev.throng.models.modifiers.internal;

import com.carrotsearch.hppc.LongIntHashMap;
import dev.throng.kernel.Bodies;
import dev.throng.kernel.Stage;
import dev.throng.kernel.World;
import dev.throng.models.internal.Surroundings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * People per square metre, worked out once a step for all who ask. Each person is shared among the nine nearest nodes
 * of a grid by a quadratic spline, and a reading mixes nine likewise; with four, a corridor's density would depend on
 * where the grid lies. Nodes come in tiles, which exist only where people are.
 */
public final class DensityField {
    private static final int TILE_BITS = 4;
    private static final int TILE_SIDE = 1 << TILE_BITS;
    private static final int IN_TILE = TILE_SIDE - 1;
    private static final int TILE_NODES = TILE_SIDE * TILE_SIDE;

    /** Shares are whole numbers, so that their sum does not depend on the order of the rows. */
    private static final int WHOLE = 1 << 16;

    /** The nodes along each axis that a point touches. */
    private static final int TAPS = 3;

    /** The first tile stays empty, and stands for all that do not exist. */
    private static final int EMPTY_TILE = 0;

    private final World world;
    private final float cellsPerMetre;
    private final Surroundings surroundings;
    private final LongIntHashMap tiles = new LongIntHashMap();
    private long[] nodes = new long[16 * TILE_NODES];
    private int nodesInUse;

    private record Fields(Map<Float, DensityField> bySpread) {}

    private DensityField(World world, float spread) {
        this.world = world;
        surroundings = Surroundings.of(world);
        // Sharing out and mixing each add a quarter of a cell's square to the variance.
        cellsPerMetre = 1 / (spread * (float) Math.sqrt(2));
        world.addSerialSystem(Stage.ADAPT, "density field", this::fill);
    }

    /**
     * The world's field in which a person is spread with this standard deviation, in metres. Systems that are added to
     * the adapt stage after this call, or to the avoid stage, may read it.
     */
    public static DensityField of(World world, float spread) {
        return world.service(Fields.class, _ -> new Fields(new HashMap<>()))
                .bySpread()
                .computeIfAbsent(spread, _ -> new DensityField(world, spread));
    }

    /** The density at a point, in metres from the origin. */
    public float at(float x, float y, float z) {
        float u = x * cellsPerMetre;
        float v = y * cellsPerMetre;
        int column = firstNode(u);
        int row = firstNode(v);
        int storey = storey(z);
        int first = find(column, row, storey);
        boolean oneTile = inOneTile(column, row);
        float sum = 0;
        for (int up = 0; up < TAPS; up++) {
            float ofRow = 0;
            for (int right = 0; right < TAPS; right++) {
                int node = oneTile ? first + up * TILE_SIDE + right : find(column + right, row + up, storey);
                ofRow += share(right, u - (float) column) * (float) nodes[node];
            }
            sum += share(up, v - (float) row) * ofRow;
        }
        return sum * cellsPerMetre * cellsPerMetre / WHOLE;
    }

    private void fill() {
        Arrays.fill(nodes, 0, nodesInUse, 0);
        nodesInUse = TILE_NODES;
        tiles.clear();
        Bodies bodies = world.bodies();
        for (int row = 0; row < world.count(); row++) {
            add(
                    bodies.x().get(row) * cellsPerMetre,
                    bodies.y().get(row) * cellsPerMetre,
                    storey(bodies.z().get(row)));
        }
    }

    private void add(float u, float v, int storey) {
        int column = firstNode(u);
        int row = firstNode(v);
        int first = make(column, row, storey);
        boolean oneTile = inOneTile(column, row);
        for (int up = 0; up < TAPS; up++) {
            float ofRow = WHOLE * share(up, v - (float) row);
            for (int right = 0; right < TAPS; right++) {
                int node = oneTile ? first + up * TILE_SIDE + right : make(column + right, row + up, storey);
                nodes[node] += (int) (ofRow * share(right, u - (float) column));
            }
        }
    }

    private static int firstNode(float cells) {
        return floor(cells - 0.5f);
    }

    /** The spline's weight for a point that is {@code past} cells, from 0.5 to 1.5, beyond its first node. */
    private static float share(int tap, float past) {
        float from = tap == 0 ? past - 1.5f : tap == 1 ? past - 1 : past - 0.5f;
        return tap == 1 ? 0.75f - from * from : 0.5f * from * from;
    }

    private int find(int column, int row, int storey) {
        return tiles.getOrDefault(key(column, row, storey), EMPTY_TILE) + offset(column, row);
    }

    private int make(int column, int row, int storey) {
        long key = key(column, row, storey);
        int tile = tiles.getOrDefault(key, EMPTY_TILE);
        if (tile == EMPTY_TILE) {
            tile = nodesInUse;
            nodesInUse += TILE_NODES;
            if (nodesInUse > nodes.length) {
                nodes = Arrays.copyOf(nodes, 2 * nodes.length);
            }
            tiles.put(key, tile);
        }
        return tile + offset(column, row);
    }

    /** Zero everywhere unless floors overlap. */
    private int storey(float z) {
        return floor(z / surroundings.neighbourHeight + 0.5f);
    }

    private static int floor(float value) {
        int whole = (int) value;
        return value < (float) whole ? whole - 1 : whole;
    }

    private static boolean inOneTile(int column, int row) {
        return (column & IN_TILE) <= TILE_SIDE - TAPS && (row & IN_TILE) <= TILE_SIDE - TAPS;
    }

    private static int offset(int column, int row) {
        return (row & IN_TILE) * TILE_SIDE + (column & IN_TILE);
    }

    private static long key(int column, int row, int storey) {
        return ((long) storey << 52) + ((long) (row >> TILE_BITS) << 26) + (column >> TILE_BITS);
    }
}
