package dev.throng.studies.internal.validation;

import dev.throng.io.internal.picture.Sheets;
import dev.throng.studies.internal.page.Format;
import dev.throng.studies.internal.page.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A run from above, to scale: its floors and some people's tracks. */
final class Sketch {
    private static final int WIDTH = 520, MOST_HEIGHT = 300, MARGIN = 8;
    private static final int MOST_TRACKS = 60;
    private static final double SECONDS_APART = 0.2;

    private final List<Geometry> floors;
    private final Envelope extent = new Envelope();
    private final double scale;
    private final Map<Integer, List<Coordinate>> tracks = new TreeMap<>();

    Sketch(Trial trial) {
        floors = floorsOf(trial);
        floors.forEach(floor -> extent.expandToInclude(floor.getEnvelopeInternal()));
        scale = Math.min((WIDTH - 2 * MARGIN) / extent.getWidth(), MOST_HEIGHT / extent.getHeight());
        int stride = Math.max(1, Math.ceilDiv(trial.agents().count(), MOST_TRACKS));
        trial.every(
                SECONDS_APART,
                () -> trial.forEachPerson(id -> {
                    if (id % stride == 0 && (tracks.size() < MOST_TRACKS || tracks.containsKey(id))) {
                        tracks.computeIfAbsent(id, _ -> new ArrayList<>())
                                .add(new Coordinate(
                                        trial.agents().x(id), trial.agents().y(id)));
                    }
                }));
    }

    static List<Geometry> floorsOf(Trial trial) {
        return new Sheets(trial.simulation())
                .all().stream().flatMap(sheet -> sheet.floors().stream()).toList();
    }

    Html html(String title) {
        StringBuilder outlines = new StringBuilder();
        for (Geometry floor : floors) {
            Geometry rings = floor.getBoundary();
            for (int i = 0; i < rings.getNumGeometries(); i++) {
                outlines.append(path(rings.getGeometryN(i).getCoordinates())).append('Z');
            }
        }
        return Html.of(
                """
                <figure class="chart"><h4>{}</h4><svg viewBox="0 0 {} {}" role="img" aria-label="{}">
                <path d="{}" fill="#8881" stroke="#777" stroke-width="1.5"/>{}</svg>
                <figcaption>{} m by {} m. Tracks of {}, each from a dot; orange if it crosses leftwards.</figcaption></figure>
                """,
                title,
                WIDTH,
                extent.getHeight() * scale + 2 * MARGIN,
                title,
                outlines.toString(),
                tracks.values().stream().map(this::track).toList(),
                Format.plain(extent.getWidth(), 1),
                Format.plain(extent.getHeight(), 1),
                Format.people(tracks.size()));
    }

    private Html track(List<Coordinate> places) {
        Coordinate start = places.getFirst();
        Coordinate[] corners = places.toArray(Coordinate[]::new);
        if (corners.length > 2) {
            Geometry line = floors.getFirst().getFactory().createLineString(corners);
            corners = DouglasPeuckerSimplifier.simplify(line, 0.5 / scale).getCoordinates();
        }
        // A second colour tells opposing streams apart.
        boolean crossesWestwards = start.x - places.getLast().x > extent.getWidth() / 2;
        return Html.of(
                "<g color=\"{}\"><path d=\"{}\" fill=\"none\" stroke=\"currentColor\" opacity=\"0.5\"/>"
                        + "<circle cx=\"{}\" cy=\"{}\" r=\"2\" fill=\"currentColor\"/></g>\n",
                crossesWestwards ? "#d55e00" : "#0072b2",
                path(corners),
                left(start),
                top(start));
    }

    private String path(Coordinate[] corners) {
        StringBuilder path = new StringBuilder();
        for (Coordinate corner : corners) {
            path.append(path.isEmpty() ? 'M' : 'L').append(Format.plain(left(corner), 1));
            path.append(' ').append(Format.plain(top(corner), 1));
        }
        return path.toString();
    }

    private double left(Coordinate place) {
        return WIDTH / 2.0 + (place.x - extent.centre().x) * scale;
    }

    private double top(Coordinate place) {
        return MARGIN + (extent.getMaxY() - place.y) * scale;
    }
}
