package dev.throng.io.internal.picture;

import java.util.List;

/**
 * Colours for the values from 0 to {@code top}, blended evenly between some given as 0xRRGGBB.
 *
 * @param caption what is shown, with its unit
 * @param tick the step between the numbers of the legend
 */
public record ColourScale(String caption, double top, double tick, List<Integer> colours) {
    /** From dark red for standing to blue for walking freely. */
    public static final ColourScale SPEED =
            new ColourScale("mean speed in m/s", 1.5, 0.5, List.of(0x8E0B1E, 0xE0651F, 0x3F9E6E, 0x1C5FB8));

    /** From pale yellow for empty to dark violet for a crush. */
    public static final ColourScale DENSITY = new ColourScale(
            "people per m² of floor",
            6,
            1,
            List.of(0xFFFBD9, 0xFDE07A, 0xFBA948, 0xEE6430, 0xC42238, 0x7C1259, 0x2C0B42));

    /** As 0xRRGGBB. */
    public int colour(double value) {
        double place = Math.clamp(value / top, 0, 1) * (colours.size() - 1);
        int below = Math.min((int) place, colours.size() - 2);
        double share = place - below;
        int blended = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = colours.get(below) >> shift & 0xFF;
            int to = colours.get(below + 1) >> shift & 0xFF;
            blended |= (int) Math.round(from + share * (to - from)) << shift;
        }
        return blended;
    }
}
