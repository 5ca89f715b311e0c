package overhaul.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.solver.caps.Lottery;

/** The simple strategies under caps: the model's own, each checked against them, and limits that are tuned to meet them. */
final class CappedHeuristics {
    private final CappedAnswer answer;
    private final Gauges gauges;
    private final Run run;

    CappedHeuristics(CappedAnswer answer, Run run) {
        this.answer = answer;
        this.run = run;
        gauges = answer.gauges;
    }

    List<Score> score() {
        List<Score> own = Lists.map(
                answer.model.base().strategies(answer.solution.free(), run.share(Share.HEURISTICS)),
                each -> checked(
                        each.strategy().search().isEmpty()
                                ? each
                                : each.with(each.strategy().noting(", ", "with no regard to the caps"))));
        Optional<RuleBook> book = answer.model.ruleBook();
        if (book.isEmpty()) {
            return own;
        }
        Parts parts = book.get().parts();
        LimitSearch search = new LimitSearch(answer, parts, run.share(Share.SIMULATED_SEARCH));
        Scorer timed = new Scorer(answer.result());
        List<SimpleRule> rules = search.run(Lists.flat(own, each -> each.strategy().rule().stream()));
        // The search's figures are estimates, so its best may turn out to break a cap.
        Score best = scored(rules.get(0), parts, search.words());
        for (int i = 1; i < rules.size() && best.fault().isPresent(); i++) {
            Score next = scored(rules.get(i), parts, search.words());
            best = next.fault().isEmpty() ? next : best;
        }
        return Lists.concat(own, List.of(timed.add(best)));
    }

    private Score scored(SimpleRule rule, Parts parts, String search) {
        Thresholds read = new Thresholds(rule, parts);
        Strategy strategy = Strategy.tuned(CappedModel.CAPPED_LIMITS, rule.fields(), search)
                .described(new RuleText(read).words().replaceFirst("\\.$", ""))
                .as(Optional.of(rule));
        Policy policy = gauges.meters.orElseThrow().policy(read).orElseThrow();
        return checked(new Scorer(answer.result()).add(strategy, gauges.tariff.of(0), policy, run));
    }

    private Score checked(Score plain) {
        Optional<Policy> own = plain.strategy().policy();
        return own.map(policy -> new Scorer(answer.result())
                        .measure(plain.with(gauges.check(Lottery.of(policy), run), plain.name())))
                .orElseGet(() -> plain.measured(Double.NaN, plain.seconds())
                        .faulted(Optional.of(plain.name() + " could not be checked against the caps."))
                        .with(Map.of(CapCheck.MEETS, false)));
    }
}
