package dev.throng.io.internal.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.throng.io.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmlFileTest {
    private static final Path FILE = Path.of("scene.xml");
    private static final String SLOPPY = """
            <!-- a comment ---- before
                 the declaration -->
            <?xml verion="1.0"?>
            <Root a="1"b=" two ">
              // salt & pepper >
              <p:Child note="R&amp;D"><![CDATA[<!-- kept -->]]></p:Child>
            </Root> and more <
            """;

    @Test
    void readsWhatForgivingParsersAccept() {
        Tag root = XmlFile.parse(SLOPPY, FILE);

        assertThat(root.line()).isEqualTo(4);
        assertThat(root.text("b")).isEqualTo("two");
        assertThat(root.unread()).containsExactly("a");
        assertThat(root.child("Child").line()).isEqualTo(6);
        assertThat(root.child("Child").text("note")).isEqualTo("R&D");
        assertThat(root.child("Child").content()).isEqualTo("<!-- kept -->");
    }

    @Test
    void namesTheLineOfAFault() {
        assertThatThrownBy(() -> XmlFile.parse("<a>\n<!--\n-->\n<b></a>", FILE))
                .hasMessageStartingWith("scene.xml:4: error: not well-formed XML");
        assertThatThrownBy(() -> XmlFile.parse("<a>".repeat(500), FILE)).hasMessageContaining("nested more than");
    }

    @Test
    void expandsNoEntity(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private words");
        String text = "<!DOCTYPE a [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><a>&e;</a>";

        assertThatThrownBy(() -> XmlFile.parse(text, FILE))
                .isInstanceOf(InputException.class)
                .hasMessageNotContaining("private words");
    }

    @Test
    void findsTheRootInAnyEncoding(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("any");

        assertThat(XmlFile.rootName(Files.writeString(file, SLOPPY, StandardCharsets.UTF_16)))
                .isEqualTo("Root");
        assertThat(XmlFile.rootName(Files.writeString(file, "\uFEFF" + SLOPPY))).isEqualTo("Root");
        assertThat(XmlFile.rootName(Files.writeString(file, "throng: 1 # <Root>")))
                .isEmpty();
    }

    @Property(tries = 200, seed = "1")
    void aFileCutShortIsAnInputError(@ForAll @IntRange(max = 170) int length) {
        String cut = SLOPPY.substring(0, Math.min(length, SLOPPY.indexOf("</Root>")));

        assertThatThrownBy(() -> XmlFile.parse(cut, FILE)).isInstanceOf(InputException.class);
    }
}
