package overhaul.process;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import overhaul.run.Lists;
import overhaul.run.Workers;

/** A matrix of transition probabilities, used through its products. Each row sums to 1, or is empty: the end. */
public interface Kernel {
    /** Receives the entries of a row. */
    @FunctionalInterface
    interface Visitor {
        void visit(int column, double probability);
    }

    int rows();

    int columns();

    /** Returns the number of non-zero entries, were the matrix multiplied out. */
    double entries();

    /** Returns the most terms that are added up on the way to one expectation, which bounds its rounding. */
    int terms();

    /** Visits the non-zero entries of a row. */
    void forEach(int row, Visitor visitor);

    /** Returns whether a row is empty, so that the process ends there. */
    default boolean ends(int row) {
        boolean[] empty = {true};
        forEach(row, (column, probability) -> empty[0] = false);
        return empty[0];
    }

    /** Draws a column of a row from uniform numbers, or returns -1 if the row is empty. */
    default int draw(int row, DoubleSupplier uniform) {
        double[] left = {uniform.getAsDouble()};
        int[] drawn = {-1};
        forEach(row, (column, probability) -> {
            drawn[0] = left[0] >= 0 ? column : drawn[0];
            left[0] -= probability;
        });
        return drawn[0];
    }

    /** Returns whether any row is empty. */
    default boolean mayEnd() {
        return Lists.any(rows(), this::ends);
    }

    /** Writes each row's expectation of {@code values}, which has an entry a column. */
    default void expect(double[] values, double[] out, Workers workers) {
        Arrays.fill(out, 0);
        for (int row = 0; row < rows(); row++) {
            int target = row;
            forEach(row, (column, probability) -> out[target] += probability * values[column]);
        }
    }

    /** Returns {@link #expect} for a caller that reads only some rows. The others may be left with any finite number. */
    default BiConsumer<double[], double[]> expectationAt(int[] rows, Workers workers) {
        return (values, out) -> expect(values, out, workers);
    }

    /** Writes the mass that reaches each column from {@code mass}, which has an entry a row. */
    default void spread(double[] mass, double[] out, Workers workers) {
        Arrays.fill(out, 0);
        for (int row = 0; row < rows(); row++) {
            double here = mass[row];
            if (here != 0) {
                forEach(row, (column, probability) -> out[column] += probability * here);
            }
        }
    }

    /** Returns sparse kernels whose product, from left to right, is this one. */
    default List<Kernel> factors() {
        return List.of(this);
    }
}
