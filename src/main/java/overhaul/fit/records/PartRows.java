package overhaul.fit.records;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.input.Column;
import overhaul.input.EventWord;
import overhaul.input.InputException;
import overhaul.input.records.Records;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** Tells which of the wanted parts each row is about. One order may name several, as in "seal, bearing". */
public final class PartRows {
    /** What stands between the parts of one order. */
    public static final Pattern JOINER = Pattern.compile("(?i)[,;+&/|]|\\band\\b");

    private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\d]+");

    private final Optional<Column> column;
    private final List<String> sole;

    /** The keys of the wanted parts that each spelling names. */
    private final Map<String, List<String>> wanted = new HashMap<>();

    /** Takes the parts to read, or none for the one that the options name, or else all. */
    PartRows(Records records, List<String> given) {
        List<String> parts =
                given.isEmpty() ? records.options.one("part").stream().toList() : given;
        Predicate<List<String>> informative = any -> parts.size() > 1 || !parts.equals(given);
        column = records.use("part", "the part")
                .or(() -> Optional.of(parts).filter(informative).map(any -> missing(records, parts)));
        sole = List.of(Names.key(parts.stream().findFirst().orElse("")));
        column.ifPresent(names -> sort(records, names, parts));
    }

    private static Column missing(Records records, List<String> parts) {
        try {
            return records.table.column("part");
        } catch (InputException refusal) {
            List<Column> holders = Lists.filter(
                    records.unused(),
                    other -> Lists.any(other.values(Integer.MAX_VALUE), parts.get(0)::equalsIgnoreCase));
            throw refusal.or(Lists.map(holders, other -> records.options.naming("part", other)));
        }
    }

    /** Returns the keys of the wanted parts in a row, which may be none. */
    public List<String> of(int row) {
        return column.isEmpty() ? sole : wanted.getOrDefault(column.get().text(row), List.of());
    }

    /** Returns whether a row names no part, and so may be about its whole asset. */
    boolean blank(int row) {
        return column.isPresent() && column.get().text(row).isEmpty();
    }

    private void sort(Records records, Column names, List<String> parts) {
        Map<String, Integer> spellings =
                new TreeMap<>(names.tally(Integer.MAX_VALUE).orElseThrow());
        List<String> asked = Lists.map(parts, Names::key);
        Set<String> known = new HashSet<>(Lists.concat(asked, Lists.map(spellings.keySet(), Names::key)));
        Predicate<String> isAsked = key -> asked.isEmpty() || asked.contains(key);
        spellings.keySet().forEach(cell -> wanted.put(cell, Lists.filter(keys(cell, asked, known), isAsked)));
        Map<String, Integer> rows = new TreeMap<>();
        spellings.forEach((cell, count) ->
                wanted.getOrDefault(cell, List.of()).forEach(key -> rows.merge(key, count, Integer::sum)));
        if (rows.isEmpty()) {
            spellings.remove("");
            throw records.table.error("no row is about the part " + Text.quote(parts.get(0)) + ". "
                    + (spellings.isEmpty()
                            ? "The column " + Text.quote(names.heading())
                                    + " is empty in every row. Fill it in, or name another with "
                                    + records.options.spell("columns") + "."
                            : Names.suggest(parts.get(0), spellings.keySet())));
        }
        rows.remove("");
        if (asked.isEmpty() && rows.size() > 1) {
            records.warn("the lives of several parts are fitted as one: " + Text.tally(spellings) + ". Choose one with "
                    + records.options.spell("part") + ".");
        }
        if (Lists.any(wanted.values(), keys -> keys.size() > 1)) {
            records.note("An order that names several parts counts for each of them, with the same event.");
        }
        for (String key : records.table.chooses(names)
                ? List.<String>of()
                : Lists.head(rows.keySet(), Math.max(asked.size(), 20))) {
            Predicate<String> rarer = cell ->
                    (asked.isEmpty() || wanted.getOrDefault(cell, List.of()).isEmpty())
                            && !wanted.getOrDefault(cell, List.of()).contains(key)
                            && resembles(cell, key, 2 * spellings.getOrDefault(cell, 0) < rows.getOrDefault(key, 0));
            List<String> alike = Lists.filter(spellings.keySet(), rarer);
            String named = Text.list(Lists.map(alike, Text::quote), "or");
            if (!alike.isEmpty()) {
                List<String> renames = Lists.map(alike, cell -> names.heading() + ":" + cell + "=" + key);
                records.doubt(
                        names.firstRow(alike),
                        names.heading() + ": is " + named + " the same part as " + Text.quote(key) + "?",
                        records.options.answer("it is another part", "leave_out." + names.heading(), List.of()),
                        List.of(records.options.answer("it is the same part", "rename", renames)));
            }
        }
    }

    // A spreadsheet may have turned the name 1 into 1.0, and the pair 1,2 into 1.2.
    private static List<String> keys(String cell, List<String> asked, Set<String> known) {
        String key = Names.key(cell);
        Function<Pattern, List<String>> split = joiner -> joiner.splitAsStream(cell)
                .map(Names::key)
                .filter(piece -> !piece.isEmpty())
                .distinct()
                .toList();
        if (asked.contains(key) || asked.contains(EventWord.key(cell))) {
            return List.of(asked.contains(key) ? key : EventWord.key(cell));
        }
        return key.equals("both") && asked.size() == 2
                ? asked
                : Stream.of(
                                split.apply(JOINER),
                                Optional.of(split.apply(MARKS))
                                        .filter(asked::containsAll)
                                        .orElse(List.of()))
                        .filter(pieces -> pieces.size() > 1 && known.containsAll(pieces))
                        .findFirst()
                        .orElse(List.of(key));
    }

    // A slip is rarer than the name that was meant, and has the same digits.
    private static boolean resembles(String cell, String key, boolean rare) {
        String own = Names.key(cell);
        return key.length() > 2
                && (own.equals(key + "s")
                        || (rare
                                && own.replaceAll("\\D", "").equals(key.replaceAll("\\D", ""))
                                && (MARKS.splitAsStream(cell).map(Names::key).anyMatch(key::equals)
                                        || (own.startsWith(key.substring(0, 1))
                                                && Names.nearest(own, List.of(key))
                                                        .isPresent()))));
    }
}
