package overhaul.estimate;

import overhaul.run.Lists;

/** A range for every variable of a problem. */
final class Box {
    final int[] low;
    final int[] high;

    Box(int[] low, int[] high) {
        this.low = low.clone();
        this.high = high.clone();
    }

    /** Returns all that the options allow. */
    static Box whole(FitProblem problem) {
        return new Box(Lists.ints(problem.variables, any -> 1), Lists.ints(problem.variables, problem::highest));
    }

    boolean empty() {
        return Lists.any(low.length, variable -> low[variable] > high[variable]);
    }
}
