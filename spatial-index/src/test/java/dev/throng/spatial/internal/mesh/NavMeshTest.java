package dev.throng.spatial.internal.mesh;

import static dev.throng.spatial.internal.mesh.Plans.box;
import static dev.throng.spatial.internal.mesh.Plans.floor;
import static dev.throng.spatial.internal.mesh.Plans.mesh;
import static dev.throng.spatial.internal.mesh.Plans.wkt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

class NavMeshTest {
    private static final Surface STAIR = new Surface(box(34, 0, 39, 2), HeightPlane.between(34, 1, 0, 39, 1, 3), 1, 0);

    @Test
    void aRectangleIsOneCellInEitherWinding() {
        assertThat(mesh(floor(box(0, 0, 8, 5), 0)).cellCount()).isEqualTo(1);
        assertThat(mesh(floor(box(0, 0, 8, 5).reverse(), 0)).cellCount()).isEqualTo(1);
    }

    @Test
    void aStairIsCutOutOfItsFloorsAndOpenOnlyAtItsEnds() {
        NavMesh mesh = mesh(floor(box(0, 0, 40, 10), 0), floor(box(0, 0, 40, 10), 3), STAIR);

        assertThat(area(mesh)).isCloseTo(390 + 390 + 10, within(1e-3));
        int stair = mesh.locate(36.5f, 1, 0);
        assertThat(mesh.height(stair, 36.5f, 1)).isCloseTo(1.5f, within(1e-4f));
        assertThat(mesh.surfaceOf(mesh.walk(stair, 33.9f, 1))).isEqualTo(0);
        assertThat(mesh.surfaceOf(mesh.walk(stair, 39.1f, 1))).isEqualTo(1);
        assertThat(mesh.walk(stair, 34.1f, 2.1f)).isEqualTo(NavMesh.NONE);
    }

    @Test
    void heightChoosesBetweenStoreys() {
        NavMesh mesh = mesh(floor(box(0, 0, 4, 4), 0), floor(box(0, 0, 4, 4), 3));

        assertThat(mesh.surfaceOf(mesh.locate(1, 1, 0.4f))).isEqualTo(0);
        assertThat(mesh.surfaceOf(mesh.locate(1, 1, 2.4f))).isEqualTo(1);
        assertThat(mesh.surfaceOf(mesh.locate(1, 1, Float.NaN))).isEqualTo(1);
        assertThat(mesh.locate(5, 1, 0)).isEqualTo(NavMesh.NONE);
        assertThat(mesh.surfaceOf(mesh.nearest(5, 1, 3, 1.5f, 1))).isEqualTo(1);
    }

    @Test
    void floorsJoinAcrossHairlineGapsAndKerbsButNotDrops() {
        Surface hall = floor(box(0, 0, 10, 10), 0);
        for (double[] gapStepJoined : new double[][] {{0.005, 0, 1}, {-0.5, 0.2, 1}, {0.05, 0, 0}, {0, 0.6, 0}}) {
            NavMesh mesh = mesh(hall, floor(box(10 + gapStepJoined[0], 4, 14, 6), gapStepJoined[1]));
            int reached = mesh.walk(mesh.locate(9.4f, 5, 0), 10.2f, 5);
            assertThat(reached != NavMesh.NONE).isEqualTo(gapStepJoined[2] == 1);
        }
    }

    @Test
    void aSlopeTakesFromTheFloorOnlyWhereThereIsNoHeadroom() {
        Surface deck = new Surface(box(0, 0, 10, 4), HeightPlane.between(0, 0, 0, 10, 0, 5));

        assertThat(area(mesh(floor(box(0, 0, 10, 4), 0), deck))).isCloseTo(24 + 40, within(1e-2));
    }

    @Test
    void holesMayTouchEachOtherAndTheOutline() {
        Geometry plan = wkt("POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (0 4, 2 3, 2 5, 0 4), (2 5, 4 5, 4 7, 2 5))");

        assertThat(area(mesh(floor(plan, 0)))).isCloseTo(plan.getArea(), within(1e-3));
    }

    @Test
    void noWallOfAStairIsSeenFromBothStoreys() {
        NavMesh mesh = mesh(floor(box(0, 0, 40, 10), 0), floor(box(0, 0, 40, 10), 3), STAIR);
        double[] length = {0};
        MeshWalls.forEach(mesh, (ax, ay, bx, by, low, high) -> {
            assertThat(low <= 0 && high >= 3).isFalse();
            length[0] += Math.hypot(bx - ax, by - ay);
        });

        assertThat(length[0]).isCloseTo(102 + 102 + 10, within(1e-3));
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void cellsCoverARandomPlanExactlyAndTrackingFollowsAnyWalk(@ForAll long seed) {
        Surface[] surfaces = Plans.random(seed);
        Geometry plan = surfaces[0].area();
        NavMesh mesh = mesh(surfaces);

        assertThat(area(mesh)).isCloseTo(plan.getArea(), within(0.1));
        Geometry walls = plan.getBoundary();
        Random random = new Random(seed);
        for (int i = 0; i < 50; i++) {
            float x = random.nextFloat(20);
            float y = random.nextFloat(20);
            Point point = Plans.FACTORY.createPoint(new Coordinate(x, y));
            double free = walls.distance(point) - 0.02;
            int cell = mesh.locate(x, y, 0);
            if (free > 0) {
                assertThat(cell != NavMesh.NONE).isEqualTo(plan.contains(point));
            }
            if (free > 0 && cell != NavMesh.NONE) {
                double angle = random.nextDouble(7);
                float toX = (float) (x + Math.min(free, 0.5) * Math.cos(angle));
                float toY = (float) (y + Math.min(free, 0.5) * Math.sin(angle));
                boolean within = Math.min(free, 0.5) < mesh.leeway(cell, x, y, false);
                int reached = within ? cell : mesh.walk(cell, toX, toY);
                assertThat(reached).isNotEqualTo(NavMesh.NONE);
                assertThat(mesh.outside(reached, toX, toY)).isLessThan(2e-3f);
            }
        }
    }

    private static double area(NavMesh mesh) {
        return IntStream.range(0, mesh.cellCount()).mapToDouble(mesh::area).sum();
    }
}
