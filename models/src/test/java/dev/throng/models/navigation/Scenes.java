package dev.throng.models.navigation;

import dev.throng.Simulation;
import dev.throng.kernel.element.Point;
import dev.throng.spatial.Area;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Geometry;

/** Buildings and ways to run them, for the tests of this package. */
final class Scenes {
    private Scenes() {}

    static Simulation.Builder on(Area floor) {
        return Simulation.builder().threads(1).floor(floor);
    }

    /** Two storeys of 40 by 10 m, with a stair that rises towards the east in the south-east corner. */
    static Simulation.Builder twoStoreys() {
        Area area = Area.rectangle(0, 0, 40, 10);
        return Simulation.builder()
                .threads(1)
                .with(Floor.of(area).named("ground"))
                .with(Floor.of(area).named("upper").atElevation(3))
                .with(Stair.between("ground", new Point(33, 1), "upper", new Point(38, 1), 2));
    }

    /** A room of 20 by 10 m with a door 1 m wide in the middle of each short side, and an exit behind each. */
    static Simulation.Builder twoDoors(UnaryOperator<Exit> west) {
        return on(Area.polygon(
                        0, 0, 20, 0, 20, 4.5, 22, 4.5, 22, 5.5, 20, 5.5, 20, 10, 0, 10, 0, 5.5, -2, 5.5, -2, 4.5, 0,
                        4.5))
                .with(west.apply(Exit.of("west", Area.rectangle(-2, 4.5, -1, 5.5))))
                .with(Exit.of("east", Area.rectangle(21, 4.5, 22, 5.5)));
    }

    static Area without(Area area, Area... holes) {
        Geometry rest = area.geometry();
        for (Area hole : holes) {
            rest = rest.difference(hole.geometry());
        }
        return Area.of(rest);
    }

    /** Steps until everybody has finished or the time is reached, and returns the time. */
    static double run(Simulation simulation, double until) {
        return run(simulation, until, () -> {});
    }

    static double run(Simulation simulation, double until, Runnable afterEachStep) {
        while (!simulation.finished() && simulation.time() < until) {
            simulation.step();
            afterEachStep.run();
        }
        return simulation.time();
    }

    /** Counts, from now on, those who leave west of a line and those who leave east of it. */
    static int[] countLeavers(Simulation simulation, double x) {
        int[] counts = new int[2];
        simulation.world().onLeave(row -> counts[simulation.world().bodies().x().get(row) < x ? 0 : 1]++);
        return counts;
    }
}
