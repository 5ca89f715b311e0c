package overhaul.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Text;

/** An exact method. Each is written once, for any {@link DecisionProcess}. */
public enum Method {
    /** The linear program, through OR-Tools. */
    LP,
    /** Semi-Markov policy iteration. */
    POLICY_ITERATION,
    /** Value iteration, stopped by its error bounds. */
    VALUE_ITERATION,
    /** One backup for each period of a finite horizon. */
    BACKWARD_INDUCTION;

    /** A method stops before its time limit by about what its last sweep and the check of its answer take. */
    private static final double SECONDS_TO_CHECK_A_STATE = 2e-7;

    /** Returns the name that options and results use. */
    public String label() {
        return Text.label(this);
    }

    /** Returns the method with a label. */
    public static Method named(String label) {
        return Text.constant(Method.class, "method", label);
    }

    /**
     * Solves a process, and bounds the answer by a residual that the method has no part in.
     *
     * @throws overhaul.run.LimitException if the process is too large for this method
     * @throws overhaul.run.NoAnswerException if the method stops with no policy, or the total cost is infinite
     */
    public Solution solve(DecisionProcess process, Run run) {
        return solve(process, run, new double[0]);
    }

    /** The same, starting from the {@link Solution#potential} of a like process, unless that is empty. No bound depends on it. */
    public Solution solve(DecisionProcess process, Run run, double[] guess) {
        double reserve = Math.min(
                Share.RESERVE.of(run.remaining()),
                SECONDS_TO_CHECK_A_STATE * Math.max(process.states(), process.posts()));
        Run deadline = run.withTimeLimit(run.remaining() - reserve);
        if (this == BACKWARD_INDUCTION && process.states() > BackwardInduction.KEPT) {
            BackwardInduction periods = new BackwardInduction(process, BackwardInduction.KEPT, deadline);
            if (periods.closes(process.start(), run) || deadline.passed() || !PairTable.fits(process.states())) {
                Solution.Found found = new Solution.Found(periods, periods, Finish.NONE, periods::values);
                return new Solution(this, process, found, periods.backups(), Candidate.Stop.FINISHED, deadline);
            }
        }
        Optional<TotalCost> total = TotalCost.of(process, run);
        Bellman bellman = new Bellman(total.map(TotalCost::reduced).orElse(process), run.workers());
        Candidate candidate =
                switch (this) {
                    case LP -> new LinearProgramming(bellman, deadline).solve();
                    case POLICY_ITERATION -> PolicyIteration.solve(bellman, guess, deadline);
                    case VALUE_ITERATION ->
                        ValueIteration.ifRoom(bellman, deadline).from(guess).solve();
                    case BACKWARD_INDUCTION ->
                        new BackwardInduction(bellman.process, bellman.process.states(), deadline).candidate();
                };
        Proof proof = Proof.of(bellman, candidate, deadline);
        if (proof.bounds().upper(bellman.process.start()) == Double.POSITIVE_INFINITY) {
            throw Shortfall.ofBound(this, deadline.passed());
        }
        Proof whole = total.map(reduced -> reduced.lift(proof)).orElse(proof);
        int[] actions = whole.actions();
        Solution.Found found =
                new Solution.Found(state -> actions[state], whole.bounds(), whole.finish(), whole.values());
        return new Solution(this, process, found, candidate.iterations(), candidate.stop(), deadline);
    }

    /** Returns why the method would be too slow to be worth trying unasked, if it would. */
    public Optional<String> objection(Supplier<DecisionProcess> process) {
        return this == LP ? LinearProgramming.objection(process.get()) : Optional.empty();
    }

    /** Returns the methods for a criterion, the quickest first. */
    public static List<Method> quickestFirst(Criterion criterion) {
        return Lists.concat(
                criterion.hasHorizon() ? List.of(BACKWARD_INDUCTION) : List.of(),
                List.of(POLICY_ITERATION, VALUE_ITERATION, LP));
    }
}
