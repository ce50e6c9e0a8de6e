package dev.throng.spatial.internal.mesh;

/** Decides whether people may step between two surfaces whose outlines touch in plan. */
@FunctionalInterface
public interface JoinRule {
    /** The highest step between two surfaces that people take without a stair, in metres. */
    double STEP = 0.25;

    /** Joins whatever meets at about the same height. */
    JoinRule BY_HEIGHT = (_, _, step) -> step <= STEP;

    /**
     * Whether to join two surfaces along a stretch where they touch.
     *
     * @param first an index into the list of surfaces, as is {@code second}
     * @param step the greatest difference of height along the stretch
     */
    boolean joins(int first, int second, double step);
}
