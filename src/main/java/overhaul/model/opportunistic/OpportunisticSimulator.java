package overhaul.model.opportunistic;

import org.apache.commons.math3.random.RandomGenerator;
import overhaul.model.support.Trajectory;
import overhaul.process.Policy;

/** The simulator: each period's costs and moves, straight from the model's rules. */
final class OpportunisticSimulator implements Trajectory {
    private final OpportunisticModel model;
    private final Access access;
    private final Policy policy;
    private final RandomGenerator random;
    private final int[] levels;
    private int period;

    OpportunisticSimulator(OpportunisticModel model, Access access, Policy policy, RandomGenerator random) {
        this.model = model;
        this.access = access;
        this.policy = policy;
        this.random = random;
        levels = new int[model.components().size()];
    }

    @Override
    public double step() {
        int state = model.criterion().hasHorizon() ? period++ : 0;
        int working = 0;
        for (int i = 0; i < levels.length; i++) {
            int count = model.components().get(i).deterioration().levels();
            state = state * count + levels[i];
            working += levels[i] < count - 1 ? 1 : 0;
        }
        int replaced = policy.action(state);
        int removed = access.removed(replaced);
        double cost =
                (working < model.needed() ? model.systemFailureCost() : 0) + (replaced != 0 ? model.setupCost() : 0);
        for (int i = 0; i < levels.length; i++) {
            Component component = model.components().get(i);
            cost += (removed >> i & 1) != 0 ? component.removalCost() : 0;
            if ((replaced >> i & 1) != 0) {
                cost += levels[i] == component.deterioration().levels() - 1
                        ? component.correctiveCost()
                        : component.cost();
                levels[i] = 0;
            }
            levels[i] = next(component.deterioration(), levels[i]);
        }
        return cost;
    }

    private int next(Deterioration deterioration, int level) {
        double left = random.nextDouble();
        int next = 0;
        while (next < deterioration.levels() - 1 && left >= deterioration.probability(level, next)) {
            left -= deterioration.probability(level, next++);
        }
        return next;
    }
}
