package overhaul.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import overhaul.process.SparseKernel;
import overhaul.run.Run;
import overhaul.run.Workers;

/** The discounted transitions Q among some states, and the system (I - Q) x = b: by elimination, or else iterated. */
final class LeakingBlock {
    private static final int PATIENCE = 2000;

    private final int[] members;
    private final SparseKernel inside;
    private final double[] leaks;
    private final Workers workers;
    private final Run deadline;
    private @Nullable Elimination factors;
    private boolean tried;

    /** Takes the states, the weights among them by their places, and what each row lacks of 1. */
    LeakingBlock(int[] members, SparseKernel inside, double[] leaks, Workers workers, Run deadline) {
        this.members = members;
        this.inside = inside;
        this.leaks = leaks;
        this.workers = workers;
        this.deadline = deadline;
    }

    boolean closed() {
        return Arrays.stream(leaks).allMatch(leak -> leak == 0);
    }

    /** Returns the state that holds the most mass some steps after an even start. */
    int busiest(int steps) {
        double[] mass = new double[members.length];
        double[] moved = new double[members.length];
        Arrays.fill(mass, 1);
        for (int step = 0; step < steps && members.length > 1; step++) {
            inside.spread(mass, moved, Workers.SINGLE);
            Arrays.setAll(mass, i -> (mass[i] + moved[i]) / 2);
        }
        return members[largest(mass)];
    }

    /** Returns the most visited state on the way from one outside the block, if it has more than so many visits. */
    OptionalInt visitedMoreThan(double visits, SparseKernel chain, int from) {
        Elimination known = factors();
        if (known == null || members.length == 0) {
            return OptionalInt.empty();
        }
        Map<Integer, Double> entering = new HashMap<>();
        chain.forEach(from, (next, probability) -> entering.merge(next, probability, Double::sum));
        double[] counts = known.visits(Arrays.stream(members)
                .mapToDouble(state -> entering.getOrDefault(state, 0.0))
                .toArray());
        return counts[largest(counts)] > visits ? OptionalInt.of(members[largest(counts)]) : OptionalInt.empty();
    }

    private static int largest(double[] values) {
        int largest = 0;
        for (int i = 1; i < values.length; i++) {
            largest = values[i] > values[largest] ? i : largest;
        }
        return largest;
    }

    private @Nullable Elimination factors() {
        if (!tried) {
            factors = Elimination.factor(inside, members, leaks, deadline).orElse(null);
            tried = true;
        }
        return factors;
    }

    /** Solves for a right side, and writes the solution at the members' own numbers. */
    void solve(IntToDoubleFunction rightSide, double[] out) {
        double[] b = new double[members.length];
        Arrays.setAll(b, i -> rightSide.applyAsDouble(members[i]));
        Elimination known = factors();
        double[] x = known == null ? iterate(b) : known.solve(b);
        for (int i = 0; i < x.length; i++) {
            out[members[i]] = x[i];
        }
    }

    // The method's error is a share of the largest value, so a second solve mends the small ones. The bounds show any
    // rest.
    private double[] iterate(double[] b) {
        Krylov.Operator operator = (x, out) -> {
            inside.expect(x, out, workers);
            Arrays.setAll(out, i -> x[i] - out[i]);
        };
        Krylov krylov = new Krylov(operator, b.length, workers);
        double[] x = new double[b.length];
        double[] residual = new double[b.length];
        double[] correction = new double[b.length];
        if (krylov.solve(b, x, 0, PATIENCE, deadline)) {
            operator.apply(x, residual);
            Arrays.setAll(residual, i -> b[i] - residual[i]);
            if (krylov.solve(residual, correction, 0, PATIENCE / 10, deadline)) {
                Arrays.setAll(x, i -> x[i] + correction[i]);
            }
        }
        return x;
    }
}
