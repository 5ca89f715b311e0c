package overhaul.fit.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import overhaul.input.Column;
import overhaul.input.ColumnGuess;
import overhaul.input.DateStyle;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.input.RecordHeadings;
import overhaul.input.Remedy;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.input.records.Moments;
import overhaul.input.records.Records;
import overhaul.input.records.Suspects;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Decides what a table of life data is, from its headings and its cells, before any row is read for a life. */
final class TableShape {
    private static final double FEW = 0.1;

    private final Records records;
    private final Table table;
    private final TableOptions options;

    TableShape(Records records) {
        this.records = records;
        options = records.options;
        table = records.table;
    }

    /**
     * Returns the shape.
     *
     * @param paired whether a second table lists the failures
     * @throws InputException if two are plausible, with the option for each
     */
    Reading.Shape decide(boolean paired) {
        boolean lives = options.has("read_as", "lives");
        boolean log = options.has("read_as", "log") || options.has("read_as", "new-at-zero");
        if (table.find("lower").isPresent()
                && !Moments.dated(table)
                && (table.find("upper").isPresent()
                        || table.find("time").isEmpty()
                        || !RecordHeadings.named(table.column("lower"), "lower", options))) {
            return Reading.Shape.INTERVALS;
        }
        if (!log && pairs(lives)) {
            return Reading.Shape.DATE_PAIRS;
        }
        if (Moments.dated(table)) {
            if (!log) {
                requireNoAges(lives);
            }
            return Reading.Shape.LOG_BY_DATE;
        }
        boolean timed =
                paired || options.one("end").or(() -> options.one("start")).isPresent();
        return !lives && (log || timed || onAMeter()) ? Reading.Shape.LOG_BY_METER : Reading.Shape.LIVES;
    }

    // An asset's own date of installation may also stand in each row of its log.
    private boolean pairs(boolean told) {
        Optional<Column> first = table.find("entry");
        if (first.isEmpty()) {
            return false;
        }
        Column last = Moments.column(table);
        if (!Moments.dated(table)
                || !(first.get().holdsDates() || Moments.isYear(first.get().text(0)))) {
            return RecordHeadings.is(RecordHeadings.INSTALLED, first.get())
                    && RecordHeadings.is(RecordHeadings.REMOVED, last);
        }
        Optional<Column> asset = table.find("asset");
        Optional<Column> part = table.find("part");
        Map<List<String>, String> ends = new HashMap<>();
        IntPredicate endsElsewhere = row -> !last.text(row)
                .equals(ends.computeIfAbsent(
                        List.of(
                                asset.get().text(row),
                                part.map(own -> own.text(row)).orElse(""),
                                first.get().text(row)),
                        any -> last.text(row)));
        int[] repeats = Lists.where(asset.isEmpty() ? 0 : table.rows(), endsElsewhere);
        boolean pairs = told || repeats.length < FEW * table.rows() || RecordHeadings.is(RecordHeadings.REMOVED, last);
        if (pairs && repeats.length > 0 && !told) {
            records.doubt(
                    repeats[0],
                    "an earlier row has the same asset and start, and another end. Is each row a life of its own?",
                    asLives(),
                    List.of(asLog()));
        }
        return pairs;
    }

    // Dates in which no asset recurs say when lives ended, and another column says how long they were.
    private void requireNoAges(boolean told) {
        if (!told
                && table.find("asset")
                        .flatMap(asset -> asset.tally(table.rows() - 1))
                        .isPresent()) {
            return;
        }
        Column last = Moments.column(table);
        List<Remedy> answers = new ArrayList<>();
        for (Column other :
                Lists.filter(records.unused(), column -> !column.heading().equals(last.heading()))) {
            if (RecordHeadings.is(RecordHeadings.AGE, other) && !other.holdsOnlyWords()) {
                answers.add(options.naming("time", other));
            } else if (other.holdsDates() && table.find("entry").isEmpty() && spansLives(other, last)) {
                answers.add(options.naming("entry", other));
            }
        }
        if (told || !answers.isEmpty()) {
            InputException question = table.error(
                    "its dates are no ages. Is it a log, or does each row hold a life? For lives, name the column of ages as 'time', or that of installations as 'entry', with "
                            + options.spell("columns") + ".");
            throw question.or(answers).or(asLog());
        }
    }

    // An order is opened days before it is closed, which is next to nothing beside the time that a log spans.
    private static boolean spansLives(Column first, Column last) {
        int[] rows = Lists.where(
                Math.min(first.rows(), 200),
                row -> Stream.of(first, last).allMatch(column -> DateStyle.looksLikeDate(column.text(row))));
        DoubleSummaryStatistics ends =
                Arrays.stream(rows).mapToDouble(last::instant).summaryStatistics();
        DoubleSummaryStatistics spans = Arrays.stream(rows)
                .mapToDouble(row -> last.instant(row) - first.instant(row))
                .summaryStatistics();
        return spans.getMin() >= 0 && spans.getAverage() > FEW * FEW * (ends.getMax() - ends.getMin());
    }

    private boolean onAMeter() {
        Column time = table.column("time");
        Predicate<Column> namedCount = count -> RecordHeadings.named(count, "count", options);
        boolean aged = RecordHeadings.is(RecordHeadings.AGE, time)
                || table.find("entry").filter(entry -> !entry.holdsDates()).isPresent()
                || table.find("count").filter(namedCount).isPresent();
        boolean meter = RecordHeadings.is(RecordHeadings.METER, time);
        Optional<Column> event = Events.likeliest(records);
        Optional<Column> asset = table.find("asset");
        TimeOrder order = new TimeOrder(table, time, asset, event);
        if (asset.isEmpty()) {
            Predicate<Column> unassigned = other -> Stream.concat(
                            Stream.of(time),
                            Stream.of("event", "part", "count", "entry").flatMap(name -> table.find(name).stream()))
                    .noneMatch(own -> own.heading().equals(other.heading()));
            Lists.filter(ColumnGuess.recurring(table, Suspects.open(records)), unassigned)
                    .forEach(other -> requireNoAsset(other, new TimeOrder(table, time, Optional.of(other), event)));
        }
        TimeOrder.Verdict verdict = asset.isEmpty()
                ? (order.monotone() && !aged && (meter || order.opened())
                        ? TimeOrder.Verdict.UNCLEAR
                        : TimeOrder.Verdict.AGES)
                : meter && order.recurs() ? TimeOrder.Verdict.LOG : order.verdict();
        if (aged
                ? verdict == TimeOrder.Verdict.LOG
                : verdict == TimeOrder.Verdict.UNCLEAR || verdict == TimeOrder.Verdict.PROBABLY_LOG) {
            InputException question = table.error("are its times, under " + Text.quote(time.heading())
                    + ", moments in a log, or ages? Answer with " + options.spell("read_as") + ".");
            throw question.or(asLogs(order)).or(asLives());
        }
        IntConsumer ask = row -> records.doubt(
                row,
                "order",
                Text.quote(time.text(row))
                        + " goes against the order of its asset's other times. Was the meter reset or mistyped?",
                "it is right",
                options.answer("it is wrong", "skip_lines", "" + table.line(row)));
        order.slip().stream().filter(any -> verdict == TimeOrder.Verdict.LOG).forEach(ask);
        return verdict == TimeOrder.Verdict.LOG;
    }

    // Lives are often sorted within each batch, so where the order may be only that, the values must also look like
    // tags.
    private void requireNoAsset(Column other, TimeOrder order) {
        TimeOrder.Verdict verdict = order.verdict();
        if (verdict == TimeOrder.Verdict.LOG
                || (verdict != TimeOrder.Verdict.AGES
                        && (order.closed() || other.text(0).matches("\\p{L}.*\\d.*")))) {
            throw table.error("are its times ages, or moments in a log of each " + Text.quote(other.heading())
                            + "? Answer with " + options.spell("columns") + " or " + options.spell("read_as") + ".")
                    .or(Lists.map(asLogs(order), options.naming("asset", other)::and))
                    .or(asLives());
        }
    }

    private List<Remedy> asLogs(TimeOrder order) {
        Remedy fromNew = options.answer(
                "each row is an event in a log whose parts were new at time 0", "read_as", "new-at-zero");
        return Lists.head(List.of(asLog(), fromNew), order.opened() ? 1 : 2);
    }

    private Remedy asLog() {
        return options.answer("each row is an event in a log", "read_as", "log");
    }

    private Remedy asLives() {
        return options.answer("each row is a life of its own", "read_as", "lives");
    }
}
