package dev.throng.studies.internal.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageTest {
    private static final String HOSTILE = "<script>'\"&{}</svg>";

    @Test
    void textStaysTextInEveryPart() {
        double[] values = {1, 2};
        String html = new Page(HOSTILE, HOSTILE)
                .verdict(Tone.BAD, HOSTILE, HOSTILE)
                .tiles(List.of(new Tile(HOSTILE, HOSTILE, HOSTILE)))
                .section(HOSTILE)
                .list(List.of(HOSTILE, Html.link("javascript:" + HOSTILE, HOSTILE)))
                .code(HOSTILE)
                .add(new DataTable(HOSTILE).row(HOSTILE).html())
                .add(new Chart(HOSTILE, HOSTILE, HOSTILE)
                        .line(HOSTILE, values, values)
                        .markX(1, HOSTILE)
                        .html())
                .html();

        assertThat(html)
                .contains("&lt;script&gt;&#39;&quot;&amp;{}&lt;/svg&gt;")
                .doesNotContain("<script", "'\"&", "\"javascript:");
    }

    @Test
    void aChartLeavesAGapWhereAValueIsMissing() {
        String svg = new Chart("", "", "")
                .line("", new double[] {0, 1, 2, 3, 4}, new double[] {0, 1, Double.NaN, 1, 0})
                .html()
                .toString();

        assertThat(svg).containsPattern("d=\"M[^ML]*L[^ML]*M[^ML]*L[^ML]*\"").doesNotContain("NaN");
    }

    @Property(tries = 200, seed = "2")
    void anAxisCoversItsValuesWithAFewTicks(
            @ForAll @DoubleRange(min = -1e6, max = 1e6) double low, @ForAll @DoubleRange(max = 1e6) double span) {
        Axis axis = Axis.over(low, low + span, 7);

        assertThat(axis.share(low)).isBetween(-1e-6, 1.0);
        assertThat(axis.share(low + span)).isBetween(-1e-6, 1 + 1e-6);
        assertThat(axis.ticks()).hasSizeBetween(2, 10);
    }

    @ParameterizedTest
    @CsvSource({"8.54, 8.5 s", "99.96, 1 min 40 s", "479.6, 8 min", "7500, 2 h 5 min", "NaN, –"})
    void durationsReadAsPeopleSayThem(double seconds, String words) {
        assertThat(Format.duration(seconds)).isEqualTo(words);
    }
}
