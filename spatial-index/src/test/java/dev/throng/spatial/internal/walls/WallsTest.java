package dev.throng.spatial.internal.walls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

class WallsTest {
    private static List<Wall> tangle(Random random, float offset) {
        return IntStream.range(0, 40)
                .mapToObj(_ -> {
                    float x = offset + random.nextFloat(20);
                    float y = random.nextFloat(20);
                    return Wall.of(x, y, x + random.nextFloat(-8, 8), y + random.nextFloat(-8, 8), true);
                })
                .toList();
    }

    /** By JTS's exact predicates. */
    private static boolean meetsAny(List<Wall> walls, float x, float y, float toX, float toY) {
        LineSegment way = new LineSegment(new Coordinate(x, y), new Coordinate(toX, toY));
        return walls.stream()
                .anyMatch(
                        wall -> way.intersection(new LineSegment(wall.ax(), wall.ay(), wall.bx(), wall.by())) != null);
    }

    @Property(tries = 40, seed = "1")
    void noStepOfAnyLengthCrossesAWall(@ForAll long seed, @ForAll boolean farOut) {
        Random random = new Random(seed);
        float offset = farOut ? 5000 : 0;
        List<Wall> walls = tangle(random, offset);
        WallIndex index = new WallIndex(walls);
        WallGuard guard = new WallGuard();
        float x = offset + 10;
        float y = 10;
        int stopped = 0;
        for (int leg = 0; leg < 60; leg++) {
            // Pressing on in one direction drives the walker into corners.
            double length = Math.pow(10, random.nextDouble(-3, 1.5));
            double heading = Math.atan2(10 - y, offset + 10 - x) + random.nextDouble(-1.5, 1.5);
            for (int step = 0; step < 12; step++) {
                stopped += guard.confine(index, x, y, 0, -1, (float) (x + length * Math.cos(heading)), (float)
                                (y + length * Math.sin(heading)))
                        ? 1
                        : 0;
                assertThat(meetsAny(walls, x, y, guard.endX(), guard.endY())).isFalse();
                x = guard.endX();
                y = guard.endY();
            }
        }
        assertThat(stopped).isPositive();
    }

    @Property(tries = 20, seed = "1")
    void lineOfSightAgreesWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        List<Wall> walls = tangle(random, 0);
        WallIndex index = new WallIndex(walls);
        for (int i = 0; i < 200; i++) {
            float x = random.nextFloat(20);
            float y = random.nextFloat(20);
            float toX = x + random.nextFloat(-4, 4);
            float toY = y + random.nextFloat(-4, 4);
            assertThat(index.inSight(x, y, 0, -1, toX, toY)).isNotEqualTo(meetsAny(walls, x, y, toX, toY));
        }
    }

    @Test
    void aStepSlidesAlongAWallButPassesOneThatIsNotForIt() {
        WallIndex index = new WallIndex(List.of(new Wall(-9, 0, 9, 0, -1, 1, 2, false)));
        WallGuard guard = new WallGuard();
        assertThat(guard.confine(index, 0, -1, 0, 2, 3, 1)).isTrue();
        assertThat(guard.endX()).isEqualTo(3);
        assertThat(guard.endY()).isNegative().isCloseTo(0, within(0.002f));

        assertThat(guard.confine(index, 0, 1, 0, 2, 3, -1)).as("from behind").isFalse();
        assertThat(guard.confine(index, 0, -1, 0, 1, 3, 1)).as("another class").isFalse();
        assertThat(guard.confine(index, 0, -1, 3, 2, 3, 1)).as("another floor").isFalse();
    }
}
