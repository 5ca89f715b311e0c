package overhaul.model.factored.compiler;

import overhaul.process.Choices;

/**
 * The minimum over a step's choice. Option k adds k strides to the action, and a tie goes to the lowest.
 *
 * @param costs what each entry pays
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Least(Step step, double[] costs, int stride) implements Rule {
    @Override
    public void row(int row, Strip[] next, Strip out, int width) {
        int first = step.starts[row];
        shift(out.values(), costs[first], next[step.targets[first]].values(), width);
        boolean withActions = out.actions().length > 0;
        System.arraycopy(next[step.targets[first]].actions(), 0, out.actions(), 0, withActions ? width : 0);
        for (int entry = first + 1; entry < step.starts[row + 1]; entry++) {
            if (withActions) {
                improve(out, costs[entry], next[step.targets[entry]], (entry - first) * stride, width);
            } else {
                lower(out.values(), costs[entry], next[step.targets[entry]].values(), width);
            }
        }
    }

    private static void shift(double[] out, double cost, double[] next, int width) {
        for (int i = 0; i < width; i++) {
            out[i] = cost + next[i];
        }
    }

    private static void lower(double[] out, double cost, double[] next, int width) {
        for (int i = 0; i < width; i++) {
            out[i] = Math.min(out[i], cost + next[i]);
        }
    }

    private static void improve(Strip out, double cost, Strip next, int action, int width) {
        double[] least = out.values();
        double[] later = next.values();
        for (int i = 0; i < width; i++) {
            double value = cost + later[i];
            if (value < least[i]) {
                if (Choices.beats(value, least[i])) {
                    out.actions()[i] = action + next.actions()[i];
                }
                least[i] = value;
            }
        }
    }

    @Override
    public void column(int from, int to, Strip next, Strip out) {
        for (int row = from; row < to; row++) {
            double least = Double.POSITIVE_INFINITY;
            int best = step.starts[row];
            for (int entry = best; entry < step.starts[row + 1]; entry++) {
                double value = costs[entry] + next.values()[step.targets[entry]];
                best = Choices.beats(value, least) ? entry : best;
                least = Math.min(least, value);
            }
            out.values()[row] = least;
            if (out.actions().length > 0) {
                out.actions()[row] = (best - step.starts[row]) * stride + next.actions()[step.targets[best]];
            }
        }
    }

    @Override
    public void row(int row, Lines lines) {
        int first = step.starts[row];
        int second = Math.min(first + 1, step.starts[row + 1] - 1);
        lines.lesser(
                row, costs[first], step.targets[first], costs[second], step.targets[second], (second - first) * stride);
        for (int entry = first + 2; entry < step.starts[row + 1]; entry++) {
            lines.lower(row, costs[entry], step.targets[entry], (entry - first) * stride);
        }
    }
}
