package overhaul.study.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.PoissonDistribution;
import overhaul.model.Labels;
import overhaul.model.wear.Part;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;
import overhaul.process.Criterion;
import overhaul.run.Fields;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Draws a model of each kind that a study's families offer. */
record RandomModels(SplittableRandom random) {
    private static final int PLANT_LEVELS = 6;

    // To three digits, so that the files read well.
    private double between(double low, double high) {
        return Text.round(random.nextDouble(low, high), 3);
    }

    WearModel wear(int modes) {
        return new WearModel(wearSystem(60), new RateTables(risingRates(modes), risingRates(modes)));
    }

    WearSystem wearSystem(int limit) {
        List<Part> parts = List.of(new Part("a", limit, between(50, 150)), new Part("b", limit, between(100, 400)));
        double joint =
                Math.rint(parts.get(1).cost() + between(0.3, 1) * parts.get(0).cost());
        return new WearSystem(new Labels("random wear", "period"), parts, joint, Criterion.average());
    }

    // Each rate is its higher neighbour's plus a step, so that the last is about 10.
    int[][] risingRates(int modes) {
        double[][] level = new double[modes + 1][modes + 1];
        int[][] rates = new int[modes][modes];
        for (int row = 0; row < modes; row++) {
            for (int column = 0; column < modes; column++) {
                level[row + 1][column + 1] = Math.max(level[row][column + 1], level[row + 1][column])
                        + random.nextDouble(16.0 / (2 * modes - 1));
                rates[row][column] = Math.min(14, 1 + (int) level[row + 1][column + 1]);
            }
        }
        return rates;
    }

    Map<String, Object> inspection(int components) {
        IntFunction<Map<String, Object>> component = i -> Fields.of("shape_rate", between(0.5, 3))
                .and("scale", between(0.15, 0.5))
                .and("limit", 2)
                .and("preventive_cost", between(3, 40))
                .and("corrective_cost", between(50, 120));
        List<Map<String, Object>> parts = Lists.indexed(components, component);
        return Fields.of("kind", "inspection")
                .and("levels", 8)
                .and("setup_cost", between(1, 50))
                .and("inspection_cost", between(0.5, 4))
                .and("downtime_cost", between(10, 60))
                .and("interval_step", 0.25)
                .and("max_steps", 12)
                .and("components", parts);
    }

    Map<String, Object> opportunistic(int components) {
        List<Map<String, Object>> parts = new ArrayList<>();
        for (int i = 0; i < components; i++) {
            double cost = between(1, 6);
            int limit = random.nextInt(5, 9);
            double last = between(0.1, 0.5);
            parts.add(Fields.of("cost", cost)
                    .and("corrective_cost", cost + (random.nextBoolean() ? 0 : random.nextInt(10)))
                    .and("removal_cost", between(0.2, 4))
                    .and("age_limit", limit)
                    .and("hazard", Lists.indexed(limit - 1, age -> Text.round(last * (age + 1) / limit, 3)))
                    .and(
                            "behind",
                            i == 0 || random.nextInt(3) == 0 ? List.of() : List.of("" + (1 + random.nextInt(i)))));
        }
        return Fields.of("kind", "opportunistic")
                .and("discount", 0.95)
                .and("setup_cost", between(0, 10))
                .and("components", parts);
    }

    Map<String, Object> system(int size) {
        List<Map<String, Object>> subsystems = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            int count = random.nextInt(1, 4);
            int step = random.nextInt(10, 40);
            int leap = random.nextInt(1, 10);
            double cost = between(10, 60);
            List<Double> row = List.of((100 - step - leap) / 100.0, step / 100.0, leap / 100.0);
            List<List<? extends Number>> transitions = List.of(
                    List.of(row.get(0), row.get(1), row.get(2), 0),
                    List.of(0, row.get(0), row.get(1), row.get(2)),
                    List.of(0, 0, row.get(0), (step + leap) / 100.0),
                    List.of(0, 0, 0, 1));
            Fields subsystem = Fields.of("count", count).and("needed", random.nextInt(1, count + 1));
            subsystem.and("setup_cost", between(0, 15)).and("transitions", transitions);
            Fields replace = Fields.of("name", "replace").and("to", 1).and("cost", cost);
            Fields repair = Fields.of("name", "repair").and("from", 3).and("to", List.of(0.4, 0.6));
            subsystems.add(subsystem.and(
                    "actions", List.of(replace, repair.and("cost", between(0.2 * cost, 0.7 * cost)))));
        }
        Fields system = Fields.of("kind", "system").and("criterion", "average").and("setup_cost", between(0, 100));
        system.and("downtime_cost", between(200, 800)).and("subsystems", subsystems);
        Fields all = Fields.of("among", Lists.indexed(size, i -> i + 1)).and("strength", between(0, 0.15));
        return system.and("interactions", List.of(all));
    }

    Map<String, Object> table(int states) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int pair = 0; pair < 3 * states; pair++) {
            double cost = between(0, 10);
            int[] next =
                    random.ints(0, states).distinct().limit(Math.min(4, states)).toArray();
            double[] weights = random.doubles(next.length, 0.1, 1).toArray();
            for (int i = 0; i < next.length; i++) {
                rows.add(Fields.of("state", "s" + pair / 3)
                        .and("action", "a" + pair % 3)
                        .and("cost", cost)
                        .and("next_state", "s" + next[i])
                        .and("probability", weights[i] / Arrays.stream(weights).sum()));
            }
        }
        return Fields.of("kind", "mdp").and("discount", 0.95).and("transitions", rows);
    }

    // Unlike components whose levels rise by Poisson jumps, with a setup that grows with their number.
    Map<String, Object> plant(int components) {
        List<Map<String, Object>> parts = new ArrayList<>();
        for (int i = 0; i < components; i++) {
            PoissonDistribution jumps = new PoissonDistribution(null, between(0.3, 0.7), 1e-12, 100);
            double cost = between(3, 8);

            IntToDoubleFunction tail = jump -> 1 - jumps.cumulativeProbability(jump - 1);
            IntFunction<List<Double>> row = from -> Lists.indexed(
                    PLANT_LEVELS,
                    to -> Text.round(
                            to < PLANT_LEVELS - 1 ? jumps.probability(to - from) : tail.applyAsDouble(to - from), 8));
            List<List<Double>> transitions = Lists.indexed(PLANT_LEVELS, row);
            parts.add(Fields.of("cost", cost)
                    .and("corrective_cost", between(2 * cost, 4 * cost))
                    .and("transitions", transitions));
        }
        return Fields.of("kind", "opportunistic")
                .and("discount", 0.95)
                .and("setup_cost", 3 * components)
                .and("components", parts);
    }
}
