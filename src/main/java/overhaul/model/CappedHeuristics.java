package overhaul.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Status;
import overhaul.solver.caps.Lottery;

/** The simple strategies under caps: the model's own, each checked against them, and limits that are tuned to meet them. */
public final class CappedHeuristics {
    private final CappedAnswer answer;
    private final Gauges gauges;
    private final Run run;

    public CappedHeuristics(CappedAnswer answer, Run run) {
        this.answer = answer;
        this.run = run;
        gauges = answer.gauges;
    }

    public List<Heuristic> score() {
        DecisionModel base = answer.model.base();
        List<Heuristic> own = Lists.map(
                base.heuristics(answer.solution.free(), run.share(Share.HEURISTICS)),
                each -> checked(each, each.search().isEmpty() ? "" : each.search() + ", with no regard to the caps"));
        if (!answer.model.takesRules()) {
            return own;
        }
        Parts parts = answer.model.ruleBook().parts();
        List<SimpleRule> known =
                own.stream().flatMap(each -> each.asRule().stream()).toList();
        LimitSearch search = new LimitSearch(answer, parts, run.share(Share.SIMULATED_SEARCH));
        Scoreboard tuned = new Scoreboard();
        List<SimpleRule> rules = search.run(known);
        // The search's figures are estimates, so its best may turn out to break a cap.
        Heuristic best = scored(rules.get(0), parts, search.words());
        for (int i = 1; i < rules.size() && best.fault().isPresent(); i++) {
            Heuristic next = scored(rules.get(i), parts, search.words());
            best = next.fault().isEmpty() ? next : best;
        }
        return Lists.concat(own, tuned.add(best).list());
    }

    private Heuristic scored(SimpleRule rule, Parts parts, String search) {
        Thresholds read = new Thresholds(rule, parts);
        Policy policy = gauges.meters.orElseThrow().policy(read).orElseThrow();
        Heuristic plain =
                Heuristic.score(CappedModel.CAPPED_LIMITS, rule.fields(), search, policy, answer.solution.free(), run);
        return checked(
                plain.described(new RuleText(read).words().replaceFirst("\\.$", ""))
                        .as(Optional.of(rule)),
                plain.search());
    }

    private Heuristic checked(Heuristic plain, String search) {
        Optional<CapCheck> check = plain.policy().map(policy -> gauges.check(Lottery.of(policy), run));
        Optional<String> fault = check.map(found -> found.fault(plain.name()))
                .orElse(Optional.of(plain.name() + " could not be checked against the caps."));
        return new Heuristic(
                        plain.name(),
                        plain.parameters(),
                        search,
                        plain.value(),
                        fault.isPresent() ? Double.NaN : gap(plain.value(), answer.result()),
                        plain.figures(),
                        fault,
                        plain.seconds())
                .with(check.map(CapCheck::fields).orElse(Map.of(CapCheck.MEETS, false)));
    }

    /** Returns the excess of an allowed cost over an optimum. Within the optimum's bounds there is none. */
    public static double gap(double cost, Result optimum) {
        double rounding = Math.max(optimum.upperBound() - optimum.lowerBound(), 1e-12 * Math.abs(cost));
        return optimum.status() == Status.OPTIMAL && Math.abs(cost - optimum.value()) <= rounding
                ? 0
                : (cost - optimum.value()) / Math.abs(optimum.value());
    }
}
