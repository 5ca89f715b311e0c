package overhaul.model.factored.compiler;

import overhaul.process.Choices;

/**
 * Some columns of a stage of one step, which is taken straight from one array into the next. Copying them into a tile first would
 * cost more than its one pass saves.
 *
 * @param from where each column lies in the source, past the start of a row
 * @param consecutive whether the columns follow each other in both arrays
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Lines(
        Rule.Strip source,
        int[] sourceRows,
        int[] from,
        Rule.Strip target,
        int[] targetRows,
        int[] to,
        boolean consecutive) {
    /** Sets a row to p a + q b + r c, or adds that to it, where a, b and c are rows of the source. */
    void mix(int row, boolean add, double p, int a, double q, int b, double r, int c) {
        double[] in = source.values();
        double[] out = target.values();
        int at = targetRows[row];
        if (consecutive && !add) {
            mix(
                    out,
                    at + to[0],
                    in,
                    p,
                    sourceRows[a] + from[0],
                    q,
                    sourceRows[b] + from[0],
                    r,
                    sourceRows[c] + from[0],
                    from.length);
            return;
        }
        int first = sourceRows[a];
        int second = sourceRows[b];
        int third = sourceRows[c];
        if (add) {
            for (int i = 0; i < from.length; i++) {
                out[at + to[i]] += p * in[first + from[i]] + q * in[second + from[i]] + r * in[third + from[i]];
            }
        } else if (r == 0) {
            for (int i = 0; i < from.length; i++) {
                out[at + to[i]] = p * in[first + from[i]] + q * in[second + from[i]];
            }
        } else {
            for (int i = 0; i < from.length; i++) {
                out[at + to[i]] = p * in[first + from[i]] + q * in[second + from[i]] + r * in[third + from[i]];
            }
        }
    }

    private static void mix(
            double[] out, int at, double[] in, double p, int a, double q, int b, double r, int c, int length) {
        if (q == 0 && p == 1) {
            System.arraycopy(in, a, out, at, length);
        } else if (r == 0) {
            for (int i = 0; i < length; i++) {
                out[at + i] = p * in[a + i] + q * in[b + i];
            }
        } else {
            for (int i = 0; i < length; i++) {
                out[at + i] = p * in[a + i] + q * in[b + i] + r * in[c + i];
            }
        }
    }

    void clear(int row) {
        for (int place : to) {
            target.values()[targetRows[row] + place] = 0;
        }
    }

    void add(int row, double amount) {
        for (int place : to) {
            target.values()[targetRows[row] + place] += amount;
        }
    }

    /** Sets a row to the lesser of two options, each a cost and a row of the source. The second adds a step to the action. */
    void lesser(int row, double cost, int next, double otherCost, int otherNext, int step) {
        double[] in = source.values();
        double[] out = target.values();
        int[] later = source.actions();
        int[] actions = target.actions();
        int at = targetRows[row];
        int first = sourceRows[next];
        int second = sourceRows[otherNext];
        for (int i = 0; i < from.length; i++) {
            double value = cost + in[first + from[i]];
            double other = otherCost + in[second + from[i]];
            out[at + to[i]] = other < value ? other : value;
            if (actions.length > 0) {
                boolean beaten = Choices.beats(other, value);
                actions[at + to[i]] =
                        (beaten ? step : 0) + (later.length == 0 ? 0 : later[(beaten ? second : first) + from[i]]);
            }
        }
    }

    /** Lowers a row to a further option wherever that is less. */
    void lower(int row, double cost, int next, int step) {
        double[] out = target.values();
        for (int i = 0; i < from.length; i++) {
            int at = targetRows[row] + to[i];
            int place = sourceRows[next] + from[i];
            double value = cost + source.values()[place];
            if (value < out[at]) {
                if (target.actions().length > 0 && Choices.beats(value, out[at])) {
                    target.actions()[at] = step + (source.actions().length == 0 ? 0 : source.actions()[place]);
                }
                out[at] = value;
            }
        }
    }
}
