package overhaul.model.opportunistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.model.Labels;
import overhaul.model.Parts;
import overhaul.model.Thresholds;
import overhaul.plant.Plant;
import overhaul.plant.PlantRules;
import overhaul.plant.Unit;
import overhaul.process.Grid;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.solver.PolicyCost;

/** The simulator: an opportunistic model's own rules as a plant, for any number of components. */
public final class OpportunisticSimulator implements Plant.Charge {
    private static final String SHARED_REMOVALS =
            "The cost of taking a component out is shared evenly among all that lie behind it, so one of them alone pays too little.";

    private final OpportunisticModel model;
    private final int[] failed;
    private final double[] costs;
    private final double[] correctiveCosts;

    /** For each component, those whose replacement takes it out. */
    private final int[][] needing;

    /** The components that others lie behind. */
    private final int[] blockers;

    private OpportunisticSimulator(OpportunisticModel model) {
        this.model = model;
        List<Component> components = model.components();
        needing = IntStream.range(0, components.size())
                .mapToObj(new Access(components)::needing)
                .toArray(int[][]::new);
        blockers = Lists.where(
                needing.length, i -> needing[i].length > 1 && components.get(i).removalCost() > 0);
        IntToDoubleFunction ownRemoval =
                i -> needing[i].length > 1 ? 0 : components.get(i).removalCost();
        failed = Lists.ints(components, each -> each.deterioration().levels() - 1);
        costs = Lists.doubles(failed.length, i -> components.get(i).cost() + ownRemoval.applyAsDouble(i));
        correctiveCosts =
                Lists.doubles(failed.length, i -> components.get(i).correctiveCost() + ownRemoval.applyAsDouble(i));
    }

    public static Plant of(OpportunisticModel model) {
        return new OpportunisticSimulator(model).plant();
    }

    public static Plant.Charge charge(OpportunisticModel model) {
        return new OpportunisticSimulator(model);
    }

    // What comes out for every replacement is part of the setup. Any other removal is shared among those that need it.
    private Plant plant() {
        double setup = model.setupCost();
        double[] shares = new double[failed.length];
        for (int blocker : blockers) {
            double removal = model.components().get(blocker).removalCost();
            if (needing[blocker].length == failed.length) {
                setup += removal;
            } else {
                Arrays.stream(needing[blocker]).forEach(i -> shares[i] += removal / needing[blocker].length);
            }
        }
        List<String> loosened = new ArrayList<>();
        if (Arrays.stream(shares).anyMatch(share -> share > 0)) {
            loosened.add(SHARED_REMOVALS);
        }
        if (model.systemFailureCost() > 0 && model.needed() < failed.length) {
            loosened.add(Plant.PRICED_SPARES);
        }
        List<Unit> units = Lists.indexed(failed.length, i -> unit(i, shares[i]));
        return new Plant(
                model.labels(),
                model.criterion(),
                units,
                0,
                setup,
                model.systemFailureCost(),
                List.of(failed.length - model.needed()),
                model.mustReplaceFailed(),
                failed.length,
                this,
                Plant.Motion.independent(units),
                loosened);
    }

    private Unit unit(int index, double share) {
        Component component = model.components().get(index);
        Deterioration wear = component.deterioration();
        IntFunction<double[]> row = from -> Lists.doubles(wear.levels(), to -> wear.probability(from, to));
        IntToDoubleFunction cost = level -> share + (level == failed[index] ? correctiveCosts : costs)[index];
        Unit.Move[][] moves = new Unit.Move[wear.levels()][];
        Arrays.setAll(moves, level -> new Unit.Move[] {
            Unit.Move.of("", 0, level, row.apply(level)),
            Unit.Move.of("replace", cost.applyAsDouble(level), 0, row.apply(0))
        });
        return new Unit(wear.dimension(component.name(), model.labels()), 0, new double[wear.levels()], moves, 0);
    }

    @Override
    public double of(int[] levels, int[] options) {
        double cost = 0;
        int working = 0;
        int replaced = 0;
        for (int i = 0; i < levels.length; i++) {
            working += levels[i] < failed[i] ? 1 : 0;
            replaced += options[i];
            cost += options[i] * (levels[i] < failed[i] ? costs[i] : correctiveCosts[i]);
        }
        for (int i = 0; replaced > 0 && i < blockers.length; i++) {
            int out = 0;
            for (int component : needing[blockers[i]]) {
                out |= options[component];
            }
            cost += out * model.components().get(blockers[i]).removalCost();
        }
        return cost
                + (replaced > 0 ? model.setupCost() : 0)
                + (working < model.needed() ? model.systemFailureCost() : 0);
    }

    /** Returns a policy of the model's process as a rule. */
    public static Plant.Rule rule(OpportunisticModel model, Policy policy) {
        Grid grid = model.grid();
        int stages = model.criterion().stages();
        return (period, levels, options) -> {
            int set = policy.action(period % stages * grid.size() + grid.state(levels));
            Arrays.setAll(options, i -> set >> i & 1);
        };
    }

    /** Returns a rule as a policy of the model's process. */
    public static Policy policy(OpportunisticModel model, Plant.Rule rule) {
        Grid grid = model.grid();
        return state -> {
            int[] options = new int[grid.components()];
            rule.decide(state / grid.size(), grid.levelsOf(state), options);
            return Thresholds.set(options);
        };
    }

    /** Returns how a model takes rules in a unit of time, with at most so many states in an exact price. */
    public static PlantRules rules(OpportunisticModel model, Labels labels, double mostStates) {
        Plant plant = of(model);
        Parts parts = PlantRules.parts(plant, labels, Lists.map(model.components(), Component::name));
        PlantRules.OnProcess onProcess = (rule, policy, run) -> model.states() <= mostStates && model.fits()
                ? Optional.of(PolicyCost.whole(model.process(), policy(model, policy), run))
                : Optional.empty();
        return new PlantRules(plant, parts, true, model.states(), onProcess);
    }
}
