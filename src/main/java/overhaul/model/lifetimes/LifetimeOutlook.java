package overhaul.model.lifetimes;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import overhaul.arena.Dimension;
import overhaul.fit.records.WorkOrders;
import overhaul.forecast.Law;
import overhaul.forecast.Outlook;
import overhaul.model.Answer;
import overhaul.model.Fleet;
import overhaul.model.Parts;
import overhaul.model.ProcessAnswer;
import overhaul.model.Thresholds;
import overhaul.model.opportunistic.Component;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;

/** Parts with lifetimes, as a forecast follows them. */
final class LifetimeOutlook implements Outlook {
    /** The form that was solved. A rule is followed in continuous time, and needs none. */
    private final Optional<CutAgesModel> model;

    private final LifetimeModel source;
    private final List<String> parts;

    LifetimeOutlook(LifetimeModel source, Optional<CutAgesModel> model) {
        this.model = model;
        this.source = source;
        parts = Lists.map(source.frame().components(), Component::name);
        if (!source.timeless()) {
            throw new LimitException(
                    "A forecast follows the parts in continuous time, with each failure repaired at once. "
                            + (!source.allAged()
                                    ? "Give every component a lifetime."
                                    : source.frame().criterion().hasHorizon()
                                            ? "Take the horizon out of the model."
                                            : !source.frame().mustReplaceFailed()
                                                    ? "Take out 'replace_failed: optional'."
                                                    : "Take out system_failure_cost, since a system with spares is then never down."));
        }
    }

    @Override
    public List<String> parts() {
        return parts;
    }

    @Override
    public List<Law> laws() {
        Function<String, Law> lawOf = part -> Law.of(
                Dimension.title(part),
                Objects.requireNonNull(source.lifetimes().get(part)),
                Optional.ofNullable(source.data().get(part)));
        return Lists.map(parts, lawOf);
    }

    @Override
    public Optional<Fleet> fleet() {
        return source.history().map(history -> {
            WorkOrders orders = history.orders();
            List<WorkOrders.Asset> assets = Lists.filter(orders.assets(), asset -> !asset.retired());
            List<WorkOrders.Asset> unrecorded = Lists.filter(
                    assets, asset -> Lists.any(parts, part -> asset.of(part).isEmpty()));
            int unknown = unrecorded.size();
            String end = Lists.any(assets, asset -> asset.end() < orders.end())
                    ? "each asset's records in " + history.source()
                    : history.source() + " (" + orders.write(orders.end()) + ")";
            String remark = unknown == 0
                    ? ""
                    : ". On " + Text.count(unknown, "asset")
                            + " a part has no record, and its age counts from the asset's first";
            Function<WorkOrders.Asset, Fleet.Asset> today =
                    asset -> new Fleet.Asset(asset.name(), Lists.map(parts, part -> history.age(asset, part)), 1);
            return new Fleet("those at the end of " + end + remark, Lists.map(assets, today));
        });
    }

    @Override
    public List<String> notes() {
        return List.of(
                "A failed part is replaced at once, and a part that is replaced early in that stop counts as planned.");
    }

    @Override
    public Parts ruleParts() {
        return Parts.of(source.labels(), source.frame().dimensions());
    }

    @Override
    public Course optimal(Answer answer, Fleet fleet, Run run) {
        Function<Fleet.Asset, double[]> today = asset -> Lists.doubles(parts.size(), asset::age);
        List<Fleet.Asset> assets = Lists.filter(fleet.assets(), asset -> asset.count() > 0);
        Plan plan = Plan.serving(Lists.map(assets, today), model.orElseThrow(), answer, run);
        for (Fleet.Asset asset : assets) {
            if (!plan.known.test(today.apply(asset))) {
                throw OlderAges.unknown("for the asset " + Text.quote(asset.name()));
            }
        }
        ToDoubleFunction<double[]> waits = plan.waits();
        return (ages, curves, tally, random) ->
                new PlanSimulator(plan, new AgeingParts(ages, curves, tally, random), waits);
    }

    @Override
    public Course ruled(Thresholds rule) {
        Lives prices = new Lives(source);
        return (ages, curves, tally, random) ->
                new RuleSimulator(rule, prices, new AgeingParts(ages, curves, tally, random));
    }

    @Override
    public String instruction(Answer answer) {
        return answer instanceof ProcessAnswer exact
                ? new CoverageAdvice(new Coverage(model.orElseThrow(), exact.solution()))
                        .rule()
                        .get(0)
                        .text()
                : "";
    }
}
