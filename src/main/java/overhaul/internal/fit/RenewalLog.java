package overhaul.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import overhaul.fit.LifeOptions;
import overhaul.input.Column;
import overhaul.input.Field;
import overhaul.input.InputException;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.internal.input.DateStyle;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;
import overhaul.run.InvalidValueException;
import overhaul.run.Text;

/** Reads {@link WorkOrders}, from one table or with the failures in a second. */
final class RenewalLog {
    private static final double SECONDS_A_DAY = 86_400;

    /** So many parts, and this share of them, that outlast most lives with no renewal on record suggest a late start. */
    private static final int FEWEST_UNWATCHED = 5;

    private static final double SHARE_UNWATCHED = 0.05;

    private final LifeTable source;
    private final List<String> parts;
    private final boolean dated;
    private final Map<String, WorkOrders.Asset> assets = new HashMap<>();
    private final Map<String, String> keys = new HashMap<>();
    private final Set<String> spelledDates = new HashSet<>();
    private double last = Double.NEGATIVE_INFINITY;
    private int late;

    /** Takes the parts to read, or none for all. */
    RenewalLog(LifeTable source, List<String> parts) {
        this.source = source;
        this.parts = parts;
        dated = holdsDates(source);
    }

    private static Column when(LifeTable rows) {
        return rows.use(LogOrAges.namesDates(rows.table, rows.options) ? "date" : "time")
                .orElseThrow();
    }

    private static boolean holdsDates(LifeTable rows) {
        return LogOrAges.namesDates(rows.table, rows.options) || when(rows).holdsDates();
    }

    /** Returns the renewals that came after the end. */
    int late() {
        return late;
    }

    WorkOrders read() {
        Optional<StatusColumn> status = source.options.failures().isPresent()
                        && source.table.find("event").isEmpty()
                ? Optional.empty()
                : source.status();
        int repeats = add(
                        source,
                        row -> status.map(column -> column.failed(row))
                                .orElse(source.options.failures().isEmpty()))
                .repeats();
        status.ifPresent(column -> column.warn(source.table.file(), source.warnings));
        warn(
                source,
                repeats,
                "record",
                "of a part, asset and moment that another record has too: each is merged into that renewal.");
        if (source.table.find("asset").isEmpty()) {
            source.warnings.accept(source.table.file()
                    + " has no 'asset' column, so all of its records are taken to be of one machine.");
        }
        source.options.failures().ifPresent(this::addFailures);
        double start = moment("start", source.options.start(), Double.NEGATIVE_INFINITY);
        double end = moment("end", source.options.end(), last);
        if (!assets.isEmpty() && start >= end) {
            throw new InputException(
                    source.options.table().spell("start"),
                    Text.quote(source.options.start().orElse(""))
                            + " is not before the end of the log. Give the moment when watching began.");
        }
        trim(start, end);
        List<WorkOrders.Asset> sorted = new ArrayList<>(assets.values());
        sorted.sort(Comparator.comparing(asset -> inOrder(asset.name())));
        WorkOrders orders = new WorkOrders(List.copyOf(sorted), start, end, last, dated);
        orders.silence().ifPresent(silence -> source.warnings.accept(source.table.file() + ": " + silence.words()));
        if (source.options.start().isEmpty()) {
            warnOfLateStart(orders);
        }
        return orders;
    }

    private static String inOrder(String name) {
        return Pattern.compile("\\d+")
                        .matcher(name)
                        .replaceAll(digits ->
                                "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group())
                + name;
    }

    private static void warn(LifeTable rows, int count, String noun, String rest) {
        if (count > 0) {
            rows.warnings.accept(rows.table.file() + ": " + Text.count(count, noun) + " " + rest);
        }
    }

    private void addFailures(Table table) {
        LifeOptions own = source.options;
        LifeOptions plain = new LifeOptions(
                table.options(), List.of(), own.part(), own.start(), own.end(), own.skipIncomplete(), Optional.empty());
        LifeTable rows = new LifeTable(table, plain, source.warnings);
        Stream.of("asset", "part").forEach(name -> {
            if (source.table.find(name).isPresent() != table.find(name).isPresent()) {
                (table.find(name).isEmpty() ? table : source.table).column(name);
            }
        });
        if (holdsDates(rows) != dated) {
            throw table.error("one of the two logs has dates, and the other has times. Give both the same.");
        }
        Added added = add(rows, row -> true);
        warn(
                rows,
                added.fresh(),
                "failure",
                "with no record of the same part, asset and moment in " + source.table.file()
                        + ": each is taken as a renewal of its own.");
        warn(rows, added.failedTwice(), "failure", "already on record: each counts once.");
        rows.warnOfRest();
    }

    private record Added(int fresh, int repeats, int failedTwice) {}

    private Added add(LifeTable rows, IntPredicate failed) {
        Column when = when(rows);
        Optional<Column> asset = rows.use("asset");
        IntPredicate wanted = rows.rowsOf(parts);
        Optional<Column> part = rows.table.find("part");
        List<Column> needed = Stream.concat(Stream.of(when), asset.stream()).toList();
        // Most of a long log's dates repeat.
        Map<String, Double> days = new HashMap<>();
        IntToDoubleFunction moment = row -> dated
                ? days.computeIfAbsent(when.text(row), any -> when.instant(row) / SECONDS_A_DAY)
                : when.number(row);
        int fresh = 0;
        int repeats = 0;
        int failedTwice = 0;
        for (int row = 0; row < rows.table.rows(); row++) {
            if (!wanted.test(row)) {
                // Another part's record still shows how long the log was kept.
                last = when.text(row).length() > 4 || when.holdsNumber(row)
                        ? Math.max(last, moment.applyAsDouble(row))
                        : last;
            } else if (rows.complete(row, needed)) {
                double now = moment.applyAsDouble(row);
                last = Math.max(last, now);
                NavigableMap<Double, Boolean> own = renewals(
                        asset.isEmpty() ? "" : asset.get().text(row),
                        part.isEmpty()
                                ? parts.stream().findFirst().orElse("")
                                : part.get().text(row));
                Boolean before = own.get(now);
                boolean failure = failed.test(row);
                fresh += before == null ? 1 : 0;
                repeats += before == null ? 0 : 1;
                failedTwice += failure && Objects.equals(before, true) ? 1 : 0;
                own.put(now, failure || Objects.equals(before, true));
            }
        }
        if (spelledDates.isEmpty()) {
            spelledDates.addAll(days.keySet());
        }
        return new Added(fresh, repeats, failedTwice);
    }

    private NavigableMap<Double, Boolean> renewals(String asset, String part) {
        return assets.computeIfAbsent(
                        keys.computeIfAbsent(asset, Names::key), any -> new WorkOrders.Asset(asset, new TreeMap<>()))
                .renewals()
                .computeIfAbsent(keys.computeIfAbsent(part, Names::key), any -> new TreeMap<>());
    }

    private double moment(String option, Optional<String> given, double otherwise) {
        TableOptions options = source.options.table();
        try {
            return given.map(text -> dated
                            ? DateStyle.of(Stream.concat(Stream.of(text), spelledDates.stream()), options)
                                            .parse(text)
                                    / SECONDS_A_DAY
                            : Field.scalar(source.table.file(), options.spell(option), text)
                                    .number())
                    .orElse(otherwise);
        } catch (InvalidValueException invalid) {
            throw new InputException(options.spell(option), invalid.explanation());
        }
    }

    private Stream<NavigableMap<Double, Boolean>> histories() {
        return assets.values().stream().flatMap(asset -> asset.renewals().values().stream());
    }

    private void trim(double start, double end) {
        late = histories()
                .mapToInt(history -> history.tailMap(end, false).size())
                .sum();
        warn(source, late, "renewal", "after the end: each is left out.");
        IntStream early = histories()
                .mapToInt(history -> Math.max(0, history.headMap(start, false).size() - 1));
        warn(source, early.sum(), "renewal", "followed by another before the start: each is left out.");
        histories().forEach(history -> history.tailMap(end, false).clear());
        assets.values().forEach(asset -> asset.renewals().values().removeIf(Map::isEmpty));
        assets.values().removeIf(asset -> asset.renewals().isEmpty());
    }

    // A log that opens with each part's last renewal shows no life ending for a long time, though many are old.
    private void warnOfLateStart(WorkOrders orders) {
        List<NavigableMap<Double, Boolean>> renewed =
                histories().filter(history -> history.size() > 1).toList();
        ToDoubleFunction<NavigableMap<Double, Boolean>> second =
                history -> Objects.requireNonNull(history.higherKey(history.firstKey()));
        double firstEnd = renewed.stream().mapToDouble(second).min().orElse(Double.NaN);
        double usual = new Median()
                .evaluate(Lists.doubles(
                        renewed, history -> (history.lastKey() - history.firstKey()) / (history.size() - 1)));
        long old = histories()
                .filter(history -> firstEnd - history.firstKey() > 1.5 * usual)
                .count();
        if (old
                >= Math.max(
                        FEWEST_UNWATCHED, SHARE_UNWATCHED * (double) histories().count())) {
            source.warnings.accept(source.table.file() + ": no life ends before " + orders.write(firstEnd) + ", though "
                    + Text.count(old, "part")
                    + " had by then far outlasted the usual life. If watching only began then, set "
                    + source.options.table().spell("start") + " to that, or the fitted lives are too long.");
        }
    }
}
