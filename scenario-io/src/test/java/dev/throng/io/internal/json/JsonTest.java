package dev.throng.io.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void textStaysTextAndNumbersStayValid() {
        assertThat(Json.of(Map.of("a\"", List.of("</script>\n\\ü", 1e-7, 2.0, 0.1f, Double.NaN, 7L, true))))
                .isEqualTo("{\"a\\\"\": [\"\\u003c/script>\\u000a\\\\\\u00fc\", 0.0000001, 2, 0.1, null, 7, true]}");
    }
}
