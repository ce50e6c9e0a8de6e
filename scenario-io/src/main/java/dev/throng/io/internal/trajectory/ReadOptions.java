package dev.throng.io.internal.trajectory;

import dev.throng.io.InputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What the user says of a file that does not say it itself. Zero stands for "not given", here and in the arguments. */
public record ReadOptions(double metresPerUnit, double framesPerSecond) {
    public static final ReadOptions NONE = new ReadOptions(0, 0);

    /** A regular expression for the names that {@link #metresPer} knows. */
    public static final String UNIT_NAMES = "(?:centi|milli)?met(?:er|re)s?|mm|cm|m";

    private static final double SAME_RATE = 1e-4;

    /** The length of the unit with this name, or 0. */
    public static double metresPer(String unit) {
        String name = unit.toLowerCase(Locale.ROOT);
        if (!name.matches(UNIT_NAMES)) {
            return 0;
        }
        return name.startsWith("c") ? 0.01 : name.startsWith("mm") || name.startsWith("milli") ? 0.001 : 1;
    }

    /** Joins these options with what the file states. They must agree, and one of the two must give each value. */
    public ReadOptions settle(Path file, double statedUnit, double statedRate) {
        check(file, statedUnit, statedRate);
        ReadOptions settled = new ReadOptions(
                statedUnit > 0 ? statedUnit : metresPerUnit, statedRate > 0 ? statedRate : framesPerSecond);
        List<String> missing = new ArrayList<>();
        List<String> remedies = new ArrayList<>();
        if (settled.metresPerUnit == 0) {
            missing.add("its unit of length");
            remedies.add("--unit m or --unit cm");
        }
        if (settled.framesPerSecond == 0) {
            missing.add("its frame rate");
            remedies.add("--fps with the frames a second");
        }
        if (!missing.isEmpty()) {
            throw new InputException(
                    file,
                    0,
                    "the file does not state " + String.join(" or ", missing) + "; add "
                            + String.join(", and ", remedies));
        }
        return settled;
    }

    /** Refuses options that contradict the file. */
    public void check(Path file, double statedUnit, double statedRate) {
        if (statedUnit > 0 && metresPerUnit > 0 && statedUnit != metresPerUnit) {
            String unit = statedUnit == 1 ? "metres" : statedUnit == 0.01 ? "centimetres" : "millimetres";
            throw new InputException(file, 0, "the file is in " + unit + ", which --unit contradicts");
        }
        if (statedRate > 0 && framesPerSecond > 0 && Math.abs(statedRate / framesPerSecond - 1) > SAME_RATE) {
            BigDecimal rate = new BigDecimal(statedRate, new MathContext(6)).stripTrailingZeros();
            throw new InputException(
                    file, 0, "the file has " + rate.toPlainString() + " frames a second, which --fps contradicts");
        }
    }
}
