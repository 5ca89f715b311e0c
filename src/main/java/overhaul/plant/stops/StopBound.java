package overhaul.plant.stops;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.plant.Control;
import overhaul.plant.Plant;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;

/**
 * A certain lower bound on a plant's cost. {@link StopValues} has the argument, {@link ValueFit} finds the values, and
 * {@link LeastResidual} proves how far they fall short. Each is given counted work, so that a run repeats.
 */
public final class StopBound {
    /** The proof may give away this share of the rate. */
    private static final double ALLOWANCE = 4e-4;

    /** Boxes times the cells of the tables allowed to one proof. */
    private static final double WORK = 1.5e9;

    private static final int FEWEST_BOXES = 600;
    private static final int MOST_BOXES = 12_000;

    /** Values that cannot beat another bound get so many. */
    private static final int TOKEN_BOXES = 100;

    /** The values are fitted again, so often at most, where the proof meets a residual so many allowances below 0. */
    private static final int MOST_REFITS = 5;

    private static final double MISSED = 2;

    /** OR-Tools takes about this long to load. With less time only the first box is opened, which needs no solver. */
    private static final double LEAST_SECONDS = 0.5;

    private final StopValues values;

    /** What each period is proven to cost beyond the values. */
    private final double rate;

    private final boolean finished;
    private final int boxes;

    StopBound(StopValues values, LeastResidual proof) {
        this.values = values;
        double least = Math.min(0, Math.min(proof.bound(), values.idleResidual() - values.rounding()));
        rate = Double.isNaN(least + values.rate) ? Double.NEGATIVE_INFINITY : values.rate + least;
        finished = proof.finished();
        boxes = proof.boxes();
    }

    /**
     * Bounds a plant whose units move independently, unless too few failures ever end a run for it to be followed.
     *
     * @param rival another lower bound on its cost
     * @param effort a share of the usual work
     */
    public static Optional<StopBound> of(Plant plant, double rival, double effort, Run run) {
        return StopPlant.of(plant).map(stops -> {
            ValueFit flatFit = new ValueFit(new FirstGuess(stops).flat(), effort, run);
            StopValues flat = flatFit.fit(run.share(Share.ONE_FIT_OF_VALUES));
            boolean hopeless = flat.rate * plant.criterion().weight(1) < rival;
            int boxes = hopeless
                    ? TOKEN_BOXES
                    : (int) Math.max(
                            FEWEST_BOXES,
                            Math.min(MOST_BOXES, WORK / stops.ways() / stops.sums[0].length) * Math.sqrt(effort));
            StopBound plain = prove(flatFit, flat, boxes, run.share(Share.ONE_OF_TWO_PROOFS));
            Optional<StopValues> guess = FirstGuess.bent(plain.values).filter(any -> !hopeless && !run.passed());
            return guess.flatMap(start -> {
                        ValueFit fit = new ValueFit(start, effort, run);
                        StopValues bent = fit.fit(run.share(Share.ONE_FIT_OF_VALUES));
                        return merit(bent, bent.rate) > plain.merit() + MISSED * ALLOWANCE * Math.abs(plain.rate)
                                ? Optional.of(prove(fit, bent, boxes, run))
                                : Optional.empty();
                    })
                    .filter(bent -> bent.merit() > plain.merit())
                    .orElse(plain);
        });
    }

    private double merit() {
        return merit(values, rate);
    }

    // About the bound from new, for a period.
    private static double merit(StopValues values, double rate) {
        return rate + values.stops.shareOfStart() * values.from(new int[values.stops.size()]);
    }

    private static StopBound prove(ValueFit fit, StopValues fitted, int boxes, Run run) {
        Run clock = run.start();
        StopValues values = fitted;
        for (int refits = 0; ; refits++) {
            double allowance = ALLOWANCE * Math.abs(values.rate) + values.rounding();
            LeastResidual proof = new LeastResidual(values, fit.lowest(), allowance, run);
            boolean again = refits < MOST_REFITS && boxes > TOKEN_BOXES && clock.elapsed() < run.remaining();
            BooleanSupplier missed = () -> again && proof.met() < -MISSED * allowance;
            proof.run(run.remaining() < LEAST_SECONDS ? 1 : boxes, () -> run.passed() || missed.getAsBoolean());
            if (!missed.getAsBoolean() || run.passed()) {
                return new StopBound(values, proof);
            }
            values = fit.refit(proof.lowest(), refits < MOST_REFITS / 2, run.share(Share.ONE_FIT_OF_VALUES));
        }
    }

    /** Returns whether its proof ended, and was not stopped with a weaker bound. */
    public boolean finished() {
        return finished;
    }

    public int boxes() {
        return boxes;
    }

    public StopValueRule rule() {
        return new StopValueRule(values);
    }

    /**
     * Returns a cost that no policy can beat from some levels, in a period of the horizon if there is one.
     *
     * <p>The values know of no end. So a horizon is left to another bound for its last periods, at the most that the values can
     * exceed that bound by. Both are sums over the units, and the best place to hand over is taken.
     *
     * @param closing gives that bound from a period on, by the unit and the level
     */
    public double from(int[] levels, int period, IntFunction<double[][]> closing) {
        StopPlant stops = values.stops;
        Criterion criterion = stops.plant.criterion();
        if (criterion.longRun()) {
            return Math.max(0, rate);
        }
        if (!criterion.hasHorizon()) {
            return Math.max(0, values.from(levels) + rate * criterion.weight(1) * (1 - stops.rounding));
        }
        int end = criterion.periods();
        double start = values.from(levels);
        int earliest = Math.max(period + 1, end - 2 * stops.periods - 1);
        IntToDoubleFunction boundAt = handOver -> {
            double[][] later = closing.apply(handOver);
            double excess = stops.plant.setupCost()
                    + stops.plant.periodCost()
                    + stops.downtime
                    + values.rounding()
                    + Lists.sum(
                            stops.size(),
                            unit -> StatUtils.max(MathArrays.ebeSubtract(values.worth(unit), later[unit])));
            double weight = new Criterion.Horizon(handOver - period, stops.discount).weight(1);
            double worth = Math.pow(stops.discount, handOver - period);
            return start + rate * weight * (1 - stops.rounding) - worth * excess;
        };
        return IntStream.rangeClosed(earliest, end).mapToDouble(boundAt).reduce(0, Math::max);
    }

    /** Returns control variates from its values. They differ in what they make of a failure that calls a stop. */
    public List<Control> controls() {
        StopPlant stops = values.stops;
        double[] totals = values.totals(stops.leftAlone(new int[stops.size()]));
        double waiting = Lists.sum(stops.periods, t -> values.relief(t + 1, totals))
                - stops.discount * stops.downtime * Math.exp(totals[Sum.COUNT]);
        DoubleFunction<Control> controlAt = share -> new Control(
                stops.plant,
                Lists.indexed(stops.size(), values::worth),
                unit -> stops.units.get(unit).critical,
                stops.downtime + share * Math.max(0, waiting));
        return DoubleStream.of(0.25, 0.5, 0.8).mapToObj(controlAt).toList();
    }
}
