package overhaul.model.age;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import overhaul.document.Section;
import overhaul.fit.Lifetime;
import overhaul.model.Answer;
import overhaul.model.FirstScreen;
import overhaul.model.Result;
import overhaul.model.Score;
import overhaul.model.Scorer;
import overhaul.model.Strategy;
import overhaul.model.age.AgeModel.Objective;
import overhaul.process.Criterion;
import overhaul.run.Lists;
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
    private final Optional<AgeEvidence> evidence;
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
        evidence = model.data().isEmpty() && model.repairData().isEmpty()
                ? Optional.empty()
                : Optional.of(new AgeEvidence(model, curve, age, run));
        result = new Result(
                model,
                Criterion.Words.valueOf(model.objective().name()),
                AgeModel.METHOD,
                status,
                Figure.of(Figure.Basis.NUMERICAL, value, value - error, value + error),
                0,
                clock.elapsed(),
                new AgeAdvice(this).page(precise, evidence));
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

    /** Returns the ages that are chosen without any costs in mind. */
    @Override
    public List<Score> strategies(Run run) {
        Scorer scorer = new Scorer(result);
        Lifetime lifetime = model.lifetime();
        if (!lifetime.ends()) {
            return List.of();
        }
        double[] ages = {Double.POSITIVE_INFINITY, lifetime.median(), lifetime.b10()};
        IntFunction<Score> scored = i -> scorer.add(Score.of(
                Strategy.tuned(model.strategies().get(i), i == 0 ? Map.of() : Map.of("age", Text.round(ages[i], 6)), "")
                        .as(Optional.of(AgeRules.at(ages[i]))),
                Figure.exact(curve.at(ages[i]))));
        return Lists.indexed(model.strategies().size(), scored);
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

    @Override
    public void brief(FirstScreen screen) {
        evidence.ifPresent(known -> new EvidenceAdvice(model, age, known).brief(screen));
    }

    @Override
    public String proof() {
        return "A global search puts the least cost in " + Text.bounds(result.lowerBound(), result.upperBound())
                + "; these bounds are estimates of numerical error.";
    }
}
