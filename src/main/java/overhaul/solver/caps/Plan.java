package overhaul.solver.caps;

import java.util.List;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.solver.Figure;

/** A policy that never draws lots, with its figures. They are estimates with no bounds where {@link Plans} are quick. */
public final class Plan implements Policy {
    final int[] actions;

    /** The share of the periods that its estimates may have misplaced; 0 if its figures are exact. */
    final double error;

    /** The weights at which a pricing found it; none if it came about otherwise. */
    final double[] origin;

    private final List<Figure> figures;

    Plan(int[] actions, double[] origin, List<Figure> figures, double error) {
        this.origin = origin;
        this.error = error;
        this.actions = actions;
        this.figures = figures;
    }

    @Override
    public int action(int state) {
        return actions[state];
    }

    public List<Figure> figures() {
        return figures;
    }

    public double figure(int figure) {
        return figures.get(figure).value();
    }

    double weighted(double[] weights) {
        return Lists.sum(weights.length, figure -> weights[figure] * figure(figure));
    }
}
