package overhaul.model.wear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.arena.Arena;
import overhaul.arena.LevelCoding;
import overhaul.arena.Slot;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.simulation.Trajectory;

/** The simulator of random wear. It draws each gamma variate and rounds it, and knows nothing of {@link GainLaw}. */
final class WearSimulator implements Trajectory {
    private static final int LONGEST_STEP = 1000;

    /** What a period adds to the model's own cost, from the states before and after it. */
    @FunctionalInterface
    interface Toll {
        Toll NONE = (before, after) -> 0;

        double of(int before, int after);
    }

    private final WearModel model;
    private final Toll toll;
    private final Policy policy;
    private final int longestStep;
    private final RandomGenerator random;
    private final GammaDistribution[][][] draws;
    private final int[] wear = {1, 1};
    private int replaced;
    private int periods;

    WearSimulator(WearModel model, Policy policy, RandomGenerator random) {
        this(model, policy, LONGEST_STEP, Toll.NONE, random);
    }

    /** Takes one period at a time, and so asks the policy once in each. */
    WearSimulator(WearModel model, Policy policy, Toll toll, RandomGenerator random) {
        this(model, policy, 1, toll, random);
    }

    private WearSimulator(WearModel model, Policy policy, int longestStep, Toll toll, RandomGenerator random) {
        this.toll = toll;
        this.longestStep = longestStep;
        this.model = model;
        this.policy = policy;
        this.random = random;
        draws = new GammaDistribution[2][model.rates().modes(0)][model.rates().modes(1)];
    }

    // Periods in which nothing changes belong to the step before, so that slow wear still shows many lives.
    @Override
    public double step() {
        int found = model.state(wear[0], wear[1]);
        replaced = policy.action(found);
        double cost = model.cost(replaced, wear[0], wear[1]);
        Arrays.setAll(wear, part -> (replaced >> part & 1) == 0 ? wear[part] : 1);
        model.requireBelowLimits(wear[0], wear[1]);
        int row = model.system().part(0).mode(wear[0], model.rates().modes(0));
        int column = model.system().part(1).mode(wear[1], model.rates().modes(1));
        int before = model.state(wear[0], wear[1]);
        periods = 0;
        do {
            for (int part = 0; part < 2; part++) {
                wear[part] += gain(part, row, column);
            }
            periods++;
        } while (periods < longestStep && model.state(wear[0], wear[1]) == before && policy.action(before) == 0);
        return cost + toll.of(found, model.state(wear[0], wear[1]));
    }

    private int gain(int part, int row, int column) {
        double rate = model.rates().mean(part, row, column);
        double dispersion = model.rates().dispersion();
        if (dispersion > 0 && draws[part][row][column] == null) {
            draws[part][row][column] = new GammaDistribution(random, rate / dispersion, dispersion);
        }
        double drawn = dispersion > 0 ? draws[part][row][column].sample() : rate;
        return (int) Math.min(model.limit(part), drawn + random.nextDouble());
    }

    @Override
    public double duration() {
        return periods;
    }

    /** Returns the log of running to the limits until each part has so many records. */
    static ReplacementLog log(WearModel model, int records, long seed) {
        WearSimulator path = new WearSimulator(model, model.runToLimit(), new MersenneTwister(seed));
        List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>());
        for (double time = 0; Math.min(times.get(0).size(), times.get(1).size()) < records; time += path.periods) {
            path.step();
            for (int part = 0; part < 2; part++) {
                if ((path.replaced >> part & 1) != 0) {
                    times.get(part).add(time);
                }
            }
        }
        return ReplacementLog.of(times.get(0), times.get(1));
    }

    static Arena arena(WearModel model) {
        LevelCoding coding = new LevelCoding(model.notation().dimensions());
        return new Arena(
                model.system().criterion(),
                coding,
                Lists.map(coding.names(), Slot::replacing),
                2,
                (state, part, number) -> number == 1 || state[part] < model.limit(part),
                (action, dice) -> {
                    WearSimulator path = new WearSimulator(model, any -> action[0] | action[1] << 1, Toll.NONE, dice);
                    return new Arena.Play(
                            path,
                            state -> Arrays.setAll(state, part -> Math.min(model.limit(part), path.wear[part])),
                            state -> Arrays.setAll(path.wear, part -> (int) state[part]));
                });
    }
}
