package overhaul.model.age;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import overhaul.document.Fact;
import overhaul.document.Listing;
import overhaul.document.Paragraph;
import overhaul.document.Plot;
import overhaul.document.Scale;
import overhaul.document.Section;
import overhaul.document.Series;
import overhaul.model.Answer;
import overhaul.model.Explanation;
import overhaul.model.Heuristic;
import overhaul.model.Result;
import overhaul.model.Simulation;
import overhaul.model.age.AgeModel.Objective;
import overhaul.run.Deadline;
import overhaul.run.Settings;
import overhaul.run.Status;
import overhaul.run.Text;

/** The best age under a model's objective, with the other objectives beside it. */
final class AgeAnswer implements Answer {
    private static final double NEAR = 0.01;
    private static final int CURVE_POINTS = 240;

    private final AgeModel model;
    private final Map<Objective, CostCurve> curves = new EnumMap<>(Objective.class);
    private final Map<Objective, Double> bestAges = new EnumMap<>(Objective.class);
    private final CostCurve curve;
    private final double age;
    private final double level;
    private final Result result;

    AgeAnswer(AgeModel model, Settings settings) {
        Deadline clock = settings.start();
        this.model = model;
        model.objectives().forEach(objective -> curves.put(objective, new CostCurve(model.withObjective(objective))));
        curves.forEach((objective, each) -> bestAges.put(objective, each.best()));
        curve = Objects.requireNonNull(curves.get(model.objective()));
        age = curve.best();
        double value = curve.at(age);
        double error = curve.errorAt(age);
        level = value + NEAR * Math.abs(value);
        List<String> warnings = new ArrayList<>();
        boolean precise = 2 * error <= Math.max(settings.epsilon(), settings.tolerance() * Math.abs(value));
        if (!precise) {
            warnings.add(
                    "The numerical error, about " + Text.number(error, 2) + ", is more than the tolerance allows.");
        }
        if (age == 0) {
            warnings.add(
                    "The cost is least at age 0: running the unit at all costs more than replacing it again and again. Check the costs and durations.");
        }
        Status status = Double.isInfinite(age) ? Status.RUN_TO_FAILURE : precise ? Status.OPTIMAL : Status.FEASIBLE;
        result = new Result(
                model.kind(),
                Text.label(model.objective()),
                AgeModel.METHOD,
                status,
                value,
                value - error,
                value + error,
                0,
                clock.elapsed(),
                explain().warning(warnings));
    }

    private String describe(double when) {
        return Double.isInfinite(when) ? "failure" : model.labels().duration(when);
    }

    private Explanation explain() {
        double from = curve.reach(age, level, -1);
        double to = curve.reach(age, level, 1);
        PaperConditions conditions = PaperConditions.of(model);
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "Rule",
                Double.isInfinite(age)
                        ? "Run to failure: no planned replacement pays."
                        : "Replace at an age of " + describe(age) + ", or on failure, which comes first "
                                + Text.percent(model.lifetime().failed(age)) + " of the time."));
        facts.add(new Fact(
                "Within 1%",
                "Any age from " + Text.number(from, 4)
                        + (Double.isInfinite(to)
                                ? " " + model.labels().timeUnits() + " on."
                                : " to " + Text.number(to, 4) + " "
                                        + model.labels().timeUnits() + ".")));
        bestAges.forEach((objective, best) -> {
            if (objective != model.objective()) {
                facts.add(new Fact(
                        facts.size() == 2 ? "Otherwise" : "",
                        "The " + Text.label(objective) + " objective is least with replacement at " + describe(best)
                                + "."));
            }
        });
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("age", age);
        fields.put("ages_within_1_percent", List.of(from, to));
        fields.put("local_minima", curve.minima());
        fields.put("paper_proves_finite", conditions.finite());
        fields.put("paper_proves_unique", conditions.unique());
        Map<String, Object> lifetime = new LinkedHashMap<>(
                Map.of("distribution", model.lifetime().family().label()));
        lifetime.putAll(model.lifetime().parameters());
        fields.put("lifetime", lifetime);
        fields.put(
                "criteria",
                bestAges.entrySet().stream()
                        .map(best -> crossCosts(best.getKey(), best.getValue()))
                        .toList());
        return new Explanation(facts, fields, List.of());
    }

    private Map<String, Object> crossCosts(Objective objective, double best) {
        Map<String, Object> costs = new LinkedHashMap<>();
        costs.put("criterion", Text.label(objective));
        costs.put("age", best);
        curves.forEach((other, each) -> costs.put(Text.label(other), each.at(best)));
        return costs;
    }

    @Override
    public Result result() {
        return result;
    }

    @Override
    public List<Heuristic> heuristics(Settings settings) {
        Map<String, Double> ages = new LinkedHashMap<>();
        ages.put("run-to-failure", Double.POSITIVE_INFINITY);
        ages.put("median-life", model.lifetime().median());
        ages.put("b10-life", model.lifetime().timeAtHazard(-Math.log(0.9)));
        return ages.entrySet().stream()
                .map(rule -> new Heuristic(
                        rule.getKey(),
                        Double.isInfinite(rule.getValue())
                                ? Map.of()
                                : Map.of("age", Double.valueOf(Text.number(rule.getValue()))),
                        "",
                        curve.at(rule.getValue()),
                        (curve.at(rule.getValue()) - result.value()) / Math.abs(result.value())))
                .toList();
    }

    @Override
    public Optional<Simulation> simulate(Settings settings) {
        return age == 0 ? Optional.empty() : Optional.of(AgeSimulator.simulate(model, age, settings));
    }

    @Override
    public List<Section> illustrate(Settings settings) {
        double end = Math.max(model.lifetime().timeAtHazard(3), Double.isInfinite(age) ? 0 : 1.5 * age);
        // The cost soars towards age 0, which would flatten the rest of the curve.
        double ceiling = result.value() + 2 * Math.max(curve.at(end) - result.value(), 0.25 * Math.abs(result.value()));
        double start = curve.reach(age, ceiling, -1);
        IntToDoubleFunction x = i -> start + (Math.max(end, 2 * start) - start) * i / CURVE_POINTS;
        List<Series> series = new ArrayList<>(
                List.of(Series.of("cost", Series.Style.LINE, CURVE_POINTS + 1, x, i -> curve.at(x.applyAsDouble(i)))));
        series.add(Series.of(
                "1% above the best", Series.Style.LINE, 2, i -> x.applyAsDouble(i * CURVE_POINTS), i -> level));
        if (Double.isFinite(age)) {
            series.add(Series.of("best age", Series.Style.POINTS, 1, i -> age, i -> result.value()));
        }
        String unit = model.objective() == Objective.DISCOUNTED
                ? "discounted cost (in all)"
                : "cost per " + model.labels().timeUnit();
        return List.of(new Section(
                "Policy",
                new Plot(
                        "Cost by age of replacement",
                        Scale.linear("age (" + model.labels().timeUnits() + ")"),
                        Scale.linear(unit),
                        series),
                new Listing(
                        "What each objective's best age costs under the others",
                        Stream.concat(
                                        Stream.of("best for", "replace at"),
                                        curves.keySet().stream().map(each -> Text.label(each) + " cost"))
                                .toList(),
                        bestAges.entrySet().stream()
                                .map(best -> Stream.concat(
                                                Stream.of(Text.label(best.getKey()), describe(best.getValue())),
                                                curves.values().stream()
                                                        .map(each -> Text.number(each.at(best.getValue()))))
                                        .toList())
                                .toList()),
                new Paragraph(PaperConditions.of(model).describe() + " Local minima that the search found: "
                        + curve.minima().size() + ".")));
    }
}
