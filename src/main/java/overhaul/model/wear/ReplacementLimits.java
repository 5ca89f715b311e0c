package overhaul.model.wear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.process.Policy;
import overhaul.solver.ActionValues;

/**
 * The wear from which each part is replaced, for each wear of the other (equations 8 to 10 of the paper). The paper
 * tests values for equality; here the limits are read off the policy, whose ties go to doing less.
 */
public record ReplacementLimits(WearModel model, Policy policy) {

    /** Returns the least wear at which a part is replaced, alone or with the other. */
    public int limit(int part, int otherWear) {
        int wear = 1;
        while ((policy.action(state(part, wear, otherWear)) >> part & 1) == 0) {
            wear++;
        }
        return wear;
    }

    /** Returns whether a part is replaced at every wear from its {@link #limit} on. */
    boolean sharp(int part, int otherWear) {
        return IntStream.rangeClosed(limit(part, otherWear), model.limit(part))
                .allMatch(wear -> (policy.action(state(part, wear, otherWear)) >> part & 1) != 0);
    }

    /** Returns a part's limits for the other's wears from 1 to its limit. */
    public List<Integer> limits(int part) {
        return IntStream.rangeClosed(1, model.limit(1 - part))
                .mapToObj(other -> limit(part, other))
                .toList();
    }

    private int state(int part, int wear, int otherWear) {
        return part == 0 ? model.state(wear, otherWear) : model.state(otherWear, wear);
    }

    /** An action that is best in one state, but not once a part that it replaces has one more unit of wear. */
    public record Breach(int state, int action, int moreWorn, double extraCost) {}

    /**
     * Checks the paper's structure: an action that replaces a part stays optimal as that part wears further. It is
     * judged by the actions' values, so a tie is no breach.
     */
    public List<Breach> breaches(ActionValues values, double tie) {
        List<Breach> breaches = new ArrayList<>();
        for (int part = 0; part < 2; part++) {
            for (int other = 1; other <= model.limit(1 - part); other++) {
                for (int wear = 1; wear < model.limit(part); wear++) {
                    int action = policy.action(state(part, wear, other));
                    int moreWorn = state(part, wear + 1, other);
                    if ((action >> part & 1) != 0 && values.extraCost(moreWorn, action) > tie) {
                        breaches.add(new Breach(
                                state(part, wear, other), action, moreWorn, values.extraCost(moreWorn, action)));
                    }
                }
            }
        }
        return breaches;
    }
}
