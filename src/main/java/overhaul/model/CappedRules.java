package overhaul.model;

import java.util.Optional;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.solver.Figure;
import overhaul.solver.caps.Lottery;

/** Rules on a model with caps. Each has its measures beside its cost, and one that breaks a cap is not allowed. */
record CappedRules(CappedModel model, RuleBook own) implements RuleBook {
    @Override
    public Parts parts() {
        return own.parts();
    }

    @Override
    public Figure cost(Thresholds rule, Run run) {
        return own.cost(rule, run);
    }

    @Override
    public Score score(Thresholds rule, Run run) {
        return own.score(rule, run.share(Share.ONE_OF_TWO_POLICIES))
                .with(check(new Gauges(model, run), rule, run), "It");
    }

    static CapCheck check(Gauges gauges, Thresholds rule, Run run) {
        Meters meters = gauges.meters.orElseThrow();
        Optional<CapCheck> exact = meters.policy(rule).map(policy -> gauges.check(Lottery.of(policy), run));
        return exact.orElseGet(() -> gauges.check(figure -> meters.measure(
                rule,
                gauges.measure(figure).orElseThrow(),
                gauges.tariff.of(figure),
                run.withTimeLimit(run.remaining() / (gauges.tariff.figures() - figure)))));
    }
}
