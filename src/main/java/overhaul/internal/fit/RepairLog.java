package overhaul.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.fit.Lifetime;
import overhaul.fit.RepairFit;
import overhaul.input.Column;
import overhaul.input.Reading;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.internal.input.AssetNames;
import overhaul.internal.input.EventWord;
import overhaul.internal.input.Moments;
import overhaul.internal.input.RecordHeadings;
import overhaul.internal.input.Records;
import overhaul.internal.input.UnusedColumns;
import overhaul.internal.run.Lists;
import overhaul.run.InvalidValueException;
import overhaul.run.Text;

/** Reads a log in which a failure is patched, so that only an installation starts a machine's age afresh. */
public final class RepairLog {
    private static final Pattern REPAIR = Pattern.compile("(minimal)?repair(ed)?|patch(ed)?|fix(ed)?|mended");

    /** So many failures that the fit expects, in a time with none, show that nobody was watching. */
    private static final double UNLIKELY = 7;

    private final LifeTable source;
    private final Records records;
    private final LogRows rows;
    private final Optional<Column> entry;
    private final boolean dated;
    private final double[] window;
    private final List<RepairFit.Machine> machines = new ArrayList<>();

    /** For each machine, the moment at which it was new. */
    private final List<Double> births = new ArrayList<>();

    private final List<Double> ages = new ArrayList<>();
    private int openEnded;
    private int repeats;

    RepairLog(LifeTable given) {
        Table table = given.table;
        Optional<Column> events = table.find("event")
                .or(() -> table.columns().stream()
                        .filter(UnusedColumns::holdsEvents)
                        .findFirst());
        source = given.withFailures(events.filter(any -> given.options.failure().isEmpty())
                .map(RepairLog::failureWords)
                .orElse(given.options.failure()));
        records = source.records;
        if (table.find("count").isPresent()
                || table.find("lower").isPresent()
                || source.options.failures().isPresent()) {
            throw table.error(
                    "a log of repairs needs one row for each failure, with its moment. Write counts and intervals out as rows, in one table.");
        }
        entry = records.use("entry", "the machine's own start");
        rows = new LogRows(
                source,
                source.options.part().stream().toList(),
                Optional.of(EventWord.FAILURE)
                        .filter(any -> events.isEmpty()
                                && source.options.failure().isEmpty()
                                && UnusedColumns.flagsAmong(records).isEmpty()));
        dated = rows.moments.dated;
        window = source.window(rows.moments, rows.last());
        Map<String, String> keys = AssetNames.keys(records, rows.firstRows, rows.installed::contains);
        List<Integer> counted = rows.wanted.stream()
                .filter(this::counts)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(row -> rows.when[row])
                        .thenComparing(row -> rows.events[row] == EventWord.INSTALLED))
                .toList();
        Lists.groups(counted, row -> keys.getOrDefault(rows.names[row], ""))
                .values()
                .forEach(this::read);
        account();
    }

    // The usual words, with those for a repair if the table has any.
    private static List<String> failureWords(Column events) {
        Set<String> cells = events.tally(50).map(Map::keySet).orElse(Set.of());
        List<String> repairs =
                Lists.filter(cells, cell -> REPAIR.matcher(EventWord.key(cell)).matches());
        return repairs.isEmpty()
                ? repairs
                : Lists.concat(
                        repairs,
                        Lists.filter(
                                cells,
                                cell -> Set.of(EventWord.FAILURE, EventWord.YES).contains(EventWord.of(cell))));
    }

    private boolean counts(int row) {
        EventWord event = rows.events[row];
        if (event == EventWord.LEFT || event == EventWord.INTERVAL) {
            throw rows.status
                    .orElseThrow()
                    .column
                    .error(row, "describes a life, and not a repair. Use 'fit lifetimes'.");
        }
        boolean outside = event == EventWord.FAILURE && (rows.when[row] > window[1] || rows.when[row] < window[0]);
        if (event == EventWord.CANCELLED || outside) {
            records.leaveOut(row, outside ? "outside the time that was watched" : "that never happened");
        }
        return event != EventWord.CANCELLED && !outside;
    }

    private void read(List<Integer> own) {
        int first = own.get(0);
        Optional<Column> start = entry.filter(column -> !Records.missing(column, first));
        boolean tellsBirth = start.filter(
                        column -> column.holdsDates() || RecordHeadings.is(RecordHeadings.INSTALLED, column))
                .isPresent();
        double begun = start.map(column -> new Moments(records, column, column.holdsDates()).at(first))
                .orElse(Double.NEGATIVE_INFINITY);
        if (start.filter(column -> column.holdsDates() != dated).isPresent()) {
            throw start.get()
                    .error(first, "is not written like the log's moments. Give both as dates, or both as times.");
        }
        double born = rows.events[first] == EventWord.INSTALLED ? rows.when[first] : tellsBirth ? begun : birth(first);
        List<Double> failures = new ArrayList<>();
        for (int row : own) {
            double now = rows.when[row];
            if (rows.events[row] == EventWord.INSTALLED && now > born && now <= window[1]) {
                add(born, begun, now, failures);
                born = now;
                failures = new ArrayList<>();
            } else if (rows.events[row] == EventWord.FAILURE) {
                if (now <= born || now < begun) {
                    throw rows.moments.column.error(row, "is not after its machine's start. Correct one of the two.");
                }
                repeats += !failures.isEmpty() && failures.get(failures.size() - 1) == now - born ? 1 : 0;
                failures.add(now - born);
            }
        }
        int last = own.get(own.size() - 1);
        boolean marked = LogRows.ends(rows.events[last]) || rows.events[last] == EventWord.CENSORED;
        boolean shared = !marked && (dated || source.options.end().isPresent());
        openEnded += marked || shared ? 0 : 1;
        double end = shared ? window[1] : Math.min(window[1], rows.when[last]);
        add(born, begun, end, failures);
        if (rows.events[last] != EventWord.RETIRED && end >= born) {
            ages.add(end - born);
        }
    }

    private double birth(int row) {
        if (!dated) {
            return 0;
        }
        if (records.options.readAs().equals(Optional.of(TableOptions.ReadAs.NEW_AT_ZERO))
                && Double.isFinite(window[0])) {
            return window[0];
        }
        throw records.table.error(
                row,
                "nothing says when " + (rows.hasAssets() ? Text.quote(rows.names[row]) : "the machine")
                        + " was new, so its age is not known. Add a row with the event 'installed', or a column 'installed'. If all were new at the start, give "
                        + records.options.spell("start") + " and set " + records.options.spell("read_as")
                        + " to 'new-at-zero'.");
    }

    private void add(double born, double begun, double end, List<Double> failures) {
        double from = Math.max(born, Math.max(begun, window[0]));
        if (end > from) {
            machines.add(new RepairFit.Machine(from - born, end - born, failures));
            births.add(born);
        }
    }

    private void account() {
        UnusedColumns.check(records, rows.wanted::get, false);
        records.note("A failure leaves its machine as old as it was. Ages count from an installation"
                + (dated ? "." : ", or else from time 0."));
        records.note("A machine is watched up to "
                + (dated || source.options.end().isPresent()
                        ? Moments.write(window[1], dated) + ", unless its last row ends that sooner."
                        : "its own last record."));
        if (!rows.hasAssets()) {
            records.warn("there is no 'asset' column, so all records are taken to be of one machine.");
        }
        if (openEnded > 0) {
            records.warn("no row says how long " + Text.count(openEnded, "machine")
                    + " ran after the last record, so that time is not counted, which makes the rate seem to rise. Add a row with each one's age today and the event 'running', or set "
                    + records.options.spell("end") + ".");
        }
        if (repeats > 0) {
            records.warn(
                    "failures that share their machine and moment with an earlier one count like any other; the log has "
                            + Text.count(repeats, "such row") + ".");
        }
        rows.status.ifPresent(status -> status.warnOf(
                EventWord.PLANNED,
                "planned work is taken to leave a machine as old as it was; write 'installed' where it made one new"));
        source.close(
                dated ? Reading.Shape.LOG_BY_DATE : Reading.Shape.LOG_BY_METER,
                rows.status.map(status -> status.account(RepairLog::effect)).orElse(List.of()));
    }

    private static String effect(EventWord meaning) {
        return switch (meaning) {
            case FAILURE -> "a failure that was patched";
            case INSTALLED -> "a new machine";
            case RUNNING, RETIRED, CENSORED -> "the end of watching if no record follows";
            case CANCELLED -> "a record that never happened";
            default -> "work that renews nothing";
        };
    }

    /** Returns whether its ages are in days. */
    public boolean dated() {
        return dated;
    }

    /** Returns the age of each machine that is still in service. */
    public List<Double> ages() {
        return List.copyOf(ages);
    }

    /** Fits the process, with every age multiplied by a factor. */
    public RepairFit fit(double factor) {
        RepairFit fit = source.fitting(() -> RepairFit.of(Lists.map(
                machines,
                own -> new RepairFit.Machine(
                        factor * own.from(), factor * own.to(), Lists.map(own.failures(), age -> factor * age)))));
        warnOfSilences();
        return fit;
    }

    // The process is fitted between the first failure and the last, and then asked about the times outside them.
    private void warnOfSilences() {
        double[] moments = IntStream.range(0, machines.size())
                .boxed()
                .flatMapToDouble(i -> machines.get(i).failures().stream().mapToDouble(age -> births.get(i) + age))
                .toArray();
        double first = StatUtils.min(moments);
        double last = StatUtils.max(moments);
        Lifetime law;
        try {
            law = RepairFit.of(Lists.indexed(machines.size(), i -> within(i, first, last)))
                    .fit()
                    .lifetime();
        } catch (InvalidValueException tooFew) {
            return;
        }
        ToDoubleBiFunction<Double, Double> expected = (from, to) -> Lists.sum(
                machines.size(),
                i -> law.cumulativeHazard(within(i, from, to).to())
                        - law.cumulativeHazard(within(i, from, to).from()));
        // The fit's own error adds to what it may expect.
        double limit = UNLIKELY * (1 + 30.0 / moments.length);
        if (expected.applyAsDouble(Double.NEGATIVE_INFINITY, first) > 2 * limit) {
            records.warn("no failure is on record before " + Moments.write(first, dated)
                    + ", though the later ones lead us to expect many. If the log only began then, set "
                    + records.options.spell("start") + " to that, or the rate seems to rise far faster than it does.");
        }
        if (expected.applyAsDouble(last, Double.POSITIVE_INFINITY) > limit) {
            records.warn("no failure is on record after " + Moments.write(last, dated)
                    + ", though the earlier ones lead us to expect many. Set " + records.options.spell("end")
                    + " to the moment up to which the log is complete.");
        }
    }

    private RepairFit.Machine within(int place, double from, double to) {
        RepairFit.Machine own = machines.get(place);
        double born = births.get(place);
        double begin = Math.min(own.to(), Math.max(own.from(), from - born));
        double end = Math.max(begin, Math.min(own.to(), to - born));
        return new RepairFit.Machine(begin, end, Lists.filter(own.failures(), age -> age > begin && age <= end));
    }
}
