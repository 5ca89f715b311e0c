package overhaul.internal.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.fit.LifeOptions;
import overhaul.input.Column;
import overhaul.internal.run.Names;
import overhaul.run.Text;

/** Reads from an {@code event} column which lives ended in a failure. It never guesses at a word, or at a flag's sense. */
final class StatusColumn {
    private static final Set<String> YES = Set.of("1", "true", "yes", "y");
    private static final Set<String> NO = Set.of("0", "false", "no", "n");
    private static final List<String> FAILED =
            Names.words("f fail failed failure dead broken breakdown corrective cm unplanned unscheduled uncensored");
    private static final List<String> WORKING = Names.words(
            "s censored rightcensored suspended suspension running working operating inservice alive survived"
                    + " planned preventive preventative scheduled pm installed");

    /** Under such a heading, a yes more likely means that the unit did not fail. */
    private static final Pattern BACKWARDS =
            Pattern.compile("(?!(is)?(un|no)).*(cens|susp|surviv|running|alive|working|inservice|planned|prevent).*");

    private static final Pattern NOISE = Pattern.compile("(?<=\\d)[.,]0+$|(?<=\\p{L})-");

    private final Column column;
    private final LifeOptions options;
    private final Set<String> named;
    private final Map<String, Boolean> known = new HashMap<>();

    /** The words that the user's own list made out to be no failure, with their rows. */
    private final Map<String, Integer> others = new TreeMap<>();

    StatusColumn(Column column, LifeOptions options) {
        this.column = column;
        this.options = options;
        named = options.failure().stream().map(StatusColumn::word).collect(Collectors.toSet());
    }

    private static String word(String cell) {
        return NOISE.matcher(Names.key(cell)).replaceAll("");
    }

    boolean failed(int row) {
        String cell = column.text(row);
        boolean failed = known.computeIfAbsent(cell, any -> meaning(word(cell), row));
        if (!failed && !named.isEmpty()) {
            others.merge(cell, 1, Integer::sum);
        }
        return failed;
    }

    private boolean meaning(String word, int row) {
        String option = options.table().spell("failure");
        if (!named.isEmpty()) {
            return named.contains(word);
        }
        if ((YES.contains(word) || NO.contains(word))
                && BACKWARDS.matcher(Names.key(column.heading())).matches()) {
            throw column.error(
                    row,
                    "could be read backwards, since its heading speaks of units that did not fail. Set " + option
                            + " to the value that means a failure.");
        }
        if (Stream.of(YES, NO, FAILED, WORKING).noneMatch(words -> words.contains(word))) {
            throw column.error(
                    row,
                    "is not an event. Write 1 for a failure, or 0 for a unit that still worked; or set " + option
                            + " to your own words for a failure.");
        }
        return YES.contains(word) || FAILED.contains(word);
    }

    /** Warns of a named word that never occurs, and of several words that were all taken as no failure. */
    void warn(String file, Consumer<String> warnings) {
        options.failure().stream()
                .filter(given ->
                        known.keySet().stream().noneMatch(cell -> word(cell).equals(word(given))))
                .forEach(given -> warnings.accept(file + ": no row that was used has the event " + Text.quote(given)
                        + ". " + Names.suggest(given, new TreeSet<>(known.keySet()))));
        if (others.size() > 1 || others.keySet().stream().anyMatch(cell -> FAILED.contains(word(cell)))) {
            warnings.accept(file + ": these events are taken to be no failure: " + Text.tally(others) + ".");
        }
    }
}
