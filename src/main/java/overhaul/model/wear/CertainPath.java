package overhaul.model.wear;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import overhaul.process.Criterion;
import overhaul.process.Policy;

/** The simulator of certain wear: what a new system does under a policy, period by period, until its wears repeat. */
final class CertainPath {
    /** One period: the wears found, what is replaced and what that costs. */
    record Step(int first, int second, int replaced, double cost) {}

    private final List<Step> steps = new ArrayList<>();
    private final int cycleStart;

    CertainPath(WearModel model, Policy policy) {
        Map<Integer, Integer> periodOfState = new HashMap<>();
        int first = 1;
        int second = 1;
        while (periodOfState.putIfAbsent(model.state(first, second), steps.size()) == null) {
            int replaced = policy.action(model.state(first, second));
            steps.add(new Step(first, second, replaced, model.cost(replaced, first, second)));
            int firstLeft = (replaced & 1) == 0 ? first : 1;
            int secondLeft = (replaced & 2) == 0 ? second : 1;
            model.requireBelowLimits(firstLeft, secondLeft);
            first = firstLeft + model.rate(0, firstLeft, secondLeft);
            second = secondLeft + model.rate(1, firstLeft, secondLeft);
        }
        cycleStart = periodOfState.getOrDefault(model.state(first, second), 0);
    }

    /** Returns the periods from time 0 to the end of the first cycle. */
    List<Step> steps() {
        return steps;
    }

    /** Returns any period, however late. */
    Step step(int period) {
        return steps.get(period < cycleStart ? period : cycleStart + (period - cycleStart) % cycleLength());
    }

    int cycleStart() {
        return cycleStart;
    }

    int cycleLength() {
        return steps.size() - cycleStart;
    }

    double cost(Criterion criterion) {
        double leadIn = 0;
        double cycle = 0;
        double worth = 1;
        for (int period = 0; period < steps.size(); period++) {
            double paid = worth * steps.get(period).cost();
            leadIn += period < cycleStart ? paid : 0;
            cycle += period < cycleStart ? 0 : paid;
            worth *= criterion.discount(1);
        }
        return lasso(criterion, leadIn, cycle, cycleLength());
    }

    /** Returns the value of a lead-in and then a cycle for ever, from the discounted costs of the first pass. */
    static double lasso(Criterion criterion, double leadIn, double cycle, int cycleLength) {
        return (criterion.longRun() ? 0 : leadIn) + cycle * criterion.weight(cycleLength);
    }
}
