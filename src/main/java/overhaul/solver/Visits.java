package overhaul.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import overhaul.process.DecisionProcess;
import overhaul.process.Policy;
import overhaul.run.Run;

/**
 * How often a policy comes to each state from the start. The start's mass is moved along the chain until it has drained
 * or settled. On average only a share moves in each step, so the mass settles on the long-run share of time.
 * That can take for ever, so a small chain has its long run worked out by elimination instead.
 */
public final class Visits {
    private static final double DAMPING = 0.7;

    /** State updates allowed. The visits only rank and explain, and prove nothing. */
    private static final double WORK_ALLOWED = 1e9;

    /** An expectation with more terms than this counts as several updates. */
    private static final double TERMS_AN_UPDATE = 32;

    private static final double FEWEST_STEPS = 200;
    private static final double MOST_STEPS = 1e6;

    private static final double MOST_ENTRIES_TO_ELIMINATE = 2e5;

    private final Bellman bellman;
    private final int[] posts;
    private final double[] mass;
    private final double[] visits;
    private final boolean eliminated;

    /** Follows a policy until a step changes less than {@code precision} of the mass. */
    public Visits(DecisionProcess process, Policy policy, double precision, Run run) {
        bellman = new Bellman(process, run.workers());
        posts = PolicyCost.tabulate(bellman, policy);
        Optional<LimitLaw> law =
                bellman.average && posts.length * PairTable.entriesARow(process) <= MOST_ENTRIES_TO_ELIMINATE
                        ? LimitLaw.of(PairTable.of(process, posts).moves, process.start(), run)
                        : Optional.empty();
        eliminated = law.isPresent();
        Arrays.setAll(posts, state -> bellman.choices.post(state, posts[state]));
        mass = new double[posts.length];
        visits = new double[posts.length];
        mass[process.start()] = 1;
        law.ifPresentOrElse(this::settle, () -> follow(precision, run));
    }

    // Within each closed class, the shares of the steps become shares of the time.
    private void settle(LimitLaw law) {
        Arrays.fill(mass, 0);
        Arrays.setAll(visits, state -> law.passing[state] + law.shares[state]);
        IntToDoubleFunction time = state -> law.shares[state] * bellman.drift.duration(posts[state]);
        for (int[] members : law.classes) {
            double chance = Arrays.stream(members)
                    .mapToDouble(state -> law.shares[state])
                    .sum();
            double total = Arrays.stream(members).mapToDouble(time).sum();
            Arrays.stream(members)
                    .forEach(state -> mass[state] = total == 0 ? 0 : chance * time.applyAsDouble(state) / total);
        }
    }

    /** Returns whether the mass may have been taken for settled while it still leaked slowly, as it can only on average. */
    public boolean mayLeak() {
        return bellman.average && !eliminated;
    }

    private void follow(double precision, Run deadline) {
        double[] leaving = bellman.postValues;
        double[] arrived = new double[mass.length];
        // Where every step keeps the same share, the mass shrinks geometrically once its shape has settled.
        boolean geometric = !bellman.average
                && !bellman.mayEnd
                && bellman.drift.shortest() == bellman.drift.longest()
                && bellman.discount(0) < 1;
        double kept = geometric
                ? bellman.discount(0)
                : bellman.average || bellman.process.criterion().untilGoal() ? 1 : 0;
        double updates = leaving.length * Math.max(1, bellman.drift.kernel().terms() / TERMS_AN_UPDATE);
        double steps = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, WORK_ALLOWED / updates));
        double change = 1;
        for (long step = 0; change > precision && step < steps && (step == 0 || !deadline.passed()); step++) {
            Arrays.fill(leaving, 0);
            for (int state = 0; state < mass.length; state++) {
                leaving[posts[state]] += moving(state) * bellman.discount(posts[state]);
            }
            bellman.drift.kernel().spread(leaving, arrived, bellman.workers);
            change = 0;
            for (int state = 0; state < mass.length; state++) {
                double moved = moving(state);
                visits[state] += moved;
                mass[state] = mass[state] - moved + arrived[state];
                change += Math.abs(arrived[state] - kept * moved);
            }
        }
        if (geometric) {
            Arrays.setAll(visits, state -> visits[state] + mass[state] / (1 - kept));
        }
    }

    private double moving(int state) {
        return mass[state]
                * (bellman.average ? DAMPING * bellman.drift.shortest() / bellman.drift.duration(posts[state]) : 1);
    }

    /** Returns the discounted number of visits, or on average the long-run visits per unit of time. */
    public double rate(int state) {
        return bellman.average ? mass[state] / bellman.drift.duration(posts[state]) : visits[state];
    }

    /** Returns the expected number of visits to a state that is left for good. */
    public double count(int state) {
        return visits[state];
    }
}
