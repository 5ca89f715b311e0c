package overhaul.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import overhaul.process.Criterion;
import overhaul.process.SparseKernel;

/**
 * The maximal end components of a table (de Alfaro): the sets of states in which some policy can stay for ever while
 * visiting all of them. Every policy ends up in one, unless the process ends.
 */
final class EndComponents {
    final List<int[]> members = new ArrayList<>();

    /** Whether each pair keeps the process in its state's component. */
    final boolean[] inner;

    private final PairTable table;
    private final int[] components;
    private final int[] places;

    /** Finds the components that use only some pairs. */
    EndComponents(PairTable table, Reachability routes, IntPredicate usable) {
        this.table = table;
        inner = new boolean[table.pairs()];
        IntStream.range(0, inner.length).forEach(pair -> inner[pair] = usable.test(pair) && !table.moves.ends(pair));
        components = new int[table.states()];
        places = new int[table.states()];
        do {
            routes.prune(inner);
            findClasses();
        } while (dropPairsThatLeave());
    }

    private void findClasses() {
        SparseKernel.Builder graph = new SparseKernel.Builder(table.states());
        for (int state = 0; state < table.states(); state++) {
            table.pairsOf(state).filter(pair -> inner[pair]).forEach(pair -> table.moves.forEach(pair, graph::add));
            graph.endRow();
        }
        SparseKernel edges = graph.buildWeights();
        members.clear();
        Arrays.fill(components, -1);
        CommunicatingClasses.forEach(edges, states -> {
            if (!edges.ends(states[0])) {
                Arrays.sort(states);
                for (int place = 0; place < states.length; place++) {
                    components[states[place]] = members.size();
                    places[states[place]] = place;
                }
                members.add(states);
            }
        });
    }

    private boolean dropPairsThatLeave() {
        boolean dropped = false;
        for (int pair = 0; pair < inner.length; pair++) {
            int own = components[table.owners[pair]];
            if (inner[pair] && !table.leadsOnlyTo(pair, next -> components[next] == own)) {
                inner[pair] = false;
                dropped = true;
            }
        }
        return dropped;
    }

    /** Returns the number of a state's component, or -1. */
    int of(int state) {
        return components[state];
    }

    /** Returns one component as a table of its own under the average criterion, in the order of its members. */
    PairTable inside(int component) {
        int[] states = members.get(component);
        PairTable.Builder inside = new PairTable.Builder(states.length, Criterion.average());
        for (int state : states) {
            table.pairsOf(state)
                    .filter(pair -> inner[pair])
                    .forEach(pair -> inside.copy(places[state], table, pair, table.costs[pair], next -> places[next]));
        }
        return inside.build();
    }

    /** Returns a given pair if it stays in its component, or else the state's first that does. */
    int staying(int pair) {
        return inner[pair]
                ? pair
                : table.pairsOf(table.owners[pair])
                        .filter(each -> inner[each])
                        .findFirst()
                        .orElseThrow();
    }
}
