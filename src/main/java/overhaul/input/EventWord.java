package overhaul.input;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.run.Lists;
import overhaul.run.Names;

/** What a word in an event column usually means. */
public enum EventWord {
    FAILURE("f fail failed failure dead broken broke breakdown corrective cm unplanned unscheduled uncensored emergency"
            + " exact atlimit limit worn wornout"),
    PLANNED("planned plan preventive preventative scheduled pm opportunistic"),
    INSTALLED("installed install installation new commissioned"),
    /** Did not fail, which does not say whether it was taken out. */
    CENSORED("s censored suspended suspension"),
    RUNNING("running working operating inservice alive survived right rightcensored stillrunning stillworking end"
            + " endofobservation"),
    RETIRED("retired sold scrapped decommissioned disposed"),
    /** Work that leaves the part in place. */
    UPKEEP("inspection inspected inspect check checked lubrication lubricated greasing greased cleaning cleaned"
            + " calibration calibrated adjustment adjusted nofaultfound nff meterreading"),
    CANCELLED("cancelled canceled cancel void voided deleted rejected duplicate"),

    LEFT("left leftcensored"),
    INTERVAL("interval intervalcensored"),
    YES("1 true yes y"),
    NO("0 false no n"),
    UNKNOWN(""),
    /** Watching begins, which only a log of repairs can say. */
    WATCHED("");

    private static final Pattern NOISE = Pattern.compile("(?<=\\d)[.,]0+$|(?<=\\p{L})-");
    private static final Pattern ENDING = Pattern.compile("(?<=.)(replacement|maintenance)$");

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<String> words;

    EventWord(String words) {
        this.words = Names.words(words);
    }

    /** Returns what is left of a cell without its capitals, spaces and hyphens, or a spreadsheet's decimals. */
    public static String key(String cell) {
        return NOISE.matcher(Names.key(cell)).replaceAll("");
    }

    public static EventWord of(String cell) {
        String word = ENDING.matcher(key(cell)).replaceFirst("");
        Predicate<EventWord> knows = each -> each.words.contains(word);
        return Stream.of(values()).filter(knows).findFirst().orElse(UNKNOWN);
    }

    /** Returns whether the cells are mostly words for events, of which some say whether a part failed. */
    public static boolean describeEvents(Map<String, Integer> cells) {
        Map<EventWord, Integer> counts = new EnumMap<>(EventWord.class);
        cells.forEach((cell, count) -> counts.merge(of(cell), cell.isEmpty() ? 0 : count, Integer::sum));
        double known = Lists.sum(
                counts.entrySet(), each -> Set.of(UNKNOWN, YES, NO).contains(each.getKey()) ? 0 : each.getValue());
        return known > Lists.sum(counts.values(), count -> count) / 2
                && (counts.containsKey(FAILURE)
                        || counts.containsKey(CENSORED)
                        || counts.containsKey(LEFT)
                        || counts.containsKey(INTERVAL)
                        || counts.keySet().equals(Set.of(RUNNING)));
    }
}
