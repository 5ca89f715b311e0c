package overhaul.fit.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.fit.Covariate;
import overhaul.fit.Life;
import overhaul.input.Column;
import overhaul.input.InputException;
import overhaul.input.Table;
import overhaul.input.records.Records;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** The columns of life data that say under which conditions a unit worked, and of what it failed. */
final class LifeColumns {
    private static final String UNKNOWN = "unknown";

    final List<Column> covariates = new ArrayList<>();
    private final Records records;

    /** Claims them, before any other column is guessed at. */
    LifeColumns(Records records, List<String> names, boolean causes) {
        this.records = records;
        if (causes && !names.isEmpty()) {
            throw new InputException(
                    records.options.spell("by_cause"),
                    "causes and covariates cannot be fitted together. Fit the causes for one set of conditions at a time, with "
                            + records.options.spell("leave_out") + ".");
        }
        Table table = records.table;
        for (String name : names) {
            List<Column> found = Lists.filter(
                    table.columns(), column -> Names.key(column.heading()).equals(Names.key(name)));
            if (found.size() != 1) {
                throw table.error(records.options.spell("covariates") + " names " + Text.quote(name)
                        + (found.isEmpty()
                                ? ", which is not a column of this table. " + Names.suggest(name, table.headings())
                                : ", which heads two columns. Rename one."));
            }
            if (Stream.of("time", "date", "lower", "upper", "event", "count")
                            .flatMap(ours -> table.find(ours).stream())
                            .anyMatch(own -> own.heading().equals(found.get(0).heading()))
                    || found.get(0).holdsDates()) {
                throw table.error(
                        records.options.spell("covariates") + " names " + Text.quote(name)
                                + ", which holds dates or tells of the lives themselves. Name conditions that were known when a life began, as words or numbers.");
            }
            covariates.add(records.use(found.get(0), "among the covariates"));
        }
        if (causes) {
            records.use("cause", "the cause");
        }
    }

    List<Covariate> read(Traced traced) {
        return Lists.map(covariates, column -> {
            int[] rows =
                    Lists.ints(traced.lives().each().size(), traced.condition().apply(column));
            for (int row : rows) {
                if (row < 0 || column.missing(row)) {
                    throw row < 0
                            ? records.table.error("a life begins with no value under " + Text.quote(column.heading())
                                    + ". Give one in each row, or one for each asset.")
                            : column.error(
                                    row,
                                    "is a missing value. Give one in each row that begins a life, or one for each asset.");
                }
            }
            return covariate(column, rows);
        });
    }

    /** Reads some rows of a column: as numbers if most of them are, so that a slip among those is refused. */
    static Covariate covariate(Column column, int[] rows) {
        List<Integer> sample = Lists.thinned(Arrays.stream(rows).boxed().toList(), 200);
        return 2 * Lists.filter(sample, column::holdsNumber).size() > sample.size()
                ? Covariate.ofNumbers(
                        column.heading(),
                        Arrays.stream(rows).mapToDouble(column::number).toArray())
                : Covariate.ofWords(
                        column.heading(),
                        Arrays.stream(rows).mapToObj(column::text).toList());
    }

    /** Returns the cause of each life's failure, or an empty text where it has none. */
    List<String> causes(Traced traced, Optional<Table> failures) {
        Table table = failures.orElse(records.table);
        Column column = table.find("cause").orElseThrow(() -> {
            InputException refusal = table.error("no column 'cause' says what each unit failed of. Name yours with "
                    + table.options().spell("columns") + ".");
            Lists.filter(failures.isEmpty() ? records.unused() : List.<Column>of(), Column::holdsOnlyWords)
                    .forEach(other -> refusal.or(records.options.naming("cause", other)));
            return refusal;
        });
        List<Life> lives = traced.lives().each();
        List<String> causes = new ArrayList<>();
        int blanks = 0;
        for (int life = 0; life < lives.size(); life++) {
            int row = lives.get(life).failed() ? traced.ending().applyAsInt(life) : -1;
            boolean blank = lives.get(life).failed() && (row < 0 || column.missing(row));

            blanks += blank ? lives.get(life).count() : 0;
            causes.add(blank ? UNKNOWN : row < 0 ? "" : column.text(row));
        }
        if (blanks > 0) {
            records.note("The failures with no cause on record, " + Text.count(blanks)
                    + " in all, are fitted as a cause of their own, named " + Text.quote(UNKNOWN) + ".");
        }
        return causes;
    }

    /** Returns how many causes the failures have, apart from a column that serves as the event. */
    long causesNamed(Traced traced, Optional<Table> failures) {
        List<Life> lives = traced.lives().each();
        return failures.orElse(records.table).find("cause").stream()
                .filter(column -> records.options.heading("event").isEmpty()
                        || !records.table.column("event").heading().equals(column.heading()))
                .flatMap(column -> IntStream.range(0, lives.size())
                        .filter(life -> lives.get(life).failed())
                        .map(traced.ending())
                        .filter(row -> row >= 0 && !column.missing(row))
                        .mapToObj(row -> Names.key(column.text(row))))
                .distinct()
                .count();
    }
}
