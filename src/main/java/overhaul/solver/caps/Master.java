package overhaul.solver.caps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.program.LinearProgram;
import overhaul.program.LinearSolution;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * The master program: the best blend of the plans so far, whose duals price the caps.
 *
 * <p>Near the end the plans differ by far less than a solver's tolerances. So each program is written about the last
 * prices p, as iterative refinement does. A plan costs its priced figures beyond the least, in units of the gap; unused
 * room under a cap costs p; and the duals are then small corrections to p.
 */
final class Master {
    /** Shares below this are the solver's noise. */
    private static final double NO_SHARE = 1e-14;

    /** A blend, and the weights at which to price next. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Answer(Blend blend, double[] weights) {}

    private final List<Plan> plans;
    private final Ceilings ceilings;
    private final int[] capped;

    Master(List<Plan> plans, Ceilings ceilings) {
        this.plans = plans;
        this.ceilings = ceilings;
        capped = ceilings.capped();
    }

    private double excess(Plan plan, int figure) {
        double excess = plan.figure(figure) - ceilings.total(figure);
        return ceilings.allows(figure, plan.figure(figure)) ? Math.min(0, excess) : excess;
    }

    /**
     * Solves it.
     *
     * @param about the weights of the figures that have no cap, and a guess at those of the others
     * @param penalties what a unit over each cap costs; it may be infinite
     * @param near plans whose distances from the caps are the usual ones
     * @param gap about how far the answer may still be from the best
     */
    Optional<Answer> solve(double[] about, double[] penalties, List<Plan> near, double gap, Run deadline) {
        double[] units = Lists.doubles(capped.length, i -> {
            double usual = Lists.max(near, plan -> Math.abs(excess(plan, capped[i])));
            return Math.max(usual, ceilings.slack(capped[i]));
        });
        double[] priced = Lists.doubles(
                plans,
                plan -> Lists.sum(
                        about.length,
                        figure ->
                                about[figure] * (ceilings.caps(figure) ? excess(plan, figure) : plan.figure(figure))));
        double least = StatUtils.min(priced);
        LinearProgram program = LinearProgram.minimise();
        LinearProgram.Row total = program.row();
        List<LinearProgram.Row> rows = Lists.indexed(capped.length, any -> program.row());
        for (int j = 0; j < plans.size(); j++) {
            int share = program.variable(0, Double.POSITIVE_INFINITY, (priced[j] - least) / gap);
            total.plus(1, share);
            for (int i = 0; i < capped.length; i++) {
                rows.get(i).plus(excess(plans.get(j), capped[i]) / units[i], share);
            }
        }
        for (int i = 0; i < capped.length; i++) {
            double price = about[capped[i]];
            rows.get(i).plus(1, program.variable(0, Double.POSITIVE_INFINITY, price * units[i] / gap));
            if (Double.isFinite(penalties[capped[i]])) {
                double over = (penalties[capped[i]] - price) * units[i] / gap;
                rows.get(i).plus(-1, program.variable(0, Double.POSITIVE_INFINITY, over));
            }
            rows.get(i).equalTo(0);
        }
        total.equalTo(1);
        return program.solve(deadline)
                .map(solution -> {
                    double[] weights = about.clone();
                    for (int i = 0; i < capped.length; i++) {
                        double price = about[capped[i]] - solution.dual(i) * gap / units[i];
                        weights[capped[i]] = price > 1e-12 * about[capped[i]] ? price : 0;
                    }
                    return new Answer(blend(solution), weights);
                })
                .filter(answer -> Arrays.stream(answer.weights).allMatch(Double::isFinite));
    }

    private Blend blend(LinearSolution solution) {
        List<Integer> used = Lists.filter(Lists.indexed(plans.size(), j -> j), j -> solution.value(j) > NO_SHARE);
        double total = Lists.sum(used, solution::value);
        return new Blend(Lists.map(used, plans::get), Lists.map(used, j -> solution.value(j) / total));
    }
}
