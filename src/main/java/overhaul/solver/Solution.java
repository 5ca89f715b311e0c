package overhaul.solver;

import java.util.List;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Deadline;
import overhaul.run.Settings;
import overhaul.run.Status;
import overhaul.run.Text;

/** A policy with bounds that hold both for its own cost and for the optimum. */
public final class Solution {
    private final Method method;
    private final DecisionProcess process;
    private final Policy policy;
    private final Certificate certificate;
    private final Status status;
    private final int iterations;
    private final double seconds;
    private final List<String> warnings;

    Solution(
            Method method,
            DecisionProcess process,
            Candidate candidate,
            Certificate certificate,
            Settings settings,
            Deadline deadline) {
        this.method = method;
        this.process = process;
        this.certificate = certificate;
        int[] actions = candidate.actions();
        policy = state -> actions[state];
        iterations = candidate.iterations();
        seconds = deadline.elapsed();
        status = certificate.closes(settings) ? Status.OPTIMAL : Status.FEASIBLE;
        String cause = deadline.passed()
                ? "the time limit stopped it"
                : candidate.outOfIterations()
                        ? "it reached its limit of " + Text.count(iterations, "iteration")
                        : "rounding keeps its bounds apart; loosen --tolerance";
        warnings = status == Status.OPTIMAL
                ? List.of()
                : List.of(method.label() + " did not prove its policy optimal: " + cause + ". The optimum lies in "
                        + Text.bounds(lowerBound(), upperBound()) + ".");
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
        return policy;
    }

    /** Returns the cost from the start state: the middle of the bounds. */
    public double value() {
        return value(process.start());
    }

    /** Returns the discounted or long-run cost from any state. */
    public double value(int state) {
        return certificate.value(state);
    }

    /** Returns a cost that no policy can beat. */
    public double lowerBound() {
        return certificate.lower();
    }

    /** Returns a cost that {@link #policy()} does not exceed. */
    public double upperBound() {
        return certificate.upper();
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

    Certificate certificate() {
        return certificate;
    }
}
