package overhaul.solver;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Status;

/** A policy with bounds that hold both for its own cost and for the optimum. */
public final class Solution {
    private final Method method;
    private final DecisionProcess process;

    private final Found proof;
    private final Run run;
    private final Status status;
    private final int iterations;
    private final double seconds;
    private final List<String> warnings;
    private final Solution origin;
    private final IntToDoubleFunction excess;

    /** A policy with its bounds, what had to finish its proof, and its values for ranking actions. */
    record Found(Policy policy, Bounds bounds, Finish finish, Supplier<ValueFunction> values) {}

    Solution(Method method, DecisionProcess process, Found proof, int iterations, Candidate.Stop stop, Run run) {
        this.method = method;
        this.process = process;
        this.proof = proof;
        this.run = run;
        this.iterations = iterations;
        seconds = run.elapsed();
        status = proof.bounds().closes(process.start(), run) ? Status.OPTIMAL : Status.FEASIBLE;
        warnings = status == Status.OPTIMAL ? List.of() : List.of(Shortfall.ofProof(this, stop, run.passed()));
        origin = this;
        excess = state -> 0;
    }

    private Solution(Solution found, double earlierSeconds) {
        method = found.method;
        process = found.process;
        proof = found.proof;
        run = found.run;
        iterations = found.iterations;
        seconds = earlierSeconds + found.seconds;
        status = found.status;
        warnings = found.warnings;
        origin = this;
        excess = found.excess;
    }

    private Solution(Solution base, Found proof, IntToDoubleFunction excess, Run run, double further) {
        origin = base;
        this.excess = excess;
        method = base.method;
        process = base.process;
        this.proof = proof;
        this.run = run;

        iterations = base.iterations;
        seconds = base.seconds + further;
        status = proof.bounds().closes(process.start(), run) ? Status.OPTIMAL : Status.FEASIBLE;
        warnings = status == Status.OPTIMAL ? List.of() : base.warnings;
    }

    /**
     * Returns this with another policy in its place, and with bounds that hold for that policy.
     *
     * @param allowance how far the true optimum may lie below that of the process, if that only stands in for a larger model
     */
    public Solution standingFor(Policy other, double allowance, Run wanted) {
        Run clock = wanted.start();
        int[] actions = Lists.ints(process.states(), other::action);
        Bounds below = proof.bounds();
        Bounds own = below;
        IntToDoubleFunction extra = state -> 0;
        if (Lists.any(actions.length, state -> actions[state] != policy().action(state))) {
            Bellman bellman = new Bellman(process, wanted.workers());
            Certificate values = PolicyCost.certificate(bellman, actions, wanted);
            own = PolicyCost.narrowed(values, bellman, actions, wanted);
            extra = excessOf(values.values().potential, own);
        }
        Bounds both = Bounds.of(state -> below.lower(state) - allowance, own::upper);
        return new Solution(
                this,
                new Found(state -> actions[state], both, proof.finish(), proof.values()),
                extra,
                wanted,
                clock.elapsed());
    }

    // In the long run every state has the same cost, so only the relative values can show a one-off loss.
    private IntToDoubleFunction excessOf(double[] potential, Bounds bounds) {
        if (!process.criterion().longRun()) {
            return state -> bounds.lower(state) - upperBound(state);
        }
        double[] own = potential();
        double shift = potential[process.start()] - own[process.start()];
        return state -> potential[state] - own[state] - shift;
    }

    /** Returns this with the time of the work that gave its first values. */
    public Solution after(double earlierSeconds) {
        return earlierSeconds == 0 ? this : new Solution(this, earlierSeconds);
    }

    /** Returns the solution whose policy this one replaced, or else this. */
    public Solution origin() {
        return origin;
    }

    /** Returns how much more its policy costs from a state than that of its {@link #origin}. */
    public double excess(int state) {
        return excess.applyAsDouble(state);
    }

    public Method method() {
        return method;
    }

    public DecisionProcess process() {
        return process;
    }

    public Status status() {
        return status;
    }

    public Policy policy() {
        return proof.policy();
    }

    /** Returns the cost from the start: the middle of the bounds if they meet, or else the most that the policy costs. */
    public double value() {
        return value(process.start());
    }

    /** Returns the cost from any state, in the same way. */
    public double value(int state) {
        return status == Status.OPTIMAL && proven(state) ? proof.bounds().middle(state) : upperBound(state);
    }

    /** Returns a cost that no policy can beat. */
    public double lowerBound() {
        return lowerBound(process.start());
    }

    /** Returns a cost that no policy can beat from a state. */
    public double lowerBound(int state) {
        return proof.bounds().lower(state);
    }

    /** Returns a cost that {@link #policy()} does not exceed. */
    public double upperBound() {
        return upperBound(process.start());
    }

    /** Returns a cost that {@link #policy()} does not exceed from a state. */
    public double upperBound(int state) {
        return proof.bounds().upper(state);
    }

    /** Returns whether a state's own bounds are within 100 times the tolerance. The status speaks of the start alone. */
    public boolean proven(int state) {
        return proof.bounds().settles(state, run);
    }

    /** Returns what had to follow the method to prove its answer. */
    public Finish finish() {
        return proof.finish();
    }

    /** Returns the sweeps, policy improvements or programs that it took. */
    public int iterations() {
        return iterations;
    }

    public double seconds() {
        return seconds;
    }

    public List<String> warnings() {
        return warnings;
    }

    public Bounds bounds() {
        return proof.bounds();
    }

    /** Returns the values from which a like process may start: on average, the relative ones. */
    public double[] potential() {
        return values().potential;
    }

    ValueFunction values() {
        return proof.values().get();
    }

    /** Returns the cost from the start, with its bounds. */
    public Figure cost() {
        return Figure.proven(value(), lowerBound(), upperBound());
    }
}
