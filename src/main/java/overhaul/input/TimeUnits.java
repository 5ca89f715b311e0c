package overhaul.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import overhaul.run.Names;

/** The units that ages are counted in. */
public final class TimeUnits {
    /** Those of time, the shortest first, with their seconds. */
    public static final List<Map.Entry<String, Double>> ALL = List.of(
            Map.entry("second", 1.0),
            Map.entry("minute", 60.0),
            Map.entry("hour", 3600.0),
            Map.entry("day", 86_400.0),
            Map.entry("week", 604_800.0),
            Map.entry("month", 2_629_800.0),
            Map.entry("year", 31_557_600.0));

    private static final Map<String, String> SHORT = Names.pairs(
            "s second sec second min minute h hour hr hour d day wk week mo month yr year mi mile mileage mile kilometre km kilometer km");
    private static final List<String> OF_USE = Names.words("mile km cycle");

    private TimeUnits() {}

    public static Optional<Double> seconds(String unit) {
        Predicate<Map.Entry<String, Double>> isNamed = known -> known.getKey().equals(Names.key(unit));
        return ALL.stream().filter(isNamed).map(Map.Entry::getValue).findFirst();
    }

    /** Returns the last unit that a heading names, in the singular, or an empty text. A short form counts only at its end, and a multiple as a unit of its own. */
    public static String named(String heading) {
        String spaced = heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\d),(?=\\d)|[^\\p{L}\\d,]+", " ");
        List<String> words = Names.words(spaced.replace(",", " ").strip().toLowerCase(Locale.ROOT));
        for (int i = words.size() - 1; i >= 0; i--) {
            String word = words.get(i).replaceFirst("(?<=..)s$", "");
            boolean mayBeShort = i == words.size() - 1
                    && (heading.endsWith(")") || heading.endsWith("]") || !word.matches("min|mo|s|d"));
            String unit = mayBeShort ? SHORT.getOrDefault(word, word) : word;
            if (seconds(unit).isPresent() || OF_USE.contains(unit)) {
                return i > 0 && words.get(i - 1).matches("k|thousands?|1?0+")
                        ? words.get(i - 1).replaceFirst("^(k|thousands?|000)$", "1000") + " " + unit
                        : unit;
            }
        }
        return "";
    }
}
