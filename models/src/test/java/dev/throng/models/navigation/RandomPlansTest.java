package dev.throng.models.navigation;

import static dev.throng.spatial.Area.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.throng.Group;
import dev.throng.Scenario;
import dev.throng.Simulation;
import dev.throng.kernel.element.Distribution;
import dev.throng.models.avoidance.Orca;
import dev.throng.models.navigation.internal.MeshGround;
import dev.throng.spatial.Area;
import dev.throng.spatial.internal.mesh.Overlaps;
import dev.throng.store.IntColumn;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** On random plans with doors and pillars, everybody with a passable route leaves. */
class RandomPlansTest {
    private static final int PEOPLE = 60;
    private static final Area EXIT = rectangle(-8, -8, -6.5, -6.5);

    @Property(tries = 20, seed = "4", shrinking = ShrinkingMode.OFF)
    void underTheDefaultModel(@ForAll long seed) {
        everybodyWhoCanLeaves(seed, Scenario.empty());
    }

    @Property(tries = 20, seed = "5", shrinking = ShrinkingMode.OFF)
    void underOrca(@ForAll long seed) {
        everybodyWhoCanLeaves(seed, Scenario.empty().withModel(Orca.defaults()));
    }

    static void everybodyWhoCanLeaves(long seed, Scenario scenario) {
        Random random = new Random(seed);
        Geometry plan = plan(random);
        double radius = random.nextDouble(0.15, 0.3);
        Geometry passable = partWithExit(plan.buffer(-radius - 0.01));
        try (Simulation sim = Simulation.builder(scenario)
                .threads(1)
                .floor(Area.of(plan))
                .with(Exit.of("corner", EXIT))
                .with(Group.of(PEOPLE, Area.of(passable))
                        .radius(Distribution.constant(radius))
                        .speed(Distribution.uniform(1, 1.6)))
                .build()) {
            IntColumn cells = MeshGround.of(sim.world()).cell;
            Scenes.run(sim, 400, () -> {
                for (int row = 0; row < sim.agents().count(); row++) {
                    if (cells.get(row) < 0) {
                        throw new AssertionError("person " + sim.agents().idAt(row) + " left the mesh");
                    }
                }
            });
            assertThat(IntStream.range(0, sim.agents().count())
                            .map(sim.agents()::idAt)
                            .mapToObj(id -> "%.2f %.2f"
                                    .formatted(sim.agents().x(id), sim.agents().y(id))))
                    .as("those left, of radius %.3f", radius)
                    .isEmpty();
        }
    }

    static Geometry plan(Random random) {
        Geometry plan = rectangle(0, 0, 20, 20).geometry();
        for (int i = random.nextInt(1, 5); i > 0; i--) {
            double at = random.nextDouble(3, 18);
            double door = random.nextDouble(0, 18);
            Geometry wall = rectangle(at, -1, at + random.nextDouble(0.05, 0.4), 21)
                    .geometry()
                    .difference(rectangle(0, door, 20, door + random.nextDouble(0.65, 1.5))
                            .geometry());
            plan = Overlaps.without(plan, turned(wall, random.nextBoolean() ? 0 : Math.PI / 2, 10, 10));
        }
        for (int i = random.nextInt(40); i > 0; i--) {
            double x = random.nextDouble(3, 20);
            double y = random.nextDouble(3, 20);
            Area pillar = random.nextBoolean()
                    ? Area.circle(x, y, random.nextDouble(0.1, 0.8))
                    : rectangle(x, y, x + random.nextDouble(0.1, 2), y + random.nextDouble(0.1, 1));
            plan = Overlaps.without(
                    plan, turned(pillar.geometry(), random.nextBoolean() ? 0 : random.nextDouble(3), x, y));
        }
        return plan.union(rectangle(-8, -8, 2, 2).geometry());
    }

    private static Geometry partWithExit(Geometry parts) {
        return IntStream.range(0, parts.getNumGeometries())
                .mapToObj(parts::getGeometryN)
                .filter(EXIT.geometry()::intersects)
                .findFirst()
                .orElseThrow();
    }

    private static Geometry turned(Geometry shape, double angle, double x, double y) {
        return AffineTransformation.rotationInstance(angle, x, y).transform(shape);
    }
}
