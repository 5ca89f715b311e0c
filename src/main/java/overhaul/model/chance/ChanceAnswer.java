package overhaul.model.chance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import overhaul.arena.Advisor;
import overhaul.document.Page;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.model.Answer;
import overhaul.model.Result;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.process.Criterion;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.simulation.Dice;
import overhaul.simulation.Sampler;
import overhaul.simulation.Subject;
import overhaul.simulation.Trajectory;
import overhaul.solver.Figure;
import overhaul.solver.Method;

/** The cheapest policy under the cap over all intervals, or the least risk there is if none meets it. */
public final class ChanceAnswer implements Answer {
    private final ChanceModel model;
    private final Optional<CappedPolicy> best;
    private final double leastRisk;
    private final Result result;

    ChanceAnswer(ChanceModel model, Method method, Run run) {
        this.model = model;
        Run clock = run.start();
        List<CappedPolicy> policies = new ArrayList<>();
        double least = 1;
        int states = 0;
        for (double interval : model.intervals()) {
            RiskProcess process = new RiskProcess(model, interval, run);
            double risk = process.leastRisk();
            least = Math.min(least, risk);
            states = process.grid.size();
            if (model.allows(risk)) {
                policies.add(new CappedSearch(process, method, run).solve());
            }
        }
        leastRisk = least;
        best = policies.stream().min(Comparator.comparingDouble(policy -> policy.mixture.cost()));
        double upper = best.map(policy -> policy.mixture.cost()).orElse(Double.NaN);
        double bound =
                policies.stream().mapToDouble(policy -> policy.lowerBound).min().orElse(Double.NaN);
        boolean closed = Math.abs(upper - bound) <= Math.max(run.epsilon(), run.tolerance() * upper);
        // Rounding may put the bound just above the cost. Any more than that proves nothing, and stays in view.
        double lower = closed ? Math.min(upper, bound) : bound;
        Status status = best.isEmpty() ? Status.INFEASIBLE : closed ? Status.OPTIMAL : Status.FEASIBLE;
        Page page = new Page()
                .warn(status == Status.FEASIBLE ? List.of(ChanceAdvice.unproven(method, run.passed())) : List.of())
                .add(
                        best.isPresent()
                                ? ChanceAdvice.explain(model, best.get())
                                : ChanceAdvice.infeasible(model, leastRisk));
        result = new Result(
                model,
                Criterion.Words.AVERAGE,
                method.label(),
                status,
                Figure.proven(upper, lower, upper),
                states,
                clock.elapsed(),
                page);
    }

    /** Returns whether any policy meets the cap. */
    public boolean feasible() {
        return best.isPresent();
    }

    /** Returns the policy's long-run probability of failing in a period, or the least there is if none meets the cap. */
    public double risk() {
        return best.map(policy -> policy.mixture.risk()).orElse(leastRisk);
    }

    /** Returns the time between inspections: the best one, or the shortest if no policy meets the cap. */
    public double interval() {
        return best.map(policy -> policy.process.interval).orElse(Collections.min(model.intervals()));
    }

    /** Returns the cost per unit of time that a higher cap would save at the margin, for each unit of risk. */
    public OptionalDouble priceOfCap() {
        return best.stream().mapToDouble(policy -> policy.price).findFirst();
    }

    @Override
    public Result result() {
        return result;
    }

    @Override
    public List<Score> strategies(Run run) {
        return feasible() ? new ChanceHeuristics(model, new Scorer(result)).score(run) : List.of();
    }

    @Override
    public Optional<Figure> simulate(Run run) {
        return best.map(policy -> {
            ChanceSimulator.Decider decider =
                    (unit, jumps, draw) -> UnitAction.of(policy.action(policy.process.grid.state(jumps), draw), unit);
            Function<Dice, Trajectory> simulator = dice -> new ChanceSimulator(model, interval(), decider, dice);
            return Sampler.simulate(
                    Subject.renewing(Criterion.average(), ChanceSimulator.dearest(model), 1, simulator), run);
        });
    }

    @Override
    public List<Section> illustrate(Run run) {
        return ChanceAdvice.sections(model, best, run);
    }

    @Override
    public Optional<PolicyTable> policyTable() {
        return best.map(ChanceAdvice::table);
    }

    @Override
    public Advisor advisor(Run run) {
        CappedPolicy policy = best.orElseThrow(
                () -> new NoAnswerException("No policy meets the cap, so there is no action to give."));
        SplittableRandom random = new SplittableRandom(run.seed());
        int units = model.units().size();
        return (period, state) -> {
            int action = policy.action(
                    policy.process.grid.state(Lists.ints(units, unit -> (int) state[unit])), random.nextDouble());
            IntUnaryOperator numberAt = slot -> slot < units
                    ? List.of(UnitAction.values()).indexOf(UnitAction.of(action, slot))
                    : model.intervals().indexOf(interval()) + 1;
            return Lists.ints(units + 1, numberAt);
        };
    }

    @Override
    public String proof() {
        return feasible()
                ? Answer.super.proof()
                : "Risk only grows with wear, so no policy has less than one that keeps every unit new.";
    }
}
