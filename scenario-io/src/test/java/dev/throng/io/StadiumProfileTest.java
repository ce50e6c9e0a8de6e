package dev.throng.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.throng.Simulation;
import dev.throng.kernel.Bodies;
import dev.throng.models.navigation.Navigation;
import dev.throng.models.navigation.internal.MeshGround;
import dev.throng.spatial.internal.mesh.NavMesh;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StadiumProfileTest {
    private static final Path PROFILE = Path.of(System.getProperty("throng.root"), "profiles", "stadium.yaml");
    private static final int SEATS = 300;

    /** No slope is steeper, as metres of height for a metre in plan. */
    private static final double STEEPEST = 0.6;

    @Test
    void aSmallBowlEmptiesAndAShutGateLengthensTheEgress() {
        assertThat(egress(small().set("shut_gate", "[1, 2]"))).isGreaterThan(egress(small()) + 10);
    }

    @Test
    void everyPartOfAWiderBowlLeadsToAGate() {
        ScenarioReader wider =
                small().set("seats", "3000").set("aisle_width", "2").set("stadium.gates", "5");
        try (Simulation simulation =
                Simulation.builder(wider.read(PROFILE)).threads(1).build()) {
            assertThat(simulation.agents().count()).isEqualTo(3000);
            assertThat(simulation.warnings()).isEmpty();
            assertThat(Navigation.of(simulation).findings()).isEmpty();
        }
    }

    @Test
    void whatCannotBeBuiltIsRefused() {
        assertThatThrownBy(() -> small().set("shut_gate", "5").read(PROFILE)).hasMessageContaining("no gate 5");
        assertThatThrownBy(() -> small().set("aisle_width", "15").read(PROFILE))
                .hasMessageContaining("lower 'aisle_width'");
        assertThatThrownBy(() -> Simulation.builder(
                                small().set("groups.0.radius", "0.3").read(PROFILE))
                        .build())
                .hasMessageContaining("does not fit");
    }

    private static ScenarioReader small() {
        return ScenarioReader.create()
                .set("seats", String.valueOf(SEATS))
                .set("stadium.gates", "4")
                .set("stadium.pitch_length", "12")
                .set("stadium.pitch_width", "10")
                .set("stadium.stair_width", "2")
                .set("stadium.concourse_width", "4")
                .set("groups.0.speed", "1.34");
    }

    /** Runs to the end, checking in every step that everybody is on the mesh and that no height has jumped. */
    private static double egress(ScenarioReader reader) {
        try (Simulation simulation =
                Simulation.builder(reader.read(PROFILE)).threads(1).build()) {
            Bodies bodies = simulation.world().bodies();
            MeshGround ground = MeshGround.of(simulation.world());
            float[][] before = new float[SEATS][];
            double worstJump = 0;
            int offTheMesh = 0;
            while (!simulation.finished() && simulation.time() < 400) {
                for (int row = 0; row < simulation.agents().count(); row++) {
                    float[] now = {
                        bodies.x().get(row), bodies.y().get(row), bodies.z().get(row)
                    };
                    float[] last = before[bodies.id().get(row)];
                    if (last != null) {
                        double walked = Math.hypot(now[0] - last[0], now[1] - last[1]);
                        worstJump = Math.max(worstJump, Math.abs(now[2] - last[2]) - STEEPEST * walked);
                    }
                    before[bodies.id().get(row)] = now;
                    int cell = ground.cell.get(row);
                    offTheMesh += cell < 0 || ground.mesh().locate(now[0], now[1], now[2]) == NavMesh.NONE ? 1 : 0;
                }
                simulation.step();
            }
            assertThat(simulation.agents().finished()).isEqualTo(SEATS);
            assertThat(offTheMesh).isZero();
            assertThat(worstJump).isLessThan(0.005);
            return simulation.time();
        }
    }
}
