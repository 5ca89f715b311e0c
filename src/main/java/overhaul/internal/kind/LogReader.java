package overhaul.internal.kind;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.input.Column;
import overhaul.input.Field;
import overhaul.input.Header;
import overhaul.input.Reading;
import overhaul.input.Sources;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.internal.input.AssetNames;
import overhaul.internal.input.DateStyle;
import overhaul.internal.input.Moments;
import overhaul.internal.input.RecordHeadings;
import overhaul.internal.input.Records;
import overhaul.internal.input.UnusedColumns;
import overhaul.internal.model.TimeUnits;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;
import overhaul.model.Labels;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.LogLines;
import overhaul.model.wear.Part;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.ReplacementLog.Asset;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearSystem;
import overhaul.run.Text;

/** Reads a replacement log: columns {@code part}, {@code time} or {@code date}, and optionally {@code asset} and {@code event}. */
final class LogReader {
    private static final Header HEADER = new Header(
            List.of(List.of("part"), List.of("time", "date")), List.of("asset", "event"), RecordHeadings.OF_LIVES);
    private static final List<String> JOINERS = List.of(",", "+", "&", ";", "/", ".", "and", "");
    private static final double SECONDS_A_DAY = 86_400;

    /** A part whose usual life is shorter than this many days may really be replaced twice in one. */
    private static final double SHORT_LIFE = 2;

    /** A replacement, at a time in the file's own terms. */
    private record Event(double stamp, int row, boolean planned) {}

    private final Field root;
    private final WearSystem system;
    private final Sources sources;
    private final Table table;
    private final Records records;
    private final Column when;
    private final EventColumn kinds;
    private final boolean dated;
    private final Map<String, String> assetNames = new HashMap<>();

    /** Each asset's events for each part. Assets are in the order of their names, whatever the order of the rows. */
    private final SortedMap<String, List<List<Event>>> events = new TreeMap<>();

    private final Map<String, Integer> partsByCell = new HashMap<>();
    private final List<String> repeats = new ArrayList<>();
    private final Map<String, Integer> otherParts = new TreeMap<>();

    LogReader(Field root, WearSystem system, Sources sources) {
        this.root = root;

        this.sources = sources;
        Field history = root.get("history");
        table = sources.table(history, HEADER, "other_parts");
        // Beside a date, a time such as 14:30 is the time of day and not an age.
        Optional<Column> time = table.find("time")
                .filter(column -> !TableOptions.of(history).columns().containsKey("date"))
                .filter(column ->
                        table.find("date").isEmpty() || !column.text(0).matches("|\\d\\d?:\\d\\d.*"));
        when = time.orElseGet(() -> table.column("date"));
        dated = time.isEmpty() || when.holdsDates();
        records = new Records(table, sources::warn);
        records.use(when, dated ? "the date" : "the time");
        records.use("part", "the part");
        records.use("asset", "the asset");
        kinds = new EventColumn(records);
        Labels labels = LifetimeReader.labels(root, system.labels(), dated);
        this.system = new WearSystem(labels, system.parts(), system.jointCost(), system.criterion());
    }

    WearHistory read(FitOptions options, Optional<RateTables> givenRates) {
        collect();
        double unit = dated ? TimeUnits.ofDates(root, system.labels()) : 1;
        Optional<Double> origin = dated ? root.find("start").map(this::start) : Optional.of(0.0);
        if (!dated && root.find("start").isPresent()) {
            throw root.get("start").error("the log has times, which count from 0, and no dates. Remove 'start'.");
        }
        mergeRepeats();
        List<Asset> assets = new ArrayList<>();
        List<List<List<Integer>>> lines = new ArrayList<>();
        events.forEach((key, parts) -> {
            Asset asset = asset(assetNames.getOrDefault(key, key), parts, origin, unit);
            if (asset.length() > 0) {
                assets.add(asset);
                lines.add(Lists.map(parts, list -> Lists.map(list, event -> table.line(event.row()))));
            }
        });
        for (int part = 0; part < 2; part++) {
            int wanted = part;
            if (assets.stream().allMatch(asset -> asset.times(wanted).isEmpty())) {
                throw table.error(
                        "no row replaces " + Text.quote(system.part(part).name())
                                + " after the start. Check the part's name in the model, or add its records.");
            }
        }
        Reading reading =
                records.reading(dated ? Reading.Shape.LOG_BY_DATE : Reading.Shape.LOG_BY_METER, kinds.account());
        sources.account(reading);
        int rowsLeftOut = (int) Lists.sum(reading.leftOut(), Reading.LeftOut::count);
        LogLines places = new LogLines(table.file(), lines, kinds.stated());
        WearHistory history =
                new WearHistory(system, new ReplacementLog(assets), options, givenRates, rowsLeftOut, places);
        LogWarnings.of(history).forEach(sources::warn);
        return history;
    }

    // Two orders for one part on one day are one renewal, which came at the limit if either says so.
    private void mergeRepeats() {
        double day =
                dated ? SECONDS_A_DAY : Names.key(system.labels().timeUnit()).equals("day") ? 1 : 0;
        for (int part = 0; part < 2; part++) {
            int wanted = part;
            List<List<Event>> lists = Lists.map(events.values(), parts -> parts.get(wanted));
            lists.forEach(list -> list.sort(Comparator.comparingDouble(Event::stamp)));
            double[] lives = lists.stream()
                    .flatMapToDouble(list -> IntStream.range(1, list.size())
                            .mapToDouble(
                                    n -> list.get(n).stamp() - list.get(n - 1).stamp()))
                    .toArray();
            boolean byDay = day > 0 && (lives.length == 1 || StatUtils.mean(lives) >= SHORT_LIFE * day);
            DoubleUnaryOperator moment = stamp -> !byDay ? stamp : dated ? Math.floor(stamp / day) : Math.ceil(stamp);
            lists.forEach(list -> merge(list, moment, system.part(wanted)));
        }
        if (!repeats.isEmpty()) {
            sources.warn(repeats.get(0) + " Such duplicates are merged into one renewal; the log has "
                    + Text.count(repeats.size()) + "."
                    + (table.find("asset").isEmpty() ? " If they are different machines, add an 'asset' column." : ""));
        }
    }

    private void merge(List<Event> sorted, DoubleUnaryOperator moment, Part part) {
        List<Event> merged = new ArrayList<>();
        for (Event event : sorted) {
            int last = merged.size() - 1;
            if (last < 0 || moment.applyAsDouble(merged.get(last).stamp()) != moment.applyAsDouble(event.stamp())) {
                merged.add(event);
                continue;
            }
            Event kept = merged.get(last);
            merged.set(last, new Event(kept.stamp(), kept.row(), kept.planned() && event.planned()));
            repeats.add(table.file() + ":" + table.line(event.row()) + ": " + part.title() + " is replaced "
                    + (kept.stamp() == event.stamp() ? "at the same time" : "on the same day") + " as on line "
                    + table.line(kept.row()) + ".");
        }
        sorted.clear();
        sorted.addAll(merged);
    }

    private void collect() {
        Field history = root.get("history");
        // Whoever names the columns has an export of many parts; elsewhere an unknown part is more likely a slip.
        boolean skipOthers = history.isMapping()
                && history.find("other_parts")
                        .map(field -> field.oneOf(List.of("skip", "error")).equals("skip"))
                        .orElse(history.find("columns").isPresent());
        Column part = table.column("part");
        Optional<Column> asset = table.find("asset");
        Map<String, Integer> spellings = new LinkedHashMap<>();
        asset.ifPresent(
                names -> IntStream.range(0, table.rows()).forEach(row -> spellings.putIfAbsent(names.text(row), row)));
        Map<String, String> keys = AssetNames.keys(records, spellings, any -> false);
        Moments moments = new Moments(records, when, dated);
        BitSet used = new BitSet();

        for (int row = 0; row < table.rows(); row++) {
            int replaced = partsByCell.computeIfAbsent(part.text(row), this::partsIn);
            if (replaced == 0 && !skipOthers) {
                throw part.error(
                        row,
                        "is not a part of the model. Write "
                                + Text.quote(system.part(0).name()) + ", "
                                + Text.quote(system.part(1).name())
                                + " or both. To leave out the rows of other parts, write 'history: {file: ..., other_parts: skip}'.");
            }
            if (replaced == 0) {
                records.leaveOut(row, Records.OTHER_PARTS);
                otherParts.merge(part.text(row), 1, Integer::sum);
                continue;
            }
            EventColumn.Meaning meaning = kinds.read(row);
            if (meaning == EventColumn.Meaning.NONE) {
                records.leaveOut(row, "of events that replace nothing");
                continue;
            }
            moments.requireReal(row);
            used.set(row);
            String name = asset.isPresent() ? asset.get().name(row) : "";
            String key = keys.getOrDefault(name, name);
            assetNames.putIfAbsent(key, name);
            List<List<Event>> lists = events.computeIfAbsent(key, any -> List.of(new ArrayList<>(), new ArrayList<>()));
            Event event = new Event(
                    dated ? when.instant(row) : when.number(row), row, meaning == EventColumn.Meaning.PLANNED);
            for (int index = 0; index < 2; index++) {
                if ((replaced >> index & 1) != 0) {
                    lists.get(index).add(event);
                }
            }
        }
        if (!otherParts.isEmpty()) {
            sources.warn(table.file() + ": the rows of other parts are left out: " + Text.tally(otherParts) + ".");
        }
        UnusedColumns.check(records, used::get, false);
    }

    private int partsIn(String cell) {
        String key = Names.key(cell);
        String first = Names.key(system.part(0).name());
        String second = Names.key(system.part(1).name());
        // A spreadsheet may have turned the name 1 into 1.0.
        for (String spelling : List.of(key, key.replaceFirst("(?<=\\d)[.,]0+$", ""))) {
            if (spelling.equals(first) || spelling.equals(second)) {
                return spelling.equals(first) ? 1 : 2;
            }
        }
        boolean both = key.equals("both")
                || JOINERS.stream()
                        .filter(joiner -> !joiner.isEmpty() || cell.contains(" "))
                        .anyMatch(joiner -> key.equals(first + joiner + second) || key.equals(second + joiner + first));
        return both ? 3 : 0;
    }

    private double start(Field start) {
        Stream<String> dates = Stream.concat(
                Stream.of(start.text()), IntStream.range(0, table.rows()).mapToObj(when::text));
        return start.build(
                () -> DateStyle.of(dates, TableOptions.of(root.get("history"))).parse(start.text()));
    }

    // Removes the events at the origin, which only say that the part was new then.
    private Asset asset(String name, List<List<Event>> parts, Optional<Double> start, double unit) {
        double origin = start.orElseGet(() -> parts.stream()
                .flatMap(List::stream)
                .mapToDouble(Event::stamp)
                .min()
                .orElseThrow());
        OptionalInt worn = OptionalInt.empty();
        List<List<Double>> times = new ArrayList<>();
        List<Set<Double>> planned = new ArrayList<>();
        Function<Event, Double> time = event -> (event.stamp() - origin) / unit;
        for (int part = 0; part < 2; part++) {
            List<Event> list = parts.get(part);
            list.forEach(event -> check(event, origin, unit));
            if (!list.removeIf(event -> event.stamp() == origin) && start.isEmpty()) {
                worn = OptionalInt.of(part);
            }
            times.add(Lists.map(list, time));
            planned.add(list.stream().filter(Event::planned).map(time).collect(Collectors.toSet()));
        }
        return new Asset(name, times.get(0), times.get(1), worn, planned.get(0), planned.get(1));
    }

    private void check(Event event, double origin, double unit) {
        if (event.stamp() < origin) {
            throw when.error(
                    event.row(), "is before the start, when both parts were new. Correct it, or remove the row.");
        }
        if ((event.stamp() - origin) / unit > 1e9) {
            throw when.error(
                    event.row(), "is more than 1e9 periods from the start. Correct it, or use a longer time_unit.");
        }
    }
}
