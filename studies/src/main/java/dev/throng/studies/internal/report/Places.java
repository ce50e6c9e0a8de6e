package dev.throng.studies.internal.report;

import dev.throng.io.internal.picture.Sheet;
import dev.throng.kernel.World;
import dev.throng.models.internal.Target;
import dev.throng.studies.internal.page.Format;
import java.util.Comparator;

/** Says in words where a point is. */
final class Places {
    /** An exit or a stair further away than this, in metres, is no help in finding a place. */
    private static final double NEAR_EXIT = 10, NEAR_FLIGHT = 5;

    private Places() {}

    /** Such as "2 m from the exit “east” on “ground”, at (9.5, 4.5)". The point is in metres from the origin. */
    static String describe(Subject subject, String floor, Sheet sheet, double x, double y) {
        String exit = subject.main().survey().exits().exits().stream()
                .filter(each -> each.distance((float) x, (float) y) <= NEAR_EXIT && sheet.holds(each.x, each.y, each.z))
                .min(Comparator.comparingDouble(each -> each.distance((float) x, (float) y)))
                .map(each -> beside(each, x, y))
                .orElseGet(() -> byAFlight(subject, sheet, x, y));
        boolean onlyFloor =
                subject.main().maps().size() == 1 && sheet.surfaces().size() == 1;
        String named = (exit + (floor.isEmpty() || onlyFloor ? "" : " on “" + floor + "”")).strip();
        World site = subject.site();
        return (named.isEmpty() ? "" : named + ", ") + "at (" + Format.plain(x + site.originX(), 1) + ", "
                + Format.plain(y + site.originY(), 1) + ")";
    }

    private static String byAFlight(Subject subject, Sheet sheet, double x, double y) {
        String flight = subject.main().density().sheets.flightNear(sheet, x, y, NEAR_FLIGHT);
        return flight.isEmpty() ? "" : "by “" + flight + "”";
    }

    private static String beside(Target exit, double x, double y) {
        long metres = Math.round((double) exit.distance((float) x, (float) y));
        return (metres == 0 ? "by" : metres + " m from") + " the exit “" + exit.name + "”";
    }
}
