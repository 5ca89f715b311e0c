package overhaul.plant;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.arena.Dimension;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;
import overhaul.simulation.Dearest;
import overhaul.simulation.Dice;

/**
 * One unit of an {@link Plant}. Its levels count from 0, which is new, and the last is failed.
 *
 * @param written its name, and how its level is written
 * @param pool the group whose spares it counts against
 * @param running what it costs for a period at each level
 * @param moves at each level, leaving it alone and then each action
 * @param first its level at the first decision
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in inner loops.
public record Unit(Dimension written, int pool, double[] running, Move[][] moves, int first) {
    /** Beyond this sum of hazards a stop is all but certain, and the last line is flat. */
    public static final double MOST_HAZARD = 3;

    /**
     * An action, or none, with the period's wear that follows it.
     *
     * @param cost its own, and a share of any that it has in common with some other units
     * @param leaves the mean level just after the action, before that wear
     * @param targets the levels that can follow, rising
     * @param chances the probability of each
     * @param reached the probability of each of those levels or a lower one
     * @param guide for equal steps of the draw, an outcome that it surely reaches, so that a search rarely has to go on
     * @param hazard minus the logarithm of the chance of not failing, but no more than a penalty heeds
     */
    public record Move(
            String name,
            double cost,
            double leaves,
            int[] targets,
            double[] chances,
            double[] reached,
            byte[] guide,
            double hazard) {
        private static final int GUIDE_STEPS = 64;

        /** Takes the probability of each level. */
        public static Move of(String name, double cost, double leaves, double[] chances) {
            int[] targets = Lists.where(chances.length, level -> chances[level] > 0);
            double[] own =
                    Arrays.stream(targets).mapToDouble(level -> chances[level]).toArray();
            double[] reached = own.clone();
            Arrays.parallelPrefix(reached, Double::sum);
            reached[reached.length - 1] = 1;
            double hazard = -Math.log1p(-Math.min(1, chances[chances.length - 1]));
            byte[] guide = new byte[GUIDE_STEPS];
            for (int step = 0, outcome = 0; step < GUIDE_STEPS; step++) {
                while (outcome < Byte.MAX_VALUE && step >= GUIDE_STEPS * reached[outcome]) {
                    outcome++;
                }
                guide[step] = (byte) outcome;
            }
            return new Move(name, cost, leaves, targets, own, reached, guide, Math.min(MOST_HAZARD, hazard));
        }

        /** Returns the level that a uniform draw gives. A high draw is bad luck from every level alike. */
        public int next(double draw) {
            int outcome = guide[(int) (draw * GUIDE_STEPS)];
            while (draw >= reached[outcome]) {
                outcome++;
            }
            return targets[outcome];
        }

        /** Returns a level that can follow, with no regard to its chance. */
        public int inStorm(Dice dice) {
            return targets[dice.pick(targets.length)];
        }

        public double chance(int outcome) {
            return chances[outcome];
        }

        /** Adds its chances as the next row of a kernel. */
        public void addTo(SparseKernel.Builder kernel) {
            IntStream.range(0, targets.length).forEach(outcome -> kernel.add(targets[outcome], chances[outcome]));
            kernel.endRow();
        }

        public double expect(double[] values) {
            double sum = 0;
            for (int outcome = 0; outcome < targets.length; outcome++) {
                sum += chance(outcome) * values[targets[outcome]];
            }
            return sum;
        }
    }

    public int levels() {
        return moves.length;
    }

    public int failed() {
        return moves.length - 1;
    }

    /** Returns the chance that it ends a period failed, from a level under an option. */
    public double failing(int level, int option) {
        Move move = moves[level][option];
        int last = move.targets().length - 1;
        return move.targets()[last] == failed() ? move.chance(last) : 0;
    }

    /** Returns the action at a level that leaves it least worn, the cheaper of two that do, or 0 if there is none. */
    int strongest(int level) {
        Comparator<Integer> strongestFirst = Comparator.comparing(
                option -> moves[level][option],
                Comparator.comparingDouble(Move::leaves).thenComparingDouble(Move::cost));
        return IntStream.range(1, moves[level].length)
                .boxed()
                .min(strongestFirst)
                .orElse(0);
    }

    /** Returns about how many periods it lasts, by its median life, but no more than so many. */
    public int life(int most) {
        double[] working = Lists.doubles(levels(), level -> level < failed() ? 1 : 0);
        int periods = 0;
        for (; working[0] > 0.5 && periods < most; periods++) {
            double[] later = working.clone();
            Arrays.setAll(working, level -> level < failed() ? moves[level][0].expect(later) : 0);
        }
        return periods;
    }

    /** Returns the level at which it can cost most, with that cost. */
    Dearest dearest() {
        BitSet reachable = reachable();
        double[] costs = Lists.doubles(
                levels(),
                level -> reachable.get(level) ? running[level] + Lists.max(List.of(moves[level]), Move::cost) : 0);
        int level =
                costs[failed()] == StatUtils.max(costs) ? failed() : new ArrayRealVector(costs, false).getMaxIndex();
        String event = level == failed()
                ? "a failure of " + written.title()
                : written.title() + " reaching " + written.quantity() + " " + written.write(level);
        return new Dearest(event, costs[level]);
    }

    /** Returns the levels that some policy can bring it to. */
    BitSet reachable() {
        BitSet reached = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(first));
        while (!pending.isEmpty()) {
            int level = pending.remove();
            if (!reached.get(level)) {
                reached.set(level);
                Stream.of(moves[level])
                        .forEach(move -> Arrays.stream(move.targets()).forEach(pending::add));
            }
        }
        return reached;
    }
}
