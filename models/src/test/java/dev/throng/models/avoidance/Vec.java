package dev.throng.models.avoidance;

/** A vector of doubles, for writing equations down as they stand. */
record Vec(double x, double y) {
    static final Vec ZERO = new Vec(0, 0);

    Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y);
    }

    Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y);
    }

    Vec times(double factor) {
        return new Vec(x * factor, y * factor);
    }

    double dot(Vec other) {
        return x * other.x + y * other.y;
    }

    double cross(Vec other) {
        return x * other.y - y * other.x;
    }

    double length() {
        return Math.hypot(x, y);
    }

    Vec unit() {
        return times(1 / length());
    }

    Vec right() {
        return new Vec(y, -x);
    }

    Vec turned(double angle) {
        return times(Math.cos(angle)).minus(right().times(Math.sin(angle)));
    }

    Vec turnedTowards(Vec other, double share) {
        return turned(share * Math.atan2(cross(other), dot(other)));
    }

    /** This or its opposite, whichever agrees with {@code side}. */
    Vec onSideOf(Vec side) {
        return dot(side) < 0 ? times(-1) : this;
    }
}
