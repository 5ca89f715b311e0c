package overhaul.model.system;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import overhaul.plant.Plant;
import overhaul.run.Lists;
import overhaul.run.Probabilities;

/** One period's wear of a system's members, who may wear each other. */
final class MemberMotion implements Plant.Motion {
    private final Group[] groups;

    /** By the member and the level, its share of a whole life's wear. */
    private final double[][] wears;

    /** The members of each interaction, and the interactions of each member. */
    private final int[][] among;

    private final int[][] interactions;
    private final double[] strengths;

    MemberMotion(CountedPlant counted) {
        int members = counted.members.size();
        groups = Lists.indexed(members, counted::groupOf).toArray(Group[]::new);
        wears = Lists.rows(members, member -> Lists.doubles(groups[member].levels, groups[member]::wear));
        among = Stream.of(counted.among)
                .map(joined -> Arrays.stream(joined)
                        .flatMap(group -> Arrays.stream(counted.membersOf[group]))
                        .toArray())
                .toArray(int[][]::new);
        interactions = new int[members][];
        Arrays.setAll(
                interactions,
                member -> Lists.where(
                        among.length, each -> Arrays.stream(among[each]).anyMatch(other -> other == member)));
        strengths = Lists.doubles(among.length, counted::strength);
    }

    @Override
    public void advance(int[] levels, int[] options, DoubleSupplier uniform) {
        for (int member = 0; member < options.length; member++) {
            double draw = uniform.getAsDouble();
            if (options[member] > 0) {
                levels[member] =
                        Probabilities.pick(groups[member].options[levels[member]][options[member] - 1].result(), draw);
            }
        }
        double[] totals = new double[among.length];
        for (int each = 0; each < among.length; each++) {
            for (int member : among[each]) {
                totals[each] += wears[member][levels[member]];
            }
        }
        for (int member = 0; member < options.length; member++) {
            int level = levels[member];
            double push = 0;
            for (int each : interactions[member]) {
                push += strengths[each] * (totals[each] - wears[member][level]);
            }
            double[] row = groups[member].moves[level];
            double stay = push < 1 ? row[level] * (1 - push) : 0;
            double draw = uniform.getAsDouble();
            levels[member] = draw < stay ? level : leave(row, level, (draw - stay) / (1 - stay) * (1 - row[level]));
        }
    }

    // Takes a draw below the chance of leaving the level.
    private static int leave(double[] row, int level, double draw) {
        int next = level;
        double left = draw;
        for (int to = 0; to < row.length && left >= 0; to++) {
            if (to != level && row[to] > 0) {
                next = to;
                left -= row[to];
            }
        }
        return next;
    }
}
