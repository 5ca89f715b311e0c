package overhaul.internal.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.input.Column;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.internal.input.EventWord;
import overhaul.internal.input.Records;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;
import overhaul.run.Text;

/** Reads what each row of an {@code event} column means. It never guesses at a word, or at a flag's sense. */
final class StatusColumn {
    /** Under such a heading, a yes more likely means that the unit did not fail. */
    private static final Pattern BACKWARDS =
            Pattern.compile("(?!(is)?(un|no)).*(cens|susp|surviv|running|alive|working|inservice|planned|prevent).*");

    /** R's codes for interval data, beside 0 and 1. */
    private static final Map<String, EventWord> CODES = Map.of("2", EventWord.LEFT, "3", EventWord.INTERVAL);

    private static final Set<EventWord> BOUNDED = Set.of(EventWord.LEFT, EventWord.INTERVAL);
    private static final int MOST_WORDS = 50;
    private static final int MOST_OFFERS = 3;

    /** One spelling: what it means, the first row that has it, and how many of the rows asked about do. */
    private static final class Word {
        final EventWord meaning;
        final int row;
        int count;

        Word(EventWord meaning, int row) {
            this.meaning = meaning;
            this.row = row;
        }
    }

    final Column column;
    private final Records records;
    private final List<String> given;
    private final Set<String> named;
    private final boolean bounds;
    private final Map<String, Word> words = new LinkedHashMap<>();

    /**
     * Takes the column.
     *
     * @param bounds whether the table has a lower and an upper age
     */
    StatusColumn(Records records, Column column, List<String> failure, boolean bounds) {
        this.records = records;
        this.column = column;
        this.bounds = bounds;
        given = failure;
        named = failure.stream().map(EventWord::key).collect(Collectors.toSet());
    }

    /** Returns a row's meaning, and counts it. A yes is a {@code FAILURE}, and a no is {@code CENSORED}. */
    EventWord read(int row) {
        Word word = words.computeIfAbsent(column.text(row), cell -> new Word(meaning(cell, row), row));
        word.count++;
        return word.meaning;
    }

    private EventWord meaning(String cell, int row) {
        String key = EventWord.key(cell);
        EventWord usual = bounds && named.isEmpty() ? CODES.getOrDefault(key, EventWord.of(cell)) : EventWord.of(cell);
        boolean flag = usual == EventWord.YES || usual == EventWord.NO;
        if (BOUNDED.contains(usual)) {
            return usual;
        }
        if (!named.isEmpty()) {
            return named.contains(key)
                    ? EventWord.FAILURE
                    : flag || usual == EventWord.UNKNOWN
                            ? EventWord.CENSORED
                            : usual == EventWord.FAILURE ? EventWord.PLANNED : usual;
        }
        if (flag && BACKWARDS.matcher(Names.key(column.heading())).matches()) {
            InputException refusal = column.error(
                    row,
                    "could be read backwards, since its heading speaks of units that did not fail. Set "
                            + records.options.spell("failure") + " to the value that means a failure.");
            Stream.of(EventWord.NO, EventWord.YES)
                    .map(this::cells)
                    .filter(cells -> !cells.isEmpty())
                    .forEach(cells -> offer(refusal, cells));
            throw refusal;
        }
        if (usual == EventWord.UNKNOWN) {
            throw unknown(row);
        }
        return usual == EventWord.YES ? EventWord.FAILURE : usual == EventWord.NO ? EventWord.CENSORED : usual;
    }

    private InputException unknown(int row) {
        InputException refusal = column.error(
                row,
                "is not an event. Write 1 for a failure, or 0 for a unit that still worked; or set "
                        + records.options.spell("failure") + " to your own words for a failure.");
        List<String> sure = Lists.concat(cells(EventWord.FAILURE), cells(EventWord.YES));
        if (!sure.isEmpty()) {
            offer(refusal, sure);
        }
        List<String> strange = Lists.filter(cells(EventWord.UNKNOWN), cell -> !cell.isEmpty());
        Lists.head(strange, MOST_OFFERS)
                .forEach(cell -> offer(refusal, Lists.concat(cells(EventWord.FAILURE), List.of(cell))));
        return column.text(row).isEmpty()
                ? refusal
                : refusal.or(records.options.leavingOut(
                        "the rows with " + quoted(strange, "or") + " do not count", column.heading(), strange));
    }

    private void offer(InputException refusal, List<String> cells) {
        refusal.or(records.options.setting(
                "only " + quoted(cells, "and") + (cells.size() == 1 ? " means" : " mean") + " a failure",
                "failure",
                cells));
    }

    private static String quoted(List<String> cells, String conjunction) {
        return Text.list(Lists.map(cells, Text::quote), conjunction);
    }

    private List<String> cells(EventWord usual) {
        return Lists.filter(column.tally(MOST_WORDS).orElse(Map.of()).keySet(), cell -> EventWord.of(cell) == usual);
    }

    /**
     * Warns of each word whose meaning may surprise, and returns the account of them all.
     *
     * @param effect what a meaning came to in this table, to follow the word "means"
     */
    List<Reading.Event> account(Function<EventWord, String> effect) {
        given.stream()
                .filter(word -> words.keySet().stream()
                        .noneMatch(cell -> EventWord.key(cell).equals(EventWord.key(word))))
                .forEach(word -> records.warn("no row that was used has the event " + Text.quote(word) + ". "
                        + Names.suggest(word, new TreeSet<>(words.keySet()))));
        Map<String, Integer> doubtful = tally((cell, word) -> word.meaning != EventWord.FAILURE
                && !BOUNDED.contains(word.meaning)
                && Set.of(EventWord.UNKNOWN, EventWord.FAILURE).contains(EventWord.of(cell)));
        first(doubtful)
                .ifPresent(word -> records.warn(
                        word.row,
                        "these events are taken to be no failure: " + Text.tally(doubtful)
                                + ". Such an event means " + effect.apply(word.meaning)
                                + ". If that is wrong, add it to "
                                + records.options.spell("failure") + " or to " + records.options.spell("leave_out")
                                + "."));
        return Lists.map(
                words.entrySet(),
                each -> new Reading.Event(each.getKey(), effect.apply(each.getValue().meaning), each.getValue().count));
    }

    /** Warns of the rows with one meaning, if there are any. The message is followed by their words. */
    void warnOf(EventWord meaning, String message) {
        Map<String, Integer> cells = tally((cell, word) -> word.meaning == meaning);
        first(cells).ifPresent(word -> records.warn(word.row, message + ": " + Text.tally(cells) + "."));
    }

    private Optional<Word> first(Map<String, Integer> cells) {
        return cells.keySet().stream().findFirst().map(words::get);
    }

    private Map<String, Integer> tally(BiPredicate<String, Word> wanted) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        words.forEach((cell, word) -> {
            if (wanted.test(cell, word)) {
                counts.put(cell, word.count);
            }
        });
        return counts;
    }
}
