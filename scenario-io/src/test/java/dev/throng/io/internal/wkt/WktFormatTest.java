package dev.throng.io.internal.wkt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WktFormatTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "POLYGON ((0 0, 4 0, 4 2, 0 2, 0 0))",
                "SRID=25832;polygon((0 0,0 2,4 2,4 0));",
                "# two rooms (ground floor)\nPOLYGON ((0 0, 3 0, 3 2, 0 2, 0 0))\nPOLYGON ((1 0, 4 0, 4 2, 1 2, 1 0))\n",
                "\"POLYGON Z ((0 0 1, 4 0 1, 4 2 1, 0 2 1, 0 0 1))\""
            })
    void everyPolygonInTheTextCounts(String text) {
        assertThat(WktFormat.parse(text).squareMetres()).isEqualTo(8);
    }

    @Test
    void textAfterTheGeometryIsNotDropped() {
        assertThatThrownBy(() -> WktFormat.parse("POLYGON ((0 0, 4 0, 4 2)), 5 5"))
                .hasMessageContaining("not ', 5 5'");
    }

    @Test
    void aFileMayBeNamedLikeAGeometry() {
        assertThat(WktFormat.looksLikeWkt("polygon (2).wkt")).isFalse();
        assertThat(WktFormat.looksLikeWkt("polygon ((0 0, 1 0, 1 1.5))")).isTrue();
    }
}
