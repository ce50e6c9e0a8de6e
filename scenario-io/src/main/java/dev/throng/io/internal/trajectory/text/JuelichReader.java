package dev.throng.io.internal.trajectory.text;

import dev.throng.io.InputException;
import dev.throng.io.internal.csv.DecimalMarks;
import dev.throng.io.internal.text.Numbers;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.TextFiles;
import dev.throng.io.internal.trajectory.Channel;
import dev.throng.io.internal.trajectory.FrameSource;
import dev.throng.io.internal.trajectory.ReadOptions;
import dev.throng.io.internal.trajectory.Rows;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a Juelich file, in any order. Lines above the first row are its header, with or without a mark. */
final class JuelichReader {
    private static final int LEAST_CELLS = 4;
    private static final int Z_PLACE = 4;
    private static final List<String> ROLES = List.of("id", "frame", "x", "y", "z");

    private final Path file;
    private final Problems problems;
    private final JuelichHeader header;
    private final DecimalMarks decimals = new DecimalMarks();
    private final List<String> cells = new ArrayList<>();
    private final double[] position = new double[3];
    private @Nullable Rows rows;
    private int width;
    private int line;

    JuelichReader(Path file, Problems problems) {
        this.file = file;
        this.problems = problems;
        header = new JuelichHeader(file);
    }

    FrameSource read(ReadOptions options) {
        String text = TextFiles.read(file, problems);
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            line++;
            readLine(lines.next());
        }
        decimals.reportDoubts(file, text.contains(";") ? ';' : ' ', problems);
        problems.throwIfErrors();
        if (rows == null) {
            throw new InputException(file, 0, "found no rows of id, frame, x and y");
        }
        return rows.byFrameNumber(header.settle(options));
    }

    private void readLine(String text) {
        int mark = text.indexOf('#');
        split(mark < 0 ? text : text.substring(0, mark));
        if (cells.isEmpty() || (rows == null && !looksLikeRow())) {
            header.read(text, line);
            return;
        }
        if (rows == null) {
            width = Math.max(LEAST_CELLS, cells.size());
            header.hasGroundHeights &= width > Z_PLACE;
            rows = new Rows(file, Channel.MOTION.subList(0, header.hasGroundHeights ? 3 : 2), problems);
        }
        // A missing cell would move the later ones into its place.
        if (cells.size() != width) {
            String expected = width == LEAST_CELLS ? "id, frame, x and y" : "the " + width + " of the first row";
            problems.error(file, line, "the row has " + cells.size() + " values in place of " + expected);
            return;
        }
        position[0] = number(header.places[2], 2);
        position[1] = number(header.places[3], 3);
        position[2] = header.hasGroundHeights ? number(Z_PLACE, 4) : 0;
        rows.add(line, number(header.places[1], 1), number(header.places[0], 0), position);
    }

    /** Mostly numbers, so that a slip in the first row is reported and not taken for a title. */
    private boolean looksLikeRow() {
        long numbers = cells.stream()
                .filter(cell -> !Double.isNaN(Numbers.parse(cell.replace(',', '.'))))
                .count();
        return numbers > 1 && 2 * numbers > cells.size();
    }

    /** Commas separate cells where nothing else does, and are decimal marks otherwise. */
    private void split(String text) {
        split(text, false);
        if (cells.size() < LEAST_CELLS || cells.getFirst().endsWith(",")) {
            split(text, true);
        }
    }

    private void split(String text, boolean atCommas) {
        cells.clear();
        int start = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : ' ';
            if (c <= ' ' || c == ';' || c == '"' || c == '|' || (c == ',' && atCommas) || (c > '~' && isBlank(c))) {
                if (i > start) {
                    cells.add(text.substring(start, i));
                }
                start = i + 1;
            }
        }
    }

    private static boolean isBlank(char c) {
        return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }

    private double number(int place, int role) {
        double value = decimals.parse(cells.get(place), line);
        if (Double.isNaN(value)) {
            problems.error(file, line, ROLES.get(role) + " needs a number, but is " + Problems.quote(cells.get(place)));
        }
        return value;
    }
}
