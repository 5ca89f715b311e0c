package overhaul.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import overhaul.run.Run;

/** How one model takes rules. */
public interface RuleBook {
    /** A simulated price is sought to within this share. */
    double PRECISION = 5e-4;

    /** A rule that is further from the optimum than this share is no stand-in for the full policy. */
    double NEAR = 0.02;

    Parts parts();

    /** Prices a rule: exactly where its chain is small enough, and otherwise with an interval. */
    Price price(Thresholds rule, Run run);

    /** The same, without the further figures that take time. */
    default Price cost(Thresholds rule, Run run) {
        return price(rule, run);
    }

    /** Returns the rule to lead with, given the optimum and the strategies that were scored beside it. */
    default Optional<SimpleRule> choose(Answer optimum, List<Heuristic> strategies, Run run) {
        return cheapest(strategies).flatMap(Heuristic::asRule);
    }

    /** Returns the cheapest strategy that is a rule and is allowed. */
    static Optional<Heuristic> cheapest(List<Heuristic> strategies) {
        return strategies.stream()
                .filter(each -> each.asRule().isPresent() && each.fault().isEmpty())
                .min(Comparator.comparingDouble(Heuristic::value));
    }

    /** Sets a rule against today's practice and the model's data, where there is more to say than its price. */
    default Optional<Explanation> saving(Thresholds rule, Optional<Thresholds> current, Run run) {
        return Optional.empty();
    }

    /** Says what each asset needs next under a rule, if the model knows its assets. */
    default Optional<Appraisal> due(Thresholds rule) {
        return Optional.empty();
    }
}
