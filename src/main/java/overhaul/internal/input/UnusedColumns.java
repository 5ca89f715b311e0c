package overhaul.internal.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import overhaul.input.Column;
import overhaul.input.InputException;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;
import overhaul.internal.run.Shell;
import overhaul.run.Text;

/** Looks through the columns that a reader has not used, for one that would change the answer. */
public final class UnusedColumns {
    /** A column of states has no more different values than this. */
    private static final int MOST_STATES = 30;

    private static final Pattern STATUS =
            Pattern.compile(".*(status|state|cens|susp|fail|event|outcome).*|type|f/s|s/f");
    private static final Pattern PLAINLY_EVENTS =
            Pattern.compile("status|state|outcome|failed|failure|eventtype|eventobserved");
    private static final Pattern MATTERS = Pattern.compile(
            ".*(cens|susp|count(?!r|y|er)|qty|quantity|freq|weight|trunc|entry|upper|lower).*|n|units|number|start(age)?|(failure)?mode");

    /** These are codes for an order that was never done, but only under a heading that speaks of a status. */
    private static final List<String> CODES = Names.words("can canc cnl cncl cxl del dlfl rej dup");

    private static final List<String> NOT_YET =
            Names.words("open pending wappr appr approved inprg inprogress draft requested onhold notdone");
    private static final Set<EventWord> NO_FAILURE = Set.of(EventWord.PLANNED, EventWord.CENSORED, EventWord.RUNNING);

    private static final Pattern CANCELLED_FLAG = Pattern.compile("(is)?(cancell?ed|void(ed)?|deleted|duplicate)");

    private UnusedColumns() {}

    /**
     * Returns the column of events: the one of that name, or else the one unused column whose words are events.
     *
     * @param expected whether the user has named words for a failure, so that there must be one
     * @throws InputException if a column may be that one, but need not be
     */
    public static Optional<Column> events(Records records, boolean expected) {
        Optional<Column> named = records.table.find("event");
        List<Column> found =
                named.map(List::of).orElseGet(() -> Lists.filter(records.unused(), UnusedColumns::holdsEvents));
        if (found.size() == 1) {
            return Optional.of(records.use(found.get(0), "the event"));
        }
        List<Column> likely = !found.isEmpty()
                ? found
                : Lists.filter(
                        records.unused(),
                        column -> (speaksOfStatus(column) || singlesOutFailures(column))
                                && !records.chooses(column.heading())
                                && !ofOrders(column));
        if (likely.isEmpty() && !expected) {
            return Optional.empty();
        }
        InputException refusal = records.table.error("no column 'event'"
                + likely.stream()
                        .findFirst()
                        .map(column -> ", though " + Text.quote(column.heading()) + " looks like one")
                        .orElse("")
                + ". Name yours with " + records.options.spell("columns") + ".");
        (likely.isEmpty()
                        ? Lists.filter(
                                records.unused(),
                                column -> column.tally(MOST_STATES).isPresent())
                        : likely)
                .forEach(column -> refusal.or(ColumnGuess.naming(records.options, Map.of("event", column.heading()))));
        throw refusal;
    }

    /** Returns whether a column's cells are words for events, or flags under a heading that leaves no doubt. */
    public static boolean holdsEvents(Column column) {
        return column.tally(MOST_STATES)
                .filter(cells ->
                        EventWord.describeEvents(cells) || (RecordHeadings.is(PLAINLY_EVENTS, column) && flags(cells)))
                .isPresent();
    }

    private static boolean flags(Map<String, Integer> cells) {
        return cells.keySet().stream()
                .allMatch(cell -> Records.missing(cell)
                        || Set.of(EventWord.YES, EventWord.NO).contains(EventWord.of(cell)));
    }

    private static boolean speaksOfStatus(Column column) {
        return STATUS.matcher(Names.key(column.heading())).matches() && !column.holdsDates();
    }

    // A few rows that say they failed suggest that the others did not, whatever their word. Single letters prove
    // little.
    private static boolean singlesOutFailures(Column column) {
        List<String> cells = Lists.filter(
                column.tally(MOST_STATES).map(Map::keySet).orElse(Set.of()),
                cell -> EventWord.key(cell).length() > 1);
        List<EventWord> words = Lists.map(cells, EventWord::of);
        return words.contains(EventWord.FAILURE)
                && (words.stream().anyMatch(NO_FAILURE::contains)
                        || (words.contains(EventWord.UNKNOWN)
                                && cells.stream()
                                        .anyMatch(cell -> EventWord.key(cell).matches("fail(ed|ure)?"))));
    }

    // The status of an order says whether it was done, and not what it found.
    private static boolean ofOrders(Column column) {
        return column.tally(MOST_STATES).stream()
                .flatMap(cells -> cells.keySet().stream())
                .anyMatch(cell -> EventWord.key(cell).matches("closed?|comp(leted?)?|done|teco|clsd"));
    }

    /** Returns the unused columns of flags, any of which may say whether a unit failed. */
    public static List<Column> flagsAmong(Records records) {
        return Lists.filter(
                records.unused(),
                column -> column.tally(2)
                        .filter(cells -> cells.size() == 2 && flags(cells))
                        .isPresent());
    }

    /**
     * Refuses a table in which an unused column says that some rows never happened, and warns of others that may matter.
     *
     * @param used the rows that count
     * @param counted whether a row stands for lives, so that a column of counts or ages would matter
     */
    public static void check(Records records, IntPredicate used, boolean counted) {
        for (Column column : records.unused()) {
            Set<String> values = records.chooses(column.heading())
                    ? Set.of()
                    : column.tally(MOST_STATES).map(Map::keySet).orElse(Set.of());
            boolean status = speaksOfStatus(column);
            boolean flag = RecordHeadings.is(CANCELLED_FLAG, column);
            List<String> cancelled = Lists.filter(
                    values,
                    cell -> EventWord.of(cell) == (flag ? EventWord.YES : EventWord.CANCELLED)
                            || (status && CODES.contains(EventWord.key(cell)))
                            || (flag && cell.equalsIgnoreCase("x")));
            List<String> undone = Lists.filter(values, cell -> status && NOT_YET.contains(EventWord.key(cell)));
            rows(records, column, cancelled, used).ifPresent(rows -> {
                throw column.error(
                                rows[0],
                                "marks a record that never happened, in " + Text.count(rows.length, "row")
                                        + ". Leave those out with " + records.options.spell("leave_out") + ".")
                        .or(records.options.leavingOut(
                                "the rows with "
                                        + Text.list(Lists.map(Lists.concat(cancelled, undone), Text::quote), "or")
                                        + " never happened",
                                column.heading(),
                                Lists.concat(cancelled, undone)))
                        .or(records.options.leavingOut(
                                "every " + Text.quote(column.heading()) + " counts", column.heading(), List.of()));
            });
            rows(records, column, undone, used)
                    .ifPresent(rows -> records.warn(
                            rows[0],
                            Text.quote(column.heading()) + " is "
                                    + Text.quote(column.text(rows[0])) + ", so this work may not have been done; "
                                    + Text.count(rows.length, "such row")
                                    + " count like any other. To leave them out, add "
                                    + Shell.line(records.options
                                            .leavingOut("", column.heading(), undone)
                                            .arguments()) + "."));
            if ((counted && MATTERS.matcher(Names.key(column.heading())).matches())
                    || (holdsEvents(column) && !records.chooses(column.heading()))) {
                records.warn("the column " + Text.quote(column.heading())
                        + " is not used. If it holds counts, events or ages, say so with "
                        + records.options.spell("columns") + ".");
            }
        }
    }

    private static Optional<int[]> rows(Records records, Column column, List<String> values, IntPredicate used) {
        return Optional.of(IntStream.range(0, values.isEmpty() ? 0 : records.table.rows())
                        .filter(row -> values.contains(column.text(row)) && used.test(row))
                        .toArray())
                .filter(rows -> rows.length > 0);
    }
}
