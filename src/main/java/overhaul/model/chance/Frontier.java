package overhaul.model.chance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import overhaul.model.chance.RiskProcess.Plan;
import overhaul.run.Deadline;
import overhaul.solver.Method;

/** The least cost at each risk. It is convex, and its corners are deterministic policies. */
final class Frontier {

    private Frontier() {}

    // Pricing risk at the slope between two corners finds one between them, if there is one. Big gaps go first.
    static List<Performance> corners(RiskProcess process, int most, Deadline deadline) {
        List<Performance> corners = new ArrayList<>(List.of(
                point(process.safest()),
                point(process.cheapest(0, Method.POLICY_ITERATION).plan())));
        PriorityQueue<List<Performance>> gaps =
                new PriorityQueue<>(Comparator.comparingDouble(gap -> saved(gap) * -added(gap)));
        gaps.add(List.copyOf(corners));
        while (!gaps.isEmpty() && corners.size() < most && !deadline.passed()) {
            List<Performance> gap = gaps.remove();
            if (saved(gap) > 1e-9 * gap.get(0).cost() && added(gap) > 1e-9) {
                Performance found = point(process.cheapest(saved(gap) / added(gap), Method.POLICY_ITERATION)
                        .plan());
                List<Performance> left = List.of(gap.get(0), found);
                if (saved(left) / saved(gap) - added(left) / added(gap) > 1e-7) {
                    corners.add(found);
                    gaps.addAll(List.of(left, List.of(found, gap.get(1))));
                }
            }
        }
        corners.sort(Comparator.comparingDouble(Performance::risk).thenComparingDouble(corner -> -corner.cost()));
        return corners;
    }

    private static double saved(List<Performance> gap) {
        return gap.get(0).cost() - gap.get(1).cost();
    }

    private static double added(List<Performance> gap) {
        return gap.get(1).risk() - gap.get(0).risk();
    }

    private static Performance point(Plan plan) {
        return new Performance(plan.cost().value(), plan.risk().value());
    }
}
