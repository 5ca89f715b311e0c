package overhaul.model.chance;

import java.util.List;
import java.util.Optional;
import overhaul.arena.Arena;
import overhaul.arena.Dimension;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.Repricing;
import overhaul.model.RuleBook;
import overhaul.model.Solver;
import overhaul.process.Criterion;
import overhaul.program.LinearProgram;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Probabilities;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Text;
import overhaul.solver.Footprint;
import overhaul.solver.Method;

/**
 * Units in series, inspected at a fixed interval, whose mean probability of failing in a period must stay under a cap.
 *
 * @param labels its name and its unit of time
 * @param units at least one
 * @param intervals from 1 to 100 times between inspections, each above 0, of which one is chosen
 * @param maxFailureProbability the cap on the long-run probability of failing in one period; from 0 to 1
 * @param prices the costs and durations
 * @param givenRule a threshold rule of the user's own, to score beside the optimum
 */
public record ChanceModel(
        Labels labels,
        List<WearingUnit> units,
        List<Double> intervals,
        double maxFailureProbability,
        Prices prices,
        Optional<ThresholdRule> givenRule)
        implements Model {
    /** Checks each value, and that the states fit the memory. */
    public ChanceModel {
        units = List.copyOf(units);
        intervals = List.copyOf(intervals);
        Require.distinctNames("units", Lists.map(units, WearingUnit::name));
        Require.between("intervals", intervals.size(), 1, 100);
        for (int i = 0; i < intervals.size(); i++) {
            Require.positive("intervals." + i, intervals.get(i));
        }
        Probabilities.require("max_failure_probability", maxFailureProbability);
        double states = units.stream().mapToDouble(unit -> unit.cap() + 1).reduce(1, (a, b) -> a * b);
        double actions = Math.pow(3, units.size());
        double bytes = 3 * Footprint.of(states, states, Criterion.average()) + 8 * actions;
        Memory.require(Math.max(states, actions), bytes, "the number of units, or their max_wear in jumps");
    }

    @Override
    public String kind() {
        return "chance-constrained";
    }

    public ChanceModel withCap(double probability) {
        return new ChanceModel(labels, units, intervals, probability, prices, givenRule);
    }

    /** Returns the exact cost and risk of a threshold rule. */
    public Performance performance(ThresholdRule rule) {
        return new StationaryLaw(this, rule.interval()).performance(rule);
    }

    /** Returns whether a risk is within the cap, but for rounding. */
    public boolean allows(double risk) {
        return risk <= maxFailureProbability + 1e-12;
    }

    List<Dimension> dimensions() {
        return Lists.map(units, unit -> {
            String jump = Text.number(unit.jump()) + " of wear each";
            return new Dimension(unit.name(), "jumps", jump, 0, unit.cap() + 1, Dimension.Last.OR_MORE, 0, unit.jump());
        });
    }

    @Override
    public List<Solver> solvers() {
        return Lists.map(
                List.of(Method.LP, Method.POLICY_ITERATION, Method.VALUE_ITERATION),
                method -> Solver.of(method.label(), run -> new ChanceAnswer(this, method, run)));
    }

    /** Finds the cheapest policy under the cap, by the default method. */
    public ChanceAnswer optimum(Settings settings) {
        return new ChanceAnswer(this, Method.LP, settings.start());
    }

    @Override
    public List<String> strategies() {
        return List.of("paper-simulation", "best-thresholds", "given-thresholds");
    }

    @Override
    public List<String> randomStrategies() {
        return List.of("paper-simulation");
    }

    /** Returns the occupation-measure program at the best interval. */
    @Override
    public Optional<LinearProgram> program(Run run) {
        ChanceAnswer answer = new ChanceAnswer(this, Method.POLICY_ITERATION, run);
        double interval = answer.feasible() ? answer.interval() : intervals.get(0);
        return Optional.of(new RiskProcess(this, interval, run).program());
    }

    @Override
    public Optional<RuleBook> ruleBook() {
        return Optional.of(new ChanceRules(this));
    }

    @Override
    public Arena arena() {
        return ChanceSimulator.arena(this);
    }

    @Override
    public ChanceModel repriced(Repricing others) {
        return new ChanceModel(labels, units, intervals, maxFailureProbability, prices.repriced(others), givenRule);
    }

    @Override
    public boolean capped() {
        return true;
    }
}
