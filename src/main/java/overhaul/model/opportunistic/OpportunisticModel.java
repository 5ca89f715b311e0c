package overhaul.model.opportunistic;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import overhaul.arena.Arena;
import overhaul.arena.ComponentRules;
import overhaul.arena.Dimension;
import overhaul.arena.GridNotation;
import overhaul.arena.Levels;
import overhaul.document.Page;
import overhaul.document.Section;
import overhaul.model.Cost;
import overhaul.model.DecisionModel;
import overhaul.model.Labels;
import overhaul.model.Meters;
import overhaul.model.Repricing;
import overhaul.model.RuleBook;
import overhaul.model.RuleWords;
import overhaul.model.Score;
import overhaul.model.Solver;
import overhaul.plant.Histories;
import overhaul.plant.Plant;
import overhaul.plant.PlantArena;
import overhaul.plant.relaxation.Relaxable;
import overhaul.process.Choices;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Grid;
import overhaul.process.Kernel;
import overhaul.process.Policy;
import overhaul.process.ProductKernel;
import overhaul.program.LinearProgram;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Names;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.simulation.Sampler;
import overhaul.solver.Figure;
import overhaul.solver.Footprint;
import overhaul.solver.Method;
import overhaul.solver.Solution;

/**
 * Components that deteriorate independently, but share the cost of setting up and of taking each other out.
 *
 * @param labels its name and its unit of time, which is one period
 * @param components at least one
 * @param criterion discounted per period, average, or a horizon
 * @param setupCost paid once when anything is replaced; 0 or more
 * @param mustReplaceFailed whether a failed component must be replaced at once
 * @param needed how many components must work to avoid the system failure cost; from 1 to all
 * @param systemFailureCost paid in each period that begins with fewer working; 0 or more
 */
public record OpportunisticModel(
        Labels labels,
        List<Component> components,
        Criterion criterion,
        double setupCost,
        boolean mustReplaceFailed,
        int needed,
        double systemFailureCost)
        implements Relaxable {
    /** A counted state takes longer than a plain one, so counting must save this factor. */
    private static final int LEAST_GAIN = 3;

    /** Checks each value, and that {@code behind} has no cycle. */
    public OpportunisticModel {
        components = List.copyOf(components);
        Require.distinctNames("components", Lists.map(components, Component::name));
        criterion.requireNoGoal();

        Require.nonNegative("setup_cost", setupCost);
        Require.between("needed", needed, 1, components.size());
        Require.nonNegative("system_failure_cost", systemFailureCost);
        Access.check(components);
    }

    public List<Dimension> dimensions() {
        return Lists.map(components, each -> each.deterioration().dimension(each.name(), labels));
    }

    @Override
    public double states() {
        return components.stream()
                .mapToDouble(each -> each.deterioration().levels())
                .reduce(criterion.stages(), (a, b) -> a * b);
    }

    @Override
    public boolean fits() {
        return states() <= Memory.LARGEST_ARRAY
                && Memory.fits(criterion.stages() > 1 ? Footprint.of(states(), states(), criterion) : bytesAPeriod());
    }

    private double bytesAPeriod() {
        boolean inPlace = criterion.discountsForEver()
                && components.size() >= 3
                && !Footprint.sweptInOrder(components.get(0).deterioration().kernel(0))
                && components.stream()
                        .noneMatch(each ->
                                mustReplaceFailed && each.deterioration().leavesNewForGood());
        return inPlace ? Footprint.inPlace(states()) : Footprint.ofSweeps(states() / criterion.stages(), criterion);
    }

    private void requireRoom() {
        String orHorizon = criterion.stages() > 1 ? ", or the horizon" : "";
        Memory.require(states(), bytesAPeriod(), "the number of components or their levels" + orHorizon);
    }

    /** Returns the model with its like components counted by level, if it has more than so many states or does not fit. */
    @Override
    public DecisionModel reduced(double mostStates) {
        Optional<OpportunisticModel> large = Optional.of(this).filter(model -> states() > mostStates || !fits());
        Optional<LikeComponents> worthwhile = large.flatMap(LikeComponents::of)
                .filter(like -> like.counted().fits() && like.counted().states() <= states() / LEAST_GAIN);
        return worthwhile.<DecisionModel>map(like -> like).orElse(this);
    }

    @Override
    public DecisionModel draft() {
        return reduced(Double.POSITIVE_INFINITY);
    }

    @Override
    public DecisionModel prepare(Run run) {
        return draft();
    }

    @Override
    public String kind() {
        return "opportunistic";
    }

    public Grid grid() {
        requireRoom();
        return new Grid(Lists.ints(components, each -> each.deterioration().levels()));
    }

    /** Returns the same costs with other labels, deteriorations and criterion. */
    public OpportunisticModel with(Labels others, List<Deterioration> wear, Criterion other) {
        List<Component> parts = Lists.indexed(wear.size(), i -> {
            Component part = components.get(i);
            return new Component(
                    part.name(), part.cost(), part.correctiveCost(), part.removalCost(), part.behind(), wear.get(i));
        });
        return new OpportunisticModel(others, parts, other, setupCost, mustReplaceFailed, needed, systemFailureCost);
    }

    /** Returns a rule, which gives the set to replace in each state, as a policy of {@link #process()}. */
    public Policy policy(ToIntFunction<Levels> rule) {
        Grid grid = grid();
        return state -> rule.applyAsInt(new Levels(grid, state));
    }

    @Override
    public DecisionProcess process() {

        Choices choices = new OpportunisticChoices(this);
        Kernel kernel = new ProductKernel(
                grid(),
                List.of(Lists.map(components, each -> each.deterioration().kernel())));
        return DecisionProcess.of(choices, kernel, criterion);
    }

    @Override
    public List<Method> methods() {
        return Method.quickestFirst(criterion);
    }

    @Override
    public GridNotation notation() {
        requireRoom();
        return new GridNotation(Dimension.under(criterion, labels.timeUnits(), dimensions()));
    }

    @Override
    public List<Section> illustrate(Solution solution, Run run) {
        return OpportunisticAdvice.sections(this, solution, run);
    }

    @Override
    public List<Score> strategies(Solution optimum, Run run) {
        return new OpportunisticHeuristics(this, optimum, run).score();
    }

    @Override
    public List<String> strategies() {
        return Names.words("failed-only thresholds control-limits access-thresholds two-limits greedy rollout");
    }

    @Override
    public Figure simulate(Policy policy, Run run) {
        return Sampler.simulate(Histories.subject(plant(), OpportunisticSimulator.rule(this, policy)), run);
    }

    @Override
    public Plant plant() {
        return OpportunisticSimulator.of(this);
    }

    @Override
    public List<Solver> furtherSolvers() {
        return Lists.concat(
                List.of(Solver.of(ScheduleAnswer.METHOD, Solver.Use.BY_NAME, this::schedule, Optional.empty())),
                Relaxable.super.furtherSolvers());
    }

    /**
     * Finds the best schedule over a horizon, for components whose lives are certain.
     *
     * @throws overhaul.run.InvalidValueException if there is no horizon, or a life is not certain
     */
    public ScheduleAnswer schedule(Settings settings) {
        return new ScheduleAnswer(this, settings.start());
    }

    @Override
    public boolean schedulable() {
        return ScheduleProgram.applies(this);
    }

    /** Returns the integer program of that schedule. */
    public LinearProgram scheduleProgram() {
        return new ScheduleProgram(this).program.linear(true);
    }

    @Override
    public Optional<LinearProgram> program(Run run) {
        return !fits() && schedulable() ? Optional.of(scheduleProgram()) : Relaxable.super.program(run);
    }

    @Override
    public Optional<RuleBook> ruleBook() {
        return Optional.of(OpportunisticSimulator.rules(this, labels, Double.POSITIVE_INFINITY));
    }

    @Override
    public Arena arena() {
        return new PlantArena(plant(), List.of()).arena();
    }

    @Override
    public void outline(Policy policy, double cost, Page page) {
        page.say(ComponentRules.of(notation(), policy, RuleWords.horizon(criterion, labels)));
    }

    @Override
    public Optional<Meters> meters() {
        return Optional.of(new OpportunisticMeters(this, labels));
    }

    @Override
    public OpportunisticModel repriced(Repricing prices) {
        return new OpportunisticModel(
                labels,
                Lists.map(components, each -> each.repriced(prices, mustReplaceFailed)),
                criterion,
                prices.of("setup_cost", Cost.Role.STOP, setupCost),
                mustReplaceFailed,
                needed,
                prices.of("system_failure_cost", Cost.Role.DOWNTIME, systemFailureCost));
    }

    /** Returns the meters for rules that are written in another unit of time. */
    public Meters meters(Labels ofRules) {
        return new OpportunisticMeters(this, ofRules);
    }
}
