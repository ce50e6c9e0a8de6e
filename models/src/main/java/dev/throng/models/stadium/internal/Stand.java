package dev.throng.models.stadium.internal;

import com.carrotsearch.hppc.DoubleArrayList;
import dev.throng.kernel.element.Point;
import dev.throng.models.navigation.Floor;
import dev.throng.models.stadium.internal.Ring.Side;
import java.util.ArrayList;
import java.util.List;

/**
 * The rows of a tier in front of its gangway, or those behind it. In each sector they make one sloping floor, shaped
 * like a comb: an aisle up the middle, and the clearways of the rows to either side.
 *
 * @param rise metres of height for each metre of depth
 * @param pitDepth rows in front of this depth stop short of the vomitories, for want of headroom under them
 */
record Stand(
        Dimensions size,
        int rows,
        double frontDepth,
        double frontHeight,
        double rise,
        boolean behindGangway,
        double pitDepth) {
    /** What a folded seat and its back take of a row's depth, in metres. */
    static final double SEAT_BACK = 0.25;

    static final double PIT_WALL = 0.15;

    double backDepth() {
        return frontDepth + rows * size.get(Dimensions.ROW_DEPTH);
    }

    double height(double depth) {
        return frontHeight + rise * (depth - frontDepth);
    }

    Floor floor(Side side) {
        List<Point> outline = new ArrayList<>(comb(side, 1));
        outline.addAll(comb(side, -1).reversed());
        Point a = side.at(0, frontDepth);
        Point b = side.at(1, frontDepth);
        Point c = side.at(0, frontDepth + 1);
        return Floor.of(Ring.polygon(outline))
                .inPlane(a.x(), a.y(), frontHeight, b.x(), b.y(), frontHeight, c.x(), c.y(), frontHeight + rise)
                .stepped();
    }

    /** Adds x, y and z of the place in the clearway in front of each seat. */
    void addSeats(Side side, DoubleArrayList seats) {
        double width = size.get(Dimensions.SEAT_WIDTH);
        double aisleEdge = size.get(Dimensions.AISLE_WIDTH) / 2;
        for (int row = 0; row < rows; row++) {
            double middle = near(row) + clearway() / 2;
            for (int hand = -1; hand <= 1; hand += 2) {
                int count = (int) ((reach(side, hand, row, near(row)) - aisleEdge) / width);
                for (int seat = 0; seat < count; seat++) {
                    Point at = side.at(hand * (aisleEdge + (seat + 0.5) * width), middle);
                    seats.add(at.x(), at.y(), height(middle));
                }
            }
        }
    }

    double clearway() {
        return size.get(Dimensions.ROW_DEPTH) - SEAT_BACK;
    }

    /** The outline on one hand of the aisle, from front to back. */
    private List<Point> comb(Side side, int hand) {
        double aisleEdge = hand * size.get(Dimensions.AISLE_WIDTH) / 2;
        List<Point> points = new ArrayList<>();
        if (behindGangway) {
            points.add(side.at(aisleEdge, frontDepth));
        }
        for (int row = 0; row < rows; row++) {
            double near = near(row);
            double far = near + clearway();
            points.add(side.at(aisleEdge, near));
            points.add(side.at(hand * reach(side, hand, row, near), near));
            points.add(side.at(hand * reach(side, hand, row, far), far));
            points.add(side.at(aisleEdge, far));
        }
        if (!behindGangway) {
            points.add(side.at(aisleEdge, backDepth()));
        }
        return points;
    }

    /** The depth of the front of a row's clearway. A barrier, never a clearway, borders the gangway. */
    private double near(int row) {
        return frontDepth + row * size.get(Dimensions.ROW_DEPTH) + (behindGangway ? SEAT_BACK : 0);
    }

    /** How far a row goes from the middle of the aisle. */
    private double reach(Side side, int hand, int row, double depth) {
        double whole = hand > 0 ? side.end(depth) : -side.start(depth);
        double flare = hand > 0 ? side.endFlare() : side.startFlare();
        double pit = (size.get(Dimensions.VOMITORY_WIDTH) / 2 + PIT_WALL) * Math.sqrt(1 + flare * flare);
        return near(row) < pitDepth ? whole - pit : whole;
    }
}
