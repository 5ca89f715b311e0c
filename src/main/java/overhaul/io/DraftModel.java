package overhaul.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import overhaul.fit.RatingFit;
import overhaul.fit.records.LifeTable;
import overhaul.fit.records.PartRows;
import overhaul.fit.records.RatingTable;
import overhaul.input.Column;
import overhaul.input.EventWord;
import overhaul.input.Header;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.input.Remedy;
import overhaul.input.Table;
import overhaul.input.TableOptions;
import overhaul.input.records.Clock;
import overhaul.input.records.Records;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** Writes a model for a user's table. It has the whole reading, and each open question as a comment beside its key. */
public final class DraftModel {
    private static final int MOST_QUESTIONS = 8;

    private final Header header;
    private final Function<TableOptions, Records> reader;
    private final TableOptions given;
    private final List<InputException> questions = new ArrayList<>();
    private final Records records;

    private DraftModel(Path file, TableOptions given, Header header, Function<Table, Records> reader) {
        this.header = header;
        this.given = given;
        this.reader = options -> reader.apply(TableFile.table(file, header, options));
        records = read(given);
    }

    /** Returns the model of a table of lives, a log of renewals or ratings. */
    public static String of(Path file, TableOptions options) {
        if (holdsRatings(file, options)) {
            DraftModel ratings = new DraftModel(
                    file, options, RatingTable.HEADER, table -> RatingTable.read(table, new Clock("")).records);
            return ratings.top("opportunistic")
                    + "criterion: average\ncomponents:\n- name: part\n  cost:             # of a planned replacement\n  corrective_cost:  # of one at the worst level\n  transitions:\n    data:\n"
                    + ratings.table(file, "      ");
        }
        Function<Table, Records> asLives =
                table -> LifeTable.read(table, LifeTable.Request.PLAIN, new Clock("")).records;
        DraftModel lives = new DraftModel(file, options, LifeTable.HEADER, asLives);
        List<String> parts = Lists.map(
                lives.parts(), part -> "- name: " + TableOptions.yaml(part) + "\n  cost:\n  corrective_cost:\n");
        return parts.size() > 1
                ? lives.top("opportunistic")
                        + "criterion: average\nsetup_cost:  # of a stop, whatever is replaced\nhistory:\n"
                        + lives.table(file, "  ")
                        + "components:  # cost is that of a planned replacement, and corrective_cost that of one after a failure\n"
                        + String.join("", parts)
                : lives.top("age")
                        + "failure_cost:     # of a replacement after a failure\npreventive_cost:  # of a planned one\nlifetime:\n  data:\n"
                        + lives.table(file, "    ");
    }

    private static boolean holdsRatings(Path file, TableOptions options) {
        try {
            return TableFile.table(file, RatingTable.HEADER, options).columns().stream()
                    .noneMatch(column -> column.tally(RatingFit.MOST_LEVELS)
                            .filter(EventWord::describeEvents)
                            .isPresent());
        } catch (InputException noRatings) {
            return false;
        }
    }

    // The first answer that leads anywhere shows the next question. It is never written as a key.
    private Records read(TableOptions options) {
        try {
            return reader.apply(options);
        } catch (InputException question) {
            for (Remedy answer : Lists.filter(
                    question.remedies(), own -> !own.settings().isEmpty() && questions.size() < MOST_QUESTIONS)) {
                questions.add(question);
                try {
                    return read(options.with(answer));
                } catch (InputException deadEnd) {
                    questions.remove(question);
                }
            }
            throw question;
        }
    }

    // An order that names several parts is no part of its own.
    private List<String> parts() {
        List<String> cells = records.table
                .find("part")
                .filter(any -> Text.label(records.reading().shape()).startsWith("log")
                        && given.one("part").isEmpty())
                .map(column -> column.values(Integer.MAX_VALUE))
                .orElse(List.of());
        List<String> single = Lists.filter(
                cells, cell -> !cell.isEmpty() && !PartRows.JOINER.matcher(cell).find());
        return Lists.mapGroups(single, Names::key, (key, same) -> same.get(0));
    }

    private String top(String kind) {
        String account = questions.isEmpty()
                ? comment("", String.join("\n", records.reading().sentences()))
                : "# For each open question below, take the # from the lines of one answer.\n";
        return account + "kind: " + kind + "\n"
                + (records.unit().isEmpty() ? "" : "time_unit: " + records.unit() + "s\n");
    }

    private static String comment(String indent, String text) {
        return String.join(
                "",
                Lists.map(List.of(text.split("\\R")), line -> indent + "# " + line.replaceAll("\\p{Cc}", " ") + "\n"));
    }

    private Map<String, List<String>> settled() {
        Map<String, List<String>> keys = new LinkedHashMap<>(given.settings());
        Reading reading = records.reading();
        Map<Boolean, List<String>> headings = reading.columns().stream()
                .collect(Collectors.partitioningBy(
                        use -> use.use().equals(Reading.UNUSED),
                        Collectors.mapping(Reading.Use::heading, Collectors.toList())));
        header.names()
                .forEach(name -> records.table
                        .find(name)
                        .map(Column::heading)
                        .filter(headings.getOrDefault(false, List.of())::contains)
                        .ifPresent(heading -> keys.putIfAbsent("columns." + name, List.of(heading))));
        Lists.filter(reading.columns(), use -> use.use().equals("the event"))
                .forEach(use -> keys.putIfAbsent("columns.event", List.of(use.heading())));
        keys.entrySet()
                .removeIf(key -> key.getValue().equals(List.of(key.getKey().replace("columns.", "")))
                        && reading.shape() == Reading.Shape.RATINGS);
        if (questions.isEmpty()) {
            keys.put("ignore", headings.getOrDefault(true, List.of()));
            Predicate<Reading.Event> fails = event -> event.meaning().matches("a failure( and a renewal)?");
            keys.put("failure", Lists.map(Lists.filter(reading.events(), fails), Reading.Event::word));
            List<String> readAs = reading.shape() == Reading.Shape.RATINGS
                    ? List.of()
                    : List.of(Text.label(reading.shape()).startsWith("log") ? "log" : "lives");
            keys.putIfAbsent("read_as", readAs);
            keys.entrySet()
                    .removeIf(key -> key.getValue().isEmpty() && !key.getKey().startsWith("leave_out"));
        }
        keys.keySet()
                .removeIf(key -> !given.settings().containsKey(key)
                        && records.options.settings().containsKey(key));
        return keys;
    }

    private String table(Path file, String indent) {
        StringBuilder text = new StringBuilder(indent + "file: " + TableOptions.yaml(file.toString()) + "\n");
        Map<String, List<String>> keys = settled();
        Set<InputException> asked = new HashSet<>();
        Set<String> all = new LinkedHashSet<>(keys.keySet());
        questions.forEach(question -> question.remedies()
                .forEach(answer -> all.addAll(answer.settings().keySet())));
        Lists.groups(all, TableOptions::option).forEach((option, own) -> {
            boolean nested = !own.contains(option);
            String inner = nested ? indent + "  " : indent;
            BiFunction<String, List<String>, String> line = (key, values) ->
                    TableOptions.yaml(key.substring(key.indexOf('.') + 1)) + ": " + TableOptions.yaml(values);
            text.append(nested ? indent + option + ":\n" : "");
            own.stream()
                    .filter(keys::containsKey)
                    .forEach(key -> text.append(inner + line.apply(key, keys.getOrDefault(key, List.of())) + "\n"));
            for (InputException question : questions) {
                List<String> answers = Lists.flat(
                        question.remedies(),
                        answer -> answer.settings().entrySet().stream()
                                .filter(key -> own.contains(key.getKey()))
                                .map(key -> line.apply(key.getKey(), key.getValue()) + "  # if " + answer.condition()));
                String remark = answers.isEmpty()
                        ? ""
                        : comment(
                                inner,
                                (asked.add(question)
                                                ? "OPEN: "
                                                        + String.valueOf(question.getMessage())
                                                                .replaceFirst(" Answer with .*", "")
                                                        + "\n"
                                                : "")
                                        + String.join("\n", answers));
                text.append(remark);
            }
        });
        return text.toString();
    }
}
