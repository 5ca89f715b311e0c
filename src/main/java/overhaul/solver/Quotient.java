package overhaul.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import overhaul.process.Criterion;
import overhaul.run.Lists;

/**
 * A table with each end component drawn together into one state. There the choice is to stay for ever, which ends the
 * process at a given cost, or to leave by a pair of any member. Its criterion is the total cost.
 */
final class Quotient {
    final PairTable table;

    private final PairTable whole;
    private final EndComponents components;

    /** Each state's number in the quotient, or -1. */
    private final int[] nodes;

    /**
     * Builds the quotient.
     *
     * @param kept the states to keep; pairs that can lead to any other are left out
     * @param pairCost the cost of a pair that is kept
     * @param stayCost the cost of staying in a component
     */
    Quotient(
            PairTable whole,
            EndComponents components,
            IntPredicate kept,
            IntToDoubleFunction pairCost,
            IntToDoubleFunction stayCost) {
        this.whole = whole;
        this.components = components;
        nodes = new int[whole.states()];
        Arrays.fill(nodes, -1);
        List<int[]> groups = new ArrayList<>();
        for (int state = 0; state < nodes.length; state++) {
            if (nodes[state] < 0 && kept.test(state)) {
                int[] group =
                        components.of(state) < 0 ? new int[] {state} : components.members.get(components.of(state));
                Arrays.stream(group).forEach(member -> nodes[member] = groups.size());
                groups.add(group);
            }
        }
        PairTable.Builder builder = new PairTable.Builder(groups.size(), new Criterion.Total());
        for (int[] group : groups) {
            int node = nodes[group[0]];
            if (components.of(group[0]) >= 0) {
                builder.stop(node, stayCost.applyAsDouble(components.of(group[0])));
            }
            Arrays.stream(group)
                    .flatMap(whole::pairsOf)
                    .filter(pair -> !components.inner[pair] && whole.leadsOnlyTo(pair, kept))
                    .forEach(
                            pair -> builder.copy(node, whole, pair, pairCost.applyAsDouble(pair), next -> nodes[next]));
        }
        table = builder.build();
    }

    int node(int state) {
        return nodes[state];
    }

    /** Returns a policy of the quotient that does about what one of the whole table does. */
    int[] project(int[] policy) {
        IntPredicate chosen = pair -> table.origins[pair] != PairTable.STOP
                && policy[whole.owners[table.origins[pair]]] == table.origins[pair];
        return Lists.ints(
                table.states(),
                node -> table.pairsOf(node).filter(chosen).findFirst().orElse(table.first(node)));
    }

    /** Makes a policy of the whole table, which stays in every component, do what one of the quotient does. */
    void lift(int[] chosen, Reachability routes, int[] policy) {
        int[] exits = Arrays.stream(chosen)
                .map(pair -> table.origins[pair])
                .filter(pair -> pair != PairTable.STOP)
                .toArray();
        Arrays.stream(exits).forEach(pair -> policy[whole.owners[pair]] = pair);
        routes.leadTo(Arrays.stream(exits).map(pair -> whole.owners[pair]), pair -> components.inner[pair], policy);
    }
}
