package overhaul.fit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import overhaul.run.Lists;

/** A fleet whose lives are known, which can be written as a table of any shape and with the flaws of real exports. */
final class SimulatedFleet {
    private static final LocalDate OPENING = LocalDate.of(2001, 1, 1);

    private static final Map<String, List<String>> TONGUES = Map.of(
            "asset", List.of("Anlage", "\u00c9quipement", "Maszyna", "\u8a2d\u5099"),
            "time", List.of("Laufzeit", "Dur\u00e9e", "Czas", "Tiempo"),
            "date", List.of("Datum", "Fecha", "Data", "\u65e5\u4ed8"),
            "entry", List.of("Einbau", "Montage", "Alta"),
            "lower", List.of("von", "desde"),
            "upper", List.of("bis", "hasta"),
            "event", List.of("Befund", "Suceso", "Zdarzenie", "\u00c9tat"));

    private static final Map<String, List<String>> WORDS = Map.of(
            "failed", List.of("defekt", "panne", "awaria", "\u6545\u969c"),
            "planned", List.of("geplant", "pr\u00e9ventif", "planowa"),
            "running", List.of("in Betrieb", "en marche", "dzia\u0142a"),
            "installed", List.of("eingebaut", "pos\u00e9", "montaje"));

    enum Shape {
        LIVES,
        INTERVALS,
        DATE_PAIRS,
        LOG_BY_DATE,
        LOG_BY_METER
    }

    /** A flaw of an export. Those from PLACEHOLDER on lose a record for good. */
    enum Flaw {
        SHUFFLED,
        HEADINGS,
        STRANGE_HEADINGS,
        STRANGE_WORDS,
        HARMLESS_COLUMNS,
        GROUPED,
        TOTAL,
        RESPELT,
        INSPECTIONS,
        CANCELLED_EVENT,
        CANCELLED_STATUS,
        UNKNOWN_WORD,
        RENAMED,
        ENTERED_TWICE,
        PLACEHOLDER,
        MISTYPED_YEAR,
        SILENT;

        boolean losesRecords() {
            return compareTo(PLACEHOLDER) >= 0;
        }

        boolean fits(Shape shape) {
            return switch (this) {
                case SHUFFLED,
                        HEADINGS,
                        STRANGE_HEADINGS,
                        STRANGE_WORDS,
                        HARMLESS_COLUMNS,
                        TOTAL,
                        CANCELLED_EVENT,
                        CANCELLED_STATUS,
                        UNKNOWN_WORD -> true;
                case GROUPED, RESPELT, INSPECTIONS, RENAMED, ENTERED_TWICE -> shape.compareTo(Shape.LOG_BY_DATE) >= 0;
                case PLACEHOLDER -> shape == Shape.LOG_BY_DATE || shape == Shape.DATE_PAIRS;
                case MISTYPED_YEAR, SILENT -> shape == Shape.LOG_BY_DATE;
            };
        }
    }

    /** A life in whole days, whose event is how it ended. */
    private record Life(int asset, int from, int to, String event) {}

    final int end;
    private final Random random;
    private final List<Life> lives = new ArrayList<>();

    /** Draws a fleet that is watched for so many scales, with lives in the ratio that a chance gives. */
    SimulatedFleet(Random random, int assets, double scales, DoubleUnaryOperator life) {
        this.random = random;
        double scale = random.nextDouble(150, 300);
        double limit = random.nextBoolean() ? Double.POSITIVE_INFINITY : scale * random.nextDouble(0.9, 1.6);
        end = (int) (scales * scale);
        for (int asset = 1; asset <= assets; asset++) {
            for (int from = random.nextInt(end / 10); from < end; ) {
                double length = scale * life.applyAsDouble(random.nextDouble());
                int to = from + (int) Math.ceil(Math.min(Math.min(length, limit), end));
                lives.add(new Life(
                        asset,
                        from,
                        Math.min(to, end),
                        to >= end ? "running" : length <= limit ? "failed" : "planned"));
                from = to;
            }
        }
    }

    Lifetimes truth() {
        Lifetimes truth = new Lifetimes();
        lives.forEach(life -> truth.add(0, life.to() - life.from(), life.event().equals("failed")));
        return truth;
    }

    static String date(int day) {
        return OPENING.plusDays(day).toString();
    }

    String write(Shape shape, Set<Flaw> flaws) {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < lives.size(); i++) {
            Life life = lives.get(i);
            boolean first = i == 0 || lives.get(i - 1).asset() != life.asset();
            rows(shape, life, first, flaws)
                    .forEach(row -> rows.add(new ArrayList<>(Lists.concat(row, List.of("CLOSE")))));
        }
        spoil(rows, flaws);
        String header = (flaws.contains(Flaw.HEADINGS)
                        ? List.of(
                                "Asset No.,Age (days),Status",
                                "Unit,Lower bound,Upper bound,Status",
                                "Serial,Date installed,Date removed,Outcome",
                                "Equipment,Completed,Work type",
                                "Machine,Hours [h],Status")
                        : List.of(
                                "asset,time,event",
                                "asset,lower,upper,event",
                                "asset,entry,time,event",
                                "asset,date,event",
                                "asset,time,event"))
                .get(shape.ordinal());
        List<String> headings = new ArrayList<>(List.of((header + ",WO state").split(",")));
        if (flaws.contains(Flaw.STRANGE_HEADINGS)) {
            headings.replaceAll(heading -> strange(heading, TONGUES));
        }
        if (flaws.contains(Flaw.STRANGE_WORDS)) {
            Map<String, String> spelt = new HashMap<>();
            new TreeSet<>(WORDS.keySet()).forEach(word -> spelt.put(word, strange(word, WORDS)));
            rows.forEach(row -> row.replaceAll(cell -> spelt.getOrDefault(cell, cell)));
        }
        if (flaws.contains(Flaw.HARMLESS_COLUMNS)) {
            addHarmless(headings, Lists.filter(rows, row -> row.size() > 2));
        }
        return String.join(",", headings) + "\n" + String.join("\n", Lists.map(rows, row -> String.join(",", row)))
                + "\n";
    }

    // A third of the words stay, a third are of another language, and a third are nonsense.
    private String strange(String word, Map<String, List<String>> tongues) {
        List<String> others = tongues.getOrDefault(word, List.of(word));
        return switch (tongues.containsKey(word) ? random.nextInt(3) : 0) {
            case 0 -> word;
            case 1 -> others.get(random.nextInt(others.size()));
            default -> nonsense();
        };
    }

    private String nonsense() {
        return random.ints(6, 'j', 'z')
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    /** Adds three to five columns that tell nothing about the lives. Half of them have headings that say nothing either. */
    private void addHarmless(List<String> headings, List<List<String>> rows) {
        int event = headings.size() - 2;
        List<Map.Entry<String, Function<List<String>, Object>>> columns = new ArrayList<>(List.of(
                Map.entry("Fitter", row -> "ABCD".charAt(random.nextInt(4))),
                Map.entry("Invoice", row -> random.nextInt(10_000, 90_000) / 100.0),
                Map.entry("Priority", row -> random.nextInt(1, 5)),
                Map.entry("Warranty", row -> random.nextInt(4) == 0 ? "Y" : "N"),
                Map.entry(
                        "Downtime", row -> row.get(event).equals("failed") ? random.nextInt(4, 48) : random.nextInt(4)),
                Map.entry(
                        "Site",
                        row -> List.of("North", "South", "Dock")
                                .get(Math.floorMod(row.get(0).hashCode(), 3))),
                Map.entry("Order", row -> "WO" + random.nextInt(1_000_000)),
                Map.entry(
                        "Remarks",
                        row -> List.of("", "", "", "see photo", "new guard").get(random.nextInt(5)))));
        Collections.shuffle(columns, random);
        for (Map.Entry<String, Function<List<String>, Object>> column : columns.subList(0, random.nextInt(3, 6))) {
            headings.add(random.nextBoolean() ? column.getKey() : nonsense());
            rows.forEach(row -> row.add(column.getValue().apply(row).toString()));
        }
    }

    private List<List<String>> rows(Shape shape, Life life, boolean first, Set<Flaw> flaws) {
        boolean late = life.from() > end / 2;
        String name = life.asset() == 2 && late && flaws.contains(Flaw.RENAMED)
                ? "Q-900"
                : String.format(
                        late && life.asset() > 2 && flaws.contains(Flaw.RESPELT) ? "p%d" : "P-%03d", life.asset());
        String age = String.valueOf(life.to() - life.from());
        boolean running = life.event().equals("running");
        if (shape == Shape.LIVES) {
            return List.of(List.of(name, age, life.event()));
        } else if (shape == Shape.INTERVALS) {
            return List.of(List.of(name, age, life.event().equals("failed") ? age : "NULL", life.event()));
        } else if (shape == Shape.DATE_PAIRS) {
            return List.of(List.of(name, date(life.from()), running ? "" : date(life.to()), life.event()));
        }
        IntFunction<String> when =
                day -> shape == Shape.LOG_BY_DATE ? date(day) : String.valueOf(day + 371 * life.asset());
        List<List<String>> rows = new ArrayList<>();
        if (first) {
            rows.add(List.of(name, when.apply(life.from()), "installed"));
        }
        if (flaws.contains(Flaw.SILENT) && life.asset() == 1 && !first) {
            return rows;
        }
        if (flaws.contains(Flaw.INSPECTIONS)) {
            rows.add(List.of(name, when.apply((life.from() + life.to()) / 2), "Inspection"));
        }
        if (!running || shape == Shape.LOG_BY_METER) {
            rows.add(List.of(name, when.apply(life.to()), life.event()));
        }
        if (flaws.contains(Flaw.ENTERED_TWICE)
                && life.event().equals("failed")
                && life.to() + 1 < end
                && random.nextInt(5) == 0) {
            rows.add(List.of(name, when.apply(life.to() + 1), "failed"));
        }
        return rows;
    }

    private void spoil(List<List<String>> rows, Set<Flaw> flaws) {
        int event = rows.get(0).size() - 2;
        List<List<String>> failures =
                new ArrayList<>(Lists.filter(rows, row -> row.get(event).equals("failed")));
        Collections.shuffle(failures, random);
        for (Flaw flaw : flaws) {
            List<String> row = failures.get(flaw.ordinal() % failures.size());
            switch (flaw) {
                case CANCELLED_EVENT -> rows.add(rows.indexOf(row), with(row, event, "Cancelled"));
                case CANCELLED_STATUS -> rows.add(rows.indexOf(row), with(row, event + 1, "CAN"));
                case UNKNOWN_WORD -> row.set(event, "Kaputt");
                case PLACEHOLDER -> row.set(1, "1900-01-01");
                case MISTYPED_YEAR -> row.set(1, "2091-03-04");
                default -> {}
            }
        }
        if (flaws.contains(Flaw.SHUFFLED)) {
            Collections.shuffle(rows, random);
        } else if (flaws.contains(Flaw.GROUPED)) {
            for (int i = rows.size() - 1; i > 0; i--) {
                rows.get(i)
                        .set(
                                0,
                                rows.get(i).get(0).equals(rows.get(i - 1).get(0))
                                        ? ""
                                        : rows.get(i).get(0));
            }
        }
        if (flaws.contains(Flaw.TOTAL)) {
            rows.add(new ArrayList<>(List.of("Total", "123456")));
        }
    }

    private static List<String> with(List<String> row, int column, String cell) {
        List<String> copy = new ArrayList<>(row);
        copy.set(column, cell);
        return copy;
    }
}
