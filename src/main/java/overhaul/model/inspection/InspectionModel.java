package overhaul.model.inspection;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import overhaul.arena.Arena;
import overhaul.arena.Dimension;
import overhaul.arena.GridNotation;
import overhaul.arena.Levels;
import overhaul.document.Page;
import overhaul.document.Section;
import overhaul.model.Cost;
import overhaul.model.DecisionModel;
import overhaul.model.Labels;
import overhaul.model.Repricing;
import overhaul.model.RuleBook;
import overhaul.model.Score;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Drift;
import overhaul.process.Grid;
import overhaul.process.Policy;
import overhaul.process.ProductKernel;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Text;
import overhaul.simulation.Budget;
import overhaul.simulation.Sampler;
import overhaul.solver.Figure;
import overhaul.solver.Footprint;
import overhaul.solver.Solution;

/**
 * Components in series whose wear, and failure, shows only at an inspection. There any set that includes the failed
 * ones is replaced, and the time to the next inspection is chosen. The criterion is the cost per unit of time.
 *
 * @param labels its name and its unit of time
 * @param components at least one
 * @param levels of each component: new, equal bins of wear, and failed; from 3 to 1,000
 * @param setupCost paid once when anything is replaced; 0 or more
 * @param inspectionCost paid at each inspection; 0 or more
 * @param downtimeCost per unit of time, from the first failure to the next inspection; 0 or more
 * @param intervalStep the shortest wait, in the unit of time; above 0
 * @param maxSteps the longest wait, as a number of those steps; from 1 to 1,000
 */
public record InspectionModel(
        Labels labels,
        List<GammaComponent> components,
        int levels,
        double setupCost,
        double inspectionCost,
        double downtimeCost,
        double intervalStep,
        int maxSteps)
        implements DecisionModel {
    public static final int MOST_LEVELS = 1000;

    /** Checks each value, and that the states fit the memory. */
    public InspectionModel {
        components = List.copyOf(components);
        Require.distinctNames("components", Lists.map(components, GammaComponent::name));
        Require.between("levels", levels, 3, MOST_LEVELS);
        Require.nonNegative("setup_cost", setupCost);
        Require.nonNegative("inspection_cost", inspectionCost);
        Require.nonNegative("downtime_cost", downtimeCost);
        Require.positive("interval_step", intervalStep);
        Require.between("max_steps", maxSteps, 1, 1000);
        double states = Math.pow(levels, components.size());
        double posts = states * maxSteps;
        double ownBytes = 8 * posts + 6.0 * levels * levels * maxSteps * components.size();
        Memory.require(
                posts > Memory.LARGEST_ARRAY ? posts : states,
                Footprint.of(states, posts, Criterion.average()) + ownBytes,
                "levels, max_steps or the number of components");
    }

    @Override
    public String kind() {
        return "inspection";
    }

    /** Returns the same model on another grid. */
    public InspectionModel withLevels(int value) {
        return new InspectionModel(
                labels, components, value, setupCost, inspectionCost, downtimeCost, intervalStep, maxSteps);
    }

    Grid grid() {
        return new Grid(Lists.ints(components, component -> levels));
    }

    /** Returns the action that replaces a set of components and then waits so many steps. */
    public int action(int replaced, int steps) {
        return replaced | (steps - 1) << components.size();
    }

    /** Returns the number of steps that an action waits. */
    public int steps(int action) {
        return (action >> components.size()) + 1;
    }

    /** Returns a rule, which gives an {@link #action} for each state, as a policy of {@link #process()}. */
    public Policy policy(ToIntFunction<Levels> rule) {
        Grid grid = grid();
        return state -> rule.applyAsInt(new Levels(grid, state));
    }

    @Override
    public DecisionProcess process() {
        Grid grid = grid();
        double[] waits = IntStream.rangeClosed(1, maxSteps)
                .mapToDouble(steps -> steps * intervalStep)
                .toArray();
        List<List<SparseKernel>> moves = Arrays.stream(waits)
                .mapToObj(wait -> Lists.map(components, component -> component.moves(levels, wait)))
                .toList();
        return new DecisionProcess(
                new InspectionChoices(this), new Drift(new ProductKernel(grid, moves), waits), Criterion.average(), 0);
    }

    @Override
    public GridNotation notation() {
        List<Dimension> dimensions = Lists.map(components, each -> {
            String unit = "1 is new, then " + Text.number(each.binWidth(levels), 3) + " of wear each";
            return new Dimension(
                    each.name(), "level", unit, 1, levels, Dimension.Last.FAILED, 0, each.binWidth(levels));
        });
        return new GridNotation(dimensions, intervalStep, maxSteps);
    }

    @Override
    public void describe(Solution solution, Page page, Run run) {
        InspectionAdvice.describe(this, solution, page, run);
    }

    @Override
    public List<Section> illustrate(Solution solution, Run run) {
        return InspectionAdvice.sections(this, solution, run);
    }

    @Override
    public List<Score> strategies(Solution optimum, Run run) {
        return new InspectionHeuristics(this, optimum, run).score();
    }

    @Override
    public List<String> strategies() {
        return List.of("corrective-only", "periodic-preventive", "periodic-opportunistic", "monotone");
    }

    @Override
    public Figure simulate(Policy policy, Run run) {
        return InspectionAdvice.onContinuousWear(continuousCost(policy, Budget.USUAL.to(0), run));
    }

    @Override
    public Figure simulateBriefly(Policy policy, Run run) {
        return InspectionAdvice.onContinuousWear(continuousCost(policy, run));
    }

    /** Simulates a policy's cost per unit of time on continuous wear, to within 0.4% if two million inspections do. */
    public Figure continuousCost(Policy policy, Settings settings) {
        return continuousCost(policy, Budget.USUAL, settings.start());
    }

    private Figure continuousCost(Policy policy, Budget budget, Run run) {
        return Sampler.simulate(
                InspectionSimulator.subject(this, dice -> new InspectionSimulator(this, policy, dice)), budget, run);
    }

    @Override
    public Optional<String> standIn() {
        return Optional.of(InspectionAdvice.grid(this));
    }

    @Override
    public Optional<RuleBook> ruleBook() {
        return Optional.of(new InspectionRules(this));
    }

    @Override
    public Arena arena() {
        return InspectionSimulator.arena(this);
    }

    @Override
    public InspectionModel repriced(Repricing prices) {
        Function<GammaComponent, GammaComponent> reprice = each -> new GammaComponent(
                each.name(),
                each.shapeRate(),
                each.scale(),
                each.limit(),
                prices.of(Repricing.name("preventive_cost", each.name()), Cost.Role.WORK, each.preventiveCost()),
                prices.of(Repricing.name("corrective_cost", each.name()), Cost.Role.WORK, each.correctiveCost()));
        List<GammaComponent> priced = Lists.map(components, reprice);
        return new InspectionModel(
                labels,
                priced,
                levels,
                prices.of("setup_cost", Cost.Role.WORK, setupCost),
                prices.of("inspection_cost", Cost.Role.WORK, inspectionCost),
                prices.of("downtime_cost", Cost.Role.DOWNTIME, downtimeCost),
                intervalStep,
                maxSteps);
    }
}
