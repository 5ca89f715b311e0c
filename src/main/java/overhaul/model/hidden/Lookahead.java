package overhaul.model.hidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import overhaul.process.Choices;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;

/** Ranks the joint actions at any beliefs by the grid's values one period on. It guides the search, and no bound rests on it. */
final class Lookahead {
    /** Of the choices for the first members, only so many are carried on. */
    private static final int BEAM = 100;

    /** A joint action, and about the least that it can cost. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Option(int[] actions, double value) {}

    /** The best options, in order, and the work of finding them. */
    record Ranking(List<Option> options, double work) {
        Option best() {
            return options.get(0);
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Choice(Partial partial, int[] actions, double sum) {}

    private final BeliefGrid grid;
    private final HiddenPlant plant;
    private final Map<List<Integer>, Layout> layouts = new ConcurrentHashMap<>();

    Lookahead(BeliefGrid grid) {
        this.grid = grid;
        plant = grid.plant;
    }

    /**
     * Returns up to so many options of different value.
     *
     * @param points each member's point, or -1 where it has only its belief
     */
    Ranking rank(int stage, double[][] beliefs, int[] points, int most) {
        IntFunction<List<Split>> movesOf = member -> points[member] < 0
                ? grid.setOf(member).movesFrom(beliefs[member])
                : grid.setOf(member).movesFrom(points[member]);
        List<List<Split>> moves = Lists.indexed(plant.size, movesOf);
        IntToDoubleFunction workOf = member -> 1500
                + (points[member] < 0
                        ? 2 * plant.law(member).actions * grid.setOf(member).splitWork()
                        : 0);
        double work = Lists.sum(plant.size, workOf);
        BitSet[] reached = Stream.generate(BitSet::new).limit(plant.laws.size()).toArray(BitSet[]::new);
        for (int member = 0; member < plant.size; member++) {
            for (Split move : moves.get(member)) {
                Arrays.stream(move.points()).forEach(reached[plant.group[member]]::set);
            }
        }
        int[][] among =
                Arrays.stream(reached).map(set -> set.stream().toArray()).toArray(int[][]::new);
        Layout near = layouts.computeIfAbsent(
                Lists.map(List.of(among), kept -> kept.length),
                sizes -> new Layout(plant, Lists.ints(sizes, Integer::intValue)));
        double[] next = grid.layout.gather(grid.values[plant.after(stage)], among, near.size(0));
        MathArrays.scaleInPlace(plant.discount, next);
        work += 4.0 * next.length;
        List<Choice> choices = List.of(new Choice(new Partial(next), new int[plant.size], 0));
        for (int member = 0; member < plant.size; member++) {
            int[] kept = among[plant.group[member]];
            Function<Split, Split> renumbered = move -> new Split(
                    Lists.ints(move.points().length, i -> Arrays.binarySearch(kept, move.points()[i])), move.weights());
            SparseKernel rows = Split.kernel(Lists.map(moves.get(member), renumbered), kept.length);
            work += choices.size() * (120.0 * rows.rows() + 0.8 * rows.entries() * near.size(member + 1));
            choices = extend(choices, member, beliefs[member], rows, near);
        }
        return new Ranking(best(choices, plant.standingCost(member -> beliefs[member]), most), work);
    }

    private List<Choice> extend(List<Choice> choices, int member, double[] belief, SparseKernel rows, Layout near) {
        List<Choice> longer = new ArrayList<>();
        for (int action = 0; action < rows.rows(); action++) {
            double own = MemberLaw.dot(belief, plant.law(member).cost[action]);
            for (Choice choice : choices) {
                double setups = choice.partial().setups(plant, member, action);
                if (setups < Double.POSITIVE_INFINITY && rows.start(action + 1) > rows.start(action)) {
                    Partial partial = new Partial(new double[near.size(member + 1)]);
                    partial.follow(choice.partial(), plant, member, action);
                    near.expect(member, choice.partial().table, rows, action, own + setups, partial.table);
                    int[] actions = choice.actions().clone();
                    actions[member] = action;
                    longer.add(new Choice(partial, actions, Supply.sum(partial.table, 0, partial.table.length)));
                }
            }
        }
        if (longer.size() <= BEAM || member == plant.size - 1) {
            return longer;
        }
        // The first choice does nothing, and so leaves the crew and the setups to the later members.
        longer.subList(1, longer.size()).sort(Comparator.comparingDouble(Choice::sum));
        return longer.subList(0, BEAM);
    }

    private static List<Option> best(List<Choice> choices, double standing, int most) {
        List<Option> options = new ArrayList<>();
        for (double taken = Double.NEGATIVE_INFINITY; options.size() < most; ) {
            Choice best = null;
            for (Choice choice : choices) {
                if (Choices.beats(taken, choice.sum()) || options.isEmpty()) {
                    best = best == null || Choices.beats(choice.sum(), best.sum()) ? choice : best;
                }
            }
            if (best == null) {
                break;
            }
            taken = best.sum();
            options.add(new Option(best.actions(), standing + taken));
        }
        return options;
    }
}
