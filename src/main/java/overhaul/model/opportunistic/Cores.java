package overhaul.model.opportunistic;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import overhaul.process.Choices;
import overhaul.process.DecisionProcess;
import overhaul.process.Grid;
import overhaul.process.Kernel;
import overhaul.process.ProductKernel;
import overhaul.run.Lists;

/** Smaller processes whose values give an exact method its start. */
final class Cores {
    /** A core must have no more than this share of the states to pay for its building; a coarse one, far fewer. */
    private static final double LARGEST_EXACT = 0.75;

    private static final double LARGEST_COARSE = 0.15;

    private static final double COARSE_TOLERANCE = 1e-3;

    private Cores() {}

    static Optional<Choices.Core> of(OpportunisticModel model) {
        List<Deterioration> wear = Lists.map(model.components(), Component::deterioration);
        return recurring(model, wear).or(() -> coarse(model, wear));
    }

    // Leaves out a level that only follows a decision, as age 0 does, and with it the failure that only precedes one.
    private static Optional<Choices.Core> recurring(OpportunisticModel model, List<Deterioration> wear) {
        int[] shifts = Lists.ints(wear, each -> model.mustReplaceFailed() && each.leavesNewForGood() ? 1 : 0);
        Grid grid = new Grid(Lists.ints(shifts.length, i -> wear.get(i).levels() - shifts[i]));
        if (grid.size() > LARGEST_EXACT * model.states()) {
            return Optional.empty();
        }
        Kernel kernel = new ProductKernel(
                grid, List.of(Lists.indexed(shifts.length, i -> wear.get(i).kernel(shifts[i]))));
        int[][] standIns = IntStream.range(0, shifts.length)
                .mapToObj(i -> Lists.ints(wear.get(i).levels(), level -> Math.min(level, grid.levels(i) - 1)))
                .toArray(int[][]::new);
        Choices choices = new OpportunisticChoices(model, grid, shifts);
        return Optional.of(core(model, DecisionProcess.of(choices, kernel, model.criterion()), 0, grid, standIns));
    }

    // Joins the levels between new and failed in pairs.
    private static Optional<Choices.Core> coarse(OpportunisticModel model, List<Deterioration> wear) {
        Function<Deterioration, int[]> halved = each ->
                Lists.ints(each.levels(), level -> level == each.levels() - 1 ? level / 2 + 1 : (level + 1) / 2);
        int[][] standIns = wear.stream().map(halved).toArray(int[][]::new);
        List<Deterioration> coarse = Lists.indexed(standIns.length, i -> joined(wear.get(i), standIns[i]));
        return Optional.of(model.with(model.labels(), coarse, model.criterion()))
                .filter(small -> small.states() <= LARGEST_COARSE * model.states())
                .map(small -> core(model, small.process(), COARSE_TOLERANCE, small.grid(), standIns));
    }

    private static Deterioration joined(Deterioration wear, int[] bins) {
        int count = bins[bins.length - 1] + 1;
        double[][] moves = new double[count][count];
        for (int from = 0; from < bins.length; from++) {
            for (int to = 0; to < bins.length; to++) {
                moves[bins[from]][bins[to]] += wear.probability(from, to);
            }
        }
        return Deterioration.byCondition(
                Stream.of(moves).map(row -> MathArrays.normalizeArray(row, 1)).toArray(double[][]::new));
    }

    private static Choices.Core core(
            OpportunisticModel model, DecisionProcess process, double tolerance, Grid grid, int[][] standIns) {
        return new Choices.Core(
                process, tolerance, (own, whole, workers) -> model.grid().fill(whole, grid, own, standIns, workers));
    }
}
