package overhaul.solver.caps;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.run.Status;
import overhaul.solver.Bounds;
import overhaul.solver.Figure;
import overhaul.solver.Solution;

/**
 * What a search under caps found. All figures are added up as the criterion does.
 *
 * @param policy the best that surely meets the caps; empty if bounds prove that none does
 * @param certain the best that was found among those that never draw lots
 * @param lowerBound a cost that no policy within the caps can beat
 * @param prices 1 for the cost, and for each other figure how much that bound falls for a unit more of its ceiling
 * @param free the optimum with no caps
 * @param nearest where the caps cannot be met, ceilings that can
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record CappedSolution(
        Optional<Priced> policy,
        Optional<Priced> certain,
        double lowerBound,
        double[] prices,
        Solution free,
        List<Nearest> nearest,
        Plans plans) {
    /** A policy with bounds on each of its figures. */
    public record Priced(Lottery lottery, List<Figure> figures) {
        public Figure cost() {
            return figures.get(0);
        }
    }

    /**
     * Ceilings that can be met, for some figures whose own are raised. The others keep theirs.
     *
     * @param least whether bounds prove that, where only one is raised, no lower one will do
     */
    public record Nearest(Map<Integer, Double> totals, boolean least) {}

    /** Returns a cost that the policy does not exceed. It meets the caps only within rounding, so the bound may lie above it. */
    public double upperBound() {
        return policy.map(found -> Math.max(lowerBound, found.cost().high())).orElse(Double.NaN);
    }

    public Status status() {
        if (policy.isEmpty()) {
            return Status.INFEASIBLE;
        }
        double upper = policy.get().cost().high();
        Bounds bounds = Bounds.of(any -> Math.min(lowerBound, upper), any -> upperBound());
        return bounds.closes(0, plans.run) ? Status.OPTIMAL : Status.FEASIBLE;
    }
}
