package dev.throng.io.internal.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.throng.io.internal.text.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTableFormatTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,pref_vx\n1.5,\n2,-3\n",
                "Crowd of 2026\nSaved by hand, on Monday\n\nX (m);PrefVx\n;\n1,5;\n2;-3\n",
                "x,Pref vx\nm,-\n1.5,\n2,-3\n",
                ",name,x,pref-vx\n0,Ann,1.5,\n1,Bo,2,-3\n",
                "Crowd of 2026\nx\tpref_vx\n1.5\t\n2\t-3\n"
            })
    void theHeaderIsFoundWithoutKnowingTheColumns(String text) throws IOException {
        var table = new NumberTableFormat().read(Files.writeString(folder.resolve("a.csv"), text), new Problems());
        assertThat(table.names()).containsExactly("x", "pref_vx");
        assertThat(table.rows()).isEqualTo(2);
        assertThat(table.get("x", 0)).isEqualTo(1.5);
        assertThat(table.get("pref_vx", 0)).isNaN();
        assertThat(table.get("pref_vx", 1)).isEqualTo(-3);
    }

    @Test
    void aTableWithoutAHeaderIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "1,2\n3,4\n");
        assertThatThrownBy(() -> new NumberTableFormat().read(file, new Problems()))
                .hasMessageContaining("needs a header row");
    }
}
