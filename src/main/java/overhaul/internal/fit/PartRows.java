package overhaul.internal.fit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.input.Column;
import overhaul.input.InputException;
import overhaul.internal.input.ColumnGuess;
import overhaul.internal.input.Records;
import overhaul.internal.run.Lists;
import overhaul.internal.run.Names;
import overhaul.run.Text;

/** Tells which of the wanted parts each row is about. One order may name several, as in "seal, bearing". */
final class PartRows {
    private static final Pattern JOINER = Pattern.compile("(?i)[,;+&/|]|\\band\\b");

    private final Optional<Column> column;
    private final List<String> sole;

    /** The keys of the wanted parts that each spelling names. */
    private final Map<String, List<String>> wanted = new HashMap<>();

    /** Takes the parts to read, or none for all, and warns of the rest. */
    PartRows(Records records, List<String> parts, boolean mustExist) {
        column = records.use("part", "the part")
                .or(() -> Optional.of("part").filter(any -> mustExist).map(name -> missing(records, parts)));
        sole = List.of(Names.key(parts.stream().findFirst().orElse("")));
        column.ifPresent(names -> sort(records, names, parts));
    }

    private static Column missing(Records records, List<String> parts) {
        try {
            return records.table.column("part");
        } catch (InputException refusal) {
            records.unused().stream()
                    .filter(other -> IntStream.range(0, records.table.rows())
                            .anyMatch(row -> other.text(row).equalsIgnoreCase(parts.get(0))))
                    .forEach(other -> refusal.or(ColumnGuess.naming(records.options, Map.of("part", other.heading()))));
            throw refusal;
        }
    }

    /** Returns the keys of the wanted parts in a row, which may be none. */
    List<String> of(int row) {
        return column.isEmpty() ? sole : wanted.getOrDefault(column.get().text(row), List.of());
    }

    /** Returns whether a row names no part, and so may be about its whole asset. */
    boolean blank(int row) {
        return column.isPresent() && column.get().text(row).isEmpty();
    }

    private void sort(Records records, Column names, List<String> parts) {
        Map<String, Integer> spellings =
                new TreeMap<>(names.tally(Integer.MAX_VALUE).orElseThrow());
        Set<String> asked = parts.stream().map(Names::key).collect(Collectors.toSet());
        Set<String> known = new HashSet<>(Lists.concat(asked, Lists.map(spellings.keySet(), Names::key)));
        Map<String, Integer> joint = new TreeMap<>();
        spellings.forEach((cell, count) -> {
            List<String> pieces = JOINER.splitAsStream(cell)
                    .map(Names::key)
                    .filter(key -> !key.isEmpty())
                    .distinct()
                    .toList();
            boolean several = pieces.size() > 1 && known.containsAll(pieces) && !asked.contains(Names.key(cell));
            List<String> own = Lists.filter(
                    several ? pieces : List.of(Names.key(cell)), key -> asked.isEmpty() || asked.contains(key));
            if (!own.isEmpty()) {
                wanted.put(cell, own);
            }
            if (several && !own.isEmpty()) {
                joint.put(cell, count);
            }
        });
        if (wanted.isEmpty()) {
            spellings.remove("");
            throw records.table.error("no row is about the part " + Text.quote(parts.get(0)) + ". "
                    + (spellings.isEmpty()
                            ? "The column " + Text.quote(names.heading())
                                    + " is empty in every row. Fill it in, or name another with "
                                    + records.options.spell("columns") + "."
                            : Names.suggest(parts.get(0), spellings.keySet())));
        }
        if (asked.isEmpty()
                && wanted.values().stream()
                                .flatMap(List::stream)
                                .filter(key -> !key.isEmpty())
                                .distinct()
                                .count()
                        > 1) {
            records.warn("the lives of several parts are fitted as one: " + Text.tally(spellings) + ". Choose one with "
                    + records.options.spell("part") + ".");
        }
        warn(records, names, joint, "an order that names several parts counts for each of them, with the same event");
        spellings.keySet().removeAll(wanted.keySet());
        if (!spellings.isEmpty()) {
            records.warn("the rows of other parts are left out: " + Text.tally(spellings) + ".");
        }
        spellings.keySet().removeIf(cell -> asked.stream().noneMatch(key -> resembles(cell, key)));
        warn(
                records,
                names,
                spellings,
                "these look like a part that was asked for, but are left out unless you spell them alike");
    }

    private static boolean resembles(String cell, String key) {
        return key.length() > 2
                && Pattern.compile("[^\\p{L}\\d]+")
                        .splitAsStream(cell)
                        .map(Names::key)
                        .anyMatch(word -> word.equals(key) || word.equals(key + "s"));
    }

    private static void warn(Records records, Column names, Map<String, Integer> cells, String message) {
        IntStream.range(0, cells.isEmpty() ? 0 : records.table.rows())
                .filter(row -> cells.containsKey(names.text(row)))
                .findFirst()
                .ifPresent(row -> records.warn(row, message + ": " + Text.tally(cells) + "."));
    }
}
