package dev.throng.io.internal.menge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.throng.Simulation;
import dev.throng.io.InputException;
import dev.throng.io.internal.text.Tokens;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeshTest {
    /** An L of three squares at height 0, outlined with the mesh on the left, and a deck above the first square. */
    private static final String MESH = """
            8
            0 0  2 0  4 0  4 2  4 4  2 4  2 2  0 2
            2
            1 6 0 1
            6 3 1 2
            8
            0 1 0 1  1 2 1 2  2 3 1 3  3 4 2 4  4 5 2 5  5 6 2 6  6 7 0 7  7 0 0 0
            ground 3
            1 1  4 0 1 6 7  0 0 0  1 0    3 0 6 7
            3 1  4 6 3 2 1  0 0 0  2 0 1  2 1 2
            3 3  4 6 3 4 5  0 0 0  1 1    3 3 4 5
            deck 1
            1 1  4 0 1 6 7  0 0 3  0  0
            """;

    private static Projects project(Path folder) {
        Projects project = new Projects(folder);
        project.file("parts/mesh.txt", MESH);
        return project;
    }

    private static String on(String group) {
        return "<Generator type='nav_mesh_explicit' file_name='mesh.txt' group_name='" + group
                + "'><Agent p_x='1' p_y='1'/></Generator>";
    }

    @Test
    void aGroupPicksTheLevelAndRoutesLeadRoundCorners(@TempDir Path folder) {
        Projects project = project(folder);
        project.query = "<SpatialQuery type='nav_mesh' file_name='mesh.txt'/>";
        project.generators =
                on("ground") + on("deck") + "<Generator type='explicit'><Agent p_x='0.3' p_y='0.3'/></Generator>";
        project.behaviour = """
                <GoalSet id='0'><Goal type='point' id='0' x='2.5' y='3.5'/></GoalSet>
                <State name='a' final='0'><GoalSelector type='explicit' goal_set='0' goal='0'/>
                  <VelComponent type='nav_mesh' file_name='mesh.txt'/></State>""";
        try (Simulation simulation = project.runFor(8)) {
            assertThat(simulation.agents().y(0)).isCloseTo(3.5, within(0.05));
            assertThat(simulation.agents().z(0)).isZero();
            assertThat(simulation.agents().z(1)).isEqualTo(3);
            assertThat(simulation.agents().z(2)).isEqualTo(3);
        }
    }

    @Test
    void itsEdgeIsAWallOnlyAsAnObstacleSetAndThenInEitherWinding(@TempDir Path folder) {
        Projects project = project(folder);
        project.generators = on("ground");
        project.behaviour = "<State name='a' final='0'><VelComponent type='const' x='1' y='0'/></State>";
        try (Simulation simulation = project.runFor(6)) {
            assertThat(simulation.agents().x(0)).isGreaterThan(6);
        }
        project.scene = "<ObstacleSet type='nav_mesh' class='2' file_name='mesh.txt'/>";
        try (Simulation simulation = project.runFor(6)) {
            assertThat(simulation.agents().x(0)).isBetween(3.0, 4.0);
        }
    }

    @Test
    void faultsNameTheirLine(@TempDir Path folder) {
        Projects project = project(folder);
        project.generators = on("roof");
        assertThatThrownBy(project::start)
                .hasMessageContaining("scene.xml:4: the mesh has no group 'roof'; it has ground, deck");

        project.file("parts/mesh.txt", MESH.replace("6 3 1 2", "6 3 1 9"));
        assertThatThrownBy(project::start).hasMessageContaining("mesh.txt:5: error: there is no polygon 9");
    }

    @Property(tries = 100, seed = "1")
    void aFileCutShortIsAnInputError(@ForAll @IntRange(max = 200) int length) {
        assertThatThrownBy(() -> new NavFile(new Tokens(Path.of("cut.nav"), MESH.substring(0, length))).read())
                .isInstanceOf(InputException.class);
    }
}
