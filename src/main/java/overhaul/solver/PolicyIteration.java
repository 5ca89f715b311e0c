package overhaul.solver;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import overhaul.process.Choices;
import overhaul.process.ProductKernel;
import overhaul.run.Memory;
import overhaul.run.Run;

/**
 * Semi-Markov policy iteration (Zhang, Zhou, Sun and Ma 2012, table 1): evaluate the policy, improve it, and stop when
 * it no longer changes. With several closed classes it improves gains before relative values (Howard).
 *
 * <p>On a large process it is modified policy iteration (Puterman and Shin): each policy is evaluated only well enough
 * to close a good share of the gap, and it stops when the bounds meet. Where the
 * chains mix too slowly for that, as on a grid, one improvement would move good news by only a step. So sweeps of value
 * iteration carry it further after each evaluation.
 */
final class PolicyIteration {
    private static final int MAX_IMPROVEMENTS = 10_000;

    /** After this many rough evaluations it turns to exact ones, which cannot cycle. */
    private static final int MOST_ROUGH_ROUNDS = 50;

    /** Exact evaluations that may each be followed by sweeps, which could cycle too. */
    private static final int MOST_LOOK_AHEADS = 100;

    private static final int MOST_OWN_ERROR_ROUNDS = 100;
    private static final long HASH = 0x9E3779B97F4A7C15L;

    /** An early policy is soon replaced, so it gets few sweeps, and each later one so many times more. */
    private static final int FIRST_SWEEPS = 2;

    private static final double MORE_SWEEPS = 1.3;

    private static final double SHARE_OF_GAP = 0.2;
    private static final double SHARE_OF_TOLERANCE = 0.4;

    /** A core's start is a worn state, whose higher cost would make the same tolerance too wide. */
    private static final double SHARE_FOR_CORE = 0.8;

    private final Bellman bellman;
    private final Run run;
    private final PolicyEvaluation evaluation;
    private final int[] greedy;

    /** Empty for as long as a large process can do without. */
    private double[] backup = {};

    private ValueFunction values;
    private Residual residual = Residual.UNKNOWN;
    private int round;
    private int ownErrorRounds;

    private PolicyIteration(Bellman bellman, Run run) {
        this.bellman = bellman;
        this.run = run;
        evaluation = new PolicyEvaluation(bellman, run);
        values = evaluation.initial();
        greedy = new int[bellman.process.states()];
    }

    /** Solves a process, starting from some values, or if there are none from those of its core if it has one. */
    static Candidate solve(Bellman bellman, double[] guess, Run run) {
        ToIntFunction<Choices.Core> solveIt = core -> solveCore(core, bellman, run);
        OptionalInt rounds = bellman.process.states() <= PolicyEvaluation.SMALL || guess.length > 0
                ? OptionalInt.empty()
                : bellman.choices.core().stream().mapToInt(solveIt).findFirst();
        if (rounds.isPresent()) {
            Memory.release(bellman.process.states());
        }
        PolicyIteration iteration = new PolicyIteration(bellman, run);
        System.arraycopy(guess, 0, iteration.values.potential, 0, guess.length);
        if (rounds.isPresent()) {
            iteration.round = rounds.getAsInt();
            bellman.choices.minimise(bellman.postValues, iteration.values.potential, iteration.greedy, bellman.workers);
        }
        return iteration.solve();
    }

    // Leaves the core's post-decision values in those of the whole, and returns the rounds that it took.
    private static int solveCore(Choices.Core core, Bellman whole, Run run) {
        Bellman bellman = new Bellman(core.process(), whole.workers);
        PolicyIteration iteration = new PolicyIteration(
                bellman, run.withTolerance(Math.max(core.tolerance(), SHARE_FOR_CORE * run.tolerance())));
        iteration.closeRoughly();
        core.lift().apply(bellman.postValues, whole.postValues, whole.workers);
        return iteration.round;
    }

    private Candidate solve() {
        if (closeRoughly()) {
            return new Candidate(values, greedy, round, Candidate.Stop.FINISHED, Optional.of(residual));
        }
        return evaluation.worthApproximating() && !values.multichain() && !evaluation.hasRoom()
                ? new Candidate(values, greedy, round, Candidate.Stop.OUT_OF_ITERATIONS, Optional.of(residual))
                : solveExactly();
    }

    /** Returns whether rough evaluations closed the bounds, or used up the time. */
    private boolean closeRoughly() {
        Certificate bounds = improve(values);
        double width = Double.POSITIVE_INFINITY;
        for (int rough = 1;
                evaluation.worthApproximating()
                        && rough < MOST_ROUGH_ROUNDS
                        && !values.multichain()
                        && !bounds.atRounding();
                rough++) {
            // A margin leaves room for the ties that the final check resolves differently.
            if (bounds.closes(run.withTolerance(0.9 * run.tolerance())) || run.passed()) {
                return true;
            }
            width = Math.min(
                    width / 2, Math.max(SHARE_OF_GAP * bounds.width(), SHARE_OF_TOLERANCE * bounds.wanted(run)));
            boolean sweepable =
                    round == 1 && bellman.drift.kernel() instanceof ProductKernel && PolicySweeps.suit(bellman);
            bounds = improve(evaluation.approximate(greedy, backup, sweepable ? Double.POSITIVE_INFINITY : width, (int)
                    (FIRST_SWEEPS * Math.pow(MORE_SWEEPS, rough - 1))));
        }
        return false;
    }

    private Candidate solveExactly() {
        backup = backup.length == 0 ? new double[greedy.length] : backup;
        int[] actions = greedy.clone();
        Set<Long> seen = new HashSet<>();
        for (int lookAheads = 0; round < MAX_IMPROVEMENTS; ) {
            bellman.makeEnd(actions);
            if (!seen.add(
                    Arrays.stream(actions).asLongStream().reduce(0, (hash, action) -> (hash + action) * HASH + 1))) {
                return new Candidate(values, actions, round, Candidate.Stop.STALLED);
            }
            ValueFunction evaluated = evaluation.evaluate(actions);
            if (run.passed()) {
                return new Candidate(values, actions, round, Candidate.Stop.FINISHED);
            }
            boolean closed = improve(evaluated).closes(run);
            if ((closed && evaluation.laborious()) || !(improveGains(actions) || improveValues(actions, closed))) {
                return new Candidate(values, greedy, round, Candidate.Stop.FINISHED);
            }
            if (evaluation.laborious() && lookAheads++ < MOST_LOOK_AHEADS) {
                actions =
                        new ValueIteration(bellman, run).greedyAfter(values.potential, (int) Math.sqrt(actions.length));
                seen.clear();
            }
        }
        return new Candidate(values, greedy, round, Candidate.Stop.OUT_OF_ITERATIONS);
    }

    private Certificate improve(ValueFunction evaluated) {
        values = evaluated;
        residual = backUpInRuns().orElseGet(() -> {
            backup = backup.length == 0 ? new double[greedy.length] : backup;
            bellman.backup(values, backup, greedy);
            return values.multichain() ? Residual.UNKNOWN : Residual.between(backup, values.potential, bellman.workers);
        });
        Certificate bounds = new Certificate(bellman, values, residual);
        int done = ++round;
        run.progress().update("policy iteration", () -> "policy " + done + ", " + bounds.describe());
        return bounds;
    }

    private Optional<Residual> backUpInRuns() {
        if (backup.length > 0 || !InPlaceSweeps.suit(bellman)) {
            return Optional.empty();
        }
        bellman.lookAhead(values);
        return Residual.ofBest(bellman.choices, greedy, bellman.postValues, values.potential, bellman.workers);
    }

    private boolean improveGains(int[] actions) {
        IntPredicate improvable = state ->
                ValueFunction.exceeds(bellman.gain(values, state, actions[state]), bellman.leastGain(values, state));
        return values.multichain() && adoptGreedy(actions, improvable);
    }

    // A change must beat the evaluation's own error, or tied actions could take turns for ever. Where the greatest
    // error
    // hides what the bounds still lack, each state is held only to its own.
    private boolean improveValues(int[] actions, boolean closed) {
        IntToDoubleFunction error = state -> Math.abs(bellman.value(state, actions[state]) - values.potential[state]);
        double greatest =
                IntStream.range(0, actions.length).mapToDouble(error).max().orElseThrow();
        IntPredicate beaten = state ->
                Choices.beats(backup[state] + 4 * error.applyAsDouble(state), bellman.value(state, actions[state]));
        return adoptGreedy(
                        actions,
                        state -> Choices.beats(backup[state] + 4 * greatest, bellman.value(state, actions[state])))
                || (!closed && ownErrorRounds++ < MOST_OWN_ERROR_ROUNDS && adoptGreedy(actions, beaten));
    }

    private boolean adoptGreedy(int[] actions, IntPredicate better) {
        boolean changed = false;
        for (int state = 0; state < actions.length; state++) {
            if (greedy[state] != actions[state] && better.test(state)) {
                actions[state] = greedy[state];
                changed = true;
            }
        }
        return changed;
    }
}
