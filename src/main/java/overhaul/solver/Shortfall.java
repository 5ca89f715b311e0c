package overhaul.solver;

import overhaul.run.NoAnswerException;
import overhaul.run.Text;

/** The solvers' only sentences: why a method has no proof, or no policy. */
final class Shortfall {
    private Shortfall() {}

    static String ofProof(Solution solution, Candidate.Stop stop, boolean outOfTime) {
        String iterations = Text.count(solution.iterations(), "iteration");
        String cause = outOfTime
                ? "the time limit stopped it"
                : switch (stop) {
                    case OUT_OF_ITERATIONS -> "it reached its limit of " + iterations;
                    case STALLED -> "it made no more progress after " + iterations;
                    case FINISHED ->
                        "rounding keeps its bounds apart, so it needs a wider "
                                + (solution.lowerBound() <= 0 && solution.upperBound() >= 0 ? "epsilon" : "tolerance");
                };
        return solution.method().label() + " did not prove its policy optimal: " + cause + ". The optimum lies in "
                + Text.bounds(solution.lowerBound(), solution.upperBound()) + ".";
    }

    static NoAnswerException ofBound(Method method, boolean outOfTime) {
        return new NoAnswerException(method.label() + " has no policy whose cost it can bound"
                + (outOfTime ? " within the time limit. Allow more time." : ". Try another method."));
    }

    static NoAnswerException ofProgram(boolean outOfTime) {
        return new NoAnswerException((outOfTime
                        ? "The time limit stopped the linear program before it had a policy. Allow more time, or use"
                        : "The solver could not finish the linear program within its tolerances. Use")
                + " the method policy-iteration.");
    }

    static String tooManyRows(double rows, double most) {
        return "its program would have about " + Text.count((long) rows) + " rows, and beyond "
                + Text.count((long) most) + " the simplex method takes minutes";
    }

    static String tooMuchWork(int states, double multiple) {
        return "with " + Text.count(states, "state") + " and these transitions, the simplex method would take about "
                + Text.number(multiple, 2) + " times the work that it is allowed unasked";
    }
}
