package overhaul.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import overhaul.forecast.FleetSimulation;
import overhaul.forecast.ForecastChecks;
import overhaul.forecast.Foreseen;
import overhaul.forecast.Futures;
import overhaul.forecast.Law;
import overhaul.forecast.Ledger;
import overhaul.forecast.Outlook;
import overhaul.model.CappedModel;
import overhaul.model.Fleet;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.model.RuleText;
import overhaul.model.Thresholds;
import overhaul.run.InvalidValueException;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.simulation.Sample;

/** Makes a forecast: it finds the policy, has the fleet simulated, and reads the figures off the futures. */
final class Forecaster {
    private static final double TAIL = 0.05;

    private final Labels labels;
    private final Fleet fleet;
    private final Outlook outlook;
    private final Ledger ledger;
    private final String policy;
    private final List<String> warnings = new ArrayList<>();
    private final Futures futures;
    private final Optional<Futures> plausible;

    Forecaster(Model model, ForecastOptions options, Run run) {

        labels = model.labels();
        outlook = outlook(model);
        fleet = checked(options.fleet().or(outlook::fleet), outlook.parts());
        ledger =
                new Ledger(options.ahead(), options.step(labels), outlook.laws().size());
        Outlook.Course course;
        if (options.rule().isPresent()) {
            Thresholds rule = new Thresholds(options.rule().get(), outlook.ruleParts());
            course = outlook.ruled(rule);
            policy = "It follows your rule. " + new RuleText(rule).words()
                    + (rule.calendar() ? " The calendar starts today." : "");
        } else {
            Solved best = Solved.of(model, Solved.AUTO, run.share(Share.OPTIMUM));
            warnings.addAll(best.warnings());
            course = outlook(best.model()).optimal(best.answer(), fleet, run.share(Share.OPTIMUM));
            policy = words(best);
        }
        FleetSimulation simulation = new FleetSimulation(outlook, course, fleet, ledger, run);
        // No probability can be stated without the plausible lifetimes, so they go first.
        plausible = fitted() ? Optional.of(simulation.plausible(run)) : Optional.empty();
        futures = simulation.fitted(run);
        ForecastChecks checks = new ForecastChecks(outlook, ledger, futures, labels);
        warnings.addAll(checks.ages(fleet));
        warnings.addAll(checks.failures());
        warnings.addAll(checks.rivals(simulation, run));
        if (run.passed()) {
            warnings.add("The time limit came after "
                    + Text.count(futures.simulated().size()) + " of "
                    + Text.count(simulation.planned(), "simulated future")
                    + ", so the figures may be rough and some checks were not made.");
        }
    }

    static Outlook outlook(Model model) {
        if (model instanceof CappedModel capped) {
            throw capped.refusal(
                    "A forecast", "Remove them, and forecast the rule that compare found under them with --rule.");
        }
        if (model instanceof Foreseen foreseen) {
            return foreseen.outlook();
        }
        throw new LimitException(
                "A forecast starts from ages, so it needs a model of the kind age, or of the kind opportunistic with a lifetime for each component. For the long-run cost of this "
                        + model.kind() + " model, use compare.");
    }

    private static Fleet checked(Optional<Fleet> given, List<String> parts) {
        Fleet fleet = given.filter(own -> own.size() > 0)
                .orElseThrow(() -> new InvalidValueException(
                        "ages",
                        "no asset",
                        "is known to be in service today",
                        "Give a table with the columns 'asset' and "
                                + (parts.size() == 1 ? "'age'." : "one for each part's age.")));
        for (Fleet.Asset asset : fleet.assets()) {
            if (asset.ages().size() != 1 && asset.ages().size() != parts.size()) {
                throw new InvalidValueException(
                        "ages",
                        Text.quote(asset.name()),
                        "has " + Text.count(asset.ages().size(), "age"),
                        "Give one, or one for each of the model's " + Text.count(parts.size(), "part") + ".");
            }
        }
        return fleet;
    }

    private String words(Solved solved) {
        boolean best = solved.result().status() != Status.FEASIBLE;
        return (best
                        ? "It follows the optimal policy."
                        : "It follows the best policy that was found, which is not proved optimal.")
                + (outlook.parts().size() == 1
                        ? " " + outlook(solved.model()).instruction(solved.answer())
                        : " That is the full policy of 'solve'. To follow the rule that 'compare' prints, give its rule.yaml with --rule.");
    }

    private boolean fitted() {
        return Lists.any(outlook.laws(), Law::fitted);
    }

    Forecast forecast() {
        List<String> assumed = List.of(
                "The assets fail independently, and none joins or leaves the fleet. Costs are not discounted.",
                fitted()
                        ? "No band allows for a lifetime of the wrong form, or for conditions that change."
                        : "The lifetimes are taken as exact.");
        return new Forecast(
                labels,
                fleet,
                policy,
                span(ledger.spans, 0, ledger.ahead),
                Lists.indexed(ledger.spans, i -> span(i, ledger.from(i), ledger.from(i + 1))),
                Lists.indexed(outlook.parts().size(), this::part),
                futures.simulated().size(),
                Lists.concat(outlook.notes(), assumed),
                List.copyOf(warnings));
    }

    private Forecast.Span span(int span, double from, double to) {
        Function<Ledger.Item, Forecast.Figure> of = item -> figure(ledger.place(span, item));
        return new Forecast.Span(
                from,
                to,
                of.apply(Ledger.Item.FAILURES),
                of.apply(Ledger.Item.PLANNED),
                of.apply(Ledger.Item.REPAIRS),
                of.apply(Ledger.Item.COST));
    }

    // What allows for more is never the narrower, though its own simulation might make it so.
    private Forecast.Figure figure(int place) {
        Sample sample = futures.sample(place);
        double[] ends = futures.quantiles(place, TAIL, 1 - TAIL);
        Forecast.Band exact = new Forecast.Band(ends[0], ends[1]);
        Forecast.Band band = plausible
                .map(wider -> wider.quantiles(place, TAIL, 1 - TAIL))
                .map(wider -> new Forecast.Band(Math.min(ends[0], wider[0]), Math.max(ends[1], wider[1])))
                .orElse(exact);
        return new Forecast.Figure(sample.mean(), sample.halfWidth(), band, plausible.map(any -> exact));
    }

    private Forecast.Part part(int part) {
        int place = ledger.of(part, Ledger.Count.SPARES);
        int ifExact = futures.enough(place, Forecast.SERVICE);
        Futures likely = plausible.orElse(futures);
        int stock = Math.max(ifExact, likely.enough(place, Forecast.SERVICE));
        return new Forecast.Part(
                outlook.parts().get(part),
                futures.mean(ledger.of(part, Ledger.Count.FAILURES)),
                futures.mean(ledger.of(part, Ledger.Count.PLANNED)),
                stock,
                likely.within(place, stock),
                plausible.map(any -> ifExact));
    }
}
