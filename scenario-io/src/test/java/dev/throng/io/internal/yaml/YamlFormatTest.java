package dev.throng.io.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.throng.io.InputException;
import dev.throng.io.internal.ReadRequest;
import dev.throng.io.internal.Setting;
import dev.throng.io.internal.text.Problems;
import dev.throng.kernel.element.Distribution;
import dev.throng.kernel.element.ElementLibrary;
import dev.throng.kernel.element.ElementType;
import dev.throng.kernel.element.Parameter;
import dev.throng.kernel.element.Point;
import dev.throng.spatial.Area;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads elements that only this test declares, as a plug-in's would be read. */
public class YamlFormatTest {
    record Cue(String text) {}

    record Stall(String name, int staff, Distribution service, double squareMetres) {}

    record Fair(double opens, List<Stall> stalls, List<Cue> cues, List<Point> path) {}

    private static final Parameter<String> NAME = Parameter.text("name", "Its name.");
    private static final Parameter<Integer> STAFF =
            Parameter.integer("staff", "People.").atLeast(1).orElse(1);
    private static final Parameter<Distribution> SERVICE =
            Parameter.distribution("service_time", "In seconds.").orElse(30);
    private static final Parameter<Area> AREA =
            Parameter.resource("area", "Its ground.", Area.class).optional();
    private static final ElementType<Stall> STALL = ElementType.of(
            Stall.class,
            "stall",
            "A stall.",
            given -> new Stall(
                    given.get(NAME),
                    given.get(STAFF),
                    given.get(SERVICE),
                    given.find(AREA).map(Area::squareMetres).orElse(0.0)),
            NAME,
            STAFF,
            SERVICE,
            AREA);

    private static final Parameter<Double> OPENS =
            Parameter.number("opens", "In seconds.").orElse(0);
    private static final Parameter<List<Stall>> STALLS =
            Parameter.struct("stalls", "Stalls.", STALL).list().orElse(List.of());
    private static final Parameter<List<Cue>> CUES =
            Parameter.element("cues", "Cues.", Cue.class).list().orElse(List.of());
    private static final Parameter<List<Point>> PATH =
            Parameter.point("path", "Corners.").list().orElse(List.of());
    private static final ElementType<Fair> FAIR = ElementType.of(
            Fair.class,
            "fair",
            "A fair.",
            given -> new Fair(given.get(OPENS), given.get(STALLS), given.get(CUES), given.get(PATH)),
            OPENS,
            STALLS,
            CUES,
            PATH);

    public static final class Cues implements ElementLibrary {
        @Override
        public List<ElementType<?>> elements() {
            var after = Parameter.distribution("after", "In seconds.").orElse(1);
            var loud = Parameter.flag("loud", "Loud.").orElse(false);
            var inner = Parameter.element("cue", "Another.", Cue.class);
            return List.of(
                    ElementType.of(
                            Cue.class,
                            "bell",
                            "Rings.",
                            given -> new Cue(given.get(after) + " " + given.get(loud)),
                            after,
                            loud),
                    ElementType.of(
                            Cue.class,
                            "unless",
                            "Negates.",
                            given -> new Cue("!" + given.get(inner).text()),
                            inner));
        }
    }

    private static final String SAMPLE = """
            throng: 1
            parameters:
              people: 100
              side: sqrt(people) / 2
              wait: {uniform: [10, 20]}
            opens: 8:30
            stalls:
              - &first
                name: tea
                staff: people / 30
                service_time: $wait
                area: POLYGON ((0 0, $(side) 0, $(side) $(2 * side), 0 $(2 * side), 0 0))
              - {<<: *first, name: cake, service_time: 2 min}
            cues: bell
            path: [side, -2^2]
            """;

    private static Fair read(String text, String... settings) {
        List<Setting> changes = Arrays.stream(settings)
                .map(each -> each.split("=", 2))
                .map(each -> new Setting(each[0], each[1]))
                .toList();
        return YamlFormat.read(FAIR, text, Path.of("fair.yaml"), new ReadRequest(null, changes, new Problems()));
    }

    @Test
    void parametersAnchorsAndShortFormsAreRead() {
        Fair fair = read(SAMPLE);
        assertThat(fair.opens()).isEqualTo(8.5 * 3600);
        assertThat(fair.stalls())
                .extracting(stall ->
                        stall.name() + " " + stall.staff() + " " + stall.service() + " " + stall.squareMetres())
                .containsExactly("tea 3 {uniform: [10, 20]} 50.0", "cake 3 120 50.0");
        assertThat(fair.path()).containsExactly(new Point(5, -4));
    }

    @Test
    void aDoubledDollarSignIsText() {
        assertThat(read("throng: 1\nstalls: [$$tea, $$(1) $$$(1 + 1)]").stalls())
                .extracting(Stall::name)
                .containsExactly("$tea", "$(1) $2");
    }

    @Test
    void oneSettingScalesAllThatDependsOnIt() {
        Stall tea = read(SAMPLE, "people=4e2").stalls().getFirst();
        assertThat(tea.staff()).isEqualTo(13);
        assertThat(tea.squareMetres()).isEqualTo(200);
    }

    @Test
    void settingsReachListItemsByIndexNameOrAll() {
        assertThat(read(SAMPLE, "stalls.0.staff=7").stalls())
                .extracting(Stall::staff)
                .containsExactly(7, 3);
        assertThat(read(SAMPLE, "stalls[cake].staff=8").stalls())
                .extracting(Stall::staff)
                .containsExactly(3, 8);
        assertThat(read(SAMPLE, "stalls.*.staff=9").stalls())
                .extracting(Stall::staff)
                .containsExactly(9, 9);
        assertThat(read(SAMPLE, "stalls.tea=null", "stalls.+={name: soup}").stalls())
                .extracting(Stall::name)
                .containsExactly("cake", "soup");
        assertThat(read(SAMPLE, "cues.loud=yes").cues()).containsExactly(new Cue("1 true"));
        assertThat(read("throng: 1\nstalls: tea", "stalls.0.staff=2").stalls())
                .extracting(Stall::staff)
                .containsExactly(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {name: bell, after: 5}                 | 5 false
            {bell: {after: 5, loud: true}}         | 5 true
            {bell: 5, loud: on}                    | 5 true
            {Bell: {normal: [5, 1]}}               | {normal: [5, 1]} false
            {bell: {uniform: [1, 2]}, loud: true}  | {uniform: [1, 2]} true
            {unless: {unless: {bell: 2}}}          | !!2 false
            [{bell: }]                             | 1 false
            """)
    void anElementIsChosenInAnyOfItsForms(String form, String expected) {
        assertThat(read("throng: 1\ncues: " + form).cues()).containsExactly(new Cue(expected));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\n\t// a remark\n\t\"throng\": 1,\n\t\"stalls\": [{\"name\": \"tea\", \"staff\": 2}]\n}",
                "---\nThrong: 1.0\t\nSTALLS:\n\u00A0\u00A0- Name: tea  \n\u00A0\u00A0\u00A0\u00A0staff: '2'\n---\n"
            })
    void jsonAndUntidyYamlAreRead(String text) {
        assertThat(read(text).stalls()).extracting(Stall::staff).containsExactly(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            stals: []                          | unknown key 'stals' in fair; did you mean 'stalls'?
            stalls: {staff: 2}                 | stall needs 'name'
            stalls: {name: a, staff: 0}        | 'staff' must be at least 1, not 0
            stalls: {name: a, staff: 1.5}      | 'staff' must be a whole number, not 1.5
            stalls: {name: a, Name: b}         | 'Name' is given twice, first on line 2
            stalls: {name: a, area: plan.wkt}  | 'area' is neither well-known text
            stalls: {name: a, area: 'POLYGON ((0 0, 1 0, 1 1)'} | the well-known text (WKT) has 1 ')' too few
            opens: soon                        | 'opens' must be a number, not 'soon'
            opens: 1,5                         | 'opens' must be a number, not '1,5': write a decimal point
            opens: 1 / 0                       | 'opens' must be a number, not '1 / 0': its result is infinite
            opens: $late                       | no parameter 'late' is defined above
            cues: bel                          | 'cues' cannot be 'bel'; did you mean 'bell'?
            cues: {bell: {uniform: [2, 1]}}    | a uniform range must go from low to high
            path: [1, 2, 3]                    | 'path' must be a point, [x, y], not a list of 3
            opens: 1: 2                        | not valid YAML: check the indentation
            """)
    void aFaultNamesItsFileLineAndCause(String line, String cause) {
        assertThatThrownBy(() -> read("throng: 1\n" + line)).hasMessageStartingWith("fair.yaml:2: error: " + cause);
    }

    @Test
    void allFaultsAreReportedAtOnceAndNoneTwice() {
        assertThatThrownBy(() -> read("throng: 1\nopens: []\nstalls:\n- nmae: a\n- name: b\n  staff: -1\n"))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(e.problems()).extracting("line").containsExactly(2, 4, 6));
    }

    @Test
    void aFaultySettingIsNamedAsTheSource() {
        assertThatThrownBy(() -> read(SAMPLE, "stalls.tee.staff=1"))
                .hasMessage("--set stalls.tee.staff=1: error: the list has no item 'tee'; did you mean 'tea'?");
        assertThatThrownBy(() -> read(SAMPLE, "people=many")).hasMessageStartingWith("--set people=many: error:");
    }

    @Test
    void aKeyLeftWithoutAValueGetsAWarningButNullDoesNot() {
        Problems problems = new Problems();
        YamlFormat.read(
                FAIR,
                "throng: 1\nopens: null\ncues:\n",
                Path.of("fair.yaml"),
                new ReadRequest(null, List.of(), problems));
        assertThat(problems.all())
                .singleElement()
                .hasToString("fair.yaml:3: warning: 'cues' has no value and is ignored");
    }

    @Test
    void theVersionIsChecked() {
        assertThatThrownBy(() -> read("opens: 1")).hasMessageEndingWith("a scenario starts with 'throng: 1'");
        assertThatThrownBy(() -> read("throng: 2")).hasMessageContaining("needs a newer Throng");
    }

    @Test
    void runawayDocumentsAreRefused() {
        assertThatThrownBy(() -> read("throng: 1\npath: " + "[".repeat(500)))
                .hasMessageContaining("nested more than 64");
        StringBuilder doubling = new StringBuilder("throng: 1\nk0: &k0 [1, 1]\n");
        for (int i = 1; i < 40; i++) {
            doubling.append("k%d: &k%d [*k%d, *k%d]\n".formatted(i, i, i - 1, i - 1));
        }
        assertThatThrownBy(() -> read(doubling.toString())).hasMessageContaining("more than 5000000 values");
        assertThatThrownBy(() -> read("throng: 1\nparameters: {a: {unless: $a}}\ncues: [$a, $a]\nopens: x"))
                .hasMessage("fair.yaml:2: error: 'cue' contains itself, or grows too large");
    }

    @Property(seed = "3", tries = 400)
    void aDamagedFileGivesAScenarioOrAMessage(@ForAll Random random) {
        String alphabet = "[]{}():,-*&$^/ \n\t\"'#!|>e0.";
        StringBuilder text = new StringBuilder(SAMPLE);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            text.setCharAt(random.nextInt(text.length()), alphabet.charAt(random.nextInt(alphabet.length())));
        }
        try {
            assertThat(read(text.toString()).stalls()).hasSizeLessThan(4);
        } catch (InputException e) {
            assertThat(e.getMessage()).startsWith("fair.yaml").doesNotContain("Exception");
        }
    }
}
