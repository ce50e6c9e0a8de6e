package dev.throng.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Another simulator's prebuilt command, which times itself and prints its nanoseconds per agent-step. */
record Peer(String command) {
    private static final Pattern FIGURE = Pattern.compile("(?:\"nsPerAgentStep\"\\s*:\\s*|\\A\\s*)(\\d[\\d.eE+-]*)");

    double nanosPerAgentStep(String scene, int skip, int steps) throws IOException, InterruptedException {
        List<String> words = Arrays.stream(command.strip().split("\\s+", -1))
                .map(word -> word.replace("{skip}", Integer.toString(skip))
                        .replace("{steps}", Integer.toString(steps))
                        .replace("{total}", Integer.toString(skip + steps))
                        .replace("{scene}", scene))
                .toList();
        Process process = new ProcessBuilder(words)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher figure = FIGURE.matcher(output);
        if (process.waitFor() != 0 || !figure.find()) {
            throw new IOException("the peer failed or printed no figure: " + String.join(" ", words));
        }
        return Double.parseDouble(figure.group(1));
    }
}
