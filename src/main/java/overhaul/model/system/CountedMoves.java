package overhaul.model.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import overhaul.run.Lists;

/**
 * How one subsystem's counts move in a period.
 *
 * <p>A row of the members' matrix is a chain of single choices: go to this level, or else to that, or else stay. With c
 * members at a level, one such choice is binomial, and c rounds of "one member moves or not" take its expectation. So a
 * move costs a few dozen steps a state, though a state may have thousands of successors. The most worn go first, so that
 * none moves twice; a member that recovers waits under a mark until the rest have moved.
 */
final class CountedMoves {
    private static final int MOST_STATES_REMEMBERED = 2000;
    private static final int SAMPLES = 8;

    private record Choice(int from, int to, RowSteps steps) {}

    /** The rows that a move needs. */
    final int height;

    private final Group group;
    private final Counts states;
    private final List<RowSteps.Mix> recovering;
    private final List<Choice> choices = new ArrayList<>();
    private final Map<List<Integer>, double[]> remembered = new ConcurrentHashMap<>();

    CountedMoves(Group group, Counts states) {
        this.group = group;
        this.states = states;
        int[] recoveries = group.recoveries();
        Counts passing = new Counts(group.members, group.levels + recoveries.length);
        height = passing.size();
        recovering = passing.resolving(
                Arrays.stream(recoveries).mapToObj(this::certainly).toList());
        int[][] holders = passing.holders();
        for (int from = 0; from < group.levels; from++) {
            int level = from;
            int[] counts = Arrays.stream(holders[from])
                    .map(rank -> passing.counts(rank)[level])
                    .toArray();
            int[] rounds = IntStream.rangeClosed(1, group.members)
                    .flatMap(round -> IntStream.range(0, counts.length).filter(i -> counts[i] >= round))
                    .toArray();
            for (int to = 0; to < group.levels; to++) {
                if (to != from && group.moves[from][to] > 0) {
                    RowSteps once = passing.steps(
                            holders[from], from, to > from ? to : group.levels + Arrays.binarySearch(recoveries, to));
                    int[] targets = Lists.ints(rounds.length, i -> once.targets()[rounds[i]]);
                    int[] sources = Lists.ints(rounds.length, i -> once.sources()[rounds[i]]);
                    choices.add(new Choice(from, to, new RowSteps(targets, sources)));
                }
            }
        }
    }

    double[] certainly(int level) {
        double[] chances = new double[group.levels];
        chances[level] = 1;
        return chances;
    }

    /** Returns the members' matrix when those at each level are pushed by so much. */
    double[][] pushed(IntToDoubleFunction push) {
        double[][] rows = new double[group.levels][];
        for (int level = 0; level < rows.length; level++) {
            double[] row = group.moves[level].clone();
            double stay = row[level];
            row[level] = 0;
            double leave = Arrays.stream(row).sum();
            double taken = leave == 0 ? 0 : stay * Math.max(0, Math.min(1, push.applyAsDouble(level)));
            Arrays.setAll(row, to -> taken == 0 ? row[to] : row[to] + taken * (row[to] / leave));
            row[level] = stay - taken;
            rows[level] = row;
        }
        return rows;
    }

    /** Returns the steps that take expectations under a matrix. They undo the choices last to first. */
    List<RowSteps.Mix> mixes(double[][] matrix) {
        List<RowSteps.Mix> mixes = new ArrayList<>(recovering);
        double[] later = Lists.doubles(group.levels, level -> matrix[level][level]);
        for (Choice choice : choices) {
            double chance = matrix[choice.from()][choice.to()];
            double total = later[choice.from()] + chance;
            mixes.add(new RowSteps.Mix(choice.steps(), later[choice.from()] / total, chance / total));
            later[choice.from()] = total;
        }
        return mixes;
    }

    /** Returns a bound on the roundings on the way to one expectation. */
    int terms() {
        return group.members * (4 * choices.size() + 8 * group.levels);
    }

    /**
     * Returns the probability of each state, from members counted by symbol. It adds one member at a time, and so shares
     * no arithmetic with {@link #mixes}.
     *
     * @param key tells this row from any other
     */
    double[] row(List<Integer> key, int[] counts, IntFunction<double[]> chancesOfSymbol) {
        return states.size() > MOST_STATES_REMEMBERED
                ? convolve(counts, chancesOfSymbol)
                : remembered.computeIfAbsent(key, any -> convolve(counts, chancesOfSymbol));
    }

    // Members that are still to be added stand at level 0.
    private double[] convolve(int[] counts, IntFunction<double[]> chancesOfSymbol) {
        double[] law = new double[states.size()];
        law[0] = 1;
        for (int symbol = 0; symbol < counts.length; symbol++) {
            for (int member = 0; member < counts[symbol]; member++) {
                double[] chances = chancesOfSymbol.apply(symbol);
                for (int state = law.length - 1; state >= 0; state--) {
                    for (int level = 1; law[state] > 0 && level < chances.length; level++) {
                        if (chances[level] > 0) {
                            law[states.moved(state, 0, level)] += law[state] * chances[level];
                        }
                    }
                    law[state] *= chances[0];
                }
            }
        }
        return law;
    }

    /** Returns about how many states can follow one way of counting, from a sample. */
    double successors(Counts ways, IntFunction<double[]> chancesOfSymbol) {
        IntToLongFunction outcomes = sample -> Arrays.stream(
                        convolve(ways.counts((int) ((sample + 0.5) / SAMPLES * ways.size())), chancesOfSymbol))
                .filter(chance -> chance > 0)
                .count();
        return IntStream.range(0, SAMPLES).mapToLong(outcomes).average().orElseThrow();
    }
}
