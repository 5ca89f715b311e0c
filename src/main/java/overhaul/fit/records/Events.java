package overhaul.fit.records;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import overhaul.input.Column;
import overhaul.input.ColumnGuess;
import overhaul.input.EventWord;
import overhaul.input.InputException;
import overhaul.input.NumberStyle;
import overhaul.input.Reading;
import overhaul.input.RecordHeadings;
import overhaul.input.Remedy;
import overhaul.input.TableOptions;
import overhaul.input.records.Records;
import overhaul.input.records.Suspects;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** Finds a table's column of events, and reads what each row of it means. It never guesses at a word, or at a flag's sense. */
public final class Events {
    /** Under such a heading, a yes more likely means that the unit did not fail. */
    private static final Pattern BACKWARDS =
            Pattern.compile("(?!(is)?(un|no)).*(cens|susp|surviv|running|alive|working|inservice|planned|prevent).*");

    private static final Pattern PLAINLY_EVENTS =
            Pattern.compile("status|state|outcome|failed|failure|eventtype|eventobserved");

    /** R's codes for interval data, beside 0 and 1. */
    private static final Map<String, EventWord> CODES = Map.of("2", EventWord.LEFT, "3", EventWord.INTERVAL);

    private static final Set<EventWord> NO_FAILURE = Set.of(EventWord.PLANNED, EventWord.CENSORED, EventWord.RUNNING);
    private static final int MOST_WORDS = 50;

    /** A column of unknown words can be one of events only if it has no more than these. */
    private static final int MOST_UNKNOWN = 8;

    public final Column column;
    private final Records records;
    private final Function<String, EventWord> usual;
    private final Map<String, EventWord> meanings = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    private Events(Records records, Column column, Function<String, EventWord> usual) {
        this.records = records;
        this.column = records.use(column, "the event");
        this.usual = usual;
    }

    /** Returns what a word means beside a lower and an upper age. */
    static EventWord withCodes(String cell) {
        return CODES.getOrDefault(EventWord.key(cell), EventWord.of(cell));
    }

    /** Returns the column of that name, or else the first whose words are events. */
    static Optional<Column> likeliest(Records records) {
        return records.table.find("event").or(() -> Lists.first(records.unused(), Events::holdsEvents));
    }

    static boolean holdsEvents(Column column) {
        Predicate<Map<String, Integer>> eventful = cells -> EventWord.describeEvents(cells)
                || (RecordHeadings.is(PLAINLY_EVENTS, column)
                        && Lists.all(cells.keySet(), cell -> Column.missing(cell) || isFlag(EventWord.of(cell))));
        return column.tally(MOST_WORDS).filter(eventful).isPresent();
    }

    private static boolean isFlag(EventWord word) {
        return word == EventWord.YES || word == EventWord.NO;
    }

    /**
     * Returns the events, and doubts each other column that could hold them. Every other column that is used must have been claimed.
     *
     * @param usual what a word means in this sort of table, if the user has not said
     */
    static Optional<Events> of(Records records, Function<String, EventWord> usual) {
        Optional<Column> cause = records.table.find("cause");
        // A column of causes that also names the survivors says which units failed.
        Function<String, EventWord> meaningOf = cell ->
                EventWord.of(cell) == EventWord.UNKNOWN && !cell.isEmpty() ? EventWord.FAILURE : EventWord.of(cell);
        Optional<Events> found = likeliest(records)
                .map(column -> new Events(records, column, usual))
                .or(() -> cause.filter(column -> column.values(MOST_WORDS).stream()
                                .map(EventWord::of)
                                .anyMatch(NO_FAILURE::contains))
                        .map(column -> new Events(records, column, meaningOf)));
        if (records.options.heading("event").isEmpty()) {
            for (Column column : Lists.concat(
                    Suspects.open(records).stream()
                            .filter(own -> !RecordHeadings.is(RecordHeadings.CAUSE, own))
                            .sorted(Comparator.comparing(own -> own.tally(2).isEmpty()))
                            .toList(),
                    cause.filter(own -> found.isEmpty() && Lists.any(own.values(MOST_WORDS), Column::missing)).stream()
                            .toList())) {
                if (found.isPresent()
                        ? holdsEvents(column) && column.values(MOST_WORDS).size() > 1
                        : mayHoldEvents(column, records.table.rows())) {
                    Remedy naming = records.options.naming("event", column);
                    String cells = Text.tally(column.tally(MOST_WORDS).orElseThrow());
                    boolean understood = holdsEvents(column)
                            || !records.options.all("failure").isEmpty();
                    List<Remedy> answers =
                            understood ? List.of(naming) : Lists.map(readings(column, records.options), naming::and);
                    records.doubt(column, "has the values " + cells + ". Does it say which units failed?", answers);
                }
            }
        }
        if (found.isEmpty() && !records.options.all("failure").isEmpty()) {
            throw records.table.error("no column 'event' has the words for a failure. Name yours with "
                    + records.options.spell("columns") + ".");
        }
        return found;
    }

    private static boolean mayHoldEvents(Column column, int rows) {
        List<String> cells = column.values(
                RecordHeadings.is(RecordHeadings.CAUSE, column) ? MOST_WORDS : Math.min(MOST_UNKNOWN, rows - 1));
        Function<String, String> withoutNumber = cell -> cell.replaceAll("(?<=\\D)\\d+", "");
        boolean tags = cells.stream().map(withoutNumber).distinct().count() == 1;
        return cells.size() > 1
                && !tags
                && !ColumnGuess.ofOrders(column)
                && cells.stream()
                        .noneMatch(cell -> NumberStyle.looksLikeNumber(cell)
                                && !EventWord.key(cell).matches("-1|[0-3]"));
    }

    /** Returns the ways in which a column's words can be read. A word that is known for a failure is one in each. */
    private static List<Remedy> readings(Column column, TableOptions options) {
        List<String> cells = Lists.filter(column.values(MOST_WORDS), cell -> !cell.isEmpty());
        Function<EventWord, List<String>> meaning = word -> Lists.filter(cells, cell -> EventWord.of(cell) == word);
        List<String> strange = meaning.apply(EventWord.UNKNOWN);
        boolean coded = !meaning.apply(EventWord.NO).isEmpty() && !strange.isEmpty();
        List<String> sure =
                Lists.concat(meaning.apply(EventWord.FAILURE), coded ? meaning.apply(EventWord.YES) : List.of());
        List<String> open = Lists.concat(
                sure.isEmpty()
                        ? Lists.concat(meaning.apply(EventWord.YES), coded ? List.of() : meaning.apply(EventWord.NO))
                        : List.of(),
                strange);
        Set<List<String>> sets = new LinkedHashSet<>(List.of(sure));
        Lists.head(open, MOST_UNKNOWN).forEach(cell -> sets.add(Lists.concat(sure, List.of(cell))));
        boolean unrelated = options.heading("event").isEmpty()
                && !holdsEvents(column)
                && !Names.key(column.heading()).equals("event")
                && strange.equals(column.values(MOST_WORDS));
        sets.add(unrelated ? sure : Lists.concat(sure, strange));
        sets.remove(List.<String>of());
        Function<List<String>, Remedy> answer = set -> options.answer(
                "only " + Text.list(Lists.map(set, Text::quote), "and") + (set.size() == 1 ? " means" : " mean")
                        + " a failure",
                "failure",
                set);
        List<Remedy> answers = Lists.map(sets, answer);
        // Beside 0, a 2 is R's code for a failure that was found late.
        return coded && strange.equals(List.of("2"))
                ? Lists.concat(
                        List.of(renaming(
                                column,
                                options,
                                strange,
                                "left",
                                "left-censored, a failure at some time before that age")),
                        sure.isEmpty() ? List.of() : answers)
                : answers;
    }

    private static Remedy renaming(
            Column column, TableOptions options, List<String> cells, String word, String meaning) {
        String condition = Text.list(Lists.map(cells, Text::quote), "or") + " means " + meaning;
        return options.answer(
                condition, "rename", Lists.map(cells, cell -> column.heading() + ":" + cell + "=" + word));
    }

    /** Returns a row's meaning, and counts it. A yes is a {@code FAILURE}, and a no is {@code CENSORED}. */
    EventWord read(int row) {
        String cell = column.text(row);
        counts.merge(cell, 1, Integer::sum);
        return meanings.computeIfAbsent(cell, any -> meaning(cell, row));
    }

    EventWord meaning(String cell, int row) {
        List<String> named = Lists.map(records.options.all("failure"), EventWord::key);
        boolean failure = named.contains(EventWord.key(cell));
        EventWord word = failure ? EventWord.of(cell) : usual.apply(cell);
        if (!named.isEmpty() && word != EventWord.LEFT && word != EventWord.INTERVAL) {
            return failure
                    ? EventWord.FAILURE
                    : isFlag(word) || word == EventWord.UNKNOWN
                            ? EventWord.CENSORED
                            : word == EventWord.FAILURE ? EventWord.PLANNED : word;
        }
        String ask = " Which values mean a failure? Write 1 for those and 0 for the rest, or answer with "
                + records.options.spell("failure") + ".";
        if (isFlag(word) && BACKWARDS.matcher(Names.key(column.heading())).matches()) {
            throw column.error(
                            row, "could be read backwards, since its heading speaks of units that did not fail." + ask)
                    .or(readings(column, records.options));
        }
        if (word == EventWord.UNKNOWN) {
            InputException refusal =
                    column.error(row, "is not an event that is known." + ask).or(readings(column, records.options));
            boolean codes = column.values(MOST_WORDS).stream()
                    .map(EventWord::of)
                    .allMatch(own -> own == EventWord.UNKNOWN || isFlag(own));
            throw codes && column.tally(MOST_UNKNOWN).isEmpty() ? refusal.or(records.ignoring(column)) : refusal;
        }
        return word == EventWord.YES ? EventWord.FAILURE : word == EventWord.NO ? EventWord.CENSORED : word;
    }

    /** Returns the words that were read, and say only that a unit did not fail. */
    List<String> unfailed() {
        return Lists.filter(meanings.keySet(), cell -> meanings.get(cell) == EventWord.CENSORED);
    }

    /** Gives a word the meaning that its places in a log show. */
    void redefine(String cell, EventWord meaning) {
        meanings.put(cell, meaning);
    }

    /** Doubts the words that are taken for renewals only because they are no failures. */
    void doubtRenewals() {
        List<String> strange = Lists.filter(unfailed(), cell -> usual.apply(cell) == EventWord.UNKNOWN);
        if (!strange.isEmpty() && !records.table.chooses(column)) {
            List<String> first = strange.subList(0, 1);
            records.doubt(
                    column.firstRow(first),
                    column.heading() + ": " + Text.quote(first.get(0)) + " is no failure. Was the part renewed then?",
                    renaming(column, records.options, first, "planned", "a planned renewal"),
                    List.of(renaming(column, records.options, first, "inspection", "work that renews nothing")));
        }
        if (strange.size() > 1 && !records.table.chooses(column)) {
            records.doubt(column, strange, "are no failures. Was the part renewed at each?", "renew nothing");
        }
    }

    /** Returns whether every row that was read has a word. */
    public boolean stated() {
        return !meanings.containsKey("");
    }

    /** Returns the account of every word, given what a meaning came to in this table, to follow the word "means". */
    public List<Reading.Event> account(Function<EventWord, String> effect) {
        Predicate<String> absent = word ->
                meanings.keySet().stream().noneMatch(cell -> EventWord.key(cell).equals(EventWord.key(word)));
        Lists.filter(records.options.all("failure"), absent)
                .forEach(word -> records.warn("no row that was used has the event " + Text.quote(word) + ". "
                        + Names.suggest(word, meanings.keySet())));
        Function<Map.Entry<String, EventWord>, Reading.Event> counted = each ->
                new Reading.Event(each.getKey(), effect.apply(each.getValue()), counts.getOrDefault(each.getKey(), 0));
        return Lists.map(meanings.entrySet(), counted);
    }
}
