package overhaul.model.inspection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.apache.commons.math3.random.RandomGenerator;
import overhaul.arena.Arena;
import overhaul.arena.Dimension;
import overhaul.arena.LevelCoding;
import overhaul.arena.Slot;
import overhaul.model.Thresholds;
import overhaul.process.Criterion;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Text;
import overhaul.simulation.Dearest;
import overhaul.simulation.Dice;
import overhaul.simulation.Subject;
import overhaul.simulation.Trajectory;

/** The simulator: real-valued gamma wear, which the policy sees only as levels. */
final class InspectionSimulator implements Trajectory {
    /** A part that outlasts so many inspections hardly bears on their cost. */
    private static final double LONGEST_CYCLE = 1000;

    private final InspectionModel model;
    private final ToIntFunction<double[]> decide;
    private final SplittableRandom random;
    private final double[] wear;
    private double wait;

    InspectionSimulator(InspectionModel model, Policy policy, RandomGenerator random) {
        this(model, random, wear -> policy.action(state(model, wear)));
    }

    /** Takes what gives the action from the wears themselves. */
    InspectionSimulator(InspectionModel model, RandomGenerator random, ToIntFunction<double[]> decide) {
        this.model = model;
        this.decide = decide;
        this.random = new SplittableRandom(random.nextLong());
        wear = new double[model.components().size()];
    }

    static Subject<?> subject(InspectionModel model, Function<Dice, Trajectory> start) {
        Function<GammaComponent, Dearest> failure = each -> new Dearest(
                "a failure of " + Dimension.title(each.name()), Math.max(each.correctiveCost(), each.preventiveCost()));
        List<Dearest> costs = new ArrayList<>(Lists.map(model.components(), failure));
        costs.add(new Dearest("the system going down", model.downtimeCost() * model.maxSteps() * model.intervalStep()));
        costs.add(new Dearest("a stop", model.inspectionCost() + model.setupCost()));
        double life = Lists.max(model.components(), each -> each.limit() / each.scale() / each.shapeRate());
        return Subject.renewing(
                Criterion.average(), Dearest.of(costs), Math.min(LONGEST_CYCLE, life / model.intervalStep()), start);
    }

    private static int state(InspectionModel model, double[] wear) {
        int state = 0;
        for (int i = 0; i < wear.length; i++) {
            state = state * model.levels() + model.components().get(i).level(wear[i], model.levels());
        }
        return state;
    }

    @Override
    public double step() {
        int action = decide.applyAsInt(wear);
        double cost = model.inspectionCost();
        boolean setUp = false;
        for (int i = 0; i < wear.length; i++) {
            GammaComponent component = model.components().get(i);
            if ((action >> i & 1) != 0) {
                cost += wear[i] >= component.limit() ? component.correctiveCost() : component.preventiveCost();
                wear[i] = 0;
                setUp = true;
            }
        }
        wait = model.steps(action) * model.intervalStep();
        // Being down at one uniform moment of the wait is an unbiased estimate of the share of it spent down.
        double moment = random.nextDouble() * wait;
        boolean down = advance(moment);
        advance(wait - moment);
        return cost + (setUp ? model.setupCost() : 0) + (down ? model.downtimeCost() * wait : 0);
    }

    private boolean advance(double time) {
        boolean down = false;
        for (int i = 0; i < wear.length && time > 0; i++) {
            GammaComponent component = model.components().get(i);
            // A draw can underflow, but a component that has run is never exactly new.
            wear[i] += Math.max(Double.MIN_NORMAL, component.scale() * gamma(component.shapeRate() * time));
            down |= wear[i] >= component.limit();
        }
        return down;
    }

    // Marsaglia and Tsang (2000). Commons Math has it too, but spends far longer setting up for each new shape.
    private double gamma(double shape) {
        if (shape < 1) {
            return gamma(shape + 1) * Math.pow(random.nextDouble(), 1 / shape);
        }
        double d = shape - 1.0 / 3;
        double c = 1 / Math.sqrt(9 * d);
        while (true) {
            double normal = random.nextGaussian();
            double root = 1 + c * normal;
            double cube = root * root * root;
            double u = random.nextDouble();
            double square = normal * normal;
            if (cube > 0
                    && (u < 1 - 0.0331 * square * square
                            || Math.log(u) < square / 2 + d * (1 - cube + Math.log(cube)))) {
                return d * cube;
            }
        }
    }

    @Override
    public double duration() {
        return wait;
    }

    /** Returns the model as an agent plays it. The last number of an action is the steps to wait, from 1. */
    static Arena arena(InspectionModel model) {
        LevelCoding coding = new LevelCoding(model.notation().dimensions());
        int parts = model.components().size();
        Slot wait = Slot.acting(
                "wait", Lists.indexed(model.maxSteps(), steps -> Text.number((steps + 1) * model.intervalStep(), 10)));
        Arena.Starter starter = (action, dice) -> {
            ToIntFunction<double[]> chosen =
                    any -> model.action(Thresholds.set(Arrays.copyOf(action, parts)), action[parts]);
            InspectionSimulator path = new InspectionSimulator(model, dice, chosen);
            Consumer<double[]> observer = state -> Arrays.setAll(
                    state, part -> 1 + model.components().get(part).level(path.wear[part], model.levels()));
            Consumer<double[]> placer = state -> Arrays.setAll(
                    path.wear, part -> model.components().get(part).wear(coding.level(state, part), model.levels()));
            return new Arena.Play(path, observer, placer);
        };
        return new Arena(
                Criterion.average(),
                coding,
                Lists.concat(Lists.map(coding.names(), Slot::replacing), List.of(wait)),
                parts + 1,
                (state, slot, number) -> number > 0 || (slot < parts && state[slot] < model.levels()),
                starter);
    }
}
