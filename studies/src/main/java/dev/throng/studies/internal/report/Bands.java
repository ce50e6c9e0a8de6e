package dev.throng.studies.internal.report;

import dev.throng.io.internal.picture.ColourScale;
import dev.throng.io.internal.picture.LevelOfService;
import dev.throng.studies.internal.page.Axis;
import dev.throng.studies.internal.page.Format;
import dev.throng.studies.internal.page.Html;
import java.util.List;
import java.util.stream.IntStream;

/** The colours of a heat map: one for each step of the value, of which the last is open-ended. */
record Bands(String caption, double step, List<Integer> colours, List<String> labels, boolean labelsAtEdges) {
    private static final int STEPS = 6;
    /** Keeps a value that is exactly on a step from flickering between two colours. */
    private static final double ROUNDING = 1e-6;

    static final Bands GRADES = new Bands(
            "Fruin's level of service",
            1,
            List.of(0x9CC3E6, 0x8FD3C1, 0xC9E585, 0xFDD95F, 0xF58C3C, 0xC42238),
            LevelOfService.GRADES.chars().mapToObj(Character::toString).toList(),
            false);

    /** Round steps from zero to well over half of {@code most}, with the last step for all above. */
    static Bands upTo(String caption, double most, ColourScale scale) {
        double step = Axis.over(0, most, 2 * STEPS - 1).step();
        return inSteps(caption, step, (int) Math.clamp(Math.ceil(most / step), 2, STEPS + 2), scale);
    }

    static Bands inSteps(String caption, double step, int count, ColourScale scale) {
        return new Bands(
                caption,
                step,
                IntStream.range(0, count)
                        .mapToObj(i -> scale.colour(scale.top() * (0.06 + 0.84 * i / (count - 1))))
                        .toList(),
                IntStream.range(0, count)
                        .mapToObj(i -> Format.plain(i * step, 4) + (i == count - 1 ? "+" : ""))
                        .toList(),
                true);
    }

    int colour(double value) {
        return colours.get((int) Math.min(colours.size() - 1, value / step + ROUNDING));
    }

    Html legend() {
        return Html.of(
                "<div class=\"bands {}\">{}<em>{}</em></div>",
                labelsAtEdges ? "edges" : "middles",
                IntStream.range(0, colours.size())
                        .mapToObj(i -> Html.of(
                                "<span style=\"border-color:{}\"><b>{}</b></span>",
                                Html.colour(colours.get(i)),
                                labels.get(i)))
                        .toList(),
                caption);
    }
}
