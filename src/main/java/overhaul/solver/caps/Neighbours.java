package overhaul.solver.caps;

import java.util.List;
import java.util.function.Predicate;

/** Two plans on either side of a cap, which differ in one state. */
public record Neighbours(Plan within, Plan beyond) {
    /**
     * Finds them between two plans, by halving the states in which those differ. A policy between two that are best at
     * the same prices is best at them too, so a blend of the neighbours is usually as cheap.
     */
    public static Neighbours between(Plans plans, Plan within, Plan beyond, Predicate<Plan> allowed) {
        int[] differing = new Blend(List.of(within, beyond), List.of(0.5, 0.5)).differing();
        Neighbours found = new Neighbours(within, beyond);
        for (int low = 0, high = differing.length; high - low > 1; ) {
            int middle = (low + high) / 2;
            Plan plan = plans.add(state -> (state < differing[middle] ? beyond : within).action(state));
            if (allowed.test(plan)) {
                found = new Neighbours(plan, found.beyond);
                low = middle;
            } else {
                found = new Neighbours(found.within, plan);
                high = middle;
            }
        }
        return found;
    }
}
