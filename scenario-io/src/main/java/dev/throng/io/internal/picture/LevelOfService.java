package dev.throng.io.internal.picture;

/** Fruin's grades A to F, by the people per square metre at which each ends. */
public enum LevelOfService {
    WALKWAY(0.31, 0.43, 0.72, 1.08, 2.15),
    STAIRS(0.54, 0.72, 1.08, 1.54, 2.69);

    public static final String GRADES = "ABCDEF";

    @SuppressWarnings("ImmutableEnumChecker") // never changed or handed out
    private final double[] ends;

    LevelOfService(double... ends) {
        this.ends = ends;
    }

    /** The density at which a grade starts; A is 0. */
    public double start(int grade) {
        return grade == 0 ? 0 : ends[grade - 1];
    }

    /** The grade in the whole part, and how far into it the density lies in the fraction. */
    public double grade(double density) {
        for (int grade = 0; grade < ends.length; grade++) {
            if (density < ends[grade]) {
                return grade + (density - start(grade)) / (ends[grade] - start(grade));
            }
        }
        return ends.length + Math.min(0.99, density / ends[ends.length - 1] - 1);
    }
}
