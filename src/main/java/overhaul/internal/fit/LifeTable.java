package overhaul.internal.fit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.fit.LifeOptions;
import overhaul.fit.Lifetimes;
import overhaul.input.Column;
import overhaul.input.Table;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;
import overhaul.run.InvalidValueException;
import overhaul.run.Text;

/** Reads life data: a row for each life or group of like lives, or else a {@link RenewalLog}. */
public final class LifeTable {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-", "?", ".");
    private static final Set<String> ENDLESS = Set.of("inf", "infinity", "+inf", "\u221E");
    private static final Pattern STATUS =
            Pattern.compile(".*(status|state|cens|susp|fail|event|outcome).*|type|f/s|s/f");
    private static final Pattern MATTERS = Pattern.compile(
            STATUS
                    + "|.*(count(?!r|y|er)|qty|quantity|freq|weight|trunc|entry|upper|lower).*|n|units|number|start(age)?|mode");

    final Table table;
    final LifeOptions options;
    final Consumer<String> warnings;

    private final Set<String> used = new HashSet<>();
    private final List<Integer> incomplete = new ArrayList<>();

    public LifeTable(Table table, LifeOptions options, Consumer<String> warnings) {
        this.table = table;
        this.options = options;
        this.warnings = warnings;
    }

    /** Returns a column, and notes that it was not overlooked. */
    Optional<Column> use(String name) {
        Optional<Column> column = table.find(name);
        column.ifPresent(found -> used.add(found.heading()));
        return column;
    }

    public Lifetimes read() {
        Lifetimes lives = LogOrAges.isLog(table, options) ? fromLog() : lives();
        warnOfRest();
        if (lives.failures() == 0 || !(lives.meanLife() > 0)) {
            throw table.error(
                    "no unit fails after being watched for a while, so no lifetime can be fitted. Mark failures with 1 in "
                            + Text.quote(
                                    table.find("event").map(Column::heading).orElse("event")) + ", or set "
                            + options.table().spell("failure") + ".");
        }
        return lives.leavingOut(incomplete.size());
    }

    private Lifetimes fromLog() {
        RenewalLog log = new RenewalLog(this, options.part().stream().toList());
        return log.read().lives().leavingOut(log.late());
    }

    /** Warns of the rows and the columns that were not used. */
    void warnOfRest() {
        if (!incomplete.isEmpty()) {
            warnings.accept(table.file() + ":" + table.line(incomplete.get(0))
                    + ": a value is missing here, so the row is left out; the table has "
                    + Text.count(incomplete.size(), "such row") + ". If they are unlike the rest, the fit is biased.");
        }
        unused(MATTERS)
                .forEach(heading -> warnings.accept(table.file() + ": the column " + Text.quote(heading)
                        + " is not used. If it holds counts, events or ages, say so with "
                        + options.table().spell("columns") + "."));
    }

    private Stream<String> unused(Pattern pattern) {
        return table.headings().stream()
                .filter(heading -> !used.contains(heading)
                        && pattern.matcher(Names.key(heading)).matches());
    }

    /** Returns the events, or nothing if every life ended in a failure. */
    Optional<StatusColumn> status() {
        Optional<StatusColumn> status = use("event").map(column -> new StatusColumn(column, options));
        if (status.isEmpty()) {
            if (!options.failure().isEmpty() || unused(STATUS).findAny().isPresent()) {
                throw table.error("no column 'event'"
                        + unused(STATUS)
                                .findFirst()
                                .map(heading -> ", though " + Text.quote(heading) + " looks like one")
                                .orElse("")
                        + ". Name yours with " + options.table().spell("columns") + ".");
            }
            warnings.accept(
                    table.file()
                            + " has no 'event' column, so every life is taken to end in a failure. If some units still worked, the fit is too short.");
        }
        return status;
    }

    private static boolean missing(Column column, int row) {
        String text = column.text(row);
        return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
    }

    /** Returns whether a row has these values. If not, it is counted or refused. */
    boolean complete(int row, List<Column> needed) {
        for (Column column : needed) {
            if (missing(column, row)) {
                if (!options.skipIncomplete()) {
                    throw column.error(
                            row,
                            "is a missing value. Fill it in, or set "
                                    + options.table().spell("skip_incomplete") + " to leave such rows out.");
                }
                incomplete.add(row);
                return false;
            }
        }
        return true;
    }

    private Lifetimes lives() {
        boolean intervals = table.find("lower").isPresent()
                && (table.find("upper").isPresent() || table.find("time").isEmpty());
        Column age = use(intervals ? "lower" : "time").orElseThrow();
        Optional<Column> upper =
                intervals ? Optional.of(use("upper").orElseGet(() -> table.column("upper"))) : Optional.empty();
        Optional<StatusColumn> status = intervals ? Optional.empty() : status();
        Optional<Column> entry = withDefault("entry", "every unit is taken to be watched from new");
        Optional<Column> count = withDefault("count", "every row is taken for one unit");
        IntPredicate wanted = rowsOf(options.part().stream().toList());
        Optional<Column> event =
                table.find("event").filter(any -> options.failure().isEmpty());
        List<Column> needed = intervals
                ? List.of()
                : Lists.concat(List.of(age), event.stream().toList());
        Lifetimes lives = new Lifetimes();
        for (int index = 0; index < table.rows(); index++) {
            int row = index;
            // A blank optional cell has its default, but one that says that it is unknown does not.
            Stream<Column> stated = Stream.of(entry, count, Optional.of(age))
                    .flatMap(Optional::stream)
                    .filter(column -> !column.text(row).isEmpty());
            if (!wanted.test(row)
                    || !complete(row, Stream.concat(needed.stream(), stated).toList())) {
                continue;
            }
            try {
                double from = number(entry, row, 0);
                int units = count(count, row);
                if (upper.isEmpty()) {
                    lives.add(
                            from,
                            age.number(row),
                            status.map(column -> column.failed(row)).orElse(true),
                            units);
                } else {
                    boolean open = missing(upper.get(), row)
                            || ENDLESS.contains(Names.key(upper.get().text(row)));
                    lives.addBetween(
                            from,
                            number(Optional.of(age), row, from),
                            open ? Double.POSITIVE_INFINITY : upper.get().number(row),
                            units);
                }
            } catch (InvalidValueException invalid) {
                throw table.error(row, invalid.field() + ": " + invalid.explanation());
            }
        }
        status.ifPresent(column -> column.warn(table.file(), warnings));
        return lives;
    }

    // A column with nothing in it may have lost its values in an export.
    private Optional<Column> withDefault(String name, String assumed) {
        Optional<Column> column = use(name);
        column.filter(this::blank)
                .ifPresent(empty -> warnings.accept(table.file() + ": the column " + Text.quote(empty.heading())
                        + " is empty in every row, so " + assumed + ". If that is right, remove the column."));
        return column;
    }

    private boolean blank(Column column) {
        return IntStream.range(0, table.rows()).allMatch(row -> column.text(row).isEmpty());
    }

    private static double number(Optional<Column> column, int row, double blank) {
        return column.isEmpty() || column.get().text(row).isEmpty()
                ? blank
                : column.get().number(row);
    }

    private static int count(Optional<Column> column, int row) {
        double count = number(column, row, 1);
        if (count != (int) count || count < 0) {
            throw new InvalidValueException(
                    "count", count, "is not a number of units", "Give a whole number, 0 or more.");
        }
        return (int) count;
    }

    /** Returns the rows of some parts, or of all if none is named, and warns of the rest. */
    IntPredicate rowsOf(List<String> parts) {
        Optional<Column> column = use("part");
        if (column.isEmpty() && parts.size() <= 1 && options.part().isEmpty()) {
            return row -> true;
        }
        Column names = column.orElseGet(() -> table.column("part"));
        Map<String, Integer> spellings = new TreeMap<>();
        IntStream.range(0, table.rows()).forEach(row -> spellings.merge(names.text(row), 1, Integer::sum));
        Set<String> asked = parts.stream().map(Names::key).collect(Collectors.toSet());
        Set<String> own = spellings.keySet().stream()
                .filter(name -> asked.isEmpty() || asked.contains(Names.key(name)))
                .collect(Collectors.toSet());
        if (own.isEmpty()) {
            spellings.remove("");
            throw table.error("no row is about the part " + Text.quote(parts.get(0)) + ". "
                    + (spellings.isEmpty()
                            ? "The column " + Text.quote(names.heading())
                                    + " is empty in every row. Fill it in, or name another with "
                                    + options.table().spell("columns") + "."
                            : Names.suggest(parts.get(0), spellings.keySet())));
        }
        if (asked.isEmpty() && own.stream().map(Names::key).distinct().count() > 1) {
            warnings.accept(table.file() + ": the lives of several parts are fitted as one: " + Text.tally(spellings)
                    + ". Choose one with " + options.table().spell("part") + ".");
        }
        spellings.keySet().removeAll(own);
        if (!spellings.isEmpty()) {
            warnings.accept(table.file() + ": the rows of other parts are left out: " + Text.tally(spellings) + ".");
        }
        return row -> own.contains(names.text(row));
    }
}
