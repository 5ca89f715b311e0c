package overhaul.input.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/**
 * Tells which spellings name one asset. Capitals and spaces never matter. Leading zeros and punctuation are often lost in
 * an export, so names that differ only in those may be one asset too, unless each was installed by itself.
 */
public final class AssetNames {
    private static final Pattern ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)|(?<=^\\d{1,12})\\.0$");
    private static final Pattern MARKS = Pattern.compile("(?<!\\d)[-./#]|[-./#](?!\\d)");

    private AssetNames() {}

    /** Returns what is left of a name without the zeros and the marks that an export may lose. */
    public static String loose(String name) {
        return MARKS.matcher(ZEROS.matcher(Names.key(name)).replaceAll("")).replaceAll("");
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
                Lists.groups(firstRows.keySet(), AssetNames::loose).values()) {
            boolean several = alike.size() > 1
                    && alike.stream().map(Names::key).distinct().count() > 1;
            boolean one = several
                    && !records.options.has("read_as", "exact-names")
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
        merged.stream().findFirst().ifPresent(names -> {
            records.note("Names that differ only in zeros or punctuation are one asset, which joins "
                    + Text.count(merged.size(), "pair") + ".");
            records.doubt(
                    firstRows.getOrDefault(names.get(1), 0),
                    "names",
                    "the asset " + Text.quote(names.get(1)) + " differs from " + Text.quote(names.get(0))
                            + " only in zeros or punctuation. Are such names one machine?",
                    "such names are one machine",
                    records.options.answer("each spelling is a machine of its own", "read_as", "exact-names"));
        });
        return keys;
    }
}
