package overhaul.solver;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import overhaul.process.Policy;
import overhaul.run.Run;

/**
 * What a policy gives away in one state. Over all states the losses add up to its excess over the optimum.
 *
 * @param visits the discounted number of visits from the start, or the long-run visits per unit of time
 * @param extraCost of the policy's action there, at each visit; infinite if it raises the long-run cost for good
 */
public record Loss(int state, double visits, double extraCost, double loss) {
    private static final double SETTLED = 1e-10;

    /** Returns the states in which a policy loses most, worst first. */
    public static List<Loss> largest(Solution optimum, Policy policy, int count, Run run) {
        ActionValues values = new ActionValues(optimum, run);
        Visits visits = new Visits(optimum.process(), policy, SETTLED, run);
        PriorityQueue<Loss> worst = new PriorityQueue<>(Comparator.comparingDouble(Loss::loss));
        for (int state = 0; state < optimum.process().states(); state++) {
            Loss loss = of(values, state, policy.action(state), visits.rate(state), visits.count(state));
            if (loss.matters(optimum)) {
                worst.add(loss);
            }
            if (worst.size() > count) {
                worst.remove();
            }
        }
        return worst.stream()
                .sorted(Comparator.comparingDouble(Loss::loss).reversed())
                .toList();
    }

    /** Returns the loss of an action, from the {@link Visits} that take it. */
    public static Loss of(ActionValues values, int state, int action, double rate, double count) {
        double extra = values.extraCost(state, action);
        return new Loss(
                state, rate, extra, Double.isInfinite(extra) ? count * values.extraGain(state, action) : rate * extra);
    }

    /** Returns whether it is more than the optimum's own uncertainty. */
    public boolean matters(Solution optimum) {
        double least = SETTLED * Math.abs(optimum.value());
        return extraCost > optimum.upperBound() - optimum.lowerBound() + least && loss > least;
    }
}
