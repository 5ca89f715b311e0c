package overhaul.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import overhaul.process.DecisionProcess;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Run;

/**
 * A policy and its bounds. They come from the cheapest means that makes them meet: one {@link Certificate}, then
 * {@link LocalBounds}, then {@link RationalIteration}. None of these trusts the method that found the policy.
 *
 * @param values the policy's values, for ranking actions
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
record Proof(int[] actions, Bounds bounds, Finish finish, Supplier<ValueFunction> values) {
    /** Up to this many entries, it is cheap to prove the other states as well as the start. */
    private static final double SMALL_TABLE = 2e5;

    /** After the time limit, a policy with so few entries is still evaluated, for at most so many seconds. */
    private static final double LATE_ENTRIES = 3e5;

    private static final double LATE_SECONDS = 0.2;

    private static final int BYTES_TO_BOUND_COSTS = 20;

    /** Proves a method's policy, or a better one if the method left it short of the optimum. */
    static Proof of(Bellman bellman, Candidate candidate, Run run) {
        DecisionProcess process = bellman.process;
        int[] actions = candidate.actions();
        bellman.makeEnd(actions);
        Optional<Certificate> backedUp =
                candidate.lastBackup().map(best -> Certificate.afterBackup(bellman, candidate.values(), best, actions));
        Bounds uniform = backedUp.orElseGet(() -> Certificate.ofOptimum(bellman, candidate.values(), actions));
        Proof plain = new Proof(actions, uniform, Finish.NONE, candidate::values);
        if (uniform.closes(process.start(), run)
                && (process.states() > SMALL_TABLE
                        || run.passed()
                        || plain.complete(process, run)
                        || PairTable.entries(process) > SMALL_TABLE)) {
            return plain;
        }
        // On a large process the further sweep would overrun a time limit.
        boolean late =
                run.passed() && process.states() > SMALL_TABLE && Double.isFinite(uniform.width(process.start()));
        boolean enough = late
                || uniform.closes(process.start(), 1, 0)
                || !Memory.hasFree((double) BYTES_TO_BOUND_COSTS * actions.length);
        plain = enough ? plain : plain.with(Certificate.ofCosts(bellman, actions));
        if (run.passed()) {
            return plain.late(process, run);
        }
        if (!PairTable.fits(process.states()) || !PairTable.fits(PairTable.entries(process))) {
            return plain;
        }
        Proof local = plain.strengthened(bellman, run);
        return run.passed() && local.finish == Finish.NONE ? local.late(process, run) : local;
    }

    /** Returns whether local bounds prove a policy as it stands. */
    static boolean holds(Bellman bellman, int[] actions, Run run) {
        if (!PairTable.fits(actions.length) || !PairTable.fits(PairTable.entries(bellman.process))) {
            return false;
        }
        bellman.makeEnd(actions);
        PairTable table = PairTable.of(bellman.process);
        double[] upper = LocalBounds.upper(table, table.policy(actions), run);
        double[] lower = LocalBounds.lower(table, table.policy(actions), run);
        return bounds(lower, upper).closes(bellman.process.start(), run);
    }

    /** Bounds a policy's cost from both sides, where its certificate is too wide. */
    static Bounds ofPolicy(DecisionProcess process, int[] actions, Run run) {
        if (!PairTable.fits(actions.length * PairTable.entriesARow(process))) {
            return Bounds.of(any -> Double.NEGATIVE_INFINITY, any -> Double.POSITIVE_INFINITY);
        }
        PairTable table = PairTable.of(process, actions);
        int[] only = IntStream.range(0, actions.length).toArray();
        Bounds local = bounds(LocalBounds.lower(table, only, run), LocalBounds.upper(table, only, run));
        return local.closes(process.start(), run)
                ? local
                : RationalIteration.solve(table, only, run).orElse(local);
    }

    private static Bounds bounds(double[] lower, double[] upper) {
        return Bounds.of(state -> lower[state], state -> upper[state]);
    }

    private Proof with(Bounds further) {
        return new Proof(actions, bounds.and(further), finish, values);
    }

    private boolean complete(DecisionProcess process, Run run) {
        return bounds.closes(process.start(), run) && Lists.all(actions.length, state -> bounds.settles(state, run));
    }

    // A stopped run should still say what its policy costs.
    private Proof late(DecisionProcess process, Run run) {
        if (bounds.closes(process.start(), run) || actions.length * PairTable.entriesARow(process) > LATE_ENTRIES) {
            return this;
        }
        int[] all = IntStream.range(0, actions.length).toArray();
        double[] upper = LocalBounds.upper(PairTable.of(process, actions), all, run.withTimeLimit(LATE_SECONDS));
        return with(Bounds.of(bounds::lower, state -> upper[state]));
    }

    private Proof strengthened(Bellman bellman, Run run) {
        DecisionProcess process = bellman.process;
        PairTable table = PairTable.of(process);
        int[] given = table.policy(actions);
        int[] improved = given.clone();
        double[] upper = LocalBounds.upper(table, given, run);
        double[] lower = LocalBounds.lower(table, improved, run);
        Proof best = evaluated(bellman, actions, bounds.and(bounds(lower, upper)), Finish.NONE, run);
        if (best.complete(process, run)) {
            return best;
        }
        if (!Arrays.equals(given, improved)) {
            double[] improvedUpper = LocalBounds.upper(table, improved, run);
            Proof other = evaluated(
                    bellman,
                    table.actionsOf(improved),
                    Bounds.of(best.bounds::lower, state -> improvedUpper[state]),
                    Finish.POLICY_STEPS,
                    run);
            best = other.beats(best, process.start(), run) ? other : best;
        }
        int[] exact = table.policy(best.actions);
        Proof before = best;
        return best.complete(process, run)
                ? best
                : RationalIteration.solve(table, exact, run)
                        .map(found -> evaluated(bellman, table.actionsOf(exact), found, Finish.EXACT_ARITHMETIC, run))
                        .filter(found -> found.beats(before, process.start(), run))
                        .orElse(best);
    }

    private boolean beats(Proof other, int start, Run run) {
        if (!other.bounds.closes(start, run)) {
            return bounds.width(start) < other.bounds.width(start);
        }
        ToLongFunction<Proof> settled = proof -> IntStream.range(0, actions.length)
                .filter(state -> proof.bounds.settles(state, run))
                .count();
        return bounds.closes(start, run) && settled.applyAsLong(this) > settled.applyAsLong(other);
    }

    private static Proof evaluated(Bellman bellman, int[] actions, Bounds bounds, Finish finish, Run run) {
        return new Proof(actions, bounds, finish, () -> {
            PairTable own = PairTable.of(bellman.process, actions);
            return new ClassByClass(own, new BitSet(), bellman.workers, run.withTimeLimit(Double.POSITIVE_INFINITY))
                    .solve(own.costs);
        });
    }
}
