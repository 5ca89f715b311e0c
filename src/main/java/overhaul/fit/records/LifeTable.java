package overhaul.fit.records;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import overhaul.fit.Covariate;
import overhaul.fit.Lifetimes;
import overhaul.input.Column;
import overhaul.input.Header;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.input.RecordHeadings;
import overhaul.input.Remedy;
import overhaul.input.Table;
import overhaul.input.records.Clock;
import overhaul.input.records.Records;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** Life data of any {@link TableShape}, read with each doubt settled. Its ages are in the unit of the model's clock. */
public final class LifeTable {
    /** The columns of a table of lives, or of a log. */
    public static final Header HEADER = new Header(
            List.of(List.of("time", "lower", "date")),
            Names.words("event entry count upper asset part cause time_unit failed inspected survived"),
            RecordHeadings.OF_LIVES);

    private static final int MOST_NAMED = 10;

    /**
     * What is wanted of the table.
     *
     * @param failures a second log, of those renewals that were failures
     * @param shapeKnown whether the distribution's shape is given, so that lives with no failure still bound its scale
     */
    public record Request(Optional<Table> failures, List<String> covariates, boolean byCause, boolean shapeKnown) {
        /** The lives and nothing more. */
        public static final Request PLAIN = new Request(Optional.empty(), List.of(), false, false);
    }

    public final Records records;
    public final Lifetimes lives;

    /** The renewals, if the table is a log. */
    public final Optional<WorkOrders> log;

    private final Request request;
    private final LifeColumns columns;
    private final Traced traced;

    private LifeTable(Records records, Request request) {
        this.records = records;
        this.request = request;
        columns = new LifeColumns(records, request.covariates(), request.byCause());
        Reading.Shape shape = new TableShape(records).decide(request.failures().isPresent());
        Optional<RenewalLog> renewals = Optional.of(shape)
                .filter(own -> own == Reading.Shape.LOG_BY_DATE || own == Reading.Shape.LOG_BY_METER)
                .map(any -> new RenewalLog(records, List.of(), request.failures(), request.byCause()));
        log = renewals.map(own -> own.orders);
        traced = renewals.map(own -> own.traced(part -> true))
                .orElseGet(() -> new LifeRows(records, shape, columns.covariates).read());
        if (log.isPresent() && !columns.covariates.isEmpty()) {
            records.note("A life has the covariates of the row that begins it.");
        }
        lives = traced.lives().scaled(records.scale()).countedIn(records.unit()).leavingOut(records.rowsLeftOut());
        if (!(lives.meanLife() > 0) || (lives.failures() == 0 && !request.shapeKnown())) {
            String heading = records.table.find("event").map(Column::heading).orElse("event");
            String problem = "no unit fails after being watched for a while, so no lifetime can be fitted. "
                    + Lists.head(records.options.all("failure"), 1).stream()
                            .map(word -> "No such row has the event " + Text.quote(word) + ". "
                                    + Names.suggest(
                                            word, Lists.map(records.reading().events(), Reading.Event::word))
                                    + " ")
                            .collect(Collectors.joining())
                    + "Mark failures with 1 in "
                    + Text.quote(heading) + ", or set " + records.options.spell("failure")
                    + ". If none has failed yet, give the distribution's shape for a bound on its scale.";
            InputException refusal = records.table.error(problem);
            throw records.options.flags()
                            && log.isEmpty()
                            && records.options.all("failure").isEmpty()
                    ? refusal.or(new Remedy("none has failed, and the shape is 2", Map.of(), List.of("--shape", "2")))
                    : refusal;
        }
    }

    /** Reads a table. Its account and its warnings wait in its {@link #records}. */
    public static LifeTable read(Table table, Request request, Clock clock) {
        return Records.read(table, clock, records -> new LifeTable(records, request));
    }

    /** Warns of each unused column that splits the lives, given those or the same with the covariates' effect taken out. */
    public void warnOfSplits(Lifetimes adjusted) {
        String byValue =
                request.byCause() ? "fit each of its values alone, with " + records.options.spell("leave_out") : "";
        new Splits(records, 1).warn(traced, adjusted, "", byValue);
    }

    /** Refuses the lives of several parts that last differently. */
    public void requireOnePart() {
        Predicate<Column> differ = names -> new Splits(records, 1).differ(traced, names);
        records.table.find("part").filter(differ).ifPresent(names -> {
            InputException question =
                    records.table.error("it holds parts that last differently, and one age would suit none of them: "
                            + Text.tally(names.tally(Integer.MAX_VALUE).orElseThrow())
                            + ". Which is the model about? Answer with " + records.options.spell("part") + ".");
            throw question.or(Lists.map(
                    Lists.head(names.values(Integer.MAX_VALUE), MOST_NAMED),
                    part -> records.options.answer("the model is of " + Text.quote(part), "part", part)));
        });
    }

    /** Returns the cause of each life's failure, or an empty text where it has none. */
    public List<String> causes() {
        return columns.causes(traced, request.failures());
    }

    /** Returns how many causes of failure the table names. */
    public long causesNamed() {
        return columns.causesNamed(traced, request.failures());
    }

    /** Returns each life's conditions, and refuses a value under which nothing failed. */
    public List<Covariate> covariates() {
        List<Covariate> read = columns.read(traced);
        for (Covariate own : read) {
            List<String> barren = own.withoutFailures(lives);
            if (!barren.isEmpty() && barren.size() <= MOST_NAMED) {
                String values = Text.list(Lists.map(barren, Text::quote), "or");
                throw records.table
                        .error("no unit has failed where " + Text.quote(own.name()) + " is " + values
                                + ", so nothing bounds the life there. Leave those units out with "
                                + records.options.spell("leave_out") + ", or join them to another value.")
                        .or(records.options.answer(
                                "the units with " + values + " can be left out", "leave_out." + own.name(), barren));
            }
        }
        return read;
    }

    /** Does some work on what was read, and turns its objection into an error about this table. */
    public <T> T fitting(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidValueException invalid) {
            if (invalid.field().matches("covariates.*|by_cause|failures")) {
                throw records.table.error((invalid.field().equals("failures")
                                ? ""
                                : records.options.spell(invalid.field().replaceFirst("\\..*", "")) + ": ")
                        + invalid.explanation());
            }
            throw invalid;
        }
    }
}
