package overhaul.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import overhaul.document.Page;
import overhaul.process.Criterion;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.caps.CappedSolution;
import overhaul.solver.caps.Lottery;

/** Puts the optimum under caps into words: what it does, what each cap costs, or how near the caps can be met. */
record CapAdvice(Gauges gauges, CappedSolution solution, double value) {

    /** The field of a result that lists the caps. */
    static final String CAPS = "caps";

    private static final String LIKELIEST =
            "Those are only the likeliest choices. The cost and the caps hold for the policy with its lots.";

    /** A step of a measure that has no natural one, as a share of its limit. */
    private static final double STEP = 0.1;

    List<CappedAnswer.Priced> priced() {
        List<Cap> caps = gauges.model.caps();
        Function<CappedSolution.Priced, List<CappedAnswer.Priced>> priceAll = found -> Lists.indexed(
                caps.size(),
                i -> new CappedAnswer.Priced(
                        caps.get(i),
                        gauges.mean(found.figures().get(i + 1)).value(),
                        solution.prices()[i + 1] * gauges.tariff.periods()));
        return solution.policy().map(priceAll).orElse(List.of());
    }

    static Fields fields(CappedAnswer.Priced cap) {
        return Fields.of("name", cap.cap().name())
                .and("limit", cap.cap().limit())
                .and("value", cap.value())
                .and("price", cap.price());
    }

    /** Takes whether the time limit came, and whether column generation had to finish the work of another method. */
    Page page(String method, boolean outOfTime, boolean finished) {
        if (solution.policy().isEmpty()) {
            return infeasible();
        }
        DecisionModel base = gauges.model.base();
        Lottery lottery = solution.policy().get().lottery();
        Page page =
                new Page().field(CAPS, Lists.map(priced(), CapAdvice::fields)).fields(alternatives());
        if (!lottery.certain()) {
            String lots = new LotAdvice(base, lottery).words();
            page.say("", LIKELIEST).say("Lots", lots + " " + withoutLots()).field("randomises", lots);
        }
        prices().forEach(sentence -> page.say("Cap", sentence));
        if (Lists.any(priced(), cap -> cap.price() > 0)) {
            String free = Text.brief(solution.free().value());
            page.ifRoom("No caps", "With no caps the least cost would be " + free + ".");
        }
        if (finished) {
            page.field(ProcessAnswer.FINISHED_BY, CappedModel.COLUMN_GENERATION);
        }
        if (solution.status() != Status.OPTIMAL) {
            page.warn(method + " did not prove its policy optimal: "
                    + (outOfTime
                            ? "the time limit stopped it"
                            : "rounding, or its limit of rounds, keeps the bounds apart")
                    + ". The policy meets the caps, but their prices are rough.");
        }
        solution.certain()
                .ifPresent(found -> page.table(
                        LotAdvice.CERTAIN_FILE,
                        base.notation()
                                .table(
                                        gauges.tariff.of(0).states(),
                                        found.lottery().likeliest().usual())));
        Page rule = new Page();
        base.outline(lottery.likeliest().usual(), value, rule);
        return rule.second(page);
    }

    /** Returns the fields of the least cost with no caps, and of the best policy found that draws no lots. */
    Fields alternatives() {
        boolean certain =
                solution.policy().stream().anyMatch(found -> found.lottery().certain());
        Optional<Double> certainCost =
                solution.certain().map(found -> certain ? value : found.cost().value());
        return Fields.of("cost_without_cap", solution.free().value()).and("deterministic_value", certainCost);
    }

    /** Says what each cap costs. */
    List<String> prices() {
        List<CappedAnswer.Priced> caps = priced();
        return Lists.indexed(caps.size(), i -> price(caps.get(i), gauges.measure(i + 1)));
    }

    private String withoutLots() {
        return solution.certain()
                .map(found -> "The best policy found that meets the caps with no lots costs "
                        + Text.brief(found.cost().value()) + ", which is "
                        + excess(found.cost().value()) + ", and is in " + LotAdvice.CERTAIN_FILE + ".")
                .orElse("No policy was found that meets the caps with no lots.");
    }

    private String excess(double cost) {
        double share = (cost - value) / Math.abs(value);
        return share < 1e-4
                ? "within 0.01% of the optimum"
                : Double.isFinite(share) ? Text.percent(share) + " more" : "more";
    }

    // The least cost is convex in a limit. So at the price, lowering it costs at least so much, and raising it saves at
    // most.
    private String price(CappedAnswer.Priced priced, Optional<Measure> measure) {
        Cap cap = priced.cap();
        String limit = Text.number(cap.limit(), 10);
        if (priced.price() == 0) {
            return "The cap of " + limit + " on " + cap.name() + " does not bind: the optimum has "
                    + Text.brief(priced.value()) + ", and a higher cap would save nothing.";
        }
        String binds = "The cap of " + limit + " on " + cap.name() + " binds. ";
        if (measure.equals(Optional.of(Measure.DOWNTIME)) && cap.limit() > 0) {
            double points = Math.min(1, Math.pow(10, Math.floor(Math.log10(100 * cap.limit()))));
            return binds + "Each " + (points == 1 ? "point" : Text.number(points) + " point")
                    + " of availability above "
                    + Text.number(100 - 100 * cap.limit(), 10) + "% would cost at least "
                    + amount(priced.price() * points / 100, Text::briefBelow) + ".";
        }
        double step = Math.pow(10, Math.floor(Math.log10(cap.limit() == 0 ? STEP : STEP * Math.abs(cap.limit()))));
        boolean atFloor = cap.limit() == 0 && measure.isPresent();
        return binds + "Raising it by " + Text.number(step) + " would save at most "
                + amount(priced.price() * step, Text::briefAbove)
                + (atFloor ? "." : ", and lowering it by that would cost at least as much.");
    }

    private String amount(double cost, DoubleFunction<String> rounded) {
        Labels labels = gauges.model.labels();
        Criterion criterion = gauges.tariff.of(0).criterion();
        OptionalDouble year = labels.inAYear();
        String yearly = year.isPresent() && year.getAsDouble() != 1
                ? rounded.apply(cost / gauges.tariff.periods() * year.getAsDouble()) + " a year"
                : "";
        return rounded.apply(cost)
                + (criterion.longRun()
                        ? " per " + labels.timeUnit() + (yearly.isEmpty() ? "" : ", or " + yearly)
                        : " in all" + (yearly.isEmpty() ? "" : ", which is worth a steady " + yearly));
    }

    private Page infeasible() {
        List<Cap> caps = gauges.model.caps();
        Map<Integer, Double> alone = new HashMap<>();
        List<String> sentences = new ArrayList<>(List.of("No policy meets "
                + (caps.size() == 1 ? "the cap of " : "all the caps: ")
                + Text.list(Lists.map(caps, cap -> Text.number(cap.limit(), 10) + " on " + cap.name()), "and") + "."));
        for (CappedSolution.Nearest nearest : solution.nearest()) {
            Map<Integer, Double> means = new TreeMap<>(nearest.totals());
            means.replaceAll((figure, total) -> total / gauges.tariff.periods());
            Function<Map.Entry<Integer, Double>, String> limitWords = each -> Text.briefAbove(each.getValue()) + " on "
                    + caps.get(each.getKey() - 1).name();
            List<String> raised = Lists.map(means.entrySet(), limitWords);
            String others = means.size() == caps.size()
                    ? ""
                    : ", with the other " + (caps.size() - means.size() == 1 ? "cap as it is" : "caps as they are");
            if (!means.isEmpty() && Lists.all(means.values(), Double::isFinite)) {
                sentences.add(
                        nearest.least()
                                ? "The nearest limit that can be met is " + raised.get(0) + others + "."
                                : "It is possible to meet " + Text.list(raised, "and") + others + ".");
                alone.putAll(means);
            }
        }
        String text = String.join(" ", sentences);
        IntFunction<Fields> unmet = i -> fields(new CappedAnswer.Priced(caps.get(i), Double.NaN, Double.NaN))
                .and("nearest_limit", Optional.ofNullable(alone.get(i + 1)));
        Fields fields = Fields.of(CAPS, Lists.indexed(caps.size(), unmet));
        return new Page()
                .say("Infeasible", text)
                .fields(fields)
                .fields(alternatives())
                .warn(text);
    }
}
