package overhaul.model;

import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.solver.caps.Lottery;

/** Rules on a model with caps. Each has its measures beside its cost, and one that breaks a cap is not allowed. */
public record CappedRules(CappedModel model, RuleBook own) implements RuleBook {
    @Override
    public Parts parts() {
        return own.parts();
    }

    @Override
    public Price cost(Thresholds rule, Run run) {
        return own.cost(rule, run);
    }

    @Override
    public Price price(Thresholds rule, Run run) {
        Price cost = own.price(rule, run.share(Share.ONE_OF_TWO_POLICIES));
        CapCheck check = check(new Gauges(model, run), rule, run);
        Price priced = cost.with(check.fields());
        return check.fault("It").map(priced::faulted).orElseGet(() -> priced.noting("It " + check.words() + "."));
    }

    static CapCheck check(Gauges gauges, Thresholds rule, Run run) {
        Meters meters = gauges.meters.orElseThrow();
        return meters.policy(rule)
                .map(policy -> gauges.check(Lottery.of(policy), run))
                .orElseGet(() -> gauges.check(figure -> meters.measure(
                        rule,
                        gauges.measure(figure).orElseThrow(),
                        gauges.tariff.of(figure),
                        run.withTimeLimit(run.remaining() / (gauges.tariff.figures() - figure)))));
    }
}
