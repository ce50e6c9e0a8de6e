package dev.throng.models.steering.internal;

/** What decides where somebody can walk. Those who are alike in it share graphs, fields and searches. */
record Walker(int sizeClass, int wallMask) {
    private static final float METRES_PER_CLASS = 0.02f;

    static int sizeClass(float radius) {
        return Math.max(1, (int) (radius / METRES_PER_CLASS + 0.99f));
    }

    boolean matches(float radius, int mask) {
        return sizeClass == sizeClass(radius) && wallMask == mask;
    }

    /** The largest radius of the class. */
    float radius() {
        return sizeClass * METRES_PER_CLASS;
    }
}
