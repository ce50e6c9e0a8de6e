package dev.throng.studies.internal.report;

import dev.throng.io.InputException;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to repeat a run.
 *
 * @param observed the file of real tracks, if any
 * @param command ready for a shell, with the seed
 * @param folder where the other results are
 */
public record Provenance(Input scenario, @Nullable Input observed, String command, String version, Path folder) {
    /** A file as it was when the run began. The text is empty if it is long. */
    public record Input(Path file, String sha256, String text) {
        private static final int LONGEST_SHOWN = 16_000;

        public static Input read(Path file) throws IOException {
            if (!Files.isRegularFile(file)) {
                return new Input(file, "", "");
            }
            MessageDigest digest = newDigest();
            try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
                byte[] start = in.readNBytes(LONGEST_SHOWN);
                boolean whole = in.transferTo(OutputStream.nullOutputStream()) == 0;
                return new Input(file, HexFormat.of().formatHex(digest.digest()), whole ? text(start, file) : "");
            }
        }

        private static String text(byte[] bytes, Path file) {
            try {
                return TextFiles.decode(bytes, file, new Problems());
            } catch (InputException notText) {
                return "";
            }
        }

        private static MessageDigest newDigest() {
            try {
                return MessageDigest.getInstance("SHA-256");
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException("every Java has SHA-256", e);
            }
        }
    }
}
