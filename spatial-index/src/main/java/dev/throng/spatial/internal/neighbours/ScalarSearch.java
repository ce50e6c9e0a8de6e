package dev.throng.spatial.internal.neighbours;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import dev.throng.spatial.internal.walls.WallIndex;
import dev.throng.store.FloatColumn;

/** The scalar twin of {@link VectorSearch}, which also turns to it for single agents in extreme crowds. */
final class ScalarSearch implements NeighbourSearch {
    /** How much further than the last neighbour a search must have looked, to be safe from rounding. */
    static final float SAFETY = 1.0005f;

    private static final float APART = 1e-3f;

    private final NeighbourQuery query;
    private final Neighbourhood block;
    private final Box box = new Box();
    private final IntArrayList leaves = new IntArrayList(64);
    private final IntArrayList faces = new IntArrayList(64);

    /** A key in the high half and a row in the low. */
    private final LongArrayList found = new LongArrayList(64);

    ScalarSearch(NeighbourQuery query) {
        this.query = query;
        block = new Neighbourhood(1, query.fields().size());
    }

    @Override
    public Neighbourhood block() {
        return block;
    }

    @Override
    public void stageNeighbours(int first, int to, WallIndex walls) {
        block.first = first;
        block.size = 1;
        block.rows = find(first, walls);
        copyFoundTo(block, 0);
    }

    @Override
    public void stageWalls(WallIndex walls) {
        float x = query.x().get(block.first);
        float y = query.y().get(block.first);
        float z = query.z().get(block.first);
        float range = block.wallRange[0];
        findFaces(walls, block.first, range);
        block.reserveWallRows(faces.size());
        block.wallRows = 0;
        block.clearance[0] = range;
        for (int i = 0; i < faces.size(); i++) {
            int face = faces.get(i);
            float side = walls.side(face, x, y);
            float distance = walls.distance(face, x, y);
            if (!walls.concerns(face, z, query.wallMask().get(block.first))
                    || !(distance < range && -Sight.EDGE_ON < side)) {
                continue;
            }
            if (distance < block.clearance[0]) {
                block.clearance[0] = distance;
            }
            if (side >= 0 && !Sight.leavesCornerToNeighbour(walls, face, x, y)) {
                addWallRow(walls, face, side, walls.along(face, x, y), distance);
            }
        }
    }

    @Override
    public void store(float[] lanes, FloatColumn column) {
        column.set(block.first, lanes[0]);
    }

    /** Finds one agent's neighbours, and returns how many. */
    int find(int row, WallIndex walls) {
        float range = query.range().get(row);
        FloatColumn limits = query.limit();
        if (limits == null) {
            collect(row, walls, range * SAFETY, Integer.MAX_VALUE);
            return found.size();
        }
        int limit = Math.clamp((int) Math.rint(limits.get(row)), 0, Neighbourhood.MOST_NEIGHBOURS);
        found.elementsCount = 0;
        float reach = Math.min(range * SAFETY, query.reach().get(row) * 1.2f + 0.1f);
        while (limit > 0) {
            collect(row, walls, reach, limit);
            float needed = SAFETY * (found.size() < limit ? range : lastDistance());
            if (needed <= reach) {
                query.reach().set(row, needed);
                break;
            }
            reach = Math.min(needed, 2 * reach + 0.5f);
        }
        return found.size();
    }

    /** Writes the neighbours last found into the first rows of one lane. */
    void copyFoundTo(Neighbourhood target, int lane) {
        int row = target.first + lane;
        target.reserveRows(found.size());
        for (int i = 0; i < found.size(); i++) {
            int other = (int) found.get(i);
            int at = i * target.lanes + lane;
            float dx = query.x().get(other) - query.x().get(row);
            float dy = query.y().get(other) - query.y().get(row);
            if (Math.fma(dx, dx, dy * dy) < Keys.COINCIDENT_SQUARED) {
                double apartX = onCircle(other, true) - onCircle(row, true);
                double apartY = onCircle(other, false) - onCircle(row, false);
                double scale = APART / Math.sqrt(apartX * apartX + apartY * apartY);
                dx = (float) (apartX * scale);
                dy = (float) (apartY * scale);
            }
            target.dx[at] = dx;
            target.dy[at] = dy;
            target.distanceSquared[at] = Math.fma(dx, dx, dy * dy);
            for (int field = 0; field < target.values.length; field++) {
                target.values[field][at] = query.fields().get(field).get(other);
            }
        }
    }

    /**
     * Agents on one point pretend to stand on a tiny circle, each at a place given by its id. Everybody is then on the
     * outside of the heap, and has a way out that all the others agree with.
     */
    private double onCircle(int row, boolean xCoordinate) {
        int scrambled = query.id().get(row) * 0x9E3779B1;
        double t = ((scrambled << 1) + 1) * 0x1p-31;
        return (xCoordinate ? 1 - t * t : 2 * t) / (1 + t * t) * (scrambled < 0 ? -1 : 1);
    }

    private float lastDistance() {
        return (float) Math.sqrt(Float.intBitsToFloat((int) (found.get(found.size() - 1) >>> 32) + Keys.SLOTS));
    }

    private void collect(int row, WallIndex walls, float reach, int limit) {
        float x = query.x().get(row);
        float y = query.y().get(row);
        float z = query.z().get(row);
        float range = query.range().get(row);
        int bound = Keys.of(reach < range ? reach * reach : range * range);
        faces.elementsCount = 0;
        if (query.wallsHide()) {
            findFaces(walls, row, reach);
        }
        box.setAround(x, y, z, reach, query.height());
        query.index().query(box, leaves);
        found.elementsCount = 0;
        Leaves all = query.index().leaves();
        FloatColumn xs = query.x();
        FloatColumn ys = query.y();
        for (int i = 0; i < leaves.size(); i++) {
            int end = all.endRow(leaves.get(i));
            for (int other = all.firstRow(leaves.get(i)); other < end; other++) {
                float dx = xs.get(other) - x;
                float dy = ys.get(other) - y;
                int key = Keys.of(Math.fma(dx, dx, dy * dy));
                if (key < bound && other != row && canSee(walls, row, other)) {
                    keep((long) key << 32 | other, limit);
                    bound = found.size() == limit ? (int) (found.get(limit - 1) >>> 32) : bound;
                }
            }
        }
    }

    private boolean canSee(WallIndex walls, int row, int other) {
        float z = query.z().get(row);
        if (query.height() < Math.abs(query.z().get(other) - z)) {
            return false;
        }
        for (int i = 0; i < faces.size(); i++) {
            int face = faces.get(i);
            if (walls.concerns(face, z, query.wallMask().get(row))
                    && Sight.hides(
                            walls,
                            face,
                            query.x().get(row),
                            query.y().get(row),
                            query.x().get(other),
                            query.y().get(other))) {
                return false;
            }
        }
        return true;
    }

    /** Inserts in order under a limit, dropping the furthest when full; appends without one. */
    private void keep(long neighbour, int limit) {
        if (found.size() < limit) {
            found.add(neighbour);
        }
        long[] kept = found.buffer;
        int at = found.size() - 1;
        for (; limit != Integer.MAX_VALUE && at > 0 && kept[at - 1] > neighbour; at--) {
            kept[at] = kept[at - 1];
        }
        kept[at] = neighbour;
    }

    private void findFaces(WallIndex walls, int row, float reach) {
        float z = query.z().get(row);
        box.setAround(query.x().get(row), query.y().get(row), z, reach + WallIndex.PADDING, 0);
        walls.query(box.minX, box.minY, box.maxX, box.maxY, z, z, faces);
    }

    private void addWallRow(WallIndex walls, int face, float side, float along, float distance) {
        float beyond = along - (walls.length[face] < along ? walls.length[face] : along < 0 ? 0 : along);
        boolean touching = distance < Sight.EDGE_ON * Sight.EDGE_ON;
        float outward = touching ? 1 : side / distance;
        float onward = touching ? 0 : beyond / distance;
        int row = block.wallRows++;
        block.wallFace[row] = face;
        block.wallDistance[row] = distance;
        block.wallNormalX[row] = Math.fma(outward, walls.dirY[face], onward * walls.dirX[face]);
        block.wallNormalY[row] = Math.fma(outward, -walls.dirX[face], onward * walls.dirY[face]);
    }
}
