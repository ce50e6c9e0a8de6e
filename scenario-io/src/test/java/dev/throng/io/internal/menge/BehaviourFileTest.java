package dev.throng.io.internal.menge;

import static dev.throng.io.internal.menge.Projects.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.throng.Simulation;
import dev.throng.io.Problem;
import dev.throng.models.behaviour.Behaviour;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One agent starts at the origin, and walks at 1 m/s. */
class BehaviourFileTest {
    private static final String END = "<State name='end' final='1'/>";
    private static final String EAST = "<VelComponent type='const_dir' x='0' y='0'/>";

    private final Projects project;

    BehaviourFileTest(@TempDir Path folder) {
        project = new Projects(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0.0 | type='auto'/>
            1.5 | type='timer' per_agent='1' dist='c' value='1.5'/>
            2.0 | type='circle' inside='1' center_x='3' center_y='0' radius='1'/>
            1.0 | type='AABB' inside='0' min_x='-1' min_y='-1' max_x='1' max_y='1'/>
            3.0 | type='OBB' inside='1' pivot_x='5' pivot_y='-1' width='4' height='2' angle='90'/>
            2.0 | type='and'><Condition type='auto'/><Condition type='timer' per_agent='0' dist='u' min='2' max='2'/></Condition>
            0.0 | type='or'><Condition type='auto'/><Condition type='not'><Condition type='auto'/></Condition></Condition>
            0.0 | type='clear_AABB' relative='1' min_x='-1' min_y='-1' max_x='1' max_y='1'/>
            2.5 | type='time' from='2.5'/>
            4.0 | type='inside' box='4 -1 5 1'/>
            """)
    void aConditionEndsTheWalkOnTime(double seconds, String condition) {
        project.behaviour = "<State name='a' final='0'>" + EAST + "</State>" + END
                + "<Transition from='end, a' to='end'><Condition " + condition + "</Transition>";
        try (Simulation simulation = project.runFor(10)) {
            assertThat(simulation.time()).isBetween(seconds + 0.05, seconds + 0.25);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            3 | 0  | type='explicit' goal_set='7' goal='1'
            3 | 0  | type='farthest' goal_set='7'
            0 | 1  | type='nearest' goal_set='7'
            0 | 1  | type='weighted' goal_set='7'
            2 | -1 | type='offset' dist='c' x_value='2' y_value='-1'
            """)
    void aSelectorChoosesWhereTheAgentEnds(double x, double y, String selector) {
        project.behaviour = """
                <GoalSet id='7'><Goal type='point' id='0' x='0' y='1'/></GoalSet>
                <GoalSet id='7'><Goal type='circle' id='1' x='3' y='0' radius='0.01' weight='0'/></GoalSet>
                <State name='a' final='0'><GoalSelector type='identity'/><GoalSelector %s/><VelComponent type='goal'/></State>
                <Transition from='a' to='end'><Condition type='goal_reached'/></Transition>
                """.formatted(selector) + END;
        try (Simulation simulation = project.runFor(10)) {
            assertThat(simulation.finished()).isTrue();
            assertThat(simulation.agents().x(0)).isCloseTo(x, within(0.03));
            assertThat(simulation.agents().y(0)).isCloseTo(y, within(0.03));
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 3", "true, 4"})
    void mengesFaultyDistanceToABoxCanBeSwitchedOn(String faulty, double reachedAtX) {
        project.reader = project.reader.set("menge_distances", faulty);
        project.generators = "<Generator type='explicit'><Agent p_x='0' p_y='5'/></Generator>";
        project.behaviour = """
                <GoalSet id='0'><Goal type='AABB' id='0' min_x='4' max_x='6' min_y='4' max_y='6'/></GoalSet>
                <State name='a' final='0'><GoalSelector type='random' goal_set='0'/><VelComponent type='goal'/></State>
                <Transition from='a' to='end'><Condition type='goal_reached' distance='1'/></Transition>
                """ + END;
        try (Simulation simulation = project.runFor(10)) {
            assertThat(simulation.agents().x(0)).isCloseTo(reachedAtX, within(0.15));
        }
    }

    @Test
    void actionsAreUndoneUnlessTheySayOtherwise() {
        project.behaviour = """
                <State name='a' final='0'>
                  <Action type='scale_property' property='r' dist='c' value='2'/>
                  <Action type='offset_property' property='pref_speed' dist='c' value='0.5' exit_reset='0'/>
                  <Action type='teleport' dist='c' x_value='8' y_value='9'/>
                </State>
                <State name='$end' final='1'/>
                <Transition from='a'><Condition type='auto'/><Target type='prob'><State name='$end'/></Target></Transition>
                """;
        try (Simulation simulation = project.start()) {
            assertThat(value(simulation, "radius", 0)).isEqualTo(0.4f);
            simulation.step();
            assertThat(value(simulation, "radius", 0)).isEqualTo(0.2f);
            assertThat(value(simulation, "speed", 0)).isEqualTo(1.5);
            assertThat(simulation.agents().y(0)).isEqualTo(9);
        }
    }

    @Test
    void modifiersOfStateMachineAndProfileAllApply() {
        String half = "<VelModifier type='scale' scale='0.5'/>";
        project.profiles = "<AgentProfile name='base'><Common pref_speed='2'/>" + half
                + "</AgentProfile><AgentProfile name='p' inherits='base'>" + half + "</AgentProfile>";
        project.behaviour = half + "<State name='a' final='0'>" + EAST + half + "</State>";
        try (Simulation simulation = project.runFor(1)) {
            assertThat(value(simulation, "vx", 0)).isCloseTo(0.125, within(1e-4));
        }
    }

    @Test
    void aTargetIsFixedBeforeAnEventsEffectsAct() {
        project.behaviour = "<State name='a' final='0'/>" + END + """
                <EventSystem conservative='0'>
                  <Event name='alarm'><Trigger type='external' name='bell'/>
                    <Response effect='finish' target='waiting'/><Response effect='grow' target='waiting'/>
                    <Response effect='lost' target='waiting'/></Event>
                  <Target type='named_state_member' name='waiting' state='end' is_member='0'/>
                  <Effect type='change_state' name='finish' state='end'/>
                  <Effect type='change_state' name='lost' state='nowhere'/>
                  <Effect type='set_agent_property' name='grow' property='r' dist='c' value='0.5'/>
                </EventSystem>""";
        try (Simulation simulation = project.runFor(1)) {
            assertThat(simulation.finished()).isFalse();
            Behaviour.of(simulation).fire("bell");
            simulation.step();
            assertThat(simulation.finished()).isTrue();
            assertThat(value(simulation, "radius", 0)).isEqualTo(0.5);
            assertThat(project.warnings)
                    .extracting(Problem::message)
                    .containsExactly("there is no state 'nowhere', so this <Effect> is dropped");
        }
    }

    @Test
    void anElementThatMengeLacksHasItsParametersChecked() {
        project.behaviour =
                "<State name='a' final='0'/>\n<Transition from='a' to='a'><Condition type='chance' per_secnd='1'/></Transition>";
        assertThatThrownBy(project::start)
                .hasMessageContaining(
                        "behaviour.txt:3: error: chance has no parameter 'per_secnd'; did you mean 'per_second'?");

        project.behaviour = project.behaviour.replace("per_secnd='1'", "probability='2'");
        assertThatThrownBy(project::start).hasMessageContaining("behaviour.txt:3: error: 'probability' must be");
    }

    @Test
    void anUnknownStateIsReportedWhereItIsNamed() {
        project.behaviour =
                "<State name='a' final='0'/>\n<Transition from='a' to='b'><Condition type='auto'/></Transition>";
        assertThatThrownBy(project::start)
                .hasMessageContaining("behaviour.txt:3")
                .hasMessageContaining("'b'");
    }
}
