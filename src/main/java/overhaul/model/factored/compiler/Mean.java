package overhaul.model.factored.compiler;

import java.util.Arrays;

/**
 * The expectation over a step's draw.
 *
 * @param costs what each entry pays times its chance; empty for nothing
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Mean(Step step, double[] costs) implements Rule {
    @Override
    public void row(int row, Strip[] next, Strip out, int width) {
        int[] targets = step.targets;
        double[] chances = step.chances;
        int entry = step.starts[row];
        int end = step.starts[row + 1];
        if (entry == end) {
            Arrays.fill(out.values(), 0, width, 0);
        } else if ((end - entry) % 2 == 0) {
            two(
                    out.values(),
                    chances[entry],
                    next[targets[entry]].values(),
                    chances[entry + 1],
                    next[targets[entry + 1]].values(),
                    width);
            entry += 2;
        } else if (end - entry == 1) {
            one(out.values(), chances[entry], next[targets[entry++]].values(), width);
        } else {
            three(
                    out.values(),
                    chances[entry],
                    next[targets[entry]].values(),
                    chances[entry + 1],
                    next[targets[entry + 1]].values(),
                    chances[entry + 2],
                    next[targets[entry + 2]].values(),
                    width);
            entry += 3;
        }
        for (; entry < end; entry += 2) {
            addTwo(
                    out.values(),
                    chances[entry],
                    next[targets[entry]].values(),
                    chances[entry + 1],
                    next[targets[entry + 1]].values(),
                    width);
        }
        double paid = paid(row);
        for (int i = 0; paid != 0 && i < width; i++) {
            out.values()[i] += paid;
        }
    }

    private double paid(int row) {
        double paid = 0;
        for (int entry = step.starts[row]; costs.length > 0 && entry < step.starts[row + 1]; entry++) {
            paid += costs[entry];
        }
        return paid;
    }

    private static void one(double[] out, double p, double[] a, int width) {
        for (int i = 0; i < width; i++) {
            out[i] = p * a[i];
        }
    }

    private static void two(double[] out, double p, double[] a, double q, double[] b, int width) {
        for (int i = 0; i < width; i++) {
            out[i] = p * a[i] + q * b[i];
        }
    }

    private static void three(
            double[] out, double p, double[] a, double q, double[] b, double r, double[] c, int width) {
        for (int i = 0; i < width; i++) {
            out[i] = p * a[i] + q * b[i] + r * c[i];
        }
    }

    private static void addTwo(double[] out, double p, double[] a, double q, double[] b, int width) {
        for (int i = 0; i < width; i++) {
            out[i] += p * a[i] + q * b[i];
        }
    }

    @Override
    public void column(int from, int to, Strip next, Strip out) {
        double[] values = next.values();
        for (int row = from; row < to; row++) {
            double sum = 0;
            for (int entry = step.starts[row], end = step.starts[row + 1]; entry < end; entry++) {
                sum += step.chances[entry] * values[step.targets[entry]];
            }
            out.values()[row] = sum + paid(row);
        }
    }

    // Three entries are taken at a time, and chances of 0 fill the last three up.
    @Override
    public void row(int row, Lines lines) {
        int first = step.starts[row];
        int last = step.starts[row + 1] - 1;
        if (last < first) {
            lines.clear(row);
        }
        for (int entry = first; entry <= last; entry += 3) {
            int second = Math.min(entry + 1, last);
            int third = Math.min(entry + 2, last);
            lines.mix(
                    row,
                    entry > first,
                    step.chances[entry],
                    step.targets[entry],
                    second > entry ? step.chances[second] : 0,
                    step.targets[second],
                    third > second ? step.chances[third] : 0,
                    step.targets[third]);
        }
        if (paid(row) != 0) {
            lines.add(row, paid(row));
        }
    }
}
