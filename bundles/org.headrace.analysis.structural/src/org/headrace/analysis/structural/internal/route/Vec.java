package org.headrace.analysis.structural.internal.route;

/** A force or a direction: east, north and up. */
public record Vec(double x, double y, double z) {
    public static final Vec ZERO = new Vec(0, 0, 0);

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    public Vec times(double factor) {
        return new Vec(x * factor, y * factor, z * factor);
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double horizontal() {
        return Math.hypot(x, y);
    }

    /** The true angle between two directions, which is Bundschu's equation 32. */
    public double angleTo(Vec other) {
        return 2 * Math.asin(Math.min(1, plus(other.times(-1)).length() / 2));
    }
}
