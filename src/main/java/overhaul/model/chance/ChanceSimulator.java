package overhaul.model.chance;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.internal.model.Trajectory;
import overhaul.internal.model.sampling.Dearest;
import overhaul.internal.run.Lists;

/**
 * The simulator, with lognormal durations. It draws the same random numbers whatever is decided, so two rules run from
 * one seed see the same wear: common random numbers.
 */
final class ChanceSimulator implements Trajectory {
    /** The first periods, which its mean risk leaves out. */
    static final int WARM_UP = 20;

    /** Decides for one unit, given every unit's jumps and a uniform draw. */
    @FunctionalInterface
    interface Decider {
        UnitAction actionOn(int unit, int[] jumps, double draw);
    }

    private final ChanceModel model;
    private final double interval;
    private final Decider decider;
    private final RandomGenerator random;
    private final List<PoissonDistribution> gains;
    private final double spread;
    private int[] jumps;
    private int periods = -WARM_UP;
    private double risks;

    ChanceSimulator(ChanceModel model, double interval, Decider decider, RandomGenerator random) {
        this.model = model;
        this.interval = interval;
        this.decider = decider;
        this.random = random;
        gains = Lists.map(
                model.units(),
                unit -> new PoissonDistribution(random, unit.jumpRate() * interval, 1e-12, Integer.MAX_VALUE));
        spread = Math.sqrt(Math.log1p(Math.pow(model.prices().variation(), 2)));
        jumps = new int[gains.size()];
    }

    @Override
    public double step() {
        Prices prices = model.prices();
        double draw = random.nextDouble();
        double cost = prices.downtime() * prices.inspectionDuration() * stretch();
        Set<UnitAction> done = EnumSet.noneOf(UnitAction.class);
        int[] next = new int[jumps.length];
        double survival = 1;
        for (int i = 0; i < jumps.length; i++) {
            WearingUnit unit = model.units().get(i);
            UnitAction chosen = decider.actionOn(i, jumps, draw);
            double stretch = stretch();
            if (chosen != UnitAction.LEAVE) {
                Prices.Work work = chosen == UnitAction.MAINTAIN ? prices.maintenance() : prices.replacement();
                cost += work.cost()
                        + prices.downtime() * work.duration() * stretch
                        + (done.add(chosen) ? work.setup() : 0);
            }
            next[i] = (int) Math.min(
                    unit.cap(),
                    (long) unit.after(chosen, jumps[i]) + gains.get(i).sample());
            survival *= unit.survival(next[i], interval);
        }
        jumps = next;
        risks += periods++ < 0 ? 0 : 1 - survival;
        return cost;
    }

    // Lognormal, with mean 1.
    private double stretch() {
        return Math.exp(spread * random.nextGaussian() - spread * spread / 2);
    }

    @Override
    public double duration() {
        return interval;
    }

    /** Returns the mean failure probability of a period. */
    double meanRisk() {
        return risks / periods;
    }

    static Dearest dearest(ChanceModel model) {
        double[] all = Lists.doubles(model.units(), unit -> 1);
        return new Dearest("work on every unit at once", model.prices().expected(all, all));
    }
}
