package overhaul.model.age;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import overhaul.document.Section;
import overhaul.model.Answer;
import overhaul.model.Explanation;
import overhaul.model.Heuristic;
import overhaul.model.Result;
import overhaul.model.age.AgeModel.Objective;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Figure;

/** The best age under a model's objective, with the other objectives beside it. */
public final class AgeAnswer implements Answer {
    private static final double NEAR = 0.01;

    final AgeModel model;
    final Map<Objective, CostCurve> curves = new EnumMap<>(Objective.class);
    final Map<Objective, Double> bestAges = new EnumMap<>(Objective.class);
    final CostCurve curve;

    /** The cost that is 1% above the least. */
    final double nearCost;

    private final double age;
    private final Result result;

    AgeAnswer(AgeModel model, Run run) {
        Run clock = run.start();
        this.model = model;
        model.objectives().forEach(objective -> curves.put(objective, new CostCurve(model.withObjective(objective))));
        curves.forEach((objective, each) -> bestAges.put(objective, each.best()));
        curve = Objects.requireNonNull(curves.get(model.objective()));
        age = curve.best();
        double value = curve.at(age);
        double error = curve.errorAt(age);
        nearCost = value + NEAR * Math.abs(value);
        boolean precise = 2 * error <= Math.max(run.epsilon(), run.tolerance() * Math.abs(value));
        Status status = Double.isInfinite(age) ? Status.RUN_TO_FAILURE : precise ? Status.OPTIMAL : Status.FEASIBLE;
        Optional<AgeEvidence> evidence =
                model.data().isEmpty() && model.repairData().isEmpty()
                        ? Optional.empty()
                        : Optional.of(new AgeEvidence(model, curve, age, run));
        Explanation words = new AgeAdvice(this).explain(precise, evidence);
        String objective = Text.label(model.objective());
        result = new Result(
                model.kind(),
                objective,
                AgeModel.METHOD,
                status,
                value,
                value - error,
                value + error,
                0,
                clock.elapsed(),
                words);
    }

    /** Returns the best age to replace at, in the model's unit of time; infinity stands for running to failure. */
    public double age() {
        return age;
    }

    /** Returns the start of the range around the best age in which the cost is within 1% of the least. */
    public double earliestGoodAge() {
        return curve.reach(age, nearCost, -1);
    }

    /** Returns the end of that range, which may be infinite. */
    public double latestGoodAge() {
        return curve.reach(age, nearCost, 1);
    }

    /** Returns the probability that a unit fails before the best age. */
    public double failureProbability() {
        return Double.isInfinite(age)
                ? (model.lifetime().ends() ? 1 : 0)
                : model.lifetime().failed(age);
    }

    @Override
    public Result result() {
        return result;
    }

    @Override
    public List<Heuristic> heuristics(Run run) {
        return !model.lifetime().ends() ? List.of() : AgeHeuristics.score(model.lifetime(), curve, result.value());
    }

    @Override
    public Optional<Figure> simulate(Run run) {
        return age == 0 || !model.lifetime().ends()
                ? Optional.empty()
                : Optional.of(AgeSimulator.simulate(model, age, run));
    }

    @Override
    public List<Section> illustrate(Run run) {
        return new AgeAdvice(this).sections();
    }
}
