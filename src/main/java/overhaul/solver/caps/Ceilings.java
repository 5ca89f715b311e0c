package overhaul.solver.caps;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import overhaul.run.Lists;
import overhaul.solver.Figure;

/** The most that each figure of a {@link Tariff} may add up to. It is infinite for a figure with no cap. */
public final class Ceilings {
    /** A cap counts as met within this share of it. A cap of 0 is met within this much a period. */
    public static final double SLACK = 1e-9;

    private final double[] totals;
    private final double periods;

    private Ceilings(double[] totals, double periods) {
        this.totals = totals;
        this.periods = periods;
    }

    /** Takes the limits of the figures from 1 on, each as a mean for a period. */
    public static Ceilings of(Tariff tariff, double... means) {
        IntToDoubleFunction total =
                figure -> figure == 0 ? Double.POSITIVE_INFINITY : means[figure - 1] * tariff.periods();
        return new Ceilings(Lists.doubles(tariff.figures(), total), tariff.periods());
    }

    /** Returns the figures that have a cap. */
    int[] capped() {
        return Lists.where(totals.length, this::caps);
    }

    boolean caps(int figure) {
        return Double.isFinite(totals[figure]);
    }

    public double total(int figure) {
        return totals[figure];
    }

    double slack(int figure) {
        return SLACK * (totals[figure] == 0 ? periods : Math.abs(totals[figure]));
    }

    public boolean allows(int figure, double total) {
        return !caps(figure) || total <= totals[figure] + slack(figure);
    }

    public boolean allow(IntToDoubleFunction figures) {
        return Arrays.stream(capped()).allMatch(figure -> allows(figure, figures.applyAsDouble(figure)));
    }

    /** Returns whether even the upper bounds on some figures are within them. */
    public boolean surelyAllow(List<Figure> figures) {
        return allow(figure -> figures.get(figure).high());
    }

    Ceilings lowered(IntToDoubleFunction by) {
        return new Ceilings(
                Lists.doubles(totals.length, figure -> totals[figure] - (caps(figure) ? by.applyAsDouble(figure) : 0)),
                periods);
    }

    Ceilings without(int figure) {
        double[] rest = totals.clone();
        rest[figure] = Double.POSITIVE_INFINITY;
        return new Ceilings(rest, periods);
    }
}
