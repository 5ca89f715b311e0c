package overhaul.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import overhaul.process.Criterion;
import overhaul.process.Policy;
import overhaul.run.Deadline;
import overhaul.run.Settings;

/**
 * What a policy gives away in one state. Over all states the losses add up to its excess over the optimum.
 *
 * @param visits the discounted number of visits from the start, or the long-run visits per unit of time
 * @param extraCost of the policy's action there, at each visit; infinite if it raises the long-run cost for good
 */
public record Loss(int state, double visits, double extraCost, double loss) {
    private static final double SETTLED = 1e-10;
    private static final double DAMPING = 0.7;

    /** State updates allowed for finding the visits; they only rank the states. */
    private static final double WORK_ALLOWED = 1e9;

    private static final double MOST_STEPS = 1e6;

    /** Returns the states in which a policy loses most, worst first. */
    public static List<Loss> largest(Solution optimum, Policy policy, int count, Settings settings) {
        ActionValues values = new ActionValues(optimum, settings);
        Bellman bellman = new Bellman(optimum.process(), settings.workers());
        int[] actions = PolicyCost.tabulate(bellman, policy);
        PolicyChain chain = new PolicyChain(bellman);
        chain.follow(actions);
        double[] mass = new double[actions.length];
        double[] visits = new double[actions.length];
        follow(chain, mass, visits, settings.start());
        PriorityQueue<Loss> worst = new PriorityQueue<>(Comparator.comparingDouble(Loss::loss));
        double noise = optimum.upperBound() - optimum.lowerBound() + SETTLED * Math.abs(optimum.value());
        for (int state = 0; state < actions.length; state++) {
            double extra = values.extraCost(state, actions[state]);
            double rate = bellman.average ? mass[state] / bellman.drift.duration(chain.posts[state]) : visits[state];
            Loss loss = Double.isInfinite(extra)
                    ? new Loss(state, rate, extra, visits[state] * values.extraGain(state, actions[state]))
                    : new Loss(state, rate, extra, rate * extra);
            if (extra > noise && loss.loss() > SETTLED * Math.abs(optimum.value())) {
                worst.add(loss);
            }
            if (worst.size() > count) {
                worst.remove();
            }
        }
        return worst.stream()
                .sorted(Comparator.comparingDouble(Loss::loss).reversed())
                .toList();
    }

    // Moves the start's mass along the chain, counting visits, until it has drained or settled. On average only a share
    // moves in each step, so the mass settles on the long-run share of time.
    private static void follow(PolicyChain chain, double[] mass, double[] visits, Deadline deadline) {
        Bellman bellman = chain.bellman;
        double[] leaving = new double[bellman.process.posts()];
        double[] departed = new double[mass.length];
        double[] arrived = new double[mass.length];
        mass[bellman.process.start()] = 1;
        boolean settles = bellman.average || bellman.process.criterion() instanceof Criterion.Total;
        double change = 1;
        for (long step = 0;
                change > SETTLED
                        && step < Math.max(200, Math.min(MOST_STEPS, WORK_ALLOWED / leaving.length))
                        && (step == 0 || !deadline.passed());
                step++) {
            Arrays.fill(leaving, 0);
            for (int state = 0; state < mass.length; state++) {
                int post = chain.posts[state];
                double moved = mass[state]
                        * (bellman.average ? DAMPING * bellman.drift.shortest() / bellman.drift.duration(post) : 1);
                visits[state] += moved;
                leaving[post] += moved * bellman.discount(post);
                mass[state] -= moved;
                departed[state] = moved;
            }
            bellman.drift.kernel().spread(leaving, arrived, bellman.workers);
            change = 0;
            for (int state = 0; state < mass.length; state++) {
                mass[state] += arrived[state];
                change += settles ? Math.abs(arrived[state] - departed[state]) : arrived[state];
            }
        }
    }
}
