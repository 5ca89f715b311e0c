package overhaul.solver.caps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.process.Choices;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.process.Drift;
import overhaul.process.FiniteHorizon;
import overhaul.process.PlainChoices;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Workers;
import overhaul.solver.Figure;
import overhaul.solver.PolicyCost;

/** The cost of a policy that draws lots, with certain bounds. */
final class RandomCost {
    private RandomCost() {}

    static Figure of(DecisionProcess process, RandomPolicy policy, int start, Run run) {
        if (process.choices() instanceof FiniteHorizon horizon) {
            return overHorizon(process.criterion(), horizon, policy, start, run);
        }
        return policy.lots().isEmpty()
                ? PolicyCost.of(
                        new DecisionProcess(process.choices(), process.drift(), process.criterion(), start),
                        policy.usual(),
                        run)
                : PolicyCost.of(chain(process, policy, start), state -> 0, run);
    }

    private static double mean(Map<Integer, Double> chances, IntToDoubleFunction figure) {
        return Lists.sum(chances.entrySet(), each -> each.getValue() * figure.applyAsDouble(each.getKey()));
    }

    // One backward pass. Each period adds the rounding of one expectation and of a few sums.
    private static Figure overHorizon(
            Criterion criterion, FiniteHorizon horizon, RandomPolicy policy, int start, Run run) {
        Choices stage = horizon.stage();
        int size = stage.states();
        double discount = criterion.discount(1);
        double[] values = new double[size];
        double[] later = new double[horizon.kernel().rows()];
        Workers workers = run.workers();
        double error = 0;
        double magnitude = 0;
        for (int period = horizon.periods() - 1; period >= start / size; period--) {
            int first = period * size;
            horizon.kernel().expect(values, later, workers);
            PlainChoices.Cost value =
                    (state, action) -> stage.cost(state, action) + discount * later[stage.post(state, action)];
            Arrays.setAll(values, state -> value.of(state, policy.usual().action(first + state)));
            BiConsumer<Integer, Map<Integer, Double>> average = (state, chances) ->
                    values[state - first] = mean(chances, action -> value.of(state - first, action));
            policy.lots().subMap(first, first + size).forEach(average);
            magnitude = Math.max(magnitude, Math.max(StatUtils.max(values), -StatUtils.min(values)));
            error = discount * error + (horizon.kernel().terms() + 16) * Math.ulp(1.0) * magnitude;
        }
        double value = values[start % size];
        double width = value == 0 && StatUtils.min(values) == 0 ? 0 : error;
        return Figure.proven(value, value - width, value + width);
    }

    // Each state that draws gets a post-decision state of its own. Actions that take different times are discounted as
    // one duration whose discount is their mean one.
    private static DecisionProcess chain(DecisionProcess process, RandomPolicy policy, int start) {
        Choices choices = process.choices();
        Drift drift = process.drift();
        Criterion criterion = process.criterion();
        boolean even = drift.shortest() == drift.longest();
        int[] actions = Lists.ints(process.states(), policy.usual()::action);
        int[] posts = Lists.ints(actions.length, state -> choices.post(state, actions[state]));
        double[] costs = Lists.doubles(actions.length, state -> choices.cost(state, actions[state]));
        DoubleStream.Builder durations = DoubleStream.builder();
        IntStream.range(0, even ? 1 : process.posts()).forEach(post -> durations.add(drift.duration(post)));
        List<Map<Integer, Double>> rows = new ArrayList<>();
        policy.lots().forEach((state, chances) -> {
            IntToDoubleFunction time = action -> drift.duration(choices.post(state, action));
            double shortest = Lists.min(chances.keySet(), time::applyAsDouble);
            IntToDoubleFunction beyond = action -> time.applyAsDouble(action) - shortest;
            double kept = mean(chances, action -> criterion.discount(beyond.applyAsDouble(action)));
            Map<Integer, Double> row = new TreeMap<>();
            chances.forEach((action, chance) -> row.merge(
                    choices.post(state, action),
                    chance * criterion.discount(beyond.applyAsDouble(action)) / kept,
                    Double::sum));
            if (!even) {
                double leak = mean(chances, action -> criterion.leak(beyond.applyAsDouble(action)));
                double duration = criterion.longRun()
                        ? mean(chances, time)
                        : shortest
                                + (leak < kept ? Math.log1p(-leak) : Math.log(kept)) / Math.log(criterion.discount(1));
                durations.add(duration);
            }
            costs[state] = mean(chances, action -> choices.cost(state, action));
            posts[state] = process.posts() + rows.size();
            rows.add(row);
        });
        BlendedKernel blended = new BlendedKernel(drift.kernel(), rows);
        return new DecisionProcess(
                new PlainChoices(
                        costs.length, state -> 1, (state, only) -> costs[state], (state, only) -> posts[state]),
                new Drift(blended, durations.build().toArray()),
                criterion,
                start);
    }
}
