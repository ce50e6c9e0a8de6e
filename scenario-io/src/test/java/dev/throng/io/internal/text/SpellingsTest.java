package dev.throng.io.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingsTest {
    @Property(seed = "1")
    void numbersRoundAsTheJdkRoundsThem(@ForAll long digits, @ForAll @IntRange(max = 20) int scale) {
        String text = BigDecimal.valueOf(digits, scale).toPlainString();
        assertThat(Numbers.parse(text)).isEqualTo(Double.parseDouble(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1f", "2d", "0x10", "NaN", "Infinity", "1e999", "1.2.3", "1 2"})
    void onlyFiniteDecimalsAreNumbers(String text) {
        assertThat(Numbers.parse(text)).isNaN();
    }

    @ParameterizedTest
    @CsvSource({
        "90,90", "8:15,29700", "08:15:30.5,29730.5", "8h15,29700", "8:15 PM,72900", "12:05 a.m.,300", "12 pm,43200",
        "25:00,90000", "5 min,300", "1.5h,5400", "30 s,30", "8:75,NaN", "13:00 pm,NaN", "soon,NaN"
    })
    void timesBecomeSeconds(String text, double seconds) {
        assertThat(Double.valueOf(Times.parse(text))).isEqualTo(Double.valueOf(seconds));
    }

    @Test
    void aSlipSuggestsTheNearestNameAndAnythingElseTheChoices() {
        List<String> known = List.of("max_speed", "speed", "radius");
        assertThat(Words.suggest("sepde", List.of("radius"))).isEqualTo("; choose from radius");
        assertThat(Words.suggest("raduis", known)).isEqualTo("; did you mean 'radius'?");
        assertThat(Words.nearest("sped", known)).isEqualTo("speed");
        assertThat(Words.match("Max Speed", known)).isEqualTo("max_speed");
    }
}
