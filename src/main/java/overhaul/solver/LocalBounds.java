package overhaul.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * Bounds with a width of their own in each state, for processes on which one residual says too little.
 *
 * <p>On average, the structure is settled on the graph. Each end component has one least gain, which is bounded on its
 * own. What remains is to steer towards the best components, which is a problem of total cost on their quotient.
 */
final class LocalBounds {
    private LocalBounds() {}

    /** Returns a cost that no policy beats, for each state. The policy is improved in place on the way. */
    static double[] lower(PairTable table, int[] policy, Run deadline) {
        return table.criterion.longRun()
                ? lowerGains(table, policy, deadline)
                : new SafeValues(table, policy, deadline).values();
    }

    /** Returns a cost that a policy does not exceed: with the signs turned, that is a lower bound with no choice. */
    static double[] upper(PairTable table, int[] policy, Run deadline) {
        double[] turned = lower(
                table.following(policy, -1), IntStream.range(0, policy.length).toArray(), deadline);
        return Arrays.stream(turned).map(value -> 0 - value).toArray();
    }

    private static double[] lowerGains(PairTable table, int[] policy, Run deadline) {
        Reachability routes = new Reachability(table);
        EndComponents components = new EndComponents(table, routes, any -> true);
        int[] given = policy.clone();
        double[] gains = Lists.doubles(
                components.members.size(), component -> leastGain(components, component, policy, deadline));
        // No state does better than the best component that it can reach, however slowly it gets there.
        double[] lower = new double[policy.length];
        boolean[] marked = new boolean[policy.length];
        IntStream.range(0, gains.length)
                .boxed()
                .sorted(Comparator.comparingDouble(component -> gains[component]))
                .forEachOrdered(component -> routes.markBack(
                        Arrays.stream(components.members.get(component)),
                        any -> true,
                        marked,
                        state -> lower[state] = gains[component]));
        if (gains.length > 1) {
            Quotient quotient = new Quotient(table, components, any -> true, pair -> 0, component -> gains[component]);
            int[] chosen = quotient.project(given);
            double[] steered = new SafeValues(quotient.table, chosen, deadline).values();
            quotient.lift(chosen, routes, policy);
            Arrays.setAll(lower, state -> Math.max(lower[state], steered[quotient.node(state)]));
        }
        return lower;
    }

    private static double leastGain(EndComponents components, int component, int[] policy, Run deadline) {
        int[] members = components.members.get(component);
        PairTable inside = components.inside(component);
        int[] staying = inside.policy(Arrays.stream(members)
                .map(state -> components.staying(policy[state]))
                .toArray());
        double gain = new SafeValues(inside, staying, deadline).gain();
        for (int place = 0; place < members.length; place++) {
            policy[members[place]] = inside.origins[staying[place]];
        }
        return gain;
    }
}
