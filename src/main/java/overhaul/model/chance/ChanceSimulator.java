package overhaul.model.chance;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.arena.Arena;
import overhaul.arena.Dimension;
import overhaul.arena.LevelCoding;
import overhaul.arena.Slot;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.Text;
import overhaul.simulation.Dearest;
import overhaul.simulation.Trajectory;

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
    private final DoubleSupplier chosenInterval;
    private double interval;
    private final Decider decider;
    private final RandomGenerator random;
    private List<PoissonDistribution> gains = List.of();
    private final double spread;
    private int[] jumps;
    private int periods = -WARM_UP;
    private double risks;
    private double risk;

    ChanceSimulator(ChanceModel model, double interval, Decider decider, RandomGenerator random) {
        this(model, () -> interval, decider, random);
    }

    private ChanceSimulator(ChanceModel model, DoubleSupplier chosenInterval, Decider decider, RandomGenerator random) {
        this.model = model;
        this.chosenInterval = chosenInterval;
        this.decider = decider;
        this.random = random;
        spread = Math.sqrt(Math.log1p(Math.pow(model.prices().variation(), 2)));
        jumps = new int[model.units().size()];
    }

    @Override
    public double step() {
        if (periods == -WARM_UP) {
            interval = chosenInterval.getAsDouble();
            gains = Lists.map(
                    model.units(),
                    unit -> new PoissonDistribution(random, unit.jumpRate() * interval, 1e-12, Integer.MAX_VALUE));
        }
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
        risk = 1 - survival;
        risks += periods++ < 0 ? 0 : risk;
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

    /**
     * Returns the model as an agent plays it. A state is each unit's jumps, and then the place of the interval among the
     * model's, from 1. That is 0 until the first action has chosen one, which then stays.
     */
    static Arena arena(ChanceModel model) {
        int units = model.units().size();
        List<Dimension> jumps = Lists.map(
                model.units(),
                unit -> new Dimension(unit.name(), "jumps", "jumps", 0, unit.cap() + 1, Dimension.Last.PLAIN));
        Dimension chosen =
                new Dimension("interval", "place", "", 0, model.intervals().size() + 1, Dimension.Last.PLAIN);
        List<Slot> slots = Lists.concat(
                Lists.map(jumps, unit -> Slot.acting(unit.name(), List.of("maintain", "replace"))),
                List.of(Slot.acting(chosen.name(), Lists.map(model.intervals(), Text::exact))));
        List<UnitAction> actions = List.of(UnitAction.values());
        Arena.Rules rules = (state, slot, number) -> slot < units
                ? actions.get(number) == UnitAction.REPLACE
                        || state[slot] < model.units().get(slot).cap()
                : number > 0 && (state[slot] == 0 || state[slot] == number);

        LevelCoding coding = new LevelCoding(Lists.concat(jumps, List.of(chosen)));
        return new Arena(Criterion.average(), coding, slots, units + 1, rules, (action, dice) -> {
            DoubleSupplier chosenInterval = () -> model.intervals().get(action[units] - 1);
            ChanceSimulator path =
                    new ChanceSimulator(model, chosenInterval, (unit, all, draw) -> actions.get(action[unit]), dice);
            Consumer<double[]> observer = state -> Arrays.setAll(state, i -> i < units ? path.jumps[i] : action[units]);
            Consumer<double[]> placer = state -> {
                Arrays.setAll(path.jumps, unit ->
                        (int) Math.min(state[unit], model.units().get(unit).cap()));
                action[units] = (int) state[units];
            };
            return new Arena.Play(path, observer, placer, Map.of("risk", () -> path.risk));
        });
    }
}
