package overhaul.plant;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;
import overhaul.run.Probabilities;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.LimitLaw;

/**
 * One unit's own chain under a policy: its true moves, mixed as often as the policy was seen to take them at each level.
 * The flows into and out of each level balance under any policy, so this chain has the unit's true long-run law, even where
 * no history is long enough to show it.
 */
final class OwnChain {
    /** After so many of its slowest returns to its commonest level, a unit has forgotten its start. */
    private static final int RETURNS = 10;

    private final Unit unit;
    private final SparseKernel moves;
    private final Optional<LimitLaw> law;
    private final double slowest;

    /** Takes how often each history took each option at each level. A level that none reached is left alone. */
    OwnChain(Unit unit, List<int[][]> taken) {
        this.unit = unit;
        SparseKernel.Builder chain = new SparseKernel.Builder(unit.levels());
        for (int level = 0; level < unit.levels(); level++) {
            int here = level;
            double[] counts =
                    Lists.doubles(unit.moves()[level].length, option -> Lists.sum(taken, own -> own[here][option]));
            counts[0] += StatUtils.sum(counts) == 0 ? 1 : 0;
            Map<Integer, Double> row = new TreeMap<>();
            for (int option = 0; option < counts.length; option++) {
                Unit.Move move = unit.moves()[level][option];
                for (int outcome = 0; outcome < move.targets().length; outcome++) {
                    double flow = move.chance(outcome) * counts[option] / StatUtils.sum(counts);
                    row.merge(move.targets()[outcome], flow, Double::sum);
                }
            }
            row.forEach(chain::add);
            chain.endRow();
        }
        moves = chain.build();
        law = LimitLaw.of(moves, 0, Run.unlimited());
        slowest = law.filter(known -> known.classes.size() == 1)
                .map(LimitLaw::slowestReturn)
                .orElse(0.0);
    }

    static int[][][] noOptionsTaken(Plant plant) {
        Function<Unit, int[][]> untaken = unit ->
                Stream.of(unit.moves()).map(options -> new int[options.length]).toArray(int[][]::new);
        return plant.units().stream().map(untaken).toArray(int[][][]::new);
    }

    /** Returns the periods that it needs to settle. */
    double warmUp() {
        return law.filter(known -> known.classes.size() > 1).isPresent() ? Double.POSITIVE_INFINITY : RETURNS * slowest;
    }

    /** Returns whether it ends up going round several levels with nothing left to chance. */
    boolean clockwork() {
        Predicate<int[]> certain = levels -> levels.length > 1
                && Arrays.stream(levels).allMatch(level -> moves.start(level + 1) - moves.start(level) == 1);
        return law.stream().flatMap(known -> known.classes.stream()).anyMatch(certain);
    }

    /** Returns the level at a quantile of its long-run law. */
    int settledLevel(double quantile) {
        return law.map(known -> Probabilities.pick(known.shares, quantile)).orElse(0);
    }

    /** Says why a warm-up of so many periods will not do, if it will not. */
    Optional<String> doubt(int longest) {
        String why = Double.isInfinite(warmUp())
                ? " can end up in different states that it never leaves, and few histories cannot weigh them."
                : " can take about " + Text.count((long) Text.round(slowest, 2), "period")
                        + " to come to its long run, which is too slow to simulate.";
        return Optional.of(
                        "The histories cannot have settled: " + unit.written().title() + why)
                .filter(any -> warmUp() > longest);
    }
}
