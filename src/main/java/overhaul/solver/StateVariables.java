package overhaul.solver;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import overhaul.process.Kernel;
import overhaul.program.LinearProgram;
import overhaul.program.LinearSolution;
import overhaul.run.Lists;

/**
 * A variable for each state in a linear program, and their expectations after each post-decision state. A kernel's
 * factors get a layer of variables each, which keeps the rows short. A certain move needs no variable of its own.
 */
final class StateVariables {
    /** Smaller probabilities only spoil the solver's scaling; the residual check counts them. */
    private static final double NEGLIGIBLE = 1e-14;

    private final LinearProgram program;
    private final List<Kernel> factors;

    /** The variable for each row of each factor, then for each state; -1 until it is needed. */
    private final int[][] layers;

    StateVariables(LinearProgram program, Kernel kernel, IntUnaryOperator newVariable) {
        this.program = program;
        factors = kernel.factors();
        layers = new int[factors.size() + 1][];
        for (int layer = 0; layer < factors.size(); layer++) {
            layers[layer] = new int[factors.get(layer).rows()];
            Arrays.fill(layers[layer], -1);
        }
        layers[factors.size()] = Lists.ints(kernel.columns(), newVariable);
    }

    int at(int state) {
        return layers[factors.size()][state];
    }

    int after(int post) {
        return expectation(0, post);
    }

    private int expectation(int layer, int row) {
        if (layers[layer][row] < 0) {
            Map<Integer, Double> terms = new LinkedHashMap<>();
            factors.get(layer).forEach(row, (column, probability) -> {
                if (probability > NEGLIGIBLE) {
                    terms.merge(expectation(layer + 1, column), probability, Double::sum);
                }
            });
            layers[layer][row] = terms.size() == 1 ? terms.keySet().iterator().next() : weightedMean(terms);
        }
        return layers[layer][row];
    }

    private int weightedMean(Map<Integer, Double> terms) {
        int mean = program.free(0);
        double total = terms.values().stream().mapToDouble(Double::doubleValue).sum();
        program.describe(mean, "moved_" + mean, false);
        LinearProgram.Row definition = program.row().named("moving_" + mean).plus(1, mean);
        terms.forEach((variable, probability) -> definition.plus(-probability / total, variable));
        definition.equalTo(0);
        return mean;
    }

    double[] values(LinearSolution solution, double unit) {
        return Arrays.stream(layers[factors.size()])
                .mapToDouble(variable -> unit * solution.value(variable))
                .toArray();
    }
}
