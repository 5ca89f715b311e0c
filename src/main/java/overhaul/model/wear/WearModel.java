package overhaul.model.wear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import overhaul.arena.Arena;
import overhaul.arena.GridNotation;
import overhaul.document.Page;
import overhaul.document.Section;
import overhaul.model.DecisionModel;
import overhaul.model.Labels;
import overhaul.model.Meters;
import overhaul.model.Repricing;
import overhaul.model.RuleBook;
import overhaul.model.Score;
import overhaul.process.Choices;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Drift;
import overhaul.process.Grid;
import overhaul.process.Policy;
import overhaul.process.ReplacementChoices;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.simulation.Dice;
import overhaul.simulation.Sampler;
import overhaul.simulation.Subject;
import overhaul.simulation.Trajectory;
import overhaul.solver.Figure;
import overhaul.solver.Footprint;
import overhaul.solver.Method;
import overhaul.solver.PolicyCost;
import overhaul.solver.ProjectedProgram;
import overhaul.solver.Solution;

/**
 * Two parts with known rates. Each period nothing, one part or both are replaced, and then both gain wear at the rates
 * of the cell they stand in. A state is the pair of wears, with all wear past a limit counted as the limit.
 *
 * @param system the parts and their costs
 * @param rates the wear that each gains in a period, by the modes of both
 */
public record WearModel(WearSystem system, RateTables rates) implements DecisionModel {
    /** Gains less likely than this change no sum of doubles. */
    private static final double TAIL = 1e-16;

    /** Certain moves are listed, and their cycles defeat plain sweeps. */
    private static final double BYTES_A_CERTAIN_STATE = 160;

    private static final int REPLACEMENTS = 20_000;

    /** Chooses what to replace from the two wears. */
    @FunctionalInterface
    public interface Rule {
        /** Returns 0 to replace nothing, 1 for the first part, 2 for the second or 3 for both. */
        int replace(int firstWear, int secondWear);
    }

    @Override
    public String kind() {
        return "wear";
    }

    @Override
    public Labels labels() {
        return system.labels();
    }

    public int limit(int part) {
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

    /** Returns the policy that replaces a part only at its limit. */
    public Policy runToLimit() {
        return policy((first, second) -> (first >= limit(0) ? 1 : 0) | (second >= limit(1) ? 2 : 0));
    }

    /** Returns what is paid on finding these wears and replacing a set of parts. */
    public double cost(int replaced, int firstWear, int secondWear) {
        return system.cost(replaced)
                + (firstWear >= limit(0) ? system.part(0).failureCost() : 0)
                + (secondWear >= limit(1) ? system.part(1).failureCost() : 0);
    }

    void requireBelowLimits(int firstWear, int secondWear) {
        if (firstWear >= limit(0) || secondWear >= limit(1)) {
            throw new IllegalArgumentException(
                    "The policy keeps a part at its limit, at wears " + firstWear + " and " + secondWear + ".");
        }
    }

    /** Returns the same wear under another criterion. */
    public WearModel under(Criterion criterion) {
        return new WearModel(new WearSystem(labels(), system.parts(), system.jointCost(), criterion), rates);
    }

    /** Returns the whole rate at which a part gains wear, from wears below the limits. */
    public int rate(int part, int firstWear, int secondWear) {
        int column = system.part(1).mode(secondWear, rates.modes(1));
        return rates.rate(part, system.part(0).mode(firstWear, rates.modes(0)), column);
    }

    @Override
    public DecisionProcess process() {
        double states = (double) limit(0) * limit(1);
        double bytes =
                rates.certain() ? states * BYTES_A_CERTAIN_STATE : Footprint.ofSweeps(states, system.criterion());
        Memory.require(states, bytes, "the limits and the rates, by counting wear in a coarser unit");
        Drift drift = new Drift(rates.certain() ? certainMoves() : new GainKernel(Gains.of(this, TAIL)), 1);
        return new DecisionProcess(choices(), drift, system.criterion(), 0);
    }

    Choices choices() {
        double[][] failureCosts = {new double[limit(0)], new double[limit(1)]};
        for (int part = 0; part < 2; part++) {
            failureCosts[part][limit(part) - 1] = system.part(part).failureCost();
        }
        return new ReplacementChoices(new Grid(limit(0), limit(1)), failureCosts, Lists.doubles(4, system::cost), true);
    }

    private SparseKernel certainMoves() {
        SparseKernel.Builder kernel = new SparseKernel.Builder(limit(0) * limit(1));
        for (int first = 1; first <= limit(0); first++) {
            for (int second = 1; second <= limit(1); second++) {
                // No action leaves a part at its limit, so those rows stay empty.
                if (first < limit(0) && second < limit(1)) {
                    kernel.add(state(first + rate(0, first, second), second + rate(1, first, second)), 1);
                }
                kernel.endRow();
            }
        }
        return kernel.build();
    }

    @Override
    public List<Method> methods() {
        // A replacement leaves one part new, so the projected program has about a variable for each level of each part.
        return (rates.certain()
                        ? system.criterion().discountsForEver()
                        : limit(0) + limit(1) <= ProjectedProgram.MOST_ENTRIES)
                ? List.of(Method.LP, Method.POLICY_ITERATION, Method.VALUE_ITERATION)
                : DecisionModel.super.methods();
    }

    @Override
    public GridNotation notation() {
        return system.notation();
    }

    @Override
    public void describe(Solution solution, Page page, Run run) {
        new WearAdvice(this, solution, run).describe(page);
    }

    @Override
    public List<Section> illustrate(Solution solution, Run run) {
        return new WearAdvice(this, solution, run).sections();
    }

    @Override
    public List<Score> strategies(Solution optimum, Run run) {
        return WearHeuristics.score(this, optimum, run);
    }

    @Override
    public Figure simulate(Policy policy, Run run) {
        if (!rates.certain()) {
            Function<Dice, Trajectory> simulator = dice -> new WearSimulator(this, policy, dice);
            Subject<Trajectory> subject = Subject.renewing(
                    system.criterion(), WearRules.dearest(this), Math.max(limit(0), limit(1)), simulator);
            return Sampler.simulate(subject, run);
        }
        return Figure.exact(new CertainPath(this, policy).cost(system.criterion()))
                .by(WearAdvice.CERTAIN_SIMULATION);
    }

    @Override
    public List<String> strategies() {
        return List.of("run-to-limit", "replace-both", "fixed-limits");
    }

    /**
     * Returns a log that running each part to its limit may leave. It ends once each part has so many records, so the
     * shorter-lived has more.
     */
    public ReplacementLog randomLog(int records, long seed) {
        return WearSimulator.log(this, records, seed);
    }

    /** Returns the log of running both parts to their limits, until each has been replaced so many times or more. */
    public ReplacementLog runToLimits(int records) {
        if (!rates.certain()) {
            return randomLog(records, 1);
        }
        CertainPath path = new CertainPath(this, runToLimit());
        List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>());
        for (int period = 0; Math.min(times.get(0).size(), times.get(1).size()) < records; period++) {
            for (int part = 0; part < 2; part++) {
                if ((path.step(period).replaced() >> part & 1) != 0) {
                    times.get(part).add((double) period);
                }
            }
        }
        return ReplacementLog.of(times.get(0), times.get(1));
    }

    /**
     * Returns the least wear at which a policy replaces a part, for each wear of the other part from 1 to its limit.
     *
     * @param part 0 for the first part, or 1 for the second
     */
    public List<Integer> replacementLimits(Policy policy, int part) {
        return new ReplacementLimits(this, policy).limits(part);
    }

    /** Returns the long-run cost per period of a policy, from new. */
    public double averageCost(Policy policy) {
        return likelyAverageCost(policy, Run.unlimited());
    }

    /** The same for the policy of one of its solutions. */
    public double averageCost(Solution solution, Run run) {
        return system.criterion().longRun() && !rates.certain()
                ? solution.value()
                : likelyAverageCost(solution.policy(), run);
    }

    /** Returns the long-run cost per period of a policy from new, with its bounds. */
    public Figure averageCost(Policy policy, Settings settings) {
        if (!rates.certain()) {
            return PolicyCost.of(under(Criterion.average()).process(), policy, settings.start());
        }
        double cost = new CertainPath(this, policy).cost(Criterion.average());
        return Figure.exact(cost);
    }

    /**
     * Returns the long-run cost per period of a policy from new. Where its bounds do not meet, as after a time limit,
     * the cost is simulated: a ratio of two loose upper bounds would say nothing of a saving.
     */
    public double likelyAverageCost(Policy policy, Run run) {
        Figure cost = averageCost(policy, run);
        if (cost.closes(run)) {
            return cost.value();
        }
        double simulated = new QuickRuns(this, REPLACEMENTS, run.seed()).cost(policy, Criterion.average());
        return Math.max(cost.low(), Math.min(cost.high(), simulated));
    }

    @Override
    public Optional<RuleBook> ruleBook() {
        return Optional.of(new WearRules(this));
    }

    @Override
    public Arena arena() {
        return WearSimulator.arena(this);
    }

    @Override
    public void outline(Policy policy, double cost, Page page) {
        page.say("Rule", Lists.indexed(2, part -> RuleAdvice.limits(this, policy, part)));
    }

    @Override
    public Optional<Meters> meters() {
        return Optional.of(new WearMeters(this));
    }

    @Override
    public WearModel repriced(Repricing prices) {
        return new WearModel(system.repriced(prices), rates);
    }
}
