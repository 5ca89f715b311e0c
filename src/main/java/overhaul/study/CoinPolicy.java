package overhaul.study;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import overhaul.process.Choices;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Drift;
import overhaul.process.Kernel;
import overhaul.process.PlainChoices;
import overhaul.process.SparseKernel;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.solver.Figure;
import overhaul.solver.PolicyCost;
import overhaul.solver.Solution;

/**
 * A random policy whose cost is known, to test the scoring of outside policies. In each state it takes the best action,
 * or with some chance one other, which in a few states is all that it ever takes.
 */
final class CoinPolicy implements UnaryOperator<List<int[]>> {
    private static final double[] CHANCES = {0.3, 0.3, 0.02, 1e-4};
    private static final double SHARE_STUCK = 0.05;

    private final Solution optimum;
    private final SplittableRandom random;
    private final int[] other;
    private final double[] chances;

    CoinPolicy(Solution optimum, long seed) {
        this.optimum = optimum;
        random = new SplittableRandom(seed);
        Choices choices = optimum.process().choices();
        other = Lists.ints(choices.states(), state -> {
            int[] allowed = Lists.where(choices.actions(state), action -> choices.allows(state, action));
            return allowed[random.nextInt(allowed.length)];
        });
        double usual = CHANCES[random.nextInt(CHANCES.length)];
        chances = Lists.doubles(other.length, state -> random.nextDouble() < SHARE_STUCK ? 1 : usual);
    }

    @Override
    public List<int[]> apply(List<int[]> states) {
        return Lists.map(states, state -> new int[] {
            random.nextDouble() < chances[state[0]]
                    ? other[state[0]]
                    : optimum.policy().action(state[0])
        });
    }

    /** Returns its exact cost. A horizon's periods are part of its states, so that is a total like any other. */
    Figure cost(Run run) {
        DecisionProcess process = optimum.process();
        SparseKernel.Builder kernel = new SparseKernel.Builder(other.length);
        double[] costs = new double[other.length];
        for (int state = 0; state < other.length; state++) {
            Map<Integer, Double> row = new TreeMap<>();
            for (int side = 0; side < 2; side++) {
                int action = side == 0 ? other[state] : optimum.policy().action(state);
                double chance = side == 0 ? chances[state] : 1 - chances[state];
                costs[state] += chance * process.choices().cost(state, action);
                Kernel.Visitor add = (next, move) -> row.merge(next, chance * move, Double::sum);
                process.drift().kernel().forEach(process.choices().post(state, action), add);
            }
            row.forEach(kernel::add);
            kernel.endRow();
        }
        Criterion given = process.criterion();
        Criterion criterion = !given.hasHorizon()
                ? given
                : given.discount(1) == 1 ? new Criterion.Total() : new Criterion.Discounted(given.discount(1));
        Choices mixed =
                new PlainChoices(costs.length, state -> 1, (state, only) -> costs[state], (state, only) -> state);
        return PolicyCost.of(
                new DecisionProcess(mixed, new Drift(kernel.build(), 1), criterion, process.start()), state -> 0, run);
    }
}
