package overhaul.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.document.Fact;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.Figure;
import overhaul.solver.Loss;

/**
 * A user's rule or policy beside the optimum.
 *
 * @param losses where it loses most, worst first
 */
public record Assessment(Answer optimum, Score score, List<Row> losses, List<String> warnings) {
    /** How many losses are kept. */
    public static final int LOSSES_KEPT = 20;

    /** A loss, with its state, the action taken there and the best one. */
    public record Row(String state, String taken, String best, Loss loss) {}

    /** The figures of an assessment. */
    public interface View {
        Assessment assessment();

        /** Returns the cost with its bounds, or with its 95% interval where it is sampled. */
        default Figure cost() {
            return assessment().score().cost();
        }

        default double value() {
            return cost().value();
        }

        /** Returns the half-width of that interval, or 0 where the cost is exact. */
        default double halfWidth() {
            return cost().halfWidth();
        }

        /** Returns the excess over the optimum, as a fraction of that; beyond exact size, the most that it can be. */
        default double gap() {
            return assessment().score().gap();
        }

        default List<Row> losses() {
            return assessment().losses();
        }

        default List<String> warnings() {
            return assessment().warnings();
        }
    }

    /** Sets a cost against an optimum. */
    public static Assessment of(Answer optimum, Figure cost, List<Row> losses) {
        return new Assessment(optimum, new Scorer(optimum.result()).measure(Score.of(cost)), losses, List.of());
    }

    /** The same for a sample, which is rough if it lies below the optimum's lower bound. */
    public static Assessment sampled(Answer optimum, Figure sample, List<Row> losses) {
        Figure cost = sample.against(optimum.result().lowerBound(), Double.POSITIVE_INFINITY);
        return new Assessment(optimum, of(optimum, cost, losses).score, losses, cost.warnings("Your policy's cost"));
    }

    /** Scores a policy that can only be asked, on the form of a model that can price any policy. */
    public static Assessment of(Model model, Respondent policy, Run run) {
        Model whole = model instanceof Abridged brief ? brief.unabridged() : model;
        return whole.reference().policies().orElseThrow().assess(policy, run);
    }

    /** Prices a rule on the model of an optimum. */
    public static Assessment of(Answer optimum, SimpleRule rule, Run run) {
        RuleBook book = optimum.result().model().ruleBook().orElseThrow();
        Thresholds read = new Thresholds(rule, book.parts());
        Score priced = book.score(read, run);
        // A rule that breaks a cap may well cost less than the optimum.
        Figure cost = priced.cost().halfWidth() == 0 || priced.fault().isPresent()
                ? priced.cost()
                : priced.cost().against(optimum.result().lowerBound(), Double.POSITIVE_INFINITY);
        Strategy strategy =
                Strategy.named("").described(new RuleText(read).words()).as(Optional.of(rule));
        Score score = new Score(
                strategy, cost, Double.NaN, priced.asides(), priced.caps(), priced.fault(), 0, priced.further());
        List<String> warnings = cost.halfWidth() == 0 && !Scorer.narrow(cost)
                ? List.of(unproven("The rule's", cost, run))
                : cost.warnings("The rule's cost");
        return new Assessment(optimum, new Scorer(optimum.result()).measure(score), List.of(), warnings);
    }

    /** Returns the warning for an exact cost whose bounds do not meet, given whose it is. */
    public static String unproven(String owner, Figure cost, Run run) {
        return owner + " cost is only known to lie in " + Text.bounds(cost.low(), cost.high())
                + ", and the upper end is shown. "
                + (run.passed() ? "The time limit stopped its evaluation." : "Rounding keeps the bounds apart.");
    }

    /** Returns it with further warnings in front. */
    public Assessment warning(List<String> first) {
        return new Assessment(optimum, score, losses, Lists.concat(first, warnings));
    }

    /** Returns what a crew is told, if what was scored is a rule. */
    public List<Fact> instruction() {
        return score.strategy()
                .rule()
                .map(rule -> new RuleText(optimum.result().model().check(rule)).facts())
                .orElse(List.of());
    }

    /** Returns a rule as one of a comparison's strategies. */
    public Score listed(String name) {
        String how = "the model lists it, and its cost is " + score.cost().method();
        String search = String.join(". ", Lists.concat(List.of(how), warnings));
        return score.with(Strategy.tuned(name, Map.of(), search)
                        .described(score.strategy().words())
                        .as(score.strategy().rule()))
                .with(score.cost().sureness())
                .faulted(score.fault().map(fault -> name + ": " + fault));
    }
}
