package overhaul.solver.caps;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import overhaul.run.Lists;

/** Plans with shares that sum to 1. Its figures are the same blend of theirs. */
public record Blend(List<Plan> plans, List<Double> shares) {
    static Blend of(Plan plan) {
        return new Blend(List.of(plan), List.of(1.0));
    }

    public double figure(int figure) {
        return Lists.sum(plans.size(), i -> shares.get(i) * plans.get(i).figure(figure));
    }

    Plan heaviest() {
        return plans.get(shares.indexOf(Collections.max(shares)));
    }

    /** Returns the states in which its plans do not all agree. */
    int[] differing() {
        int[] first = plans.get(0).actions;
        BitSet states = new BitSet();
        for (Plan other : plans.subList(1, plans.size())) {
            for (int state = 0; state < first.length; state++) {
                if (other.actions[state] != first[state]) {
                    states.set(state);
                }
            }
        }
        return states.stream().toArray();
    }
}
