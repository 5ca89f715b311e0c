package overhaul.internal.kind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import overhaul.internal.io.Json;
import overhaul.model.Labels;
import overhaul.model.wear.Part;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;
import overhaul.process.Criterion;
import overhaul.run.Text;

/** Draws a model of each kind that a study's families offer. */
final class RandomModels {
    private static final int PLANT_LEVELS = 6;

    private final SplittableRandom random;

    RandomModels(SplittableRandom random) {
        this.random = random;
    }

    // To three digits, so that the files read well.
    private double between(double low, double high) {
        return Double.parseDouble(Text.number(random.nextDouble(low, high), 3));
    }

    WearModel wear(int modes) {
        List<Part> parts = List.of(new Part("a", 60, between(50, 150)), new Part("b", 60, between(100, 400)));
        double joint =
                Math.rint(parts.get(1).cost() + between(0.3, 1) * parts.get(0).cost());
        return new WearModel(
                new WearSystem(new Labels("random wear", "period"), parts, joint, Criterion.average()),
                new RateTables(risingRates(modes), risingRates(modes)));
    }

    // Each rate is its higher neighbour's plus a step, so that the last is about 10.
    private int[][] risingRates(int modes) {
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
        List<Map<String, Object>> parts = IntStream.range(0, components)
                .mapToObj(i -> Json.object(
                        "shape_rate",
                        between(0.5, 3),
                        "scale",
                        between(0.15, 0.5),
                        "limit",
                        2,
                        "preventive_cost",
                        between(3, 40),
                        "corrective_cost",
                        between(50, 120)))
                .toList();
        return Json.object(
                "kind",
                "inspection",
                "levels",
                8,
                "setup_cost",
                between(1, 50),
                "inspection_cost",
                between(0.5, 4),
                "downtime_cost",
                between(10, 60),
                "interval_step",
                0.25,
                "max_steps",
                12,
                "components",
                parts);
    }

    Map<String, Object> opportunistic(int components) {
        List<Map<String, Object>> parts = new ArrayList<>();
        for (int i = 0; i < components; i++) {
            double cost = between(1, 6);
            int limit = random.nextInt(5, 9);
            double last = between(0.1, 0.5);
            parts.add(Json.object(
                    "cost",
                    cost,
                    "corrective_cost",
                    cost + (random.nextBoolean() ? 0 : random.nextInt(10)),
                    "removal_cost",
                    between(0.2, 4),
                    "age_limit",
                    limit,
                    "hazard",
                    IntStream.range(1, limit)
                            .mapToObj(age -> Double.valueOf(Text.number(last * age / limit, 3)))
                            .toList(),
                    "behind",
                    i == 0 || random.nextInt(3) == 0 ? List.of() : List.of(Integer.toString(1 + random.nextInt(i)))));
        }
        return Json.object(
                "kind", "opportunistic", "discount", 0.95, "setup_cost", between(0, 10), "components", parts);
    }

    Map<String, Object> system(int size) {
        List<Map<String, Object>> subsystems = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            int count = random.nextInt(1, 4);
            int step = random.nextInt(10, 40);
            int leap = random.nextInt(1, 10);
            double cost = between(10, 60);
            List<Double> row = List.of((100 - step - leap) / 100.0, step / 100.0, leap / 100.0);
            subsystems.add(Json.object(
                    "count", count,
                    "needed", random.nextInt(1, count + 1),
                    "setup_cost", between(0, 15),
                    "transitions",
                            List.of(
                                    List.of(row.get(0), row.get(1), row.get(2), 0),
                                    List.of(0, row.get(0), row.get(1), row.get(2)),
                                    List.of(0, 0, row.get(0), (step + leap) / 100.0),
                                    List.of(0, 0, 0, 1)),
                    "actions",
                            List.of(
                                    Json.object("name", "replace", "to", 1, "cost", cost),
                                    Json.object(
                                            "name",
                                            "repair",
                                            "from",
                                            3,
                                            "to",
                                            List.of(0.4, 0.6),
                                            "cost",
                                            between(0.2 * cost, 0.7 * cost)))));
        }
        return Json.object(
                "kind",
                "system",
                "criterion",
                "average",
                "setup_cost",
                between(0, 100),
                "downtime_cost",
                between(200, 800),
                "subsystems",
                subsystems,
                "interactions",
                List.of(Json.object(
                        "among", IntStream.rangeClosed(1, size).boxed().toList(), "strength", between(0, 0.15))));
    }

    Map<String, Object> table(int states) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (int pair = 0; pair < 3 * states; pair++) {
            double cost = between(0, 10);
            int[] next =
                    random.ints(0, states).distinct().limit(Math.min(4, states)).toArray();
            double[] weights = random.doubles(next.length, 0.1, 1).toArray();
            for (int i = 0; i < next.length; i++) {
                rows.add(Json.object(
                        "state",
                        "s" + pair / 3,
                        "action",
                        "a" + pair % 3,
                        "cost",
                        cost,
                        "next_state",
                        "s" + next[i],
                        "probability",
                        weights[i] / Arrays.stream(weights).sum()));
            }
        }
        return Json.object("kind", "mdp", "discount", 0.95, "transitions", rows);
    }

    // Unlike components whose levels rise by Poisson jumps, with a setup that grows with their number.
    Map<String, Object> plant(int components) {
        List<Map<String, Object>> parts = new ArrayList<>();
        for (int i = 0; i < components; i++) {
            PoissonDistribution jumps = new PoissonDistribution(null, between(0.3, 0.7), 1e-12, 100);
            double cost = between(3, 8);
            List<List<Double>> transitions = IntStream.range(0, PLANT_LEVELS)
                    .mapToObj(from -> IntStream.range(0, PLANT_LEVELS)
                            .mapToObj(to -> to < PLANT_LEVELS - 1
                                    ? jumps.probability(to - from)
                                    : 1 - jumps.cumulativeProbability(to - from - 1))
                            .map(chance -> Double.valueOf(Text.number(chance, 8)))
                            .toList())
                    .toList();
            parts.add(Json.object(
                    "cost", cost, "corrective_cost", between(2 * cost, 4 * cost), "transitions", transitions));
        }
        return Json.object(
                "kind", "opportunistic", "discount", 0.95, "setup_cost", 3 * components, "components", parts);
    }
}
