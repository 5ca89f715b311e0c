package overhaul.model.lifetimes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import overhaul.arena.Dimension;
import overhaul.document.Block;
import overhaul.document.Chart;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.document.Plot;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.fit.LifeData;
import overhaul.fit.Lifetime;
import overhaul.model.Answer;
import overhaul.model.Labels;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Text;
import overhaul.simulation.Sample;
import overhaul.simulation.Sample.Range;

/** Says what a plan saves, how sure that is, and what each asset of the log needs next. */
final class PlanAdvice {

    private static final int CURVE_POINTS = 100;
    private static final int MOST_PLOTS = 8;

    private final Plan plan;
    private final Labels labels;
    private final Page page = new Page();

    private PlanAdvice(Plan plan) {
        this.plan = plan;
        labels = plan.model.source.labels();
    }

    static Page of(CutAgesModel model, Answer answer, Run run) {
        LifetimeModel source = model.source;
        Plan plan = Plan.serving(source.agesToday(), model, answer, run.share(Share.OPTIMUM));
        PlanAdvice advice = new PlanAdvice(plan);
        if (source.timeless()) {
            advice.savings(new PlanEvidence(plan, run));
        } else if (source.history().isPresent()) {
            advice.page.say(
                    "Saving", "None is given against the log, which shows no horizon and no periods spent failed.");
        }
        source.history().ifPresent(history -> {
            DueAdvice due = new DueAdvice(plan.parts, advice.labels, history, plan::stops, "the full policy");
            advice.page
                    .fields(due.fields())
                    .table(PolicyTable.POLICY_DUE_FILE, due.table())
                    .say("Due", due.sentence(PolicyTable.POLICY_DUE_FILE));
        });
        return source.timeless() || source.history().isPresent() ? new Page().nest("plan", advice.page) : advice.page;
    }

    private String rate(double cost) {
        return Text.number(cost, 4) + " per " + labels.timeUnit();
    }

    private String saving(
            String key, String baseline, PlanEvidence evidence, ToDoubleFunction<PlanEvidence.Costs> share) {
        double saving = share.applyAsDouble(evidence.fitted);
        Optional<Range> range = Optional.of(evidence.plausible)
                .filter(all -> !all.isEmpty())
                .map(all -> SavingChecks.holding(
                        Sample.of(all, share).range(), evidence.observed.map(share::applyAsDouble)));
        page.field(key, saving);
        page.field(key + "_interval", range.map(Range::ends));
        String interval = range.map(ends -> " (a saving of " + Text.percent(ends.low()) + " to "
                        + Text.percent(ends.high()) + " with 90% confidence)")
                .orElse("");
        return Text.percent(Math.abs(saving)) + (saving >= 0 ? " less than " : " more than ") + baseline + interval;
    }

    private void savings(PlanEvidence evidence) {
        page.field("cost_rate", evidence.fitted.joint());
        page.field("half_width", evidence.simulated.halfWidth());
        page.warn(evidence.simulated.warnings("The plan's cost"));
        page.field("alone_cost_rate", evidence.fitted.alone());
        List<String> savings = new ArrayList<>();
        evidence.logged.ifPresent(logged -> {
            page.field("history_cost_rate", logged);
            String spent = "the " + Text.number(logged, 4) + " that the log spent";
            savings.add(saving("saving_on_history", spent, evidence, costs -> 1 - costs.joint() / logged));
            history(evidence, 1 - evidence.fitted.joint() / logged);
        });
        savings.add(saving("saving_on_alone", "planning each part alone", evidence, PlanEvidence.Costs::saving));
        Optional<String> assumption = evidence.checks.assumption(evidence.ifOnCondition);
        page.say(
                "Saving",
                "With failures repaired at once, the plan costs an asset " + rate(evidence.fitted.joint())
                        + ". That is " + String.join(", and ", savings) + "."
                        + assumption.map(sentence -> " " + sentence).orElse(""));
        evidence.lives.log.ifPresent(log -> page.detail(
                "Stops",
                "The log's orders on one asset count as one stop if they come within " + labels.duration(log.window)
                        + ", which joined " + Text.count(log.joined(), "order")
                        + " to an earlier one. "
                        + (log.widened
                                ? "That is longer than usual, since far more orders came so close together than chance would bring. "
                                : "")
                        + "The key history.stop_window sets it."));
        evidence.observed.ifPresent(seen -> {
            page.field("empirical_cost_rate", seen.joint());
            String priced = evidence.checks.onOwnCurves("plan", seen.joint(), 4);
            String noIntervals = evidence.plausible.isEmpty()
                    ? " There are no intervals: the data do not determine a fit, or the time limit came first."
                    : "";
            page.ifRoom("Evidence", priced + "." + noIntervals);
        });
        evidence.rivals.forEach(rival -> page.warn("For "
                + plan.parts.get(rival.part()).title() + ", the "
                + rival.family()
                + " lifetime fits the data about as well, but alone it advises replacement at " + age(rival.age())
                + " in place of " + age(evidence.ages[rival.part()]) + ". More failures would settle it."));
        page.section(lifetimes(evidence));
    }

    private void history(PlanEvidence evidence, double saving) {
        LoggedStops log = evidence.lives.log.orElseThrow();
        page.field("stop_window", log.window);
        page.field("history_stops", log.paid().size());
        page.field("saving_if_on_condition", evidence.ifOnCondition.orElse(saving));
    }

    private String age(double age) {
        return Double.isInfinite(age) ? "failure" : labels.duration(Text.round(age, 3));
    }

    private Section lifetimes(PlanEvidence evidence) {
        List<List<String>> rows = new ArrayList<>();
        List<Block> plots = new ArrayList<>();
        Map<String, Object> alone = new LinkedHashMap<>();
        for (int i = 0; i < plan.parts.size(); i++) {
            int part = i;
            Dimension own = plan.parts.get(part);
            Lifetime lifetime =
                    Objects.requireNonNull(plan.model.source.lifetimes().get(own.name()));
            Optional<LifeData> data = evidence.data(part);
            Optional<Range> range = data.filter(any -> !evidence.plausible.isEmpty())
                    .map(any -> Sample.of(evidence.plausibleAges, ages -> ages[part])
                            .range());
            alone.put(
                    own.name(),
                    new TreeMap<>(Map.of("age", evidence.ages[part], "age_interval", range.map(Range::ends))));
            Function<Map.Entry<String, Double>, String> parameter =
                    each -> ", " + each.getKey() + " " + Text.brief(each.getValue());
            Function<Lifetime, String> lawWords = cause ->
                    cause.label() + String.join("", Lists.map(cause.parameters().entrySet(), parameter));
            List<String> laws = Lists.map(lifetime.causes(), lawWords);
            Optional<String> failed = data.map(LifeData::lives)
                    .map(lives -> Text.count(lives.failures()) + " of " + Text.count(lives.units()));
            String failures = failed.orElse("none: it is given");
            Optional<String> interval = range.map(ends -> age(ends.low()) + " to " + age(ends.high()));
            rows.add(List.of(
                    own.title(), String.join("; ", laws), failures, age(evidence.ages[part]), interval.orElse("")));
            data.filter(any -> plots.size() < MOST_PLOTS).ifPresent(known -> plots.add(plot(own, known)));
        }
        page.field("alone", alone);
        List<String> header = List.of("part", "lifetime", "lives that failed", "best replacement", "90% interval");
        plots.add(0, new Listing("Each part, planned alone", header, rows));
        return new Section("Lifetimes", plots);
    }

    // All of a model's curves share their axes.
    private Plot plot(Dimension part, LifeData data) {
        double oldest = Lists.max(
                plan.model.source.data().values(), each -> each.lives().oldest());
        IntToDoubleFunction age = i -> oldest * i / CURVE_POINTS;
        NavigableMap<Double, Double> seen = new TreeMap<>(data.lives().kaplanMeier());
        IntToDoubleFunction seenAge = i -> data.lives().oldest() * i / (4 * CURVE_POINTS);
        IntToDoubleFunction working = i -> Objects.requireNonNull(seen.floorEntry(seenAge.applyAsDouble(i)))
                .getValue();
        return new Chart("age (" + labels.timeUnits() + ")", "still working (share)")
                .steps(data.lives().curveName(), 4 * CURVE_POINTS + 1, seenAge, working)
                .line("fitted", CURVE_POINTS + 1, age, i -> data.lifetime().survival(age.applyAsDouble(i)))
                .titled("Survival of " + part.title());
    }
}
