package dev.throng.models.measures.internal;

import dev.throng.spatial.internal.walls.WallIndex;
import org.locationtech.jts.geom.Geometry;

/**
 * Counts the people in an area by the share of each one's Voronoi cell that lies in it, after Steffen and Seyfried. A
 * cell is the floor within {@link #CUT_OFF} that the person can see and that is nearer to them than to anybody else.
 */
final class VoronoiCount {
    static final float CUT_OFF = 1;
    /** People further than this from the area cannot affect the count. */
    static final float REACH = 3 * CUT_OFF;

    private static final int SIDES = 12;
    private static final int ALL_WALLS = -1;

    private final FloorPieces pieces;
    private final ConvexPolygon disc = new ConvexPolygon();
    private final ConvexPolygon cell = new ConvexPolygon();
    private final ConvexPolygon piece = new ConvexPolygon();

    VoronoiCount(Geometry inside, Geometry around) {
        pieces = new FloorPieces(inside, around, CUT_OFF);
        for (int i = 0; i < SIDES; i++) {
            double angle = 2 * Math.PI * i / SIDES;
            disc.add(CUT_OFF * StrictMath.cos(angle), CUT_OFF * StrictMath.sin(angle));
        }
    }

    /** The grid's cells must be twice the cut-off wide. */
    double count(PointGrid people, WallIndex walls) {
        double count = 0;
        for (int person = 0; person < people.count; person++) {
            int[] near = pieces.near(people.x[person], people.y[person]);
            if (near.length > 0 && pieces.isInside(near[0])) {
                count += pieces.isInside(near[near.length - 1]) ? 1 : shareInside(people, person, near, walls);
            }
        }
        return count;
    }

    private double shareInside(PointGrid people, int person, int[] triangles, WallIndex walls) {
        float x = people.x[person];
        float y = people.y[person];
        float z = people.z[person];
        cutCell(people, person, walls);
        double inside = 0;
        double whole = 0;
        for (int triangle : triangles) {
            piece.copy(cell);
            pieces.clip(piece, triangle, x, y);
            double area = piece.area();
            if (area > 0
                    && walls.inSight(x, y, z, ALL_WALLS, x + (float) piece.middleX(), y + (float) piece.middleY())) {
                whole += area;
                inside += pieces.isInside(triangle) ? area : 0;
            }
        }
        return whole > 0 ? inside / whole : 0;
    }

    /** Leaves the cell relative to the person. */
    private void cutCell(PointGrid people, int person, WallIndex walls) {
        float x = people.x[person];
        float y = people.y[person];
        cell.copy(disc);
        for (int beside = 0; beside < 9; beside++) {
            int other = people.firstBeside(person, beside % 3 - 1, beside / 3 - 1);
            for (; other != PointGrid.END; other = people.after(other)) {
                double dx = people.x[other] - x;
                double dy = people.y[other] - y;
                double squared = dx * dx + dy * dy;
                if (squared > 0
                        && squared < 4 * CUT_OFF * CUT_OFF
                        && walls.inSight(x, y, people.z[person], ALL_WALLS, people.x[other], people.y[other])) {
                    cell.cut(dx, dy, squared / 2);
                }
            }
        }
    }
}
