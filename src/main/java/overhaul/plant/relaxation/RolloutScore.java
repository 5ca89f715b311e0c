package overhaul.plant.relaxation;

import java.util.Optional;
import java.util.function.IntFunction;
import overhaul.plant.Histories;
import overhaul.plant.Luck;
import overhaul.plant.RolloutRule;
import overhaul.plant.StopRule;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.simulation.Sample;
import overhaul.solver.Figure;

/** Scores rollout on an answer's policy. Its few histories only measure how it differs from that on the same luck. */
final class RolloutScore {
    /** In moves of a unit. */
    private static final double WORK = 1e9;

    /** It first gets one history in so many, if those are enough to show their own error. */
    private static final int TRIAL = 4;

    private static final int FEWEST_HISTORIES = 32;

    private RolloutScore() {}

    /** Returns its cost, unless that would take too long or the time limit cuts its histories. */
    static Optional<Figure> of(RelaxedAnswer answer, Run run) {
        Figure score = answer.score;
        Histories brief = new Histories(answer.plant, Histories.ROUGH);
        RolloutRule rule = new RolloutRule(answer.plant, (StopRule) answer.rule(), answer.strategies.greedy);
        int count = brief.within(WORK / (2 * RolloutRule.RUNS * rule.depth), 0);
        if (count < Histories.CHUNKS
                || brief.standsIn()
                || run.remaining() < answer.result().seconds() / 4) {
            return Optional.empty();
        }
        IntFunction<Optional<Sample>> difference = histories -> {
            long seed = Luck.ROLLOUT.seed(run);
            Sample own = brief.costs(rule, histories, seed, run);
            Sample base = brief.costs(answer.rule(), histories, seed, run);
            return own.size() + base.size() < 2 * histories ? Optional.empty() : Optional.of(own.minus(base));
        };
        // More histories are of no use once the base's own error is the greater part of the sum's.
        Optional<Integer> trial = Optional.of(count / TRIAL).filter(few -> few >= FEWEST_HISTORIES);
        return trial.flatMap(difference::apply)
                .filter(first -> first.halfWidth() > 0 && first.halfWidth() <= score.halfWidth() / 2)
                .or(() -> difference.apply(count))
                .map(found -> Figure.sampled(
                                score.value() + found.mean(),
                                Math.hypot(score.halfWidth(), found.halfWidth()),
                                Text.count(found.size()) + " histories")
                        .doubted("Its histories are too few and too short to show rare events."));
    }
}
