package dev.throng.studies.internal.report;

import dev.throng.io.internal.picture.DensityMap;
import dev.throng.io.internal.picture.Outlines;
import dev.throng.io.internal.picture.PlanGrid;
import dev.throng.io.internal.picture.Sheet;
import dev.throng.models.measures.internal.CountingLine;
import dev.throng.models.measures.internal.Level;
import dev.throng.models.measures.internal.MeasuredArea;
import dev.throng.models.measures.internal.Survey;
import dev.throng.spatial.Bounds;
import dev.throng.studies.internal.page.Axis;
import dev.throng.studies.internal.page.Chart;
import dev.throng.studies.internal.page.Format;
import dev.throng.studies.internal.page.Html;
import dev.throng.studies.internal.results.Jam;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Heat maps on one sheet, as SVG with axes in the scenario's own coordinates. The outlines are written only once. */
final class PlanFigure {
    private static final int WIDTH = 520, MOST_HEIGHT = 430, LEFT = 46, RIGHT = 12, TOP = 12, BOTTOM = 36;
    private static final int MOST_LABELS = 6;

    private final Subject subject;
    private final Sheet sheet;
    private final String id;
    private final double scale;
    private final double width, height;
    private final AffineTransform toPage = new AffineTransform();
    private boolean outlinesWritten;

    PlanFigure(Subject subject, Sheet sheet, int number) {
        this.subject = subject;
        this.sheet = sheet;
        id = "plan" + number;
        Bounds bounds = sheet.bounds();
        scale = Math.min(
                (WIDTH - LEFT - RIGHT) / (bounds.maxX() - bounds.minX()),
                MOST_HEIGHT / (bounds.maxY() - bounds.minY()));
        width = scale * (bounds.maxX() - bounds.minX());
        height = scale * (bounds.maxY() - bounds.minY());
        toPage.translate(LEFT, TOP + height);
        toPage.scale(scale, -scale);
        toPage.translate(-bounds.minX(), -bounds.minY());
    }

    /** Marks the jams that lie on this sheet with their rank; without any, the measuring lines and areas. */
    Html draw(String title, DensityMap map, IntToDoubleFunction value, Bands bands, List<Jam> jams) {
        PlanGrid grid = map.grid;
        Point2D corner = onPage(grid.minX(), grid.minY() + grid.lines() * grid.cellSize());
        Html image = Html.of(
                "<image x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" preserveAspectRatio=\"none\" clip-path=\"url(#{}-clip)\" href=\"{}\"/>",
                corner.getX(),
                corner.getY(),
                grid.columns() * grid.cellSize() * scale,
                grid.lines() * grid.cellSize() * scale,
                id,
                HeatImage.dataUri(grid, value, bands));
        return Html.of(
                """
                <figure class="map"><h4>{}</h4><svg viewBox="0 0 {} {}" role="img" aria-label="{}">{}
                <use href="#{}-under"/>{}<use href="#{}-over"/>{}</svg>{}</figure>
                """,
                title,
                WIDTH,
                TOP + height + BOTTOM,
                title,
                outlines(),
                id,
                image,
                id,
                jams.isEmpty() ? measures() : markers(map, jams),
                bands.legend());
    }

    private Html outlines() {
        if (outlinesWritten) {
            return Html.EMPTY;
        }
        outlinesWritten = true;
        String frame = "M" + LEFT + " " + TOP + "h" + Format.plain(width, 2) + "v" + Format.plain(height, 2) + "H"
                + LEFT + "Z";
        // Lines stay thin on a large plan, or seat rows would be all ink.
        double stroke = Math.clamp(scale / 22, 0.1, 1.3);
        return Html.of(
                """
                <defs><path id="{}" d="{}"/><clipPath id="{}-clip"><use href="#{}"/></clipPath>
                <g id="{}-under"><path fill="#e9ebef" d="{}"/><use href="#{}" fill="#fff"/><g class="ticks">{}</g></g>
                <g id="{}-over" fill="none"><g stroke="#2b2f36" stroke-width="{}">{}<path d="{}"/></g>
                <path class="exit" d="{}"/></g></defs>""",
                id,
                sheet.surfaces().isEmpty() ? frame : path(Outlines.of(sheet.floors())),
                id,
                id,
                id,
                frame,
                id,
                axes(),
                id,
                stroke,
                sheet.surfaces().isEmpty() ? Html.EMPTY : Html.of("<use href=\"#{}\"/>", id),
                path(Outlines.walls(subject.site(), sheet)),
                path(Outlines.exits(subject.site(), sheet)));
    }

    private List<Html> axes() {
        List<Html> parts = new ArrayList<>();
        Bounds bounds = sheet.bounds();
        double originX = subject.site().originX();
        double originY = subject.site().originY();
        Axis across = Axis.over(bounds.minX() + originX, bounds.maxX() + originX, Math.max(1, (int) (width / 60)));
        for (double tick : across.ticks()) {
            double x = onPage(tick - originX, 0).getX();
            if (x > LEFT - 0.5 && x < LEFT + width + 0.5) {
                parts.add(Html.of(
                        "<path d=\"M{} {}v4\"/>{}",
                        x,
                        TOP + height + 1,
                        Chart.text(x, TOP + height + 17, "middle", Format.plain(tick, 2))));
            }
        }
        Axis up = Axis.over(bounds.minY() + originY, bounds.maxY() + originY, Math.max(1, (int) (height / 40)));
        for (double tick : up.ticks()) {
            double y = onPage(0, tick - originY).getY();
            if (y > TOP - 0.5 && y < TOP + height + 0.5) {
                parts.add(Html.of(
                        "<path d=\"M{} {}h4\"/>{}",
                        LEFT - 5,
                        y,
                        Chart.text(LEFT - 8, y + 4, "end", Format.plain(tick, 2))));
            }
        }
        parts.add(Chart.text(LEFT + width / 2, TOP + height + 31, "middle", "x and y (m)"));
        return parts;
    }

    private List<Html> measures() {
        Survey survey = subject.main().survey();
        boolean labelled = survey.lines().size() + survey.areas().size() <= MOST_LABELS;
        List<Html> parts = new ArrayList<>();
        for (CountingLine line : survey.lines()) {
            Shape shape = new Line2D.Float(line.startX(), line.startY(), line.endX(), line.endY());
            parts.add(measure(shape, line.level(), labelled ? line.tally().name() : "", true));
        }
        for (MeasuredArea area : survey.areas()) {
            parts.add(measure(Outlines.placed(area.outline), area.level, labelled ? area.name() : "", false));
        }
        return parts;
    }

    private Html measure(Shape shape, Level level, String label, boolean labelBelow) {
        var box = shape.getBounds2D();
        if (!sheet.holds(box.getCenterX(), box.getCenterY(), level.heightAt(box.getCenterX(), box.getCenterY()))) {
            return Html.EMPTY;
        }
        Point2D at = onPage(box.getCenterX(), labelBelow ? box.getMinY() : box.getMaxY());
        return Html.of(
                "<g class=\"measure\"><path d=\"{}\"/>{}</g>",
                path(shape),
                Chart.text(at.getX(), at.getY() + (labelBelow ? 14 : -5), "middle", label));
    }

    private List<Html> markers(DensityMap map, List<Jam> jams) {
        return IntStream.range(0, jams.size())
                .filter(rank -> jams.get(rank).map().equals(map))
                .mapToObj(rank -> {
                    Point2D at = onPage(jams.get(rank).x(), jams.get(rank).y());
                    // Beside the place, so as not to hide it.
                    return Html.of(
                            "<g class=\"jam\" transform=\"translate({} {})\"><path d=\"M0 0l-16 -16\"/><circle cx=\"-16\" cy=\"-16\" r=\"9\"/>{}</g>",
                            at.getX(),
                            at.getY(),
                            Chart.text(-16, -12, "middle", String.valueOf(rank + 1)));
                })
                .toList();
    }

    private Point2D onPage(double x, double y) {
        return toPage.transform(new Point2D.Double(x, y), null);
    }

    private String path(Shape shape) {
        StringBuilder path = new StringBuilder();
        double[] point = new double[6];
        for (PathIterator at = shape.getPathIterator(toPage, 0.1); !at.isDone(); at.next()) {
            int kind = at.currentSegment(point);
            if (kind == PathIterator.SEG_CLOSE) {
                path.append('Z');
            } else {
                path.append(kind == PathIterator.SEG_MOVETO ? 'M' : 'L');
                path.append(Format.plain(point[0], 2)).append(' ').append(Format.plain(point[1], 2));
            }
        }
        return path.toString();
    }
}
