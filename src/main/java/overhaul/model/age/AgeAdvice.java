package overhaul.model.age;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import overhaul.document.Chart;
import overhaul.document.Columns;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.document.Section;
import overhaul.fit.Lifetime;
import overhaul.model.age.AgeModel.Objective;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Puts the best age into words and pictures. */
final class AgeAdvice {
    private static final int CURVE_POINTS = 240;

    private final AgeAnswer answer;
    private final AgeModel model;
    private final CostCurve curve;
    private final double age;

    AgeAdvice(AgeAnswer answer) {
        this.answer = answer;
        model = answer.model;
        curve = answer.curve;
        age = answer.age();
    }

    private String describe(double when) {
        return Double.isInfinite(when)
                ? (model.lifetime().ends() ? "failure" : "no age")
                : model.labels().duration(Text.round(when, 4));
    }

    Page page(boolean precise, Optional<AgeEvidence> evidence) {
        double from = answer.earliestGoodAge();
        double to = answer.latestGoodAge();
        PaperConditions conditions = PaperConditions.of(model);
        Page page = new Page();
        page.say("Rule", rule());
        if (model.lifetime().ends() || Double.isFinite(age)) {
            String upTo = Double.isInfinite(to)
                    ? " " + model.labels().timeUnits() + " on."
                    : " to " + Text.number(to, 4) + " " + model.labels().timeUnits() + ".";
            page.say("", "The cost stays within 1% of the least at any age from " + Text.number(from, 4) + upTo);
        }
        List<String> others = Lists.map(
                Lists.filter(answer.bestAges.entrySet(), best -> best.getKey() != model.objective()),
                best -> "The " + Text.label(best.getKey()) + " objective is least with replacement at "
                        + describe(best.getValue()) + ".");
        page.detail("Otherwise", others);
        page.field("age", age)
                .field("ages_within_1_percent", List.of(from, to))
                .field("local_minima", curve.minima())
                .field("paper_proves_finite", conditions.finite())
                .field("paper_proves_unique", conditions.unique());
        page.field(
                "lifetime", Optional.of(model.lifetime()).filter(Lifetime::ends).map(Lifetime::fields));
        if (model.repair().cost() > 0) {
            page.field("minimal_repair", model.repair().law().parameters());
        }
        page.field(
                "criteria", Lists.map(answer.bestAges.entrySet(), best -> crossCosts(best.getKey(), best.getValue())));
        warn(precise, page);
        evidence.ifPresent(known -> new EvidenceAdvice(model, age, known).describe(page));
        return page;
    }

    String rule() {
        if (!model.lifetime().ends()) {
            return Double.isInfinite(age)
                    ? "Keep repairing the machine: no replacement pays."
                    : "Replace the machine at an age of " + describe(age) + ", by when it has had about "
                            + Text.number(model.repair().law().cumulativeHazard(age), 3) + " repairs.";
        }
        return Double.isInfinite(age)
                ? "Run to failure: no planned replacement pays."
                : "Replace at an age of " + describe(age) + ", or on failure, which comes first "
                        + Text.percent(answer.failureProbability()) + " of the time.";
    }

    private void warn(boolean precise, Page page) {
        if (!precise) {
            page.warn("The numerical error, about " + Text.number(curve.errorAt(age), 2)
                    + ", is more than the tolerance allows.");
        }
        if (!model.lifetime().ends() && model.repair().shape() < 1 && model.discounting() == 0) {
            page.warn(
                    "The repairs grow rarer with age, so in the long run the model has them cost nothing. Do not budget on that; 'forecast' gives the cost of the years ahead.");
        }
        if (age == 0) {
            page.warn(
                    "The cost is least at age 0: running the unit at all costs more than replacing it again and again. Check the costs and durations.");
        }
    }

    private Map<String, Object> crossCosts(Objective objective, double best) {
        Fields costs = Fields.of("criterion", Text.label(objective)).and("age", best);
        answer.curves.forEach((other, each) -> costs.put(Text.label(other), each.at(best)));
        return costs;
    }

    List<Section> sections() {
        if (Double.isInfinite(age) && !model.lifetime().ends()) {
            return List.of();
        }
        double least = curve.at(age);
        double end = Math.max(model.yardstick().timeAtHazard(3), Double.isInfinite(age) ? 0 : 1.5 * age);
        // The cost soars towards age 0, which would flatten the rest of the curve.
        double ceiling = least + 2 * Math.max(curve.at(end) - least, 0.25 * Math.abs(least));
        double start = curve.reach(age, ceiling, -1);
        IntToDoubleFunction x = i -> start + (Math.max(end, 2 * start) - start) * i / CURVE_POINTS;

        String unit = model.objective() == Objective.DISCOUNTED
                ? "discounted cost (in all)"
                : "cost per " + model.labels().timeUnit();
        Chart chart = new Chart("age (" + model.labels().timeUnits() + ")", unit)
                .line("cost", CURVE_POINTS + 1, x, i -> curve.at(x.applyAsDouble(i)))
                .line("1% above the best", 2, i -> x.applyAsDouble(i * CURVE_POINTS), i -> answer.nearCost);
        if (Double.isFinite(age)) {
            chart.points("best age", 1, i -> age, i -> least);
        }
        Columns<Map.Entry<Objective, Double>> costs = Columns.of(answer.bestAges.entrySet())
                .and("best for", best -> Text.label(best.getKey()))
                .and("replace at", best -> describe(best.getValue()));
        answer.curves.forEach(
                (name, each) -> costs.and(Text.label(name) + " cost", 6, best -> each.at(best.getValue())));
        String minima = " Local minima that the search found: " + curve.minima().size() + ".";
        return List.of(new Section(
                "Policy",
                chart.titled("Cost by age of replacement"),
                costs.titled("What each objective's best age costs under the others"),
                new Paragraph(conditions(PaperConditions.of(model)) + minima)));
    }

    private static String conditions(PaperConditions paper) {
        String reason =
                switch (paper.covering()) {
                    case BASIC_MODEL ->
                        "Its basic model has a finite optimum if failing costs more, the hazard is finite at 0 and positive in the end, and the total"
                                + " output is finite; the optimum is unique if also the hazard never falls and the output is concave and falling.";
                    case EQUATION_16 ->
                        "Its equation 16 gives a finite optimum if C3 (T2 - T1) + scale (C1 - C2) is positive; here it is "
                                + Text.number(paper.margin()) + ".";
                    case NONE ->
                        "With durations or repairs it covers only a Weibull lifetime of shape above 1, repairs of shape 1 and a finite total output.";
                };
        String verdict = paper.unique()
                ? "prove a finite and unique"
                : paper.finite() ? "prove a finite, but not a unique," : "do not prove a finite";
        return "The paper's conditions " + verdict + " one-cycle optimum. " + reason;
    }
}
