package overhaul.model.factored.compiler;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import overhaul.model.factored.script.Fault;
import overhaul.model.factored.script.Line;

/**
 * A choice or a draw, fused with the ops that follow it, as a sparse table. Each row is a setting of the few slots that it
 * touches, and each entry is an outcome that leads to a row of the next table.
 */
final class Step {
    /** Why a row cannot be carried out. Such a row leads to row 0, so that the arrays stay finite. */
    record Mistake(Line line, Fault fault) {}

    final int[] starts;
    final int[] targets;
    final int columns;

    /** Each entry's chance, which is 1 unless it draws. */
    final double[] chances;

    /** For each figure, what each entry pays times its chance; empty for a figure that it never pays. */
    final double[][] paid;

    /** The place in the action of the choice that it makes, or -1. Option k of a row is its entry k. */
    final int choice;

    final Map<Integer, Mistake> mistakes;

    /** For each figure, the most that an outcome pays or earns. */
    final double[] dearest;

    Step(
            int[] starts,
            int[] targets,
            int columns,
            double[] chances,
            double[][] paid,
            int choice,
            Map<Integer, Mistake> mistakes,
            double[] dearest) {
        this.starts = starts;
        this.targets = targets;
        this.columns = columns;
        this.chances = chances;
        this.paid = paid;
        this.choice = choice;
        this.mistakes = mistakes;
        this.dearest = dearest;
    }

    int rows() {
        return starts.length - 1;
    }

    int longestRow() {
        return IntStream.range(0, rows())
                .map(row -> starts[row + 1] - starts[row])
                .max()
                .orElseThrow();
    }

    /** Returns what each entry pays under weights for the figures. */
    double[] costs(double[] weights) {
        double[] costs = new double[targets.length];
        for (int figure = 0; figure < weights.length; figure++) {
            for (int entry = 0; entry < paid[figure].length; entry++) {
                costs[entry] += weights[figure] * paid[figure][entry];
            }
        }
        return costs;
    }

    /** Returns it with rows and columns exchanged, and with its chances or else with a 1 for each entry. */
    Step transposed(boolean weighted) {
        int[] firsts = new int[columns + 1];
        Arrays.stream(targets).forEach(target -> firsts[target + 1]++);
        Arrays.parallelPrefix(firsts, Integer::sum);
        int[] next = firsts.clone();
        int[] sources = new int[targets.length];
        double[] weights = new double[targets.length];
        for (int row = 0; row < rows(); row++) {
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                sources[next[targets[entry]]] = row;
                weights[next[targets[entry]]++] = weighted ? chances[entry] : 1;
            }
        }
        return new Step(firsts, sources, rows(), weights, new double[0][], -1, Map.of(), new double[0]);
    }
}
