package overhaul.model.wear;

import java.util.Arrays;
import overhaul.model.LimitTuner;
import overhaul.process.Choices;
import overhaul.process.Criterion;
import overhaul.run.Run;
import overhaul.run.Text;

/**
 * Finds the best limit rule of all, without trying each. It follows a new system under a whole box of rules at once,
 * and splits the box only where its rules would act differently.
 */
final class LimitRuleSearch {
    private static final long MOST_STEPS = 300_000_000;

    /** Each split is a level of recursion, and a limit can be split once for each unit of wear. */
    private static final int MOST_DEPTH = 1500;

    private final WearModel model;
    private final Criterion criterion;
    private final Run deadline;
    private final LimitTuner.Found fallback;

    /** The period in which the current path met each state, or -1. */
    private final int[] periodOf;

    private final int[] stateAt;
    private final double[] paidBefore;
    private int[] best;
    private double bestCost;
    private long steps;
    private long paths;
    private boolean stopped;

    LimitRuleSearch(WearModel model, LimitTuner.Found fallback, Run deadline) {
        this.model = model;
        this.fallback = fallback;
        this.deadline = deadline;
        criterion = model.system().criterion();
        periodOf = new int[model.limit(0) * model.limit(1)];
        Arrays.fill(periodOf, -1);
        stateAt = new int[periodOf.length + 1];
        paidBefore = new double[periodOf.length + 1];
        best = fallback.toArray();
        bestCost = fallback.cost();
    }

    LimitTuner.Found run() {
        int[] highest = {model.limit(0), model.limit(1), model.limit(0), model.limit(1)};
        follow(new int[] {1, 1, 1, 1}, highest, 1, 1, 0, 0);
        String search = stopped
                ? fallback.search() + "; the exhaustive search stopped at its " + (deadline.passed() ? "time " : "")
                        + "limit"
                : "exhaustive search, " + Text.count(paths, "distinct path");
        return new LimitTuner.Found(Arrays.stream(best).boxed().toList(), bestCost, search);
    }

    private void follow(int[] low, int[] high, int firstWear, int secondWear, int from, int depth) {
        int[] wear = {firstWear, secondWear};
        double worth = criterion.discount(from);
        int period = from;
        stopped |= depth > MOST_DEPTH || steps > MOST_STEPS || (paths % 1024 == 0 && deadline.passed());
        for (; !stopped && periodOf[model.state(wear[0], wear[1])] < 0; period++, steps++) {
            int replaced = 0;
            for (int test = 0; test < 4; test++) {
                int part = test % 2;
                boolean asked = test < 2 || (replaced != 0 && (replaced >> part & 1) == 0);
                if (asked && wear[part] >= low[test] && wear[part] < high[test]) {
                    int[] acting = high.clone();
                    acting[test] = wear[part];
                    follow(low.clone(), acting, wear[0], wear[1], period, depth + 1);
                    low[test] = wear[part] + 1;
                }
                replaced |= asked && wear[part] >= high[test] ? 1 << part : 0;
            }
            stateAt[period] = model.state(wear[0], wear[1]);
            periodOf[stateAt[period]] = period;
            paidBefore[period + 1] = paidBefore[period] + worth * model.cost(replaced, wear[0], wear[1]);
            worth *= criterion.discount(1);
            int first = (replaced & 1) == 0 ? wear[0] : 1;
            int second = (replaced & 2) == 0 ? wear[1] : 1;
            wear[0] = first + model.rate(0, first, second);
            wear[1] = second + model.rate(1, first, second);
        }
        if (!stopped) {
            close(high, periodOf[model.state(wear[0], wear[1])], period);
        }
        for (int undone = from; undone < period; undone++) {
            periodOf[stateAt[undone]] = -1;
        }
    }

    private void close(int[] rule, int cycleStart, int end) {
        paths++;
        double cost = CertainPath.lasso(
                criterion, paidBefore[cycleStart], paidBefore[end] - paidBefore[cycleStart], end - cycleStart);
        if (Choices.beats(cost, bestCost)) {
            bestCost = cost;
            best = rule.clone();
        }
    }
}
