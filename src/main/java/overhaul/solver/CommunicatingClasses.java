package overhaul.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import overhaul.process.SparseKernel;

/** The strongly connected components of a chain, by Tarjan's algorithm without recursion. */
final class CommunicatingClasses {
    private CommunicatingClasses() {}

    /** Visits each class after every class that it leads to, with its states in reverse order of discovery. */
    static void forEach(SparseKernel chain, Consumer<int[]> visitor) {
        int states = chain.rows();
        int[] order = new int[states];
        int[] low = new int[states];
        int[] nextEntry = new int[states];
        int[] path = new int[states];
        int[] open = new int[states];
        int discovered = 0;
        int opened = 0;
        for (int root = 0; root < states; root++) {
            int depth = order[root] == 0 ? 0 : -1;
            path[0] = root;
            while (depth >= 0) {
                int state = path[depth];
                if (order[state] == 0) {
                    order[state] = ++discovered;
                    low[state] = discovered;
                    nextEntry[state] = chain.start(state);
                    open[opened++] = state;
                }
                if (nextEntry[state] < chain.start(state + 1)) {
                    int next = chain.column(nextEntry[state]);
                    if (order[next] == 0) {
                        path[++depth] = next;
                    } else {
                        low[state] = Math.min(low[state], low[next]);
                        nextEntry[state]++;
                    }
                    continue;
                }
                depth--;
                if (low[state] == order[state]) {
                    int size = 1;
                    while (open[opened - size] != state) {
                        size++;
                    }
                    int[] members = new int[size];
                    for (int i = 0; i < size; i++) {
                        members[i] = open[--opened];
                        low[members[i]] = Integer.MAX_VALUE;
                    }
                    visitor.accept(members);
                }
            }
        }
    }

    /** Returns the least state of each class that leads to no other. */
    static BitSet leastOfClosed(SparseKernel chain) {
        BitSet least = new BitSet();
        BitSet earlier = new BitSet();
        forEach(chain, members -> {
            if (Arrays.stream(members)
                    .flatMap(state -> IntStream.range(chain.start(state), chain.start(state + 1)))
                    .noneMatch(entry -> earlier.get(chain.column(entry)))) {
                least.set(Arrays.stream(members).min().orElseThrow());
            }
            Arrays.stream(members).forEach(earlier::set);
        });
        return least;
    }
}
