package overhaul.model;

import overhaul.run.Deadline;
import overhaul.run.Settings;
import overhaul.run.Share;
import overhaul.solver.caps.Lottery;

/** Rules on a model with caps. Each has its measures beside its cost, and one that breaks a cap is not allowed. */
public record CappedRules(CappedModel model, RuleBook own) implements RuleBook {
    @Override
    public Parts parts() {
        return own.parts();
    }

    @Override
    public Price cost(Thresholds rule, Settings settings) {
        return own.cost(rule, settings);
    }

    @Override
    public Price price(Thresholds rule, Settings settings) {
        Deadline deadline = settings.start();
        Price cost = own.price(rule, settings.share(Share.ONE_OF_TWO_POLICIES));
        CapCheck check = check(new Gauges(model, settings), rule, settings.within(deadline));
        Price priced = cost.with(check.fields());
        return check.fault("It").map(priced::faulted).orElseGet(() -> priced.noting("It " + check.words() + "."));
    }

    static CapCheck check(Gauges gauges, Thresholds rule, Settings settings) {
        Deadline deadline = settings.start();
        Meters meters = gauges.meters.orElseThrow();
        return meters.policy(rule)
                .map(policy -> gauges.check(Lottery.of(policy), settings))
                .orElseGet(() -> gauges.check(figure -> meters.measure(
                        rule,
                        gauges.measure(figure).orElseThrow(),
                        gauges.tariff.of(figure),
                        settings.withTimeLimit(deadline.remaining() / (gauges.tariff.figures() - figure)))));
    }
}
