package overhaul.fit.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import overhaul.fit.Lifetime;
import overhaul.fit.RepairFit;
import overhaul.input.Column;
import overhaul.input.EventWord;
import overhaul.input.Header;
import overhaul.input.RecordHeadings;
import overhaul.input.Remedy;
import overhaul.input.Table;
import overhaul.input.records.Clock;
import overhaul.input.records.Moments;
import overhaul.input.records.Records;
import overhaul.input.records.Suspects;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Text;

/** A log in which a failure is patched, so that only an installation starts a machine's age afresh. Ages are in the unit of the model's clock. */
public final class RepairLog {
    private static final Pattern REPAIR = Pattern.compile("(minimal)?repair(ed)?|patch(ed)?|fix(ed)?|mended");
    private static final Pattern WATCHING = Pattern.compile("start(ed)?|begin");
    private static final int MOST_AT_ONCE = 1000;

    /** So many failures that the fit expects, in a time with none, show that nobody was watching. */
    private static final double UNLIKELY = 7;

    public final Records records;
    private final LogRows rows;
    private final Optional<Column> entry;
    private final Optional<Column> count;
    private final double[] window;

    /** Each time for which a machine was watched without a break, with the moment at which the machine was new. */
    private final List<Map.Entry<Double, RepairFit.Machine>> watches = new ArrayList<>();

    private final List<Double> ages = new ArrayList<>();
    private final List<Integer> openEnded = new ArrayList<>();
    private int machines;

    private RepairLog(Records records) {
        this.records = records;
        if (records.table.find("lower").isPresent()) {
            throw records.table.error("a log of repairs needs the moment of each failure. Give one time in each row.");
        }
        entry = records.use("entry", "the machine's own start");
        Optional<Column> counts =
                records.table.find("count").filter(column -> RecordHeadings.named(column, "count", records.options));
        count = counts.map(column -> records.use(column, "the number of failures"));
        Function<String, EventWord> meaningOf =
                cell -> REPAIR.matcher(EventWord.key(cell)).matches()
                        ? EventWord.FAILURE
                        : WATCHING.matcher(EventWord.key(cell)).matches() ? EventWord.WATCHED : EventWord.of(cell);
        rows = new LogRows(records, List.of(), meaningOf, Optional.empty());
        if (count.isEmpty()) {
            Suspects.counts(records, rows.moments.column, Optional.empty(), true);
        }
        window = rows.moments.window(rows.last());
        Map<String, String> keys = rows.assetKeys();
        List<Integer> counted = rows.wanted.stream()
                .filter(this::counts)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(row -> rows.when[row])
                        .thenComparing(row ->
                                rows.events[row] == EventWord.INSTALLED || rows.events[row] == EventWord.WATCHED))
                .toList();
        Lists.groups(counted, row -> keys.getOrDefault(rows.names[row], ""))
                .values()
                .forEach(this::read);
        if (!openEnded.isEmpty()) {
            Remedy toLast = records.options.answer(
                    "all were watched up to the last record of any", "end", rows.typed(rows.last()));
            LogEnds.doubtOpen(rows, openEnded.get(0), openEnded.size(), toLast);
        }
        doubtSilences();
        records.note(
                "A failure leaves its machine as old as it was, and so does planned work. Ages count from an installation"
                        + (rows.moments.dated ? "." : ", or else from time 0."));
        records.note("A machine is watched up to "
                + (shared()
                        ? Moments.write(window[1], rows.moments.dated) + ", unless its last row ends that sooner."
                        : "its own last record."));
        records.count("asset", machines);
        records.count(
                "failure",
                Lists.sum(watches, watch -> watch.getValue().failures().size()));
        rows.close(RepairLog::effect, () -> QuickFit.of(RepairFit.gaps(scaled())));
    }

    /** Reads a table. Its account and its warnings wait in its {@link #records}. */
    public static RepairLog read(Table table, Clock clock) {
        return Records.read(table, clock, RepairLog::new);
    }

    private boolean shared() {
        return rows.moments.dated || records.options.one("end").isPresent();
    }

    private boolean counts(int row) {
        EventWord event = rows.events[row];
        boolean outside = event == EventWord.FAILURE && (rows.when[row] > window[1] || rows.when[row] < window[0]);
        if (event == EventWord.CANCELLED || outside) {
            records.leaveOut(row, outside ? "outside the time that was watched" : "that never happened");
        }
        return event != EventWord.CANCELLED && !outside;
    }

    private int failuresIn(int row) {
        Predicate<Column> filled = column -> !column.text(row).isEmpty();
        double number = rows.events[row] != EventWord.FAILURE
                ? 0
                : count.filter(filled).map(column -> column.number(row)).orElse(1.0);
        if (number != Math.rint(number) || number < 0 || number > MOST_AT_ONCE) {
            throw count.orElseThrow()
                    .error(row, "is not a number of failures. Give a whole number from 0 to " + MOST_AT_ONCE + ".");
        }
        return (int) number;
    }

    /** Returns the moment that a row gives as its machine's start, or NaN. */
    private double start(int row) {
        Optional<Double> entered = entry.filter(column -> !column.missing(row)).map(column -> {
            if (rows.moments.dated
                    ? column.holdsNumber(row) && !Moments.isYear(column.text(row))
                    : column.holdsDates()) {
                throw column.error(row, "is not written like the log's moments. Give both as dates, or both as times.");
            }
            return new Moments(records, column, rows.moments.dated).at(row);
        });
        return entered.orElse(Double.NaN);
    }

    // Watching breaks off at a row that does not start where the one before it stopped, or that says that it begins
    // again.
    private void read(List<Integer> own) {
        int first = own.get(0);
        boolean tellsBirth = !Double.isNaN(start(first))
                && (rows.moments.dated || RecordHeadings.is(RecordHeadings.INSTALLED, entry.orElseThrow()));
        double born =
                rows.events[first] == EventWord.INSTALLED ? rows.when[first] : tellsBirth ? start(first) : birth(first);
        double begun = Double.isNaN(start(first)) ? born : start(first);
        double before = begun;
        List<Double> failures = new ArrayList<>();
        machines++;
        for (int row : own) {
            double now = rows.when[row];
            boolean renewed = rows.events[row] == EventWord.INSTALLED && now > born && now <= window[1];
            if (renewed || rows.events[row] == EventWord.WATCHED || start(row) > before) {
                add(born, begun, renewed ? now : before, failures);
                begun = start(row) > before ? start(row) : now;
                born = renewed ? now : born;
                machines += renewed ? 1 : 0;
                failures = new ArrayList<>();
            }
            if (failuresIn(row) > 0 && (now <= born || now < begun)) {
                throw rows.moments.column.error(row, "is not after its machine's start. Correct one of the two.");
            }
            failures.addAll(Collections.nCopies(failuresIn(row), now - born));
            before = now;
        }
        int last = own.get(own.size() - 1);
        boolean marked = LogRows.ends(rows.events[last])
                || rows.events[last] == EventWord.CENSORED
                || start(last) > start(first)
                || Header.plain(rows.moments.column.heading()).endsWith("stop")
                || (rows.events[last] == EventWord.FAILURE && failuresIn(last) == 0);
        openEnded.addAll(marked || shared() ? List.of() : List.of(last));
        double end = !marked && shared() ? window[1] : Math.min(window[1], rows.when[last]);
        add(born, begun, end, failures);
        if (rows.events[last] != EventWord.RETIRED && end >= born) {
            ages.add(records.scale() * (end - born));
        }
    }

    private double birth(int row) {
        if (!rows.moments.dated) {
            return 0;
        }
        if (records.options.has("read_as", "new-at-zero") && Double.isFinite(window[0])) {
            return window[0];
        }
        String problem = "nothing says when " + (rows.asset.isPresent() ? Text.quote(rows.names[row]) : "the machine")
                + " was new, so its age is not known. Add a row with the event 'installed', or a column 'installed'. If all were new at the start, give "
                + records.options.spell("start") + " and set " + records.options.spell("read_as")
                + " to 'new-at-zero'.";
        throw records.table.error(row, problem);
    }

    private void add(double born, double begun, double end, List<Double> failures) {
        double from = Math.max(born, Math.max(begun, window[0]));
        if (end > from) {
            watches.add(Map.entry(born, new RepairFit.Machine(from - born, end - born, failures)));
        }
    }

    private static String effect(EventWord meaning) {
        return switch (meaning) {
            case FAILURE -> "a failure that was patched";
            case INSTALLED -> "a new machine";
            case WATCHED -> "the start of watching";
            case RUNNING, RETIRED, CENSORED -> "the end of watching if no record follows";
            case CANCELLED -> "a record that never happened";
            default -> "work that renews nothing";
        };
    }

    /** Returns how many machines it follows. */
    public int machines() {
        return machines;
    }

    /** Returns the age of each machine that is still in service. */
    public List<Double> ages() {
        return List.copyOf(ages);
    }

    private List<RepairFit.Machine> scaled() {
        double factor = records.scale();
        Function<RepairFit.Machine, RepairFit.Machine> scaled = own -> new RepairFit.Machine(
                factor * own.from(), factor * own.to(), Lists.map(own.failures(), age -> factor * age));
        return Lists.map(Lists.map(watches, Map.Entry::getValue), scaled);
    }

    public RepairFit fit() {
        try {
            return RepairFit.of(scaled());
        } catch (InvalidValueException invalid) {
            throw records.table.error(invalid.explanation());
        }
    }

    // The process is fitted between the first failure and the last, and then asked about the times outside them.
    private void doubtSilences() {
        DoubleSummaryStatistics moments = watches.stream()
                .flatMapToDouble(watch -> watch.getValue().failures().stream().mapToDouble(age -> watch.getKey() + age))
                .summaryStatistics();
        Lifetime law;
        try {
            law = RepairFit.of(within(moments.getMin(), moments.getMax())).fit().lifetime();
        } catch (InvalidValueException tooFew) {
            return;
        }
        ToDoubleBiFunction<Double, Double> expected = (from, to) ->
                Lists.sum(within(from, to), own -> law.cumulativeHazard(own.to()) - law.cumulativeHazard(own.from()));
        // The fit's own error adds to what it may expect.
        double limit = UNLIKELY * (1 + 30.0 / moments.getCount());
        for (String side : List.of("start", "end")) {
            boolean early = side.equals("start");
            double moment = early ? moments.getMin() : moments.getMax();
            if (early
                    ? expected.applyAsDouble(Double.NEGATIVE_INFINITY, moment) > 2 * limit
                    : expected.applyAsDouble(moment, Double.POSITIVE_INFINITY) > limit) {
                records.doubt(
                        -1,
                        side,
                        "no failure is on record " + (early ? "before " : "after ")
                                + Moments.write(moment, rows.moments.dated)
                                + ", though the others lead us to expect many. Did the log " + side + " only then?",
                        "none failed in that time",
                        records.options.answer("the log's " + side + " is then", side, rows.typed(moment)));
            }
        }
    }

    private List<RepairFit.Machine> within(double from, double to) {
        return Lists.map(watches, watch -> {
            RepairFit.Machine own = watch.getValue();
            double begin = Math.min(own.to(), Math.max(own.from(), from - watch.getKey()));
            double end = Math.max(begin, Math.min(own.to(), to - watch.getKey()));
            return new RepairFit.Machine(begin, end, Lists.filter(own.failures(), age -> age > begin && age <= end));
        });
    }
}
