package overhaul.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import overhaul.input.Field;
import overhaul.io.Csv;
import overhaul.io.Json;
import overhaul.io.WearModelWriter;
import overhaul.model.Labels;
import overhaul.model.wear.Part;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;
import overhaul.process.Criterion;
import overhaul.run.Text;

/** Seeded random models of each decision-process kind, and logs replayed from known tables. */
final class Families {
    private static final String WEAR_LOG = "wear-log";
    private static final String NOISY_LOG = "noisy-log";
    private static final int MOST_INSTANCES = 100_000;
    private static final int FEWEST_NOISY_RECORDS = 10;

    /** A model as files, with the settings that tell it from others of its family. */
    record Member(String name, Map<String, String> files, Map<String, String> varied) {
        /** Returns its model file's name. */
        String file() {
            return files.keySet().iterator().next();
        }
    }

    private final SplittableRandom random;

    private Families(SplittableRandom random) {
        this.random = random;
    }

    /** Reads one entry of {@code families}. A member does not depend on how many there are. */
    static List<Member> generate(Field family) {
        family.allowing(List.of("kind", "count", "seed", "size", "records", "shapes"));
        String kind = family.get("kind")
                .oneOf(List.of("wear", "inspection", "opportunistic", "system", "mdp", WEAR_LOG, NOISY_LOG));
        int count = family.get("count").integer(1, MOST_INSTANCES);
        int seed = family.integer("seed", 1);
        int size = family.find("size")
                .map(field -> field.integer(1, kind.equals("mdp") ? 2000 : 12))
                .orElse(
                        kind.equals("mdp")
                                ? 30
                                : List.of("inspection", "system").contains(kind) ? 2 : 3);
        List<Integer> lengths = family.find("records").stream()
                .flatMap(list -> list.oneOrMore().stream())
                .map(field -> field.integer(1, 10_000))
                .toList();
        if (lengths.isEmpty() == (kind.equals(WEAR_LOG) || kind.equals(NOISY_LOG))) {
            throw family.error(
                    "'records', the length of a log, goes with the kinds wear-log and noisy-log, and no other.");
        }
        if (kind.equals(NOISY_LOG)) {
            return noisyLogs(family, count, seed, lengths);
        }
        family.find("shapes").ifPresent(shapes -> {
            throw shapes.error("shapes go with kind noisy-log and no other. Remove them.");
        });
        SplittableRandom streams = new SplittableRandom(seed);
        List<Member> members = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            Families drawn = new Families(streams.split());
            String name = kind + "-size" + size + "-seed" + seed + "-" + number;
            if (kind.startsWith("wear")) {
                WearModel truth = drawn.wear(size);
                members.addAll(
                        lengths.isEmpty()
                                ? List.of(
                                        new Member(name, Map.of(name + ".yaml", WearModelWriter.yaml(truth)), Map.of()))
                                : logs(name, truth, lengths));
            } else {
                Object model =
                        switch (kind) {
                            case "mdp" -> drawn.table(size);
                            case "inspection" -> drawn.inspection(size);
                            case "system" -> drawn.system(size);
                            default -> drawn.opportunistic(size);
                        };
                members.add(new Member(name, Map.of(name + ".json", Json.pretty(model)), Map.of()));
            }
        }
        return members;
    }

    // To three digits, so that the files read well.
    private double between(double low, double high) {
        return Double.parseDouble(Text.number(random.nextDouble(low, high), 3));
    }

    private WearModel wear(int modes) {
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

    private static List<Member> logs(String name, WearModel truth, List<Integer> lengths) {
        String options = "estimate: {modes: " + truth.rates().modes(0) + ", max_rate: 14}\n";
        return lengths.stream()
                .map(records ->
                        log(name, truth, truth.runToLimits(records), options, Map.of("records", records.toString())))
                .toList();
    }

    // The shapes take turns. A truth's shorter logs are the beginnings of its longest.
    private static List<Member> noisyLogs(Field family, int count, int seed, List<Integer> lengths) {
        List<NoisyTruths.Shape> shapes = family.find("shapes")
                .map(list -> list.oneOrMore().stream()
                        .map(shape -> shape.oneOf(NoisyTruths.Shape.class))
                        .toList())
                .filter(list -> !list.isEmpty())
                .orElse(List.of(NoisyTruths.Shape.SMOOTH));
        SplittableRandom streams = new SplittableRandom(seed);
        List<Member> members = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            SplittableRandom random = streams.split();
            NoisyTruths.Shape shape = shapes.get((number - 1) % shapes.size());
            WearModel truth = new NoisyTruths(random).draw(shape);
            ReplacementLog whole = truth.randomLog(Collections.max(lengths), random.nextLong());
            for (int records : lengths) {
                if (records < FEWEST_NOISY_RECORDS) {
                    throw family.get("records")
                            .error(records + " records may not replace both parts. Give " + FEWEST_NOISY_RECORDS
                                    + " or more.");
                }
                members.add(log(
                        Text.label(shape) + "-seed" + seed + "-" + number,
                        truth,
                        whole.firstRecords(records),
                        "",
                        new TreeMap<>(Map.of("records", Integer.toString(records), "shape", Text.label(shape)))));
            }
        }
        return members;
    }

    private static Member log(
            String name, WearModel truth, ReplacementLog log, String options, Map<String, String> varied) {
        String stem = name + "-records" + varied.get("records");
        List<List<String>> rows = IntStream.range(0, 2)
                .boxed()
                .flatMap(part -> log.assets().get(0).times(part).stream()
                        .map(time -> List.of(truth.system().part(part).name(), Text.exact(time))))
                .toList();
        Map<String, String> files = new LinkedHashMap<>();
        files.put(stem + ".yaml", WearModelWriter.yaml(truth) + "history: " + stem + ".csv\n" + options);
        files.put(stem + ".csv", Csv.text(List.of("part", "time"), rows));
        return new Member(name, files, varied);
    }

    private Map<String, Object> inspection(int components) {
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

    private Map<String, Object> opportunistic(int components) {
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

    private Map<String, Object> system(int size) {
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

    private Map<String, Object> table(int states) {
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
}
