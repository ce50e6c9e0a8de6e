package dev.throng.spatial.internal.mesh;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Opens the walls between triangulated surfaces that touch, whether or not their corners coincide. */
final class Seams {
    /** Outlines this close, in metres, touch: plans are typed and drawn to about a centimetre. */
    static final double TOLERANCE = 0.01;

    private final HalfEdges mesh;
    private final List<Surface> surfaces;
    private final JoinRule rule;

    /** A wall as it was before any splitting, with the distances along it at which contacts end. */
    private final class Side {
        final int edge;
        final double x;
        final double y;
        final double length;
        final double unitX;
        final double unitY;
        final DoubleArrayList cuts = new DoubleArrayList();
        final IntArrayList parts = new IntArrayList();
        final List<Side> contacts = new ArrayList<>();

        Side(int edge) {
            this.edge = edge;
            x = mesh.x(edge);
            y = mesh.y(edge);
            length = mesh.length(edge);
            unitX = mesh.dx(edge) / length;
            unitY = mesh.dy(edge) / length;
        }

        double xAt(double along) {
            return x + along * unitX;
        }

        double yAt(double along) {
            return y + along * unitY;
        }

        double along(double pointX, double pointY) {
            return (pointX - x) * unitX + (pointY - y) * unitY;
        }

        Surface surface() {
            return surfaces.get(mesh.surface(edge));
        }

        Envelope bounds() {
            Envelope bounds = new Envelope(x, xAt(length), y, yAt(length));
            bounds.expandBy(TOLERANCE);
            return bounds;
        }
    }

    private Seams(HalfEdges mesh, List<Surface> surfaces, JoinRule rule) {
        this.mesh = mesh;
        this.surfaces = surfaces;
        this.rule = rule;
    }

    static void join(HalfEdges mesh, List<Surface> surfaces, JoinRule rule) {
        if (surfaces.size() > 1) {
            new Seams(mesh, surfaces, rule).join();
        }
    }

    private void join() {
        List<Side> sides = new ArrayList<>();
        STRtree index = new STRtree();
        for (int edge = 0; edge < mesh.count(); edge++) {
            if (mesh.isWall(edge)) {
                Side side = new Side(edge);
                if (side.surface().isOpenAlong(side.unitX, side.unitY)) {
                    sides.add(side);
                    index.insert(side.bounds(), side);
                }
            }
        }
        for (Side side : sides) {
            index.query(side.bounds(), other -> findContact(side, (Side) other));
        }
        sides.forEach(this::split);
        for (Side side : sides) {
            side.contacts.forEach(other -> pairParts(side, other));
        }
    }

    private void findContact(Side side, Side other) {
        int surface = mesh.surface(side.edge);
        int otherSurface = mesh.surface(other.edge);
        if (surface >= otherSurface || side.unitX * other.unitX + side.unitY * other.unitY > -0.9) {
            return;
        }
        double from = Math.max(0, side.along(other.xAt(other.length), other.yAt(other.length)));
        double to = Math.min(side.length, side.along(other.x, other.y));
        if (to - from < Math.min(TOLERANCE, Math.max(side.length, other.length) / 2)) {
            return;
        }
        double[] ends = {from, to};
        HeightPlane above = side.surface().plane().minus(other.surface().plane());
        double step = 0;
        for (double end : ends) {
            if (mesh.distance(other.edge, side.xAt(end), side.yAt(end)) > TOLERANCE) {
                return;
            }
            step = Math.max(step, Math.abs(above.at(side.xAt(end), side.yAt(end))));
        }
        if (rule.joins(surface, otherSurface, step)) {
            side.contacts.add(other);
            for (double end : ends) {
                side.cuts.add(end);
                other.cuts.add(other.along(side.xAt(end), side.yAt(end)));
            }
        }
    }

    private void split(Side side) {
        int rest = side.edge;
        double last = 0;
        side.parts.add(rest);
        for (double cut : side.cuts.sort().toArray()) {
            if (cut - last > TOLERANCE && side.length - cut > TOLERANCE) {
                rest = mesh.splitWall(rest, side.xAt(cut), side.yAt(cut));
                side.parts.add(rest);
                last = cut;
            }
        }
    }

    private void pairParts(Side side, Side other) {
        for (int part : side.parts.toArray()) {
            for (int otherPart : other.parts.toArray()) {
                if (mesh.isWall(part)
                        && mesh.isWall(otherPart)
                        && startsTogether(part, mesh.next(otherPart))
                        && startsTogether(otherPart, mesh.next(part))) {
                    mesh.pair(part, otherPart);
                }
            }
        }
    }

    private boolean startsTogether(int edge, int other) {
        return Segments.length(mesh.x(edge) - mesh.x(other), mesh.y(edge) - mesh.y(other)) <= 2.5 * TOLERANCE;
    }
}
