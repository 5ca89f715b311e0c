package overhaul.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A guess at where a replay starts to repeat. A replay is a walk on finitely many states, so it ends in a cycle, and the lives
 * that recur can then share their variables. The state recurs when the first part is replaced. The second part's life that is
 * under way when the cycle begins belongs to its tail.
 */
record Fold(int firstTail, int firstCycle, int secondTail, int secondCycle) {
    /** Returns how many of a part's lives come before the cycle. */
    int tail(int part) {
        return part == 0 ? firstTail : secondTail;
    }

    int cycle(int part) {
        return part == 0 ? firstCycle : secondCycle;
    }

    int lives() {
        return firstTail + firstCycle + secondTail + secondCycle;
    }

    /** Returns the errors of a part's lives, with those that recur added to the first of their kind. */
    SquaredError[] apply(int part, SquaredError[] errors) {
        SquaredError[] folded = Arrays.copyOf(errors, tail(part) + cycle(part));
        for (int n = folded.length; n < errors.length; n++) {
            int first = tail(part) + (n - tail(part)) % cycle(part);
            folded[first] = folded[first].plus(errors[n]);
        }
        return folded;
    }

    /** Returns the folds of up to so many lives of the first part that keep the log's order of replacements, the shortest first. */
    static List<Fold> of(ReplayTarget intervals, int mostLives) {
        int[] done = new int[Math.min(mostLives + 1, intervals.count(0))];
        long time = 0;
        for (int n = 1; n < done.length; n++) {
            time += intervals.ideal(0, n - 1);
            done[n] = intervals.countBy(1, (double) time, true);
        }
        List<Fold> folds = new ArrayList<>();
        for (int end = 1; end < done.length && done[end] < intervals.count(1); end++) {
            for (int tail = intervals.wornPart == 0 ? 1 : 0; done[tail] < done[end]; tail++) {
                folds.add(new Fold(tail, end - tail, done[tail] + 1, done[end] - done[tail]));
            }
        }
        return folds;
    }
}
