package overhaul.estimate;

import java.util.ArrayList;
import java.util.List;
import overhaul.run.Run;

/** The best candidate that a search has seen, and when each improvement came. */
final class Incumbent {
    private final double target;
    private final Run deadline;
    private final List<Milestone> milestones = new ArrayList<>();
    private int[] candidate = {};
    private double error = Double.POSITIVE_INFINITY;

    /** Takes the error at which searching may stop. */
    Incumbent(double target, Run deadline) {
        this.target = target;
        this.deadline = deadline;
    }

    void offer(int[] other, double otherError, long evaluations) {
        if (otherError < error) {
            candidate = other.clone();
            error = otherError;
            milestones.add(new Milestone(evaluations, deadline.elapsed(), error));
        }
    }

    boolean suffices() {
        return FitProblem.proves(target, error);
    }

    int[] candidate() {
        return candidate;
    }

    double error() {
        return error;
    }

    List<Milestone> milestones() {
        return milestones;
    }

    /** Takes another search's best, with the improvements that led to it. */
    void adopt(int[] other, double otherError, List<Milestone> steps) {
        milestones.addAll(steps);
        if (otherError < error) {
            candidate = other;
            error = otherError;
        }
    }
}
