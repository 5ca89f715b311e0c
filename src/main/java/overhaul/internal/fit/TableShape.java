package overhaul.internal.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import overhaul.fit.LifeOptions;
import overhaul.input.Column;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.input.Remedy;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.internal.input.ColumnGuess;
import overhaul.internal.input.RecordHeadings;
import overhaul.internal.input.Records;
import overhaul.internal.input.UnusedColumns;
import overhaul.internal.run.Lists;
import overhaul.run.Text;

/** Decides what a table of life data is, from its headings and its cells, before any row is read for a life. */
final class TableShape {
    private static final double FEW = 0.1;

    private final Records records;
    private final Table table;
    private final LifeOptions options;

    private TableShape(Records records, LifeOptions options) {
        this.records = records;
        this.options = options;
        table = records.table;
    }

    /**
     * Returns the shape.
     *
     * @throws InputException if two are plausible, with the option for each
     */
    static Reading.Shape of(Records records, LifeOptions options) {
        return new TableShape(records, options).decide();
    }

    /** Returns the column of a row's moment or age. Beside a date, 14:30 is the time of day, and any other time is an age. */
    static Column when(Table table) {
        return table.column(namesDates(table) ? "date" : "time");
    }

    static boolean dated(Table table) {
        return namesDates(table)
                || table.find("time").filter(Column::holdsDates).isPresent();
    }

    private static boolean namesDates(Table table) {
        return table.find("date").isPresent()
                && (table.options().columns().containsKey("date")
                        || table.find("time")
                                .map(time -> time.text(0).matches("\\d\\d?:\\d\\d.*"))
                                .orElse(table.find("lower").isEmpty()));
    }

    private Reading.Shape decide() {
        Optional<TableOptions.ReadAs> told = table.options().readAs();
        if (told.filter(TableOptions.ReadAs.FROM_FIRST_READING::equals).isPresent()) {
            throw new InputException(
                    records.options.spell("read_as"),
                    "'from-first-reading' is for wear readings. Use 'lives', 'log' or 'new-at-zero'.");
        }
        boolean lives = told.filter(TableOptions.ReadAs.LIVES::equals).isPresent();
        if (table.find("lower").isPresent()
                && !namesDates(table)
                && (table.find("upper").isPresent()
                        || table.find("time").isEmpty()
                        || !RecordHeadings.named(table.column("lower"), "lower", records.options))) {
            return Reading.Shape.INTERVALS;
        }
        if ((lives || told.isEmpty()) && paired(lives)) {
            return Reading.Shape.DATE_PAIRS;
        }
        if (dated(table)) {
            if (lives || told.isEmpty()) {
                requireNoAges(lives);
            }
            return Reading.Shape.LOG_BY_DATE;
        }
        boolean timed = options.end().isPresent()
                || options.start().isPresent()
                || options.failures().isPresent();
        return !lives && (told.isPresent() || timed || onAMeter()) ? Reading.Shape.LOG_BY_METER : Reading.Shape.LIVES;
    }

    // An asset's own date of installation may also stand in each row of its log.
    private boolean paired(boolean told) {
        Optional<Column> first = table.find("entry");
        if (first.isEmpty()) {
            return false;
        }
        if (!dated(table) || !first.get().holdsDates()) {
            return RecordHeadings.is(RecordHeadings.INSTALLED, first.get())
                    && RecordHeadings.is(RecordHeadings.REMOVED, when(table));
        }
        Optional<Column> asset = table.find("asset");
        Optional<Column> part = table.find("part");
        Column last = when(table);
        Map<List<String>, String> ends = new HashMap<>();
        int[] repeats = IntStream.range(0, asset.isEmpty() ? 0 : table.rows())
                .filter(row -> !last.text(row)
                        .equals(ends.computeIfAbsent(
                                List.of(
                                        asset.get().text(row),
                                        part.map(own -> own.text(row)).orElse(""),
                                        first.get().text(row)),
                                any -> last.text(row))))
                .toArray();
        boolean paired = told || repeats.length < FEW * table.rows() || RecordHeadings.is(RecordHeadings.REMOVED, last);
        if (paired && repeats.length > 0 && !told) {
            records.warn(
                    repeats[0],
                    "an earlier row has the same asset and start, and another end; the table has "
                            + Text.count(repeats.length, "such row")
                            + ". Each counts as a life of its own. If they are events in one history, set "
                            + records.options.spell("read_as") + " to 'log'.");
        }
        return paired;
    }

    // Dates in which no asset recurs say when lives ended, and another column says how long they were.
    private void requireNoAges(boolean told) {
        List<Column> ages = Lists.filter(
                table.columns(), column -> RecordHeadings.is(RecordHeadings.AGE, column) && !column.holdsOnlyWords());
        boolean recurs = table.find("asset")
                .flatMap(asset -> asset.tally(table.rows() - 1))
                .isPresent();
        if (told || (!ages.isEmpty() && !recurs)) {
            InputException refusal = table.error((told
                            ? "its times are dates, which are no ages"
                            : "it could be a log of one machine by date, or lives with their ages under "
                                    + Text.quote(ages.get(0).heading()))
                    + ". For lives, name the column of ages as 'time', or that of installations as 'entry', with "
                    + records.options.spell("columns") + ".");
            ages.forEach(column -> refusal.or(ColumnGuess.naming(records.options, Map.of("time", column.heading()))));
            throw refusal.or(asLog());
        }
    }

    private boolean onAMeter() {
        Column time = table.column("time");
        if (RecordHeadings.is(RecordHeadings.AGE, time)
                || table.find("entry").filter(entry -> !entry.holdsDates()).isPresent()
                || table.find("count")
                        .filter(count -> RecordHeadings.named(count, "count", records.options))
                        .isPresent()) {
            return false;
        }
        Optional<Column> event = table.find("event")
                .or(() -> table.columns().stream()
                        .filter(UnusedColumns::holdsEvents)
                        .findFirst());
        Optional<Column> asset = table.find("asset");
        TimeOrder order = new TimeOrder(table, time, asset, event);
        boolean meter = RecordHeadings.is(RecordHeadings.METER, time);
        if (asset.isEmpty()) {
            requireNoHiddenAsset(time, event);
            if (order.monotone() && (meter || order.opened())) {
                throw unclear(time);
            }
            return false;
        }
        TimeOrder.Verdict verdict = meter && order.recurs() ? TimeOrder.Verdict.LOG : order.verdict();
        if (verdict == TimeOrder.Verdict.UNCLEAR
                || (verdict == TimeOrder.Verdict.PROBABLY_LOG
                        && table.find("part").isEmpty())) {
            throw unclear(time);
        }
        if (verdict == TimeOrder.Verdict.PROBABLY_LOG) {
            records.warn(
                    "its times run in order on each asset, so it is read as a log. If they are ages that were sorted, set "
                            + records.options.spell("read_as") + " to 'lives'.");
        }
        order.slip()
                .ifPresent(
                        row -> records.warn(
                                row,
                                Text.quote(time.text(row))
                                        + " goes against the order of its asset's other times, and is sorted among them. If the meter was reset or mistyped, correct it."));
        return verdict != TimeOrder.Verdict.AGES;
    }

    // Lives are often sorted within each batch or load, so only a log's own marks count against them here.
    private void requireNoHiddenAsset(Column time, Optional<Column> event) {
        for (Column other : table.columns()) {
            if (!other.heading().equals(time.heading())
                    && !UnusedColumns.holdsEvents(other)
                    && other.tally(table.rows() / 2)
                            .filter(names -> names.size() > 1)
                            .isPresent()) {
                TimeOrder order = new TimeOrder(table, time, Optional.of(other), event);
                if (order.opened()
                        || (order.monotone()
                                && order.closed()
                                && table.find("count").isEmpty())) {
                    throw table.error("its times could be ages, or moments in a log of each "
                                    + Text.quote(other.heading())
                                    + ". For a log, name that column as 'asset' with "
                                    + records.options.spell("columns") + "; for ages, set "
                                    + records.options.spell("read_as") + " to 'lives'.")
                            .or(ColumnGuess.naming(records.options, Map.of("asset", other.heading())))
                            .or(asLives());
                }
            }
        }
    }

    private InputException unclear(Column time) {
        return table.error(
                        "its times, under " + Text.quote(time.heading()) + ", could be moments in a log, or ages. Set "
                                + records.options.spell("read_as") + " to 'log' or to 'lives'.")
                .or(asLog())
                .or(asLives());
    }

    private Remedy asLog() {
        return records.options.setting("each row is an event in a log", "read_as", List.of("log"));
    }

    private Remedy asLives() {
        return records.options.setting("each row is a life of its own", "read_as", List.of("lives"));
    }
}
