package overhaul.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.process.SparseKernel;
import overhaul.run.Run;
import overhaul.run.Workers;

/**
 * Values that are certain to lie below the optimum, each as close as the rounding along its own paths allows.
 *
 * <p>Any h with h + t g &le; c + d P h for every pair is such a bound. The exact solution meets that with equality, and
 * rounding then breaks it. So policy iteration runs on costs that are each lowered by a few times their own row's
 * rounding, until every pair is seen to hold with its rounding error to spare. A huge cost then widens the bounds only
 * of the states that pay it. On average, the table must be one end component.
 */
final class SafeValues {
    private static final int MOST_ROUNDS = 300;

    /** A cost is first lowered by this many times its row's rounding. */
    private static final double FIRST_CAUTION = 2;

    /** With more entries a round is dear, and on average any round gives a bound, so one policy gets only so many. */
    private static final double MANY_ENTRIES = 2e5;

    private static final int ROUNDS_A_LARGE_POLICY = 2;

    private final PairTable table;
    private final int[] policy;
    private final Run deadline;
    private final boolean average;
    private final double[] cautions;
    private final BitSet anchors = new BitSet();
    private double[] potential;
    private double gain;

    /** What a pair's inequality has to spare, as computed; how wrong that may be; and what rounding h can change it by. */
    private record Row(double spare, double error, double noise) {}

    /** Starts from a policy, which is improved in place. */
    SafeValues(PairTable table, int[] policy, Run deadline) {
        this.table = table;
        this.policy = policy;
        this.deadline = deadline;
        average = table.criterion.longRun();
        cautions = new double[table.pairs()];
        Arrays.fill(cautions, FIRST_CAUTION);
        potential = new double[table.states()];
    }

    /** Returns a bound on each state's discounted or total cost, which is minus infinity if none was found. */
    double[] values() {
        if (!search(() -> {})) {
            Arrays.fill(potential, Double.NEGATIVE_INFINITY);
        }
        return potential;
    }

    /** Returns a bound on the long-run cost. Any values give one (Odoni), so the best of all rounds is kept. */
    double gain() {
        DoubleAccumulator best = new DoubleAccumulator(Math::max, leastRate());
        search(() -> best.accumulate(leastRate()));
        return best.get();
    }

    private double leastRate() {
        double least = Double.POSITIVE_INFINITY;
        for (int pair = 0; pair < table.pairs(); pair++) {
            Row row = row(pair, 0);
            double rate = (row.spare() - row.error()) / table.durations[pair];
            least = Math.min(least, rate - 4 * Certificate.ROUNDING * Math.abs(rate));
        }
        return Double.isNaN(least) ? Double.NEGATIVE_INFINITY : least;
    }

    private boolean search(Runnable afterRound) {
        ClassByClass chain = null;
        int unchanged = 0;
        for (int round = 0; round < MOST_ROUNDS && !deadline.passed(); round++) {
            boolean fresh = chain == null;
            unchanged = fresh ? 1 : unchanged + 1;
            if (chain == null) {
                chain = follow();
                if (!average && !chain.closedClasses().isEmpty()) {
                    return false;
                }
            }
            double[] costs = new double[policy.length];
            IntToDoubleFunction safeCost = state -> table.costs[policy[state]]
                    - cautions[policy[state]] * row(policy[state], gain).noise();
            Arrays.setAll(costs, safeCost);
            evaluate(chain, costs);
            afterRound.run();
            if (!Arrays.stream(potential).allMatch(Double::isFinite)) {
                return false;
            }
            boolean holds = checkPolicy(!fresh);
            if (improve()) {
                chain = null;
            } else if (holds
                    || (average && unchanged >= ROUNDS_A_LARGE_POLICY && table.moves.entries() > MANY_ENTRIES)) {
                return holds;
            }
        }
        return false;
    }

    // Prepares the policy's chain and its plain values. Of several closed classes, all are first led to the cheapest.
    private ClassByClass follow() {
        PairTable own = table.following(policy, 1);
        ClassByClass chain = new ClassByClass(own, anchors, Workers.SINGLE, deadline);
        ValueFunction values = evaluate(chain, own.costs);
        if (!average || chain.closedClasses().size() == 1) {
            return chain;
        }
        int cheapest = Collections.min(chain.closedClasses(), Comparator.comparingDouble(values::gain));
        new Reachability(table).leadTo(IntStream.of(cheapest), any -> true, policy);
        return follow();
    }

    private ValueFunction evaluate(ClassByClass chain, double[] costs) {
        ValueFunction values = chain.solve(costs);
        potential = values.potential;
        gain = average ? values.gain(chain.closedClasses().get(0)) : 0;
        return values;
    }

    // Returns whether the policy's own pairs hold, and may lower further the costs of those that do not.
    private boolean checkPolicy(boolean raiseCaution) {
        boolean holds = true;
        for (int pair : policy) {
            Row row = row(pair, gain);
            if (!(row.spare() >= row.error())) {
                holds = false;
                cautions[pair] += raiseCaution ? cautions[pair] + 2 * (row.error() - row.spare()) / row.noise() : 0;
            }
        }
        return holds;
    }

    // Switches to pairs that do not hold. One that fails only as the policy's own does is a tie, and waits for that.
    private boolean improve() {
        boolean changed = false;
        for (int state = 0; state < policy.length; state++) {
            Row own = row(policy[state], gain);
            double least = Math.min(0, 2 * (own.spare() - own.error()));
            for (int pair = table.first(state); pair < table.first(state + 1); pair++) {
                Row row = row(pair, gain);
                if (row.spare() - row.error() < least) {
                    least = row.spare() - row.error();
                    policy[state] = pair;
                    changed = true;
                }
            }
        }
        return changed;
    }

    // c - t g - (1 - d) h + d P (h' - h). In this form a state's chance of staying drops out, and with it 1 - p.
    private Row row(int pair, double rate) {
        SparseKernel moves = table.moves;
        int state = table.owners[pair];
        double own = potential[state];
        double change = 0;
        double changes = 0;
        double magnitudes = 0;
        for (int entry = moves.start(pair); entry < moves.start(pair + 1); entry++) {
            if (moves.column(entry) != state) {
                double next = potential[moves.column(entry)];
                change += moves.probability(entry) * (next - own);
                changes += moves.probability(entry) * Math.abs(next - own);
                magnitudes += moves.probability(entry) * (Math.abs(next) + Math.abs(own));
            }
        }
        double discount = table.discount(pair);
        double lost = table.leak(pair) * own;
        double charge = table.durations[pair] * rate;
        int terms = 3 * (moves.start(pair + 1) - moves.start(pair)) + 16;
        double error = terms
                * Certificate.ROUNDING
                * (Math.abs(table.costs[pair]) + Math.abs(charge) + Math.abs(lost) + discount * changes);
        double ownSlack = table.costs[pair] - charge - lost + discount * change;
        return new Row(ownSlack, error, error + Certificate.ROUNDING * discount * magnitudes);
    }
}
