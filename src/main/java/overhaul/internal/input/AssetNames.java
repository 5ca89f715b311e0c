package overhaul.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;
import overhaul.run.Text;

/**
 * Tells which spellings name one asset. Capitals and spaces never matter. Leading zeros and punctuation are often lost in
 * an export, so names that differ only in those are one asset too, with a warning, unless each was installed by itself.
 */
public final class AssetNames {
    private static final Pattern ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)|(?<=^\\d{1,12})\\.0$");
    private static final Pattern MARKS = Pattern.compile("(?<!\\d)[-./#]|[-./#](?!\\d)");

    private AssetNames() {}

    private static String loose(String key) {
        return MARKS.matcher(ZEROS.matcher(key).replaceAll("")).replaceAll("");
    }

    /**
     * Returns the key of each spelling's asset.
     *
     * @param firstRows the first row with each spelling
     * @param installed whether a spelling has a record of its own installation
     */
    public static Map<String, String> keys(
            Records records, Map<String, Integer> firstRows, Predicate<String> installed) {
        Map<String, String> keys = new HashMap<>();
        List<List<String>> merged = new ArrayList<>();
        for (List<String> alike :
                Lists.groups(firstRows.keySet(), name -> loose(Names.key(name))).values()) {
            boolean several = alike.size() > 1
                    && alike.stream().map(Names::key).distinct().count() > 1;
            boolean one = several
                    && alike.stream()
                                    .filter(installed)
                                    .map(Names::key)
                                    .distinct()
                                    .count()
                            < 2;
            alike.forEach(name -> keys.put(name, Names.key(one ? alike.get(0) : name)));
            if (one) {
                merged.add(alike);
            }
        }
        merged.stream()
                .findFirst()
                .ifPresent(names -> records.warn(
                        firstRows.getOrDefault(names.get(1), 0),
                        "the asset " + Text.quote(names.get(1)) + " is taken to be " + Text.quote(names.get(0))
                                + " of line "
                                + records.table.line(firstRows.getOrDefault(names.get(0), 0)) + "; the log has "
                                + Text.count(merged.size(), "asset")
                                + " spelt in two ways. If they are different machines, rename one."));
        return keys;
    }
}
