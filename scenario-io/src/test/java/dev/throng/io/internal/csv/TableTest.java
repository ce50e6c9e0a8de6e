package dev.throng.io.internal.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.throng.io.InputException;
import dev.throng.io.internal.text.Problems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static List<Double> read(String text) {
        Problems problems = new Problems();
        Table table = Table.of(Path.of("people.csv"), text, problems, "x", "pref_vy|vy");
        int x = table.column("x");
        int vy = table.column("pref_vy|vy");
        List<Double> numbers = new ArrayList<>();
        while (table.next()) {
            numbers.add(table.number(x));
            numbers.add(table.number(vy));
        }
        problems.throwIfErrors();
        return numbers;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,pref_vy\n1.5,-2\n1234.25,0.125\n",
                "x;pref_vy\n1,5;-2\n1234,25;0,125",
                "x\tvy\n1,5\t-2\n1.234,25\t0,125\n",
                " X , Pref Vy \n 1.5 , \u22122 \n1234.25\u00A0, 1.25E-1\n",
                "People, as counted\n\nx (m),vy [m/s]\n\n1.5,-2\n,\n# second half\n1234.25,.125,,\n\n",
                "x,vy\n[m],m/s\n1.5,-2\n1234.25,0.125\n",
                "sep=;\nx;vy;\n1.5;-2;\nx;vy;\n1 234.25;0.125;\n",
                "\"x\", \"vy\"\n\"1,5\", \"-2\"\n\"1234,25\",\"0,125\"\n",
                "x and vy of all\nname,vy,x\n\"a, \"\"b\"\"\",-2,1.5\n#2,0.125,\"1,234.25\"\n",
                "  x      vy\n  1.5    -2\n1234.25  0.125\n"
            })
    void aTableReadsAlikeHoweverItWasSaved(String text) {
        assertThat(read(text)).containsExactly(1.5, -2.0, 1234.25, 0.125);
    }

    @Test
    void everyFaultIsReportedWithItsLine() {
        assertThatThrownBy(() -> read("Title\nx,vy\n\n1,two\n3\n1,5,2,5\n")).hasMessage("""
                        people.csv:4: error: column 'vy' needs a number, but has 'two'
                        people.csv:5: error: column 'vy' needs a number, but is empty
                        people.csv:6: error: the row has 4 cells, but the header has 2; decimal commas need semicolons between cells""");
    }

    @Test
    void aMarkThatCouldGroupThousandsIsNotGuessed() {
        assertThat(read("x;vy\n1,234;2")).containsExactly(1.234, 2.0);
        assertThatThrownBy(() -> read("x,vy\n\"1,234\",2")).hasMessageContaining(":2: error: '1,234' could be 1234");
        assertThatThrownBy(() -> read("x;vy\n1.234;2,5")).hasMessageContaining(":2: error: '1.234' could be 1234");
    }

    @Test
    void aFaultyHeaderSaysWhatIsWrong() {
        assertThatThrownBy(() -> read("Title\nx (mm),vy\n1,2"))
                .hasMessageContaining(":2:")
                .hasMessageEndingWith("lacks x");
        assertThatThrownBy(() -> read("x,vy,X\n")).hasMessageContaining("two columns are named 'X'");
        assertThatThrownBy(() -> read("x,vy\nmm,m/s\n1,2")).hasMessageEndingWith("in metres and seconds, not in 'mm'");
        assertThatThrownBy(() -> read("\n")).hasMessageContaining("the table is empty");
    }

    @Test
    void aHopelessTableStopsEarly() {
        assertThatThrownBy(() -> read("x,vy\n" + "a,b\n".repeat(1000))).hasMessageEndingWith("stopped after 50 errors");
    }

    @Property(seed = "2", tries = 300)
    void anyTextGivesNumbersOrAMessage(
            @ForAll @StringLength(max = 30) @Chars({'1', '0', '.', ',', ';', '"', ' ', '\n', '-', 'e', '#'})
                    String rows) {
        try {
            assertThat(read("x,vy\n" + rows)).allMatch(Double::isFinite);
        } catch (InputException e) {
            assertThat(e.problems()).allMatch(problem -> problem.line() > 1);
        }
    }

    @Test
    void writtenTextStaysText() {
        assertThat(Cells.text("=1+1")).isEqualTo("'=1+1");
        assertThat(Cells.text("gate \"A\", north")).isEqualTo("\"gate \"\"A\"\", north\"");
    }
}
