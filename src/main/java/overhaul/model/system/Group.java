package overhaul.model.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.run.Lists;
import overhaul.run.Probabilities;

/**
 * One subsystem, ready for arithmetic. After the decision a member stands at a symbol: a level, or beyond the levels a
 * mark for a result that is still to be drawn.
 *
 * <p>An action says how many members at each level take each option. Actions are numbered as the paths through the
 * choices "one more member, or on to the next option", so no list of them is ever made.
 */
final class Group {
    /** What can be done at a level, and the symbol that it leads to. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Option(MemberAction action, double[] result, int symbol) {}

    /** What an action comes to, without the setups. */
    record Effect(double cost, int post, int touched, boolean leavesFailed) {}

    final Subsystem subsystem;
    final int members;
    final int levels;
    final double[][] moves;
    final Option[][] options;

    /** The probabilities of the levels, for each mark. */
    final List<double[]> marks = new ArrayList<>();

    /** The ways to share so many members among so many choices. */
    private final double[][] ways;

    Group(Subsystem subsystem) {
        this.subsystem = subsystem;
        members = subsystem.count();
        levels = subsystem.levels();
        moves = subsystem.transitions().stream()
                .map(row -> Lists.doubles(row, Double::doubleValue))
                .toArray(double[][]::new);
        options = new Option[levels][0];
        for (MemberAction action : subsystem.actions()) {
            Option[] own = Arrays.copyOf(options[action.from() - 1], options[action.from() - 1].length + 1);
            double[] result = Lists.doubles(levels, action::chance);
            own[own.length - 1] = new Option(action, result, symbol(action, result));
            options[action.from() - 1] = own;
        }
        ways = new double[Stream.of(options).mapToInt(own -> own.length).max().orElseThrow() + 2][members + 1];
        for (int choices = 1; choices < ways.length; choices++) {
            for (int count = 0; count <= members; count++) {
                ways[choices][count] = Counts.size(count, choices);
            }
        }
    }

    // Only a certain move to a lower level needs no mark: the member cannot be mistaken for one still to be decided.
    private int symbol(MemberAction action, double[] result) {
        int first = Probabilities.pick(result, 0);
        if (Arrays.stream(result).filter(chance -> chance > 0).count() == 1 && first < action.from() - 1) {
            return first;
        }
        if (marks.stream().noneMatch(mark -> Arrays.equals(mark, result))) {
            marks.add(result);
        }
        return levels
                + Lists.first(marks.size(), mark -> Arrays.equals(marks.get(mark), result))
                        .orElseThrow();
    }

    int symbols() {
        return levels + marks.size();
    }

    /** Returns a member's wear, from 0 when new to 1 when failed. */
    double wear(int level) {
        return level / (levels - 1.0);
    }

    /** Returns the levels that a member can improve to by itself. */
    int[] recoveries() {
        return Lists.where(levels, to -> IntStream.range(to + 1, levels).anyMatch(from -> moves[from][to] > 0));
    }

    /** Returns about how much memory its lists of steps take. */
    double bytes() {
        double moving = Stream.of(moves)
                .flatMapToDouble(Arrays::stream)
                .filter(chance -> chance > 0)
                .count();
        double deciding = subsystem.actions().size() + (double) marks.size() * levels;
        int passing = levels + recoveries().length;
        return 12
                * (Counts.size(members, passing) * (moving * members / passing + 2)
                        + Counts.size(members, symbols()) * (deciding + 4));
    }

    /** Returns the actions for the members from a level up, given the count at each level. */
    double actions(int[] counts, int fromLevel) {
        double actions = 1;
        for (int level = fromLevel; level < levels; level++) {
            actions *= ways[options[level].length + 1][counts[level]];
        }
        return actions;
    }

    /** Returns how many actions give an option to no further member at a level, of those still to be decided. */
    int without(int[] undecided, int level, int option) {
        return (int) (ways[options[level].length - option][undecided[level]] * actions(undecided, level + 1));
    }

    /** Returns how many members at each level take each option. */
    int[][] decode(int[] counts, int action) {
        int[] undecided = counts.clone();
        int[][] taken = new int[levels][];
        int rest = action;
        for (int level = 0; level < levels; level++) {
            taken[level] = new int[options[level].length];
            for (int option = 0; option < taken[level].length; option++) {
                while (rest > 0 && undecided[level] > 0 && rest >= without(undecided, level, option)) {
                    rest -= without(undecided, level, option);
                    undecided[level]--;
                    taken[level][option]++;
                }
            }
        }
        return taken;
    }

    int encode(int[] counts, int[][] taken) {
        int[] undecided = counts.clone();
        int action = 0;
        for (int level = 0; level < levels; level++) {
            for (int option = 0; option < taken[level].length; option++) {
                for (int member = 0; member < taken[level][option]; member++) {
                    action += without(undecided, level, option);
                    undecided[level]--;
                }
            }
        }
        return action;
    }

    Effect effect(int[] counts, int action, Counts posts) {
        int[][] taken = decode(counts, action);
        int[] after = Arrays.copyOf(counts, symbols());
        double cost = 0;
        int touched = 0;
        for (int level = 0; level < levels; level++) {
            for (int option = 0; option < taken[level].length; option++) {
                cost += taken[level][option] * options[level][option].action().cost();
                touched += taken[level][option];
                after[level] -= taken[level][option];
                after[options[level][option].symbol()] += taken[level][option];
            }
        }
        return new Effect(cost, posts.rank(after), touched, after[levels - 1] > 0);
    }

    /** Returns the action of an option, counted from 1, at a level. */
    MemberAction action(int level, int option) {
        return options[level][option - 1].action();
    }
}
