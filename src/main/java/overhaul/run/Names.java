package overhaul.run;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Matches names the way people mean them. */
public final class Names {
    private static final Pattern SPACING = Pattern.compile("[\\s\\p{Z}\\p{Cf}_]+");

    private Names() {}

    /** Returns what is left of a name without its letter case, spaces and underscores. */
    public static String key(String name) {
        if (isKey(name)) {
            return name;
        }
        String composed = Normalizer.normalize(name, Normalizer.Form.NFKC);
        return SPACING.matcher(composed).replaceAll("").toLowerCase(Locale.ROOT);
    }

    // A long log asks for the keys of the same few names millions of times.
    private static boolean isKey(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if ((c < 'a' || c > 'z') && (c < '0' || c > '9')) {
                return false;
            }
        }
        return true;
    }

    /** Returns the known name that a text spells, or objects on behalf of a field. */
    public static String oneOf(String field, String text, Collection<String> known) {
        if (known.contains(text)) {
            return text;
        }
        String key = key(text).replaceAll("(?<=\\p{L})-", "");
        List<String> matches = Lists.filter(
                known, name -> key(name).replaceAll("(?<=\\p{L})-", "").equals(key));
        if (matches.size() != 1) {
            throw new InvalidValueException(field, Text.quote(text), "is not known here", suggest(text, known));
        }
        return matches.get(0);
    }

    /** Returns advice for an unknown name: the nearest known one if any is near, or else the choices. */
    public static String suggest(String unknown, Collection<String> names) {
        List<String> known = Lists.filter(names, name -> !name.isBlank());
        if (known.isEmpty()) {
            return "There is none to choose from.";
        }
        Optional<String> guess = nearest(unknown, known).map(name -> "Did you mean " + Text.quote(name) + "?");
        return guess.orElseGet(() -> "Use "
                + Text.list(Lists.map(Lists.head(known, 25), Text::quote), "or")
                + (known.size() > 25 ? ", among others." : "."));
    }

    /** Returns the known name that a text is nearest to, if it is near any. */
    public static Optional<String> nearest(String unknown, Collection<String> known) {
        String key = key(unknown);
        return known.stream()
                .filter(name -> Math.abs(key(name).length() - key.length()) <= 8)
                .filter(name -> distance(key, key(name)) <= (key.length() + 1) / 3 + (key.length() > 3 ? 1 : 0))
                .min(Comparator.comparingInt(name -> distance(key, key(name))));
    }

    // Levenshtein's edit distance, one row at a time.
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int substitute = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(substitute, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }

    /** Returns the words of a text that has a space between each two. */
    public static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }

    /** Reads such words as keys and their values in turn. */
    public static Map<String, String> pairs(String text) {
        List<String> words = words(text);
        return IntStream.range(0, words.size() / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words.get(2 * i), i -> words.get(2 * i + 1)));
    }
}
