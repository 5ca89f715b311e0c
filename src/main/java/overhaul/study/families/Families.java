package overhaul.study.families;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import overhaul.document.Json;
import overhaul.input.Field;
import overhaul.io.Csv;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearModelWriter;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Seeded random models of each decision-process kind, and logs replayed from known tables. */
public final class Families {
    private static final String WEAR_LOG = "wear-log";
    private static final String NOISY_LOG = "noisy-log";
    private static final String PLANTED_LOG = "planted-log";
    private static final String AWKWARD = "awkward";
    private static final int MOST_INSTANCES = 100_000;
    private static final int FEWEST_NOISY_RECORDS = 10;

    /** A model as files, with the settings that tell it from others of its family. */
    public record Member(String name, Map<String, String> files, Map<String, String> varied) {
        /** Returns its model file's name. */
        public String file() {
            return files.keySet().iterator().next();
        }
    }

    private Families() {}

    /** Reads one entry of {@code families}. A member does not depend on how many there are. */
    public static List<Member> generate(Field family) {
        family.allowing(List.of("kind", "count", "seed", "size", "records", "shapes", "states"));
        String kind = family.get("kind")
                .oneOf(List.of(
                        "wear",
                        "inspection",
                        "opportunistic",
                        "plant",
                        "system",
                        "mdp",
                        WEAR_LOG,
                        NOISY_LOG,
                        PLANTED_LOG,
                        AWKWARD));
        int count = family.get("count").integer(1, MOST_INSTANCES);
        int seed = family.integer("seed", 1);

        List<Integer> lengths = family.find("records").stream()
                .flatMap(list -> list.oneOrMore().stream())
                .map(field -> field.integer(1, 10_000))
                .toList();
        if (lengths.isEmpty() == List.of(WEAR_LOG, NOISY_LOG, PLANTED_LOG).contains(kind)) {
            throw family.error(
                    "'records', the length of a log, goes with the kinds wear-log, noisy-log and planted-log, and no other.");
        }
        family.find("states").filter(any -> !kind.equals(PLANTED_LOG)).ifPresent(states -> {
            throw states.error("states go with kind planted-log and no other. Remove them.");
        });
        if (kind.equals(NOISY_LOG)) {
            return noisyLogs(family, count, seed, lengths);
        }
        family.find("shapes").ifPresent(shapes -> {
            throw shapes.error("shapes go with kind noisy-log and no other. Remove them.");
        });
        if (kind.equals(PLANTED_LOG)) {
            return plantedLogs(family, count, seed, lengths);
        }
        return drawn(family, kind, count, seed, lengths);
    }

    private static List<Member> drawn(Field family, String kind, int count, int seed, List<Integer> lengths) {
        int usualSize =
                kind.equals("mdp") ? 30 : List.of("inspection", "system").contains(kind) ? 2 : 3;
        int size = family.find("size")
                .map(field -> field.integer(1, List.of("mdp", "plant").contains(kind) ? 2000 : 12))
                .orElse(usualSize);
        SplittableRandom streams = new SplittableRandom(seed);
        List<Member> members = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            if (kind.equals(AWKWARD)) {
                members.add(awkward(seed, number, streams.split()));
                continue;
            }
            RandomModels drawn = new RandomModels(streams.split());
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
                            case "plant" -> drawn.plant(size);
                            case "system" -> drawn.system(size);
                            default -> drawn.opportunistic(size);
                        };
                members.add(new Member(name, Map.of(name + ".json", Json.pretty(model)), Map.of()));
            }
        }
        return members;
    }

    // The flavours take turns.
    private static Member awkward(int seed, int number, SplittableRandom random) {
        List<AwkwardModels.Flavour> flavours = List.of(AwkwardModels.Flavour.values());
        AwkwardModels.Flavour flavour = flavours.get((number - 1) % flavours.size());
        String name = Text.label(flavour) + "-seed" + seed + "-" + number;
        return new Member(
                name,
                Map.of(name + ".json", Json.pretty(new AwkwardModels(flavour, random).draw())),
                Map.of("flavour", Text.label(flavour)));
    }

    private static List<Member> logs(String name, WearModel truth, List<Integer> lengths) {
        String options = "estimate: {modes: " + truth.rates().modes(0) + ", max_rate: 14}\n";
        Function<Integer, Families.Member> logOf =
                records -> log(name, truth, truth.runToLimits(records), options, Map.of("records", records.toString()));
        return Lists.map(lengths, logOf);
    }

    private static List<Member> plantedLogs(Field family, int count, int seed, List<Integer> lengths) {
        int modes = family.find("size").map(field -> field.integer(1, 100)).orElse(10);
        int states = family.find("states")
                .map(field -> field.integer(1, PlantedTables.MOST_STATES))
                .orElse(1);
        String options = "estimate: {modes: " + modes + ", max_rate: " + PlantedTables.MAX_RATE + "}\n";
        SplittableRandom streams = new SplittableRandom(seed);
        List<Member> members = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            WearModel truth = new PlantedTables(modes, streams.split())
                    .draw(states)
                    .orElseThrow(() -> family.get("states")
                            .error("no tables of " + Text.count(modes, "mode")
                                    + " were found whose replay passes through " + states + " states. Ask for fewer."));
            String name = "planted-size" + modes + "-states" + states + "-seed" + seed + "-" + number;
            for (int records : lengths) {
                ReplacementLog log = truth.runToLimits(records).firstRecords(records);
                if (Lists.any(2, part -> log.assets().get(0).times(part).isEmpty())) {
                    throw family.get("records")
                            .error(records + " records do not replace both parts of " + name + ". Give more.");
                }
                members.add(log(name, truth, log, options, Map.of("records", Integer.toString(records))));
            }
        }
        return members;
    }

    // The shapes take turns. A truth's shorter logs are the beginnings of its longest.
    private static List<Member> noisyLogs(Field family, int count, int seed, List<Integer> lengths) {
        List<NoisyTruths.Shape> shapes = family.find("shapes")
                .map(list -> Lists.map(list.oneOrMore(), shape -> shape.oneOf(NoisyTruths.Shape.class)))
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
}
