package overhaul.solver.caps;

import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import overhaul.process.Policy;
import overhaul.run.Lists;

/**
 * A policy that draws lots in some states, afresh at each visit.
 *
 * @param usual its likeliest action in each state
 * @param lots for each state in which it draws, the chance of each action
 */
public record RandomPolicy(Policy usual, SortedMap<Integer, Map<Integer, Double>> lots) {
    public static RandomPolicy of(Policy certain) {
        return new RandomPolicy(certain, new TreeMap<>());
    }

    /** Takes, for some states, weights to which the actions' chances are in proportion. Elsewhere it does as another policy. */
    public static RandomPolicy of(int[] elsewhere, Map<Integer, Map<Integer, Double>> weights) {
        int[] usual = elsewhere.clone();
        SortedMap<Integer, Map<Integer, Double>> lots = new TreeMap<>();
        weights.forEach((state, own) -> {
            double total = Lists.sum(own.values(), Double::doubleValue);
            Map<Integer, Double> chances = new TreeMap<>(own);
            chances.replaceAll((action, weight) -> weight / total);
            usual[state] = Collections.max(chances.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            if (chances.size() > 1) {
                lots.put(state, chances);
            }
        });
        return new RandomPolicy(state -> usual[state], lots);
    }

    /** Returns the chance of each action that it may take in a state. */
    public Map<Integer, Double> chances(int state) {
        return lots.getOrDefault(state, Map.of(usual.action(state), 1.0));
    }

    /** Returns it as a policy that draws from some uniform numbers each time that it is asked. */
    public Policy drawing(DoubleSupplier uniform) {
        return state -> {
            Map<Integer, Double> chances = lots.get(state);
            return chances == null
                    ? usual.action(state)
                    : List.copyOf(chances.keySet()).get(pick(chances.values(), uniform.getAsDouble()));
        };
    }

    static int pick(Collection<Double> chances, double draw) {
        int place = -1;
        double left = draw;
        for (Iterator<Double> each = chances.iterator(); each.hasNext() && left >= 0; place++) {
            left -= each.next();
        }
        return place;
    }
}
