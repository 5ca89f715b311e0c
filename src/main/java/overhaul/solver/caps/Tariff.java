package overhaul.solver.caps;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import overhaul.process.DecisionProcess;
import overhaul.run.Lists;

/**
 * One process with several figures for each decision. Figure 0 is the cost, and the others are measures that can be
 * capped. All are added up as the criterion adds up costs.
 */
public final class Tariff {
    private final int figures;
    private final Function<double[], DecisionProcess> weighted;
    private final Map<Integer, DecisionProcess> alone = new ConcurrentHashMap<>();

    /** Takes the process whose cost is the sum of the figures, each times a weight of 0 or more. */
    public Tariff(int figures, Function<double[], DecisionProcess> weighted) {
        this.figures = figures;
        this.weighted = weighted;
    }

    public int figures() {
        return figures;
    }

    /** Returns the weights that count one figure alone. */
    public double[] unit(int figure) {
        return Lists.doubles(figures, each -> each == figure ? 1 : 0);
    }

    public DecisionProcess weighted(double[] weights) {
        return weighted.apply(weights.clone());
    }

    /** Returns the process whose cost is one figure. */
    public DecisionProcess of(int figure) {
        return alone.computeIfAbsent(figure, any -> weighted(unit(figure)));
    }

    /** Returns what a mean of 1 for each period adds up to. */
    public double periods() {
        return of(0).criterion().weight(1);
    }
}
