package overhaul.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import overhaul.run.Run;
import overhaul.solver.Figure;

/** How one model takes rules. */
public interface RuleBook {
    /** A simulated price is sought to within this share. */
    double PRECISION = 5e-4;

    /** A rule that is further from the optimum than this share is no stand-in for the full policy. */
    double NEAR = 0.02;

    Parts parts();

    /** Prices a rule: exactly where its chain is small enough, and otherwise with an interval. */
    Figure cost(Thresholds rule, Run run);

    /** The same, with the other figures that a report gives of it. */
    default Score score(Thresholds rule, Run run) {
        return Score.of(cost(rule, run));
    }

    /** Returns the rule to lead with, given the optimum and the strategies that were scored beside it. */
    default Optional<SimpleRule> choose(Answer optimum, List<Score> strategies, Run run) {
        return cheapest(strategies).flatMap(each -> each.strategy().rule());
    }

    /** Returns the cheapest strategy that is a rule and is allowed. */
    static Optional<Score> cheapest(List<Score> strategies) {
        Predicate<Score> eligible =
                each -> each.strategy().rule().isPresent() && each.fault().isEmpty();
        return strategies.stream().filter(eligible).min(Comparator.comparingDouble(Score::value));
    }

    /** Adds to a rule's first screen what the model's own data say: what it saves, also on today's practice, and what is due. */
    default void weigh(Thresholds rule, Optional<Thresholds> current, FirstScreen screen, Run run) {}
}
