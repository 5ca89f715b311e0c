package overhaul.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import overhaul.process.DecisionProcess;
import overhaul.run.Deadline;
import overhaul.run.Memory;
import overhaul.run.Settings;

/**
 * A policy and its bounds. They come from the cheapest means that makes them meet: one {@link Certificate}, then
 * {@link LocalBounds}, then {@link RationalIteration}. None of these trusts the method that found the policy.
 *
 * @param values the policy's values, for ranking actions
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Proof(int[] actions, Bounds bounds, Finish finish, Supplier<ValueFunction> values) {
    /** Up to this many entries, it is cheap to prove the other states as well as the start. */
    private static final double SMALL_TABLE = 2e5;

    /** After the time limit, a policy with so few entries is still evaluated, for at most so many seconds. */
    private static final double LATE_ENTRIES = 3e5;

    private static final double LATE_SECONDS = 0.2;

    private static final int BYTES_TO_BOUND_COSTS = 20;

    /** Proves a method's policy, or a better one if the method left it short of the optimum. */
    public static Proof of(Bellman bellman, Candidate candidate, Settings settings, Deadline deadline) {
        DecisionProcess process = bellman.process;
        int[] actions = candidate.actions();
        bellman.makeEnd(actions);
        Bounds uniform = candidate
                .lastBackup()
                .map(best -> Certificate.afterBackup(bellman, candidate.values(), best, actions))
                .orElseGet(() -> Certificate.ofOptimum(bellman, candidate.values(), actions));
        Proof plain = new Proof(actions, uniform, Finish.NONE, candidate::values);
        if (uniform.closes(process.start(), settings)
                && (process.states() > SMALL_TABLE
                        || deadline.passed()
                        || plain.complete(process, settings)
                        || PairTable.entries(process) > SMALL_TABLE)) {
            return plain;
        }
        // On a large process the further sweep would overrun a time limit.
        boolean late =
                deadline.passed() && process.states() > SMALL_TABLE && Double.isFinite(uniform.width(process.start()));
        plain = late
                        || uniform.closes(process.start(), 1, 0)
                        || !Memory.hasFree((double) BYTES_TO_BOUND_COSTS * actions.length)
                ? plain
                : plain.with(Certificate.ofCosts(bellman, actions));
        if (deadline.passed()) {
            return plain.late(process, settings);
        }
        if (!PairTable.fits(process.states()) || !PairTable.fits(PairTable.entries(process))) {
            return plain;
        }
        Proof local = plain.strengthened(bellman, settings, deadline);
        return deadline.passed() && local.finish == Finish.NONE ? local.late(process, settings) : local;
    }

    /** Returns whether local bounds prove a policy as it stands. */
    static boolean holds(Bellman bellman, int[] actions, Settings settings, Deadline deadline) {
        if (!PairTable.fits(actions.length) || !PairTable.fits(PairTable.entries(bellman.process))) {
            return false;
        }
        bellman.makeEnd(actions);
        PairTable table = PairTable.of(bellman.process);
        double[] upper = LocalBounds.upper(table, table.policy(actions), deadline);
        double[] lower = LocalBounds.lower(table, table.policy(actions), deadline);
        return bounds(lower, upper).closes(bellman.process.start(), settings);
    }

    /** Bounds a policy's cost from both sides, where its certificate is too wide. */
    public static Bounds ofPolicy(DecisionProcess process, int[] actions, Settings settings, Deadline deadline) {
        if (!PairTable.fits(actions.length * PairTable.entriesARow(process))) {
            return Bounds.of(any -> Double.NEGATIVE_INFINITY, any -> Double.POSITIVE_INFINITY);
        }
        PairTable table = PairTable.of(process, actions);
        int[] only = IntStream.range(0, actions.length).toArray();
        Bounds local = bounds(LocalBounds.lower(table, only, deadline), LocalBounds.upper(table, only, deadline));
        return local.closes(process.start(), settings)
                ? local
                : RationalIteration.solve(table, only, deadline).orElse(local);
    }

    private static Bounds bounds(double[] lower, double[] upper) {
        return Bounds.of(state -> lower[state], state -> upper[state]);
    }

    private Proof with(Bounds further) {
        return new Proof(actions, bounds.and(further), finish, values);
    }

    private boolean complete(DecisionProcess process, Settings settings) {
        return bounds.closes(process.start(), settings)
                && IntStream.range(0, actions.length).allMatch(state -> bounds.settles(state, settings));
    }

    // A stopped run should still say what its policy costs.
    private Proof late(DecisionProcess process, Settings settings) {
        if (bounds.closes(process.start(), settings)
                || actions.length * PairTable.entriesARow(process) > LATE_ENTRIES) {
            return this;
        }
        double[] upper = LocalBounds.upper(
                PairTable.of(process, actions),
                IntStream.range(0, actions.length).toArray(),
                settings.withTimeLimit(LATE_SECONDS).start());
        return with(Bounds.of(bounds::lower, state -> upper[state]));
    }

    private Proof strengthened(Bellman bellman, Settings settings, Deadline deadline) {
        DecisionProcess process = bellman.process;
        PairTable table = PairTable.of(process);
        int[] given = table.policy(actions);
        int[] improved = given.clone();
        double[] upper = LocalBounds.upper(table, given, deadline);
        double[] lower = LocalBounds.lower(table, improved, deadline);
        Proof best = evaluated(bellman, actions, bounds.and(bounds(lower, upper)), Finish.NONE, settings);
        if (best.complete(process, settings)) {
            return best;
        }
        if (!Arrays.equals(given, improved)) {
            double[] improvedUpper = LocalBounds.upper(table, improved, deadline);
            Proof other = evaluated(
                    bellman,
                    table.actionsOf(improved),
                    Bounds.of(best.bounds::lower, state -> improvedUpper[state]),
                    Finish.POLICY_STEPS,
                    settings);
            best = other.beats(best, process.start(), settings) ? other : best;
        }
        int[] exact = table.policy(best.actions);
        Proof before = best;
        return best.complete(process, settings)
                ? best
                : RationalIteration.solve(table, exact, deadline)
                        .map(found ->
                                evaluated(bellman, table.actionsOf(exact), found, Finish.EXACT_ARITHMETIC, settings))
                        .filter(found -> found.beats(before, process.start(), settings))
                        .orElse(best);
    }

    private boolean beats(Proof other, int start, Settings settings) {
        if (!other.bounds.closes(start, settings)) {
            return bounds.width(start) < other.bounds.width(start);
        }
        ToLongFunction<Proof> settled = proof -> IntStream.range(0, actions.length)
                .filter(state -> proof.bounds.settles(state, settings))
                .count();
        return bounds.closes(start, settings) && settled.applyAsLong(this) > settled.applyAsLong(other);
    }

    private static Proof evaluated(Bellman bellman, int[] actions, Bounds bounds, Finish finish, Settings settings) {
        return new Proof(actions, bounds, finish, () -> {
            PairTable own = PairTable.of(bellman.process, actions);
            return new ClassByClass(own, new BitSet(), bellman.workers, settings.start()).solve(own.costs);
        });
    }
}
