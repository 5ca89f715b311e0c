package overhaul.model.wear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.fit.Lifetimes;
import overhaul.fit.records.Events;
import overhaul.fit.records.LogRows;
import overhaul.fit.records.QuickFit;
import overhaul.input.Column;
import overhaul.input.DateStyle;
import overhaul.input.EventWord;
import overhaul.input.Field;
import overhaul.input.Header;
import overhaul.input.Reading;
import overhaul.input.RecordHeadings;
import overhaul.input.Remedy;
import overhaul.input.Sources;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.input.TimeUnits;
import overhaul.input.records.Clock;
import overhaul.input.records.Records;
import overhaul.model.wear.ReplacementLog.Asset;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** Reads a replacement log: columns {@code part}, {@code time} or {@code date}, and optionally {@code asset} and {@code event}. */
final class LogReader {
    private static final Header HEADER = new Header(
            List.of(List.of("part"), List.of("time", "date")),
            List.of("asset", "event", "time_unit"),
            RecordHeadings.OF_LIVES);

    private static final double SECONDS_A_DAY = 86_400;

    /** A part whose usual life is shorter than this many days may really be replaced twice in one. */
    private static final double SHORT_LIFE = 2;

    private static final Set<EventWord> PLANNED = Set.of(EventWord.PLANNED, EventWord.CENSORED, EventWord.INSTALLED);

    /** A replacement, at a time in the file's own terms. */
    private record Event(double stamp, int row, boolean planned) {}

    private final Field root;
    private final WearSystem system;
    private final Records records;
    private final LogRows rows;
    private final Table table;
    private final Column when;
    private final boolean dated;

    /** Each asset's events for each part. Assets are in the order of their names, whatever the order of the rows. */
    private final SortedMap<String, List<List<Event>>> events = new TreeMap<>();

    private final Map<String, String> assetNames = new HashMap<>();
    private final List<String> repeats = new ArrayList<>();
    private final List<Asset> assets = new ArrayList<>();
    private final List<List<List<Integer>>> lines = new ArrayList<>();

    private LogReader(Field root, WearSystem given, Records records) {
        this.root = root;
        this.records = records;
        table = records.table;
        Function<String, EventWord> meaningOf = cell -> cell.isEmpty() ? EventWord.FAILURE : EventWord.of(cell);
        rows = new LogRows(records, Lists.map(given.parts(), Part::name), meaningOf, Optional.empty());
        rows.doubtRenewals();
        when = rows.moments.column;
        dated = rows.moments.dated;
        system = new WearSystem(
                given.labels().on(new Clock(records.unit())), given.parts(), given.jointCost(), given.criterion());
        collect();
        double unit = dated
                ? TimeUnits.seconds(TimeUnits.named("(" + records.unit() + ")")).orElseThrow()
                : 1;
        Optional<Double> origin = dated ? root.find("start").map(this::start) : Optional.of(0.0);
        if (!dated && root.find("start").isPresent()) {
            throw root.get("start").error("the log has times, which count from 0, and no dates. Remove 'start'.");
        }
        mergeRepeats();
        events.forEach((key, parts) -> {
            Asset asset = asset(assetNames.getOrDefault(key, key), parts, origin, unit);
            if (asset.length() > 0) {
                assets.add(asset);
                lines.add(Lists.map(parts, list -> Lists.map(list, event -> table.line(event.row()))));
            }
        });
        List<Lifetimes> lives = Lists.indexed(2, this::lives);
        records.count("asset", assets.size());
        records.count("failure", Lists.sum(lives, Lifetimes::failures));
        records.count("planned replacement", Lists.sum(lives, own -> own.units() - own.failures()));
        Function<EventWord, String> effect = meaning -> meaning == EventWord.FAILURE
                ? "a replacement at the limit"
                : PLANNED.contains(meaning) ? "a planned replacement" : "no replacement";
        rows.close(effect, () -> Lists.concat(QuickFit.of(lives.get(0)), QuickFit.of(lives.get(1))));
    }

    static WearHistory read(
            Field root, WearSystem system, FitOptions options, Optional<RateTables> rates, Sources sources) {
        Table table = sources.table(root.get("history"), HEADER, List.of("other_parts", "failure", "skip_incomplete"));
        LogReader log = Records.read(
                table, Clock.of(root, system.labels().timeUnit()), records -> new LogReader(root, system, records));
        log.records.report(sources);
        int leftOut = (int) Lists.sum(log.records.reading().leftOut(), Reading.LeftOut::count);
        LogLines places = new LogLines(
                table.file(), log.lines, log.rows.status.filter(Events::stated).isPresent());
        WearHistory history =
                new WearHistory(log.system, new ReplacementLog(log.assets), options, rates, leftOut, places);
        LogWarnings.of(history).forEach(sources::warn);
        return history;
    }

    private Lifetimes lives(int part) {
        Lifetimes lives = new Lifetimes();
        assets.forEach(asset -> IntStream.range(0, asset.times(part).size())
                .forEach(n -> lives.add(0, asset.interval(part, n), !asset.planned(part, n))));
        if (lives.units() == 0) {
            throw table.error("no row replaces " + Text.quote(system.part(part).name())
                    + " after the start. Check the part's name in the model, or add its records.");
        }
        return lives;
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
            records.warn(repeats.get(0) + " Such duplicates are merged into one renewal; the log has "
                    + Text.count(repeats.size()) + ".");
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
            repeats.add("on line " + table.line(event.row()) + ", " + part.title() + " is replaced "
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
        Map<String, String> keys = rows.assetKeys();
        for (int row = 0; row < table.rows(); row++) {
            if (rows.parts.of(row).isEmpty() && !skipOthers && rows.events[row] != EventWord.RUNNING) {
                String problem = "is not a part of the model. Write "
                        + Text.quote(system.part(0).name()) + ", "
                        + Text.quote(system.part(1).name())
                        + " or both. To leave out the rows of other parts, write 'history: {file: ..., other_parts: skip}'.";
                Remedy skipping = records.options.answer("the rows of other parts do not count", "other_parts", "skip");
                throw table.column("part").error(row, problem).or(skipping);
            }
            if (rows.wanted.get(row) && rows.events[row] != EventWord.FAILURE && !PLANNED.contains(rows.events[row])) {
                records.leaveOut(row, "of events that replace nothing");
            } else if (rows.wanted.get(row)) {
                String key = keys.getOrDefault(rows.names[row], "");
                assetNames.putIfAbsent(key, rows.names[row]);
                List<List<Event>> lists =
                        events.computeIfAbsent(key, any -> List.of(new ArrayList<>(), new ArrayList<>()));
                double moment = dated ? when.instant(row) : records.scale() * rows.when[row];
                Event event = new Event(moment, row, rows.events[row] != EventWord.FAILURE);
                Consumer<String> addTo =
                        part -> lists.get(part.equals(Names.key(system.part(0).name())) ? 0 : 1)
                                .add(event);
                rows.parts.of(row).forEach(addTo);
            }
        }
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
