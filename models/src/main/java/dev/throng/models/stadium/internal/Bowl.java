package dev.throng.models.stadium.internal;

import com.carrotsearch.hppc.DoubleArrayList;
import dev.throng.kernel.Feature;
import dev.throng.kernel.element.Parameter;
import dev.throng.models.navigation.Exit;
import dev.throng.models.navigation.Floor;
import dev.throng.models.navigation.Stair;
import dev.throng.models.stadium.internal.Ring.Side;
import dev.throng.spatial.Area;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The section of a stadium with so many rows, and the floors, stairs and gates that it makes. Street level is 0. */
final class Bowl {
    private static final double LOWER_RISE = 0.45, UPPER_RISE = 0.6, STAIR_RISE = 0.57;

    /** By how many metres the upper tier reaches over the lower, and how high above its top it starts. */
    private static final double OVERHANG = 3, CLEAR_HEIGHT = 3;

    private static final double HIGHEST_FLIGHT = 3.6;
    private static final double STAIR_WALL = 0.3;
    private static final double GATE_LENGTH = 4;

    private final Dimensions size;
    private final Ring ring;
    private final Tier lower;
    private final Tier upper;
    private final double concourseDepth;
    private final double outerDepth;

    /** With at least four rows. */
    Bowl(Dimensions size, int rows) {
        this.size = size;
        double rowDepth = size.get(Dimensions.ROW_DEPTH);
        int upperRows = Math.max(2, (int) (0.45 * rows));
        int lowerRows = rows - upperRows;
        int upperFrontRows = upperRows / 2;
        lower = Tier.of("lower", size, lowerRows / 2, lowerRows - lowerRows / 2, 0, 0, LOWER_RISE);
        double lowerEnd = lower.back().backDepth();
        double upperGangway = lower.back().height(lowerEnd) + CLEAR_HEIGHT + UPPER_RISE * upperFrontRows * rowDepth;
        upper = Tier.of(
                "upper",
                size,
                upperFrontRows,
                upperRows - upperFrontRows,
                lowerEnd - OVERHANG,
                upperGangway,
                UPPER_RISE);
        concourseDepth = Math.max(Math.max(upper.back().pitDepth(), lower.back().pitDepth()), lowerEnd) + rowDepth;
        outerDepth = concourseDepth + size.get(Dimensions.CONCOURSE_WIDTH);
        ring = new Ring(
                2 * size.get(Dimensions.GATES),
                size.get(Dimensions.PITCH_LENGTH),
                size.get(Dimensions.PITCH_WIDTH),
                lowerEnd);
    }

    /** As x, y, z, sector by sector. */
    double[] seats() {
        DoubleArrayList seats = new DoubleArrayList();
        for (Side side : ring.sides) {
            for (Stand stand : List.of(lower.front(), lower.back(), upper.front(), upper.back())) {
                stand.addSeats(side, seats);
            }
        }
        return seats.toArray();
    }

    /** Floors, then stairs, then exits. */
    List<Feature> parts() {
        requireRoom();
        List<Area> street = new ArrayList<>(lower.passages(ring, concourseDepth));
        List<Feature> towers = new ArrayList<>();
        List<Feature> exits = new ArrayList<>();
        for (int gate = 1; gate <= size.get(Dimensions.GATES); gate++) {
            Side side = ring.side(2 * gate - 2);
            double half = size.get(Dimensions.GATE_WIDTH) / 2;
            double end = outerDepth + GATE_LENGTH;
            street.add(side.box(-half, half, outerDepth - 1, end));
            exits.add(Exit.TYPE.create(Map.of(
                    "name",
                    "gate " + gate,
                    "area",
                    side.box(-half, half, end - 1, end),
                    "floor",
                    lower.concourse(),
                    "open",
                    !size.get(Dimensions.SHUT_GATES).contains(gate))));
            addTower(gate, ring.side(2 * gate - 1), towers);
        }
        List<Feature> parts = new ArrayList<>();
        parts.add(concourse(lower, street));
        parts.add(concourse(upper, upper.passages(ring, concourseDepth)));
        parts.addAll(lower.stands(ring));
        parts.addAll(upper.stands(ring));
        parts.addAll(towers);
        parts.addAll(exits);
        return parts;
    }

    private Floor concourse(Tier tier, List<Area> joined) {
        List<Area> all = new ArrayList<>(joined);
        all.add(ring.band(concourseDepth, outerDepth));
        Area whole =
                Area.of(OverlayNGRobust.union(all.stream().map(Area::geometry).toList()));
        return Floor.of(whole).named(tier.concourse()).atElevation(tier.gangwayHeight());
    }

    /** Flights lead out from the concourse's wall and back again, side by side, until they reach the street. */
    private void addTower(int number, Side side, List<Feature> parts) {
        double width = size.get(Dimensions.STAIR_WIDTH);
        double lane = (width + STAIR_WALL) / 2;
        int flights = 2 * (int) Math.ceil(upper.gangwayHeight() / (2 * HIGHEST_FLIGHT));
        double drop = upper.gangwayHeight() / flights;
        double turn = outerDepth + drop / STAIR_RISE;
        String above = upper.concourse();
        for (int flight = 1; flight <= flights; flight++) {
            boolean outwards = flight % 2 == 1;
            double from = outwards ? outerDepth : turn;
            double to = outwards ? turn : outerDepth;
            String below = flight == flights ? lower.concourse() : "stairs/landing " + number + "." + flight;
            if (flight < flights) {
                Area landing = side.box(-lane - width / 2, lane + width / 2, to, to + (outwards ? width : -width));
                parts.add(Floor.of(landing).named(below).atElevation((flights - flight) * drop));
            }
            double along = outwards ? -lane : lane;
            parts.add(Stair.between(above, side.at(along, from), below, side.at(along, to), width)
                    .named("stairs/flight " + number + "." + flight));
            above = below;
        }
    }

    private void requireRoom() {
        double vomitory = size.get(Dimensions.VOMITORY_WIDTH);
        double aisle = size.get(Dimensions.AISLE_WIDTH);
        double beside = 2 * (size.get(Dimensions.SEAT_WIDTH) + Stand.PIT_WALL);
        require(Dimensions.AISLE_WIDTH, "an aisle", aisle + beside, 0);
        require(
                Dimensions.VOMITORY_WIDTH,
                "an aisle and a vomitory",
                aisle + 1.2 * vomitory + beside,
                lower.front().backDepth());
        require(Dimensions.GATE_WIDTH, "a gate", size.get(Dimensions.GATE_WIDTH), outerDepth - 1);
        double stair = size.get(Dimensions.STAIR_WIDTH);
        require(Dimensions.STAIR_WIDTH, "a stair tower", 2 * (stair + STAIR_WALL), outerDepth - stair);
        if (stair > size.get(Dimensions.CONCOURSE_WIDTH)) {
            throw size.arguments().fault(Dimensions.STAIR_WIDTH, "stairs cannot be wider than the concourses");
        }
    }

    private void require(Parameter<?> cause, String what, double width, double depth) {
        double room = ring.sides.stream()
                .mapToDouble(side -> 2 * Math.min(side.end(depth), -side.start(depth)))
                .min()
                .orElseThrow();
        if (width > room) {
            throw size.arguments()
                    .fault(
                            cause,
                            String.format(
                                    Locale.ROOT,
                                    "%s needs %.1f m, but a sector is only %.1f m wide there; lower '%s', or use fewer"
                                            + " gates or a larger pitch",
                                    what,
                                    width,
                                    Math.max(0, room),
                                    cause.name()));
        }
    }
}
