package dev.throng.models.calibration;

import static dev.throng.spatial.Area.rectangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.throng.Group;
import dev.throng.Simulation;
import dev.throng.kernel.Trait;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.ElementCatalog;
import dev.throng.models.avoidance.CollisionFreeSpeed;
import dev.throng.models.calibration.internal.Calibration;
import dev.throng.models.navigation.Floor;
import dev.throng.store.FloatColumn;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PopulationTest {
    private static final Group CROWD = Group.of(2000, rectangle(0, 0, 100, 100));

    private static DoubleSummaryStatistics values(String name, Simulation.Builder builder) {
        try (Simulation simulation = builder.build()) {
            FloatColumn column =
                    (FloatColumn) Objects.requireNonNull(simulation.world().findColumn(name));
            return IntStream.range(0, simulation.agents().count())
                    .mapToDouble(column::get)
                    .summaryStatistics();
        }
    }

    private static DoubleSummaryStatistics speeds(String trait, String key, Object value) {
        Trait drawn = ElementCatalog.load().create(Trait.class, trait, Map.of(key, value));
        return values("speed", Simulation.builder().with(CROWD.with(drawn)));
    }

    private static Simulation.Builder onFloor() {
        return Simulation.builder().with(Floor.of(rectangle(0, 0, 100, 100)));
    }

    @Test
    void floorsTakeTheDesignPopulationButAnOpenPlaneTakesNone() {
        DoubleSummaryStatistics onFloor = values("speed", onFloor().with(CROWD));
        assertThat(onFloor.getAverage()).isCloseTo(Calibration.DESIGN.speed().mean(), within(0.015));
        assertThat(onFloor.getMax() - onFloor.getMin()).isGreaterThan(0.8);

        DoubleSummaryStatistics inTheOpen = values("speed", Simulation.builder().with(CROWD));
        assertThat(inTheOpen.getMax()).isEqualTo(inTheOpen.getMin());
    }

    @Test
    void aPopulationSetsWhatGroupsAndTheModelLeaveOpen() {
        Calibration laboratory = Calibration.LABORATORY;
        Simulation.Builder open = onFloor().with(Population.laboratory()).with(CROWD);
        assertThat(values("radius", open).getMax())
                .isCloseTo(laboratory.radius().mean(), within(1e-6));
        assertThat(values("time_gap", open).getMax())
                .isEqualTo(laboratory.model().timeGap());

        Simulation.Builder set = onFloor()
                .with(Population.laboratory())
                .model(CollisionFreeSpeed.defaults().timeGap(2))
                .with(CROWD.radius(Distribution.constant(0.25)));
        assertThat(values("radius", set).getMin()).isEqualTo(0.25);
        assertThat(values("time_gap", set).getMin()).isEqualTo(2);
        assertThat(values("speed", set).getAverage())
                .isCloseTo(laboratory.speed().mean(), within(0.015));
    }

    @Test
    void twoPopulationsAreRefused() {
        assertThatThrownBy(() -> onFloor()
                        .with(Population.design())
                        .with(Population.laboratory())
                        .build())
                .hasMessageContaining("only one population");
    }

    @Test
    void anImoGroupIsUniformInItsRange() {
        DoubleSummaryStatistics men = speeds("age_group", "name", "imo_men_30_to_50");
        assertThat(men.getMin()).isBetween(0.97, 0.975);
        assertThat(men.getMax()).isBetween(1.615, 1.62);
        assertThat(men.getAverage()).isCloseTo(1.295, within(0.015));
    }

    @Test
    void imoMixesWeighTheirGroups() {
        double passengers =
                0.07 * (1.24 + 0.95 + 1.48 + 1.295) + 0.16 * (0.75 + 1.12) + 0.1 * (0.57 + 0.49 + 0.85 + 0.73);
        assertThat(speeds("age_group", "name", "imo_passengers").getAverage()).isCloseTo(passengers, within(0.02));
        assertThat(speeds("age_group", "name", "imo_crew").getAverage()).isCloseTo(1.36, within(0.02));
    }

    @Test
    void speedFollowsTheCurveOfAge() {
        assertThat(speeds("age", "years", 20).getAverage()).isCloseTo(1.62, within(0.02));
        assertThat(speeds("age", "years", 65).getAverage()).isCloseTo(1.17, within(0.02));
        // The curve's mean over ages that are normal about 50 and cut off at 10 and 85.
        assertThat(speeds("age_group", "name", "rimea").getAverage()).isCloseTo(1.35, within(0.025));
    }
}
