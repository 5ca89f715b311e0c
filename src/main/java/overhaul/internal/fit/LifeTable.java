package overhaul.internal.fit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import overhaul.fit.Covariate;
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
import overhaul.internal.run.Lists;
import overhaul.run.InvalidValueException;
import overhaul.run.Text;

/** Reads life data of any {@link TableShape}, and holds what the readers of each shape share. */
public final class LifeTable {
    private static final int MOST_NAMED = 10;

    final Table table;
    final Records records;
    final LifeOptions options;
    final Consumer<String> warnings;
    final Consumer<Reading> accounts;
    final LifeColumns columns;
    private int rowsLeftOut;
    private Optional<WorkOrders> log = Optional.empty();

    /** Takes a table, and who is to hear its warnings and the account of how it was read. */
    public LifeTable(Table table, LifeOptions options, Consumer<String> warnings, Consumer<Reading> accounts) {
        this.table = table;
        this.options = options;
        this.warnings = warnings;
        this.accounts = accounts;
        records = new Records(table, warnings);
        columns = new LifeColumns(records);
    }

    /**
     * Returns the lives.
     *
     * @param shapeKnown whether the distribution's shape is given, so that lives with no failure still bound its scale
     */
    public Lifetimes read(boolean shapeKnown) {
        Traced traced = trace(shapeKnown);
        new Splits(records, 1).warn(traced, traced.lives(), "", "");
        columns.warnOfCauses(traced, options.failures());
        return traced.lives();
    }

    /**
     * The lives of one kind of part.
     *
     * @param causes of each life, if the table names several
     * @param log the renewals, if the table is a log
     */
    public record Single(Lifetimes lives, Optional<List<String>> causes, Optional<WorkOrders> log) {}

    /** Returns the lives for a model of one part, and refuses those of several parts that last differently. */
    public Single readOnePart(boolean shapeKnown) {
        Traced traced = trace(shapeKnown);
        Splits splits = new Splits(records, 1);
        table.find("part").filter(names -> splits.differ(traced, names)).ifPresent(names -> {
            Map<String, Integer> parts = names.tally(Integer.MAX_VALUE).orElseThrow();
            InputException refusal =
                    table.error("it holds parts that last differently, and one age would suit none of them: "
                            + Text.tally(parts) + ". Choose one with " + records.options.spell("part") + ".");
            Lists.head(parts.keySet(), MOST_NAMED)
                    .forEach(part -> refusal.or(
                            records.options.setting("the model is of " + Text.quote(part), "part", List.of(part))));
            throw refusal;
        });
        splits.warn(traced, traced.lives(), "", "");
        return new Single(
                traced.lives(),
                Optional.of(traced)
                        .filter(own -> columns.causesNamed(own, options.failures()) > 1)
                        .map(own -> columns.causes(own, options.failures())),
                log);
    }

    /**
     * Lives with their conditions.
     *
     * @param check takes the same lives with the covariates' effect taken out, and warns if a further column still splits them
     */
    public record Conditioned(Lifetimes lives, List<Covariate> covariates, Consumer<Lifetimes> check) {}

    /** Returns the lives with some columns. */
    public Conditioned readWith(List<String> covariates) {
        columns.claim(covariates, false);
        Traced traced = trace(false);
        List<Covariate> read = columns.read(traced);
        for (Covariate own : read) {
            List<String> barren = own.withoutFailures(traced.lives());
            if (!barren.isEmpty() && barren.size() <= MOST_NAMED) {
                String values = Text.list(Lists.map(barren, Text::quote), "or");
                throw table.error("no unit has failed where " + Text.quote(own.name()) + " is " + values
                                + ", so nothing bounds the life there. Leave those units out with "
                                + records.options.spell("leave_out") + ", or join them to another value.")
                        .or(records.options.leavingOut(
                                "the units with " + values + " can be left out", own.name(), barren));
            }
        }
        return new Conditioned(traced.lives(), read, adjusted -> new Splits(records, 1).warn(traced, adjusted, "", ""));
    }

    /** Lives with the cause of each failure. */
    public record Caused(Lifetimes lives, List<String> causes) {}

    /** Returns the lives with their causes, and refuses any covariates. */
    public Caused readCauses(List<String> covariates) {
        columns.claim(covariates, true);
        Traced traced = trace(false);
        List<String> causes = columns.causes(traced, options.failures());
        new Splits(records, 1)
                .warn(
                        traced,
                        traced.lives(),
                        "",
                        "fit each of its values alone, with " + records.options.spell("leave_out"));
        return new Caused(traced.lives(), causes);
    }

    /** Returns the machines of a log in which a failure renews nothing, and whether its times are in days. */
    public RepairLog readRepairs() {
        return new RepairLog(this);
    }

    /** Does some work on what was read, and turns its objection into an error about this table. */
    public <T> T fitting(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidValueException invalid) {
            if (invalid.field().matches("covariates.*|by_cause|failures")) {
                throw table.error((invalid.field().equals("failures")
                                ? ""
                                : records.options.spell(invalid.field().replaceFirst("\\..*", "")) + ": ")
                        + invalid.explanation());
            }
            throw invalid;
        }
    }

    private Traced trace(boolean shapeKnown) {
        Reading.Shape shape = TableShape.of(records, options);
        List<String> parts = options.part().stream().toList();
        Traced traced;
        if (shape == Reading.Shape.LOG_BY_DATE || shape == Reading.Shape.LOG_BY_METER) {
            if (!columns.covariates.isEmpty()) {
                records.note("A life has the covariates of the row that begins it.");
            }
            RenewalLog renewals = new RenewalLog(this, parts);
            log = Optional.of(renewals.read());
            traced = renewals.traced(log.get(), part -> true);
        } else {
            traced = new LifeRows(this, shape, parts).read();
        }
        Lifetimes lives = traced.lives();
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
        lives.leavingOut(rowsLeftOut);
        return traced;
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

    /** Returns the same table with other words for a failure. */
    LifeTable withFailures(List<String> words) {
        return words.equals(options.failure())
                ? this
                : new LifeTable(
                        table,
                        new LifeOptions(
                                options.table(),
                                words,
                                options.part(),
                                options.start(),
                                options.end(),
                                options.skipIncomplete(),
                                options.failures()),
                        warnings,
                        accounts);
    }
}
