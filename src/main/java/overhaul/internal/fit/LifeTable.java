package overhaul.internal.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import overhaul.fit.LifeOptions;
import overhaul.fit.Lifetimes;
import overhaul.input.Column;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.input.Remedy;
import overhaul.input.Table;
import overhaul.internal.input.Moments;
import overhaul.internal.input.Records;
import overhaul.internal.input.UnusedColumns;
import overhaul.run.Text;

/** Reads life data of any {@link TableShape}, and holds what the readers of each shape share. */
public final class LifeTable {
    final Table table;
    final Records records;
    final LifeOptions options;
    final Consumer<String> warnings;
    final Consumer<Reading> accounts;
    private int rowsLeftOut;

    /** Takes a table, and who is to hear its warnings and the account of how it was read. */
    public LifeTable(Table table, LifeOptions options, Consumer<String> warnings, Consumer<Reading> accounts) {
        this.table = table;
        this.options = options;
        this.warnings = warnings;
        this.accounts = accounts;
        records = new Records(table, warnings);
    }

    /**
     * Returns the lives.
     *
     * @param shapeKnown whether the distribution's shape is given, so that lives with no failure still bound its scale
     */
    public Lifetimes read(boolean shapeKnown) {
        Reading.Shape shape = TableShape.of(records, options);
        List<String> parts = options.part().stream().toList();
        Lifetimes lives = shape == Reading.Shape.LOG_BY_DATE || shape == Reading.Shape.LOG_BY_METER
                ? new RenewalLog(this, parts).read().lives()
                : new LifeRows(this, shape, parts).read();
        if (!(lives.meanLife() > 0) || (lives.failures() == 0 && !shapeKnown)) {
            InputException refusal = table.error(
                    "no unit fails after being watched for a while, so no lifetime can be fitted. Mark failures with 1 in "
                            + Text.quote(
                                    table.find("event").map(Column::heading).orElse("event")) + ", or set "
                            + options.table().spell("failure")
                            + ". If none has failed yet, give the distribution's shape for a bound on its scale.");
            throw records.options.prefix().equals("--")
                    ? refusal.or(new Remedy("none has failed, and the shape is 2", List.of("--shape", "2")))
                    : refusal;
        }
        return lives.leavingOut(rowsLeftOut);
    }

    PartRows rowsOf(List<String> parts) {
        return new PartRows(records, parts, parts.size() > 1 || options.part().isPresent());
    }

    /**
     * Returns the events. Every other column that is used must have been claimed first.
     *
     * @param ended what is taken for a failure if there are none
     */
    Optional<StatusColumn> status(String ended) {
        Optional<Column> column =
                UnusedColumns.events(records, !options.failure().isEmpty());
        if (column.isEmpty()) {
            warnings.accept(table.file() + " has no 'event' column, so every " + ended
                    + " is taken to end in a failure. If some units still worked, the fit is too short."
                    + UnusedColumns.flagsAmong(records).stream()
                            .findFirst()
                            .map(flags -> " If " + Text.quote(flags.heading()) + " says which failed, name it with "
                                    + records.options.spell("columns") + ".")
                            .orElse(""));
        }
        return column.map(found -> new StatusColumn(records, found, options.failure(), false));
    }

    /** Returns whether a row has these values. If not, it is counted or refused. */
    boolean complete(int row, List<Column> needed) {
        return records.complete(row, needed, options.skipIncomplete());
    }

    /** Hands over the account of the table. */
    void close(Reading.Shape shape, List<Reading.Event> events) {
        Reading reading = records.reading(shape, events);
        rowsLeftOut = Records.rowsLeftOut(reading);
        accounts.accept(reading);
    }

    /** Returns when watching began and stopped, and refuses them in the wrong order. */
    double[] window(Moments moments, double last) {
        double start = moments.given("start", options.start()).orElse(Double.NEGATIVE_INFINITY);
        double end = moments.given("end", options.end()).orElse(last);
        if (start >= end && Double.isFinite(start)) {
            throw new InputException(
                    options.table().spell("start"),
                    Text.quote(options.start().orElse(""))
                            + " is not before the end of the log. Give the moment when watching began.");
        }
        return new double[] {start, end};
    }
}
