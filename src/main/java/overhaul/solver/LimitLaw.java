package overhaul.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * Where a chain spends its steps in the long run, by elimination and so however slowly it gets there. Each closed class
 * has the visits of one cycle from a state of its own, and the chance of being reached from the start.
 */
public final class LimitLaw {
    /** The long-run share of the steps in each state. */
    public final double[] shares;

    /** The expected visits to each state that is left for good. */
    public final double[] passing;

    /** The closed classes that can be reached. */
    public final List<int[]> classes = new ArrayList<>();

    private final SparseKernel chain;
    private final Run deadline;

    private LimitLaw(SparseKernel chain, Run deadline) {
        this.chain = chain;
        this.deadline = deadline;
        shares = new double[chain.rows()];
        passing = new double[chain.rows()];
    }

    /** Takes a chain that never ends. Returns nothing if elimination would take too long. */
    public static Optional<LimitLaw> of(SparseKernel chain, int start, Run deadline) {
        LimitLaw law = new LimitLaw(chain, deadline);
        List<int[]> all = new ArrayList<>();
        CommunicatingClasses.forEach(chain, all::add);
        Collections.reverse(all);
        double[] arriving = new double[chain.rows()];
        BitSet reached = new BitSet();
        arriving[start] = 1;
        reached.set(start);
        for (int[] members : all) {
            Arrays.sort(members);
            if (Arrays.stream(members).anyMatch(reached::get) && !law.pass(members, arriving, reached)) {
                return Optional.empty();
            }
        }
        return Optional.of(law);
    }

    private boolean pass(int[] members, double[] arriving, BitSet reached) {
        boolean closed = Arrays.stream(members)
                .flatMap(state -> IntStream.range(chain.start(state), chain.start(state + 1)))
                .allMatch(entry -> Arrays.binarySearch(members, chain.column(entry)) >= 0);
        int renewal = closed ? members[0] : -1;
        Optional<double[]> found = factor(members, renewal)
                .map(block -> block.visits(
                        Lists.doubles(members.length, i -> closed ? (i == 0 ? 1 : 0) : arriving[members[i]])));
        found.ifPresent(visits -> {
            double chance =
                    Arrays.stream(members).mapToDouble(state -> arriving[state]).sum();
            double cycle = StatUtils.sum(visits);
            for (int i = 0; i < members.length; i++) {
                double own = visits[i];
                (closed ? shares : passing)[members[i]] = closed ? chance * own / cycle : own;
                chain.forEach(members[i], (next, probability) -> {
                    arriving[next] += own * probability;
                    reached.set(next);
                });
            }
            if (closed) {
                classes.add(members);
            }
        });
        return found.isPresent();
    }

    // The chain on some states, in rising order, until it leaves them or comes to one of them.
    private Optional<Elimination> factor(int[] members, int goal) {
        SparseKernel.Builder block = new SparseKernel.Builder(members.length);
        double[] leaks = new double[members.length];
        for (int i = 0; i < members.length; i++) {
            int row = i;
            chain.forEach(members[row], (next, probability) -> {
                int column = Arrays.binarySearch(members, next);
                if (column < 0 || next == goal) {
                    leaks[row] += probability;
                } else {
                    block.add(column, probability);
                }
            });
            block.endRow();
        }
        return Elimination.factor(block.buildWeights(), members, leaks, deadline);
    }

    /** Returns the most steps that it takes on average, from any state that can be reached, to come to the commonest. */
    public double slowestReturn() {
        int[] reachable = IntStream.concat(
                        IntStream.range(0, passing.length).filter(state -> passing[state] > 0),
                        classes.stream().flatMapToInt(Arrays::stream))
                .sorted()
                .toArray();
        return factor(reachable, new ArrayRealVector(shares, false).getMaxIndex())
                .map(block -> StatUtils.max(block.solve(Lists.doubles(reachable.length, any -> 1))))
                .orElse(Double.POSITIVE_INFINITY);
    }
}
