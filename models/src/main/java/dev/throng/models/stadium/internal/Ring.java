package dev.throng.models.stadium.internal;

import dev.throng.kernel.element.Point;
import dev.throng.spatial.Area;
import java.util.ArrayList;
import java.util.List;

/**
 * A convex polygon round the pitch, whose sides are the sectors. A place in a sector is given by how far it is along
 * the side from its middle, counter-clockwise, and by its depth behind the side. Sectors meet at equal depths.
 */
final class Ring {
    /** An ellipse this much larger than a rectangle goes round its corners, with some room to spare. */
    private static final double ROUND_THE_CORNERS = 1.45;

    private static final int ARC_SAMPLES = 4096;

    final List<Side> sides = new ArrayList<>();

    /** {@code startFlare} and {@code endFlare} are the metres that each end gains for a metre of depth. */
    record Side(Point middle, double alongX, double alongY, double length, double startFlare, double endFlare) {
        Point at(double along, double depth) {
            return new Point(
                    middle.x() + along * alongX + depth * alongY, middle.y() + along * alongY - depth * alongX);
        }

        double start(double depth) {
            return -length / 2 - depth * startFlare;
        }

        double end(double depth) {
            return length / 2 + depth * endFlare;
        }

        Area box(double fromAlong, double toAlong, double fromDepth, double toDepth) {
            return polygon(List.of(
                    at(fromAlong, fromDepth), at(toAlong, fromDepth), at(toAlong, toDepth), at(fromAlong, toDepth)));
        }
    }

    /** The sides are about equally long at {@code evenDepth}, so that sectors hold about equally many. */
    Ring(int count, double pitchLength, double pitchWidth, double evenDepth) {
        List<Point> corners = ellipse(
                count, ROUND_THE_CORNERS * pitchLength / 2 + evenDepth, ROUND_THE_CORNERS * pitchWidth / 2 + evenDepth);
        // Chords lie inside the ellipse, by more the fewer they are.
        double inset = evenDepth - (1 - StrictMath.cos(Math.PI / count)) * (pitchLength + evenDepth);
        for (int k = 0; k < count; k++) {
            Point start = corners.get(k);
            Point end = corners.get((k + 1) % count);
            double length = StrictMath.hypot(end.x() - start.x(), end.y() - start.y());
            Side outer = new Side(
                    new Point((start.x() + end.x()) / 2, (start.y() + end.y()) / 2),
                    (end.x() - start.x()) / length,
                    (end.y() - start.y()) / length,
                    length,
                    flare(corners, k),
                    flare(corners, k + 1));
            double from = outer.start(-inset);
            double to = outer.end(-inset);
            sides.add(new Side(
                    outer.at((from + to) / 2, -inset),
                    outer.alongX,
                    outer.alongY,
                    to - from,
                    outer.startFlare,
                    outer.endFlare));
        }
    }

    Side side(int number) {
        return sides.get(number % sides.size());
    }

    /** All that lies between two depths. */
    Area band(double fromDepth, double toDepth) {
        return Area.of(within(toDepth).geometry().difference(within(fromDepth).geometry()));
    }

    Area within(double depth) {
        return polygon(
                sides.stream().map(side -> side.at(side.start(depth), depth)).toList());
    }

    static Area polygon(List<Point> corners) {
        double[] xy = new double[2 * corners.size()];
        for (int i = 0; i < corners.size(); i++) {
            xy[2 * i] = corners.get(i).x();
            xy[2 * i + 1] = corners.get(i).y();
        }
        return Area.polygon(xy);
    }

    /** The tangent of half the turn at a corner. */
    private static double flare(List<Point> corners, int k) {
        Point before = corners.get(Math.floorMod(k - 1, corners.size()));
        Point at = corners.get(k % corners.size());
        Point after = corners.get((k + 1) % corners.size());
        double inX = at.x() - before.x();
        double inY = at.y() - before.y();
        double outX = after.x() - at.x();
        double outY = after.y() - at.y();
        return StrictMath.tan(StrictMath.atan2(inX * outY - inY * outX, inX * outX + inY * outY) / 2);
    }

    /** Points at equal arcs, counter-clockwise, with the middle of the first chord due east. */
    private static List<Point> ellipse(int count, double a, double b) {
        double[] arc = new double[ARC_SAMPLES + 1];
        double step = 2 * Math.PI / ARC_SAMPLES;
        for (int i = 0; i < ARC_SAMPLES; i++) {
            double angle = (i + 0.5) * step;
            arc[i + 1] = arc[i] + StrictMath.hypot(a * StrictMath.sin(angle), b * StrictMath.cos(angle));
        }
        List<Point> points = new ArrayList<>();
        for (int k = 0, i = 0; k < count; k++) {
            double wanted = (k + 0.5) / count * arc[ARC_SAMPLES];
            while (arc[i + 1] < wanted) {
                i++;
            }
            double angle = (i + (wanted - arc[i]) / (arc[i + 1] - arc[i])) * step;
            points.add(new Point(a * StrictMath.cos(angle), b * StrictMath.sin(angle)));
        }
        points.addFirst(points.removeLast());
        return points;
    }
}
