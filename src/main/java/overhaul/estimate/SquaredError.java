package overhaul.estimate;

/** The sum of (x - v)^2 over logged values v, as a quadratic in x: from their count, their sum and their squares' sum. */
record SquaredError(double count, double sum, double squares) {
    static final SquaredError NONE = new SquaredError(0, 0, 0);

    static SquaredError from(double logged) {
        return new SquaredError(1, logged, logged * logged);
    }

    SquaredError plus(SquaredError other) {
        return new SquaredError(count + other.count, sum + other.sum, squares + other.squares);
    }

    double at(double x) {
        return Math.abs((count * x - 2 * sum) * x + squares);
    }

    /** Returns the x with the least error, or 0 if nothing was logged. */
    double mean() {
        return count > 0 ? sum / count : 0;
    }

    /** Returns whether the error is a whole number at every whole x. */
    boolean whole() {
        return sum == Math.rint(sum) && squares == Math.rint(squares);
    }
}
