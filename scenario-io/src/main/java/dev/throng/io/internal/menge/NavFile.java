package dev.throng.io.internal.menge;

import dev.throng.io.internal.text.Tokens;
import dev.throng.kernel.element.Point;
import dev.throng.models.readymesh.internal.MeshPlan;
import dev.throng.spatial.internal.mesh.HeightPlane;
import java.util.ArrayList;
import java.util.List;

/** Reads one mesh: vertices, portals, obstacle segments, and then groups of polygons to the end of the file. */
final class NavFile {
    private final Tokens tokens;
    private final List<Point> vertices = new ArrayList<>();
    private final List<MeshPlan.Portal> portals = new ArrayList<>();
    private final List<Segment> segments = new ArrayList<>();
    private final List<MeshPlan.Polygon> polygons = new ArrayList<>();

    /** Polygons are named before their number is known. */
    private int highestPolygon = -1;

    private int lineOfHighest;

    /** {@code next} is negative at the end of an open chain. */
    private record Segment(Point from, Point to, int polygon, int next) {}

    NavFile(Tokens tokens) {
        this.tokens = tokens;
    }

    MeshPlan read() {
        for (int left = tokens.count("vertices"); left > 0; left--) {
            vertices.add(new Point(tokens.number("a vertex's x"), tokens.number("a vertex's y")));
        }
        for (int left = tokens.count("portals"); left > 0; left--) {
            ends("portal");
            portals.add(new MeshPlan.Portal(polygonIndex(), polygonIndex()));
        }
        int segmentCount = tokens.count("obstacle segments");
        while (segments.size() < segmentCount) {
            List<Point> ends = ends("segment");
            segments.add(new Segment(
                    ends.getFirst(),
                    ends.getLast(),
                    polygonIndex(),
                    tokens.whole("the next segment", Integer.MIN_VALUE, segmentCount - 1)));
        }
        do {
            String group = tokens.word("the name of a group of polygons");
            for (int left = tokens.count("polygons"); left > 0; left--) {
                polygons.add(polygon(group));
            }
        } while (tokens.hasNext() || polygons.isEmpty());
        if (highestPolygon >= polygons.size()) {
            throw tokens.fault(
                    lineOfHighest,
                    "there is no polygon " + highestPolygon + "; the file has " + polygons.size() + ", counted from 0");
        }
        return new MeshPlan(List.copyOf(polygons), List.copyOf(portals), chains());
    }

    private MeshPlan.Polygon polygon(String group) {
        tokens.number("a polygon's centre");
        tokens.number("a polygon's centre");
        List<Point> corners = new ArrayList<>();
        for (int left = tokens.whole("the number of corners", 3, Integer.MAX_VALUE); left > 0; left--) {
            corners.add(vertex());
        }
        HeightPlane plane =
                new HeightPlane(tokens.number("a plane"), tokens.number("a plane"), tokens.number("a plane"));
        for (int left = tokens.count("the polygon's portals"); left > 0; left--) {
            tokens.whole("a portal's index", 0, portals.size() - 1);
        }
        for (int left = tokens.count("the polygon's segments"); left > 0; left--) {
            tokens.whole("a segment's index", 0, segments.size() - 1);
        }
        return new MeshPlan.Polygon(group, corners, plane);
    }

    private List<Point> ends(String what) {
        Point from = vertex();
        Point to = vertex();
        if (from.equals(to)) {
            throw tokens.fault(tokens.line(), "this " + what + " has no length");
        }
        return List.of(from, to);
    }

    private Point vertex() {
        return vertices.get(tokens.whole("a vertex's index", 0, vertices.size() - 1));
    }

    private int polygonIndex() {
        int index = tokens.whole("a polygon's index", 0, Integer.MAX_VALUE);
        if (index > highestPolygon) {
            highestPolygon = index;
            lineOfHighest = tokens.line();
        }
        return index;
    }

    /** Open chains come first, each from the segment that follows no other; what is left are loops. */
    private List<MeshPlan.Chain> chains() {
        boolean[] follows = new boolean[segments.size()];
        segments.stream().filter(segment -> segment.next() >= 0).forEach(segment -> follows[segment.next()] = true);
        boolean[] taken = new boolean[segments.size()];
        List<MeshPlan.Chain> chains = new ArrayList<>();
        for (boolean loops : List.of(false, true)) {
            for (int first = 0; first < taken.length; first++) {
                if (!taken[first] && follows[first] == loops) {
                    chains.add(chain(first, taken));
                }
            }
        }
        return chains;
    }

    /** Tools wind their meshes either way, so the polygons beside a chain decide which side is walkable. */
    private MeshPlan.Chain chain(int first, boolean[] taken) {
        List<Point> points = new ArrayList<>();
        double polygonsOnLeft = 0;
        int next = first;
        Segment segment;
        do {
            taken[next] = true;
            segment = segments.get(next);
            points.add(segment.from());
            polygonsOnLeft += Math.signum(MeshPlan.leftOf(
                    segment.from(),
                    segment.to(),
                    polygons.get(segment.polygon()).middle()));
            next = segment.next();
        } while (next >= 0 && !taken[next]);
        if (next != first) {
            points.add(segment.to());
        }
        return new MeshPlan.Chain(polygonsOnLeft > 0 ? points.reversed() : points, next == first);
    }
}
