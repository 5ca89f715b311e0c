package overhaul.solver.caps;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds ceilings that can be met, near some that cannot. */
final class NearestCaps {
    /** They are shown to four digits, so they are sought to this share. */
    private static final double CLOSE = 2e-5;

    private NearestCaps() {}

    /** Returns the least that each cap can be while the others hold. If no one cap can be raised enough, several are. */
    static List<CappedSolution.Nearest> of(Plans plans, Ceilings ceilings) {
        if (plans.quick()) {
            plans.restartExactly(plans.all().subList(0, 1));
        }
        List<CappedSolution.Nearest> alone = Arrays.stream(ceilings.capped())
                .mapToObj(figure -> least(plans, figure, ceilings.without(figure))
                        .map(total -> new CappedSolution.Nearest(
                                Map.of(figure, total),
                                total - plans.lowerBound(figure, ceilings.without(figure))
                                        <= 2 * CLOSE * Math.abs(total))))
                .flatMap(Optional::stream)
                .toList();
        return alone.isEmpty() ? List.of(together(plans, ceilings)) : alone;
    }

    private static Optional<Double> least(Plans plans, int figure, Ceilings others) {
        plans.cheapest(plans.tariff.unit(figure), 0);
        ColumnGeneration search = new ColumnGeneration(plans, figure, others).run(CLOSE / plans.run.tolerance());
        return search.best().map(blend -> blend.figure(figure));
    }

    // Each cap in turn is kept if it can be, given those before it, and otherwise raised as little as will do.
    private static CappedSolution.Nearest together(Plans plans, Ceilings ceilings) {
        Map<Integer, Double> raised = new TreeMap<>();
        for (int figure : ceilings.capped()) {
            Ceilings earlier = ceilings.lowered(other -> other >= figure
                    ? Double.NEGATIVE_INFINITY
                    : ceilings.total(other) - raised.getOrDefault(other, ceilings.total(other)));
            double total = least(plans, figure, earlier).orElse(Double.NaN);
            if (!ceilings.allows(figure, total)) {
                raised.put(figure, total + CLOSE * Math.abs(total));
            }
        }
        return new CappedSolution.Nearest(raised, false);
    }
}
