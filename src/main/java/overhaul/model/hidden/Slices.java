package overhaul.model.hidden;

import java.util.Arrays;
import overhaul.process.SparseKernel;

/**
 * A table over some members, cut into a row for each point of the first. Many moves use each row, and an expectation over
 * whole rows is a loop that vectorises.
 */
final class Slices {
    private final Layout layout;
    private final int member;
    private final double[][] rows;
    private final boolean[] cut;
    private double[] table = {};

    Slices(Layout layout, int member) {
        this.layout = layout;
        this.member = member;
        rows = new double[layout.points(member)][0];
        cut = new boolean[rows.length];
    }

    /** Takes another table, whose rows are cut when they are first needed. */
    void hold(double[] other) {
        table = other;
        Arrays.fill(cut, false);
    }

    private double[] row(int point) {
        if (!cut[point]) {
            rows[point] = rows[point].length == 0 ? new double[layout.size(member + 1)] : rows[point];
            layout.slice(member, table, point, rows[point]);
            cut[point] = true;
        }
        return rows[point];
    }

    /** Does what {@link Layout#expect} does, to the same bits. */
    int expect(SparseKernel moves, int row, double constant, double[] out) {
        Arrays.fill(out, constant);
        int entry = moves.start(row);
        int end = moves.start(row + 1);
        for (; entry + 1 < end; entry += 2) {
            add(
                    moves.probability(entry),
                    row(moves.column(entry)),
                    moves.probability(entry + 1),
                    row(moves.column(entry + 1)),
                    out);
        }
        if (entry < end) {
            add(moves.probability(entry), row(moves.column(entry)), 0, row(moves.column(entry)), out);
        }
        return (end - moves.start(row)) * out.length;
    }

    private static void add(double p, double[] first, double q, double[] second, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = out[i] + p * first[i] + q * second[i];
        }
    }
}
