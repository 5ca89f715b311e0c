package overhaul.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Figure;
import overhaul.solver.PolicyCost;
import overhaul.solver.Solution;

/** Sets costs against an optimum. It alone works out a gap. It keeps the scores that are added, each with the time since the one before. */
public final class Scorer {
    /** Wider bounds than this share show no tie, even if they hold the optimum. */
    private static final double NARROW = 1e-4;

    private static final double ROUNDING = 1e-9;

    private final Figure optimum;
    private final boolean proven;
    private final List<Score> scores = new ArrayList<>();
    private long lap = System.nanoTime();

    /** Takes the optimum, or else the cost of the best policy found or a bound. */
    public Scorer(Figure optimum, Status status) {
        this.optimum = optimum;
        proven = status != Status.FEASIBLE;
    }

    public Scorer(Result optimum) {
        this(optimum.cost(), optimum.status());
    }

    public Scorer(Solution optimum) {
        this(optimum.cost(), optimum.status());
    }

    /** Returns a cost's excess as a fraction of another's magnitude. */
    public static double excess(double cost, double other) {
        return cost == other ? 0 : (cost - other) / Math.abs(other);
    }

    /** Returns whether a cost's bounds are near enough to show a tie. */
    static boolean narrow(Figure cost) {
        return cost.high() - cost.low() <= 2 * NARROW * Math.abs(cost.value());
    }

    /** Returns a cost's gap: 0 where narrow bounds cannot tell it from the optimum, and the most that it can be where that is only sampled. */
    public double gap(Figure cost) {
        if (optimum.basis() == Figure.Basis.SAMPLED) {
            return cost.high() <= optimum.low() ? 0 : excess(cost.high(), optimum.low());
        }
        double slack = ROUNDING * Math.abs(optimum.value());
        boolean tied = proven
                ? cost.high() - cost.low() <= NARROW * Math.abs(optimum.value()) + 2 * (optimum.high() - optimum.low())
                        && cost.low() <= optimum.high() + slack
                        && cost.high() >= optimum.low() - slack
                : Math.abs(cost.value() - optimum.value()) <= 2 * (optimum.high() - optimum.value());
        return tied && cost.halfWidth() == 0 ? 0 : excess(cost.value(), optimum.value());
    }

    /** Returns a score with its gap. One that is not shown to meet the caps may well cost less than the optimum, so it has none. */
    public Score measure(Score score) {
        return score.measured(
                score.caps().stream().allMatch(CapCheck::met) ? gap(score.cost()) : Double.NaN, score.seconds());
    }

    public Score add(Score score) {
        long now = System.nanoTime();
        Score timed = measure(score.measured(Double.NaN, (now - lap) / 1e9));
        lap = now;
        scores.add(timed);
        return timed;
    }

    /** Adds a strategy whose cost was simulated, or computed in some way of its own. */
    public Score add(Strategy strategy, Figure cost) {
        String how = cost.halfWidth() == 0 ? "its cost is exact" : "its cost is simulated: " + cost.interval();
        return add(Score.of(strategy.noting("; ", how), cost).with(cost.sureness()));
    }

    /** Adds a strategy that is a policy of a process, at its exact cost. */
    public Score add(Strategy strategy, DecisionProcess process, Policy policy, Run run) {
        Figure cost = PolicyCost.whole(process, policy, run);
        Strategy own = strategy.following(policy);
        Score score = cost.closes(run)
                ? Score.of(own, cost)
                : Score.of(
                                own.noting(
                                        "; ",
                                        "its cost is only known to lie in " + Text.bounds(cost.low(), cost.high())),
                                cost)
                        .with(Map.of("value_bounds", List.of(cost.low(), cost.high())));
        return add(score);
    }

    public List<Score> scores() {
        return List.copyOf(scores);
    }
}
