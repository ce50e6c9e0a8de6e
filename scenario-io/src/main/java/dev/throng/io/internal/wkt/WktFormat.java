package dev.throng.io.internal.wkt;

import dev.throng.io.InputException;
import dev.throng.io.internal.ResourceFormat;
import dev.throng.io.internal.text.Problems;
import dev.throng.io.internal.text.TextFiles;
import dev.throng.io.internal.text.Words;
import dev.throng.spatial.Area;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Areas in well-known text: one geometry, or several in a row, which are united. */
public final class WktFormat implements ResourceFormat<Area> {
    private static final int MAX_DEPTH = 64;
    private static final Pattern START = Pattern.compile(
            "(?i)(SRID=\\d+;\\s*)?(GEOMETRYCOLLECTION|(MULTI)?(POLYGON|POINT|LINESTRING))\\s*(Z|M|ZM)?\\s*(\\(|EMPTY$)");
    /** Comments, PostGIS's prefix, and the quotes that a copied table cell has. */
    private static final Pattern NOISE = Pattern.compile("(?i)#.*|SRID=\\d+;|[\"\\u00A0]");

    @Override
    public Class<Area> type() {
        return Area.class;
    }

    @Override
    public Area read(Path file, Problems problems) {
        try {
            return parse(TextFiles.read(file, problems));
        } catch (IllegalArgumentException e) {
            throw new InputException(file, 0, String.valueOf(e.getMessage()));
        }
    }

    /** Tells inline geometry from the name of a file. */
    public static boolean looksLikeWkt(String text) {
        return START.matcher(text).lookingAt() && !text.matches("(?s).*\\.\\p{Alpha}\\w{1,6}");
    }

    /** Throws {@link IllegalArgumentException} with the cause. JTS alone would drop all but the first geometry. */
    public static Area parse(String written) {
        String text = NOISE.matcher(written).replaceAll(" ");
        List<String> geometries = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '(' && ++depth > MAX_DEPTH) {
                throw new IllegalArgumentException("brackets are nested more than " + MAX_DEPTH + " deep");
            } else if (c == ')' && --depth == 0) {
                geometries.add(text.substring(start, i + 1).replaceFirst("^\\s*[,;]", ""));
                start = i + 1;
            }
        }
        if (depth != 0) {
            boolean cutAtFirstComma = depth > 0 && text.indexOf(',') < 0;
            throw new IllegalArgumentException("the well-known text (WKT) has " + Math.abs(depth) + " ')' too "
                    + (depth > 0 ? "few" : "many")
                    + (cutAtFirstComma ? "; inside {...} or [...] put it in quotes, or YAML splits it at commas" : ""));
        }
        String rest = Words.strip(text.substring(start).replace(';', ' '));
        if (geometries.isEmpty() || !rest.isEmpty()) {
            throw new IllegalArgumentException(
                    "expected a polygon in well-known text (WKT), not " + Problems.quote(rest));
        }
        return Area.wkt(
                geometries.size() == 1
                        ? geometries.getFirst()
                        : "GEOMETRYCOLLECTION (" + String.join(",", geometries) + ")");
    }
}
