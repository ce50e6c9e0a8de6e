package dev.throng.models.stadium.internal;

import dev.throng.kernel.element.Point;
import dev.throng.models.navigation.Floor;
import dev.throng.models.stadium.internal.Ring.Side;
import dev.throng.spatial.Area;
import java.util.ArrayList;
import java.util.List;

/**
 * Two stands with level gangways between them. Each sector's gangway leads from its aisle to a vomitory at its end,
 * and that under the back stand to a concourse at the same height.
 */
record Tier(String name, Stand front, Stand back) {
    /** The height, in metres, from which rows pass over a vomitory. */
    private static final double HEADROOM = 2.4;

    static Tier of(
            String name,
            Dimensions size,
            int frontRows,
            int backRows,
            double depth,
            double gangwayHeight,
            double rise) {
        double frontLength = frontRows * size.get(Dimensions.ROW_DEPTH);
        double behind = depth + frontLength + size.get(Dimensions.VOMITORY_WIDTH);
        return new Tier(
                name,
                new Stand(size, frontRows, depth, gangwayHeight - rise * frontLength, rise, false, 0),
                new Stand(size, backRows, behind, gangwayHeight, rise, true, behind + HEADROOM / rise));
    }

    double gangwayHeight() {
        return back.frontHeight();
    }

    String concourse() {
        return name + " concourse";
    }

    List<Floor> stands(Ring ring) {
        List<Floor> floors = new ArrayList<>();
        for (int k = 0; k < ring.sides.size(); k++) {
            floors.add(front.floor(ring.side(k)).named(name + " tier/front " + (k + 1)));
            floors.add(back.floor(ring.side(k)).named(name + " tier/back " + (k + 1)));
        }
        return floors;
    }

    /** The gangways and vomitories, which reach a little beyond {@code concourseDepth}. */
    List<Area> passages(Ring ring, double concourseDepth) {
        double half = back.size().get(Dimensions.VOMITORY_WIDTH) / 2;
        double aisleEdge = -back.size().get(Dimensions.AISLE_WIDTH) / 2;
        double near = front.backDepth();
        double far = back.frontDepth();
        double inside = concourseDepth + 1;
        List<Area> passages = new ArrayList<>();
        for (int k = 0; k < ring.sides.size(); k++) {
            Side side = ring.side(k);
            Side next = ring.side(k + 1);
            double offset = half * Math.sqrt(1 + side.endFlare() * side.endFlare());
            List<Point> outline = List.of(
                    side.at(aisleEdge, far),
                    side.at(aisleEdge, near),
                    side.at(side.end(near), near),
                    next.at(next.start(near) + offset, near),
                    next.at(next.start(inside) + offset, inside),
                    side.at(side.end(inside) - offset, inside),
                    side.at(side.end(far) - offset, far));
            passages.add(Ring.polygon(outline));
        }
        return passages;
    }
}
