package overhaul.model.wear;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.document.Section;
import overhaul.model.DecisionModel;
import overhaul.model.Explanation;
import overhaul.model.GridNotation;
import overhaul.model.Heuristic;
import overhaul.model.Labels;
import overhaul.model.Simulation;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Drift;
import overhaul.process.Grid;
import overhaul.process.Policy;
import overhaul.process.ReplacementChoices;
import overhaul.process.SparseKernel;
import overhaul.run.Memory;
import overhaul.run.Settings;
import overhaul.solver.Method;
import overhaul.solver.Solution;

/**
 * Two parts with known rates. Each period nothing, one part or both are replaced, and then both gain the rate of the
 * cell they stand in. A state is the pair of wears, with all wear past a limit counted as the limit.
 */
public record WearModel(WearSystem system, RateTables rates) implements DecisionModel {
    private static final double BYTES_A_STATE = 160;

    /** Chooses what to replace from the two wears. */
    @FunctionalInterface
    public interface Rule {
        /** Returns 0 to replace nothing, 1 for the first part, 2 for the second or 3 for both. */
        int replace(int firstWear, int secondWear);
    }

    @Override
    public String kind() {
        return WearKind.NAME;
    }

    @Override
    public Labels labels() {
        return system.labels();
    }

    int limit(int part) {
        return system.part(part).limit();
    }

    /** Returns the number of the state with these wears. */
    public int state(int firstWear, int secondWear) {
        return (Math.min(firstWear, limit(0)) - 1) * limit(1) + Math.min(secondWear, limit(1)) - 1;
    }

    /** Returns a rule as a policy of {@link #process()}. */
    public Policy policy(Rule rule) {
        return state -> rule.replace(state / limit(1) + 1, state % limit(1) + 1);
    }

    /** Returns the wear that a part gains in a period, from wears below the limits. */
    public int rate(int part, int firstWear, int secondWear) {
        return rates.rate(
                part,
                system.part(0).mode(firstWear, rates.modes(0)),
                system.part(1).mode(secondWear, rates.modes(1)));
    }

    @Override
    public DecisionProcess process() {
        double states = (double) limit(0) * limit(1);
        Memory.require(states, states * BYTES_A_STATE, "the limits and the rates, by counting wear in a coarser unit");
        Grid grid = new Grid(limit(0), limit(1));
        SparseKernel.Builder kernel = new SparseKernel.Builder(grid.size());
        for (int first = 1; first <= limit(0); first++) {
            for (int second = 1; second <= limit(1); second++) {
                // No action leaves a part at its limit, so those rows stay empty.
                if (first < limit(0) && second < limit(1)) {
                    kernel.add(state(first + rate(0, first, second), second + rate(1, first, second)), 1);
                }
                kernel.endRow();
            }
        }
        double[][] sameAtAnyWear = {new double[limit(0)], new double[limit(1)]};
        double[] costs = IntStream.range(0, 4).mapToDouble(system::cost).toArray();
        return new DecisionProcess(
                new ReplacementChoices(grid, sameAtAnyWear, costs, true),
                new Drift(kernel.build(), 1),
                system.criterion(),
                0);
    }

    @Override
    public List<String> methods() {
        return system.criterion() instanceof Criterion.Discounted
                ? Stream.of(Method.LP, Method.POLICY_ITERATION, Method.VALUE_ITERATION)
                        .map(Method::label)
                        .toList()
                : DecisionModel.super.methods();
    }

    @Override
    public GridNotation notation() {
        return system.notation();
    }

    @Override
    public Explanation explain(Solution solution, Settings settings) {
        return new WearAdvice(this, solution, settings).explanation();
    }

    @Override
    public List<Section> illustrate(Solution solution, Settings settings) {
        return new WearAdvice(this, solution, settings).sections();
    }

    @Override
    public List<Heuristic> heuristics(Solution optimum, Settings settings) {
        return WearHeuristics.score(this, optimum, settings);
    }

    @Override
    public Simulation simulate(Policy policy, Settings settings) {
        return new Simulation(
                new WearPath(this, policy).cost(system.criterion()),
                0,
                "the wear rules followed from new until they repeat; nothing in them is random");
    }

    @Override
    public List<String> heuristicNames() {
        return List.of("run-to-limit", "replace-both", "fixed-limits");
    }

    /** Returns the log that running each part to its limit would leave, with so many records of each. */
    public ReplacementLog runToLimits(int records) {
        WearPath path = new WearPath(
                this, policy((first, second) -> (first >= limit(0) ? 1 : 0) | (second >= limit(1) ? 2 : 0)));
        IntFunction<List<Double>> times = part -> IntStream.iterate(0, period -> period + 1)
                .filter(period -> (path.step(period).replaced() >> part & 1) != 0)
                .limit(records)
                .mapToObj(period -> (double) period)
                .toList();
        return ReplacementLog.of(times.apply(0), times.apply(1));
    }

    /** Returns the long-run cost per period of a policy, from new. */
    public double averageCost(Policy policy) {
        return new WearPath(this, policy).cost(Criterion.average());
    }
}
