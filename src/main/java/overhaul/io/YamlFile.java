package overhaul.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import overhaul.input.Field;
import overhaul.input.InputException;
import overhaul.run.Text;

/** Reads YAML or JSON into fields that know their lines. Every value stays text until a reader asks for a type. */
public final class YamlFile {
    private static final int MOST_MEGABYTES = 8;
    private static final int MOST_DEPTH = 32;

    /** Counted with aliases expanded, so that a few nested ones cannot fill the memory. */
    private static final int MOST_VALUES = 1_000_000;

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private final IntFunction<String> places;
    private final Iterator<Event> events;
    private final Map<Anchor, Field> anchors = new HashMap<>();
    private int values;

    private YamlFile(String text, IntFunction<String> places) {
        this.places = places;
        LoadSettings run = LoadSettings.builder()
                .setCodePointLimit(MOST_MEGABYTES << 20)
                .setBufferSize(text.length() + 2)
                .build();
        events = new Parse(run).parseString(text).iterator();
    }

    public static Field read(Path file) {
        return read(file, text(file));
    }

    /** Parses what {@link #text} gave for a file. */
    static Field read(Path file, String text) {
        return parse(text, "", line -> file + ":" + line);
    }

    /** Returns a file's text, ready to be parsed. */
    public static String text(Path file) {
        // Editors leave no-break spaces and DOS end marks; JSON may be laid out with tabs, which YAML forbids.
        String text = TextFile.text(
                        file,
                        TextFile.bytes(file, MOST_MEGABYTES),
                        Optional.empty(),
                        "Save the file with the encoding UTF-8.")
                .replace('\u00A0', ' ')
                .replace("\u001A", "");
        return text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text.replaceAll("(?m)\t[ \t]*+$", "");
    }

    /** Parses text as the value at a path; {@code places} says where each of its lines stands. */
    public static Field parse(String text, String path, IntFunction<String> places) {
        try {
            return new YamlFile(text, places).document(path);
        } catch (MarkedYamlEngineException malformed) {
            int line = malformed.getProblemMark().map(Mark::getLine).orElse(0) + 1;
            String source = text.lines().skip(line - 1L).findFirst().orElse("");
            String problem = "cannot read " + Text.quote(source.strip()) + ": " + malformed.getProblem()
                    + (source.contains("\t")
                            ? ". Use spaces, not tabs."
                            : ". Check the indentation, brackets and quotes up to here.");
            throw new InputException(places.apply(line), problem);
        } catch (YamlEngineException | NumberFormatException malformed) {
            throw new InputException(
                    places.apply(1),
                    "this is not YAML or JSON (" + malformed.getMessage() + "). Save it as plain UTF-8 text.");
        }
    }

    private Field document(String path) {
        Field root = Field.scalar(places.apply(1), path, null);
        while (events.hasNext()) {
            if (events.next().getEventId() == Event.ID.DocumentStart) {
                Field next = node(events.next(), path, 0);
                if (!root.isEmpty() && !next.isEmpty()) {
                    throw next.error("a second document starts here. Keep one in each file.");
                }
                root = next.isEmpty() ? root : next;
            }
        }
        return root;
    }

    private Field node(Event event, String path, int depth) {
        String place = place(event);
        count(place, depth);
        if (event instanceof AliasEvent alias) {
            Field target = anchors.get(alias.getAlias());
            if (target == null) {
                throw new InputException(
                        place,
                        "*" + alias.getAlias() + " has no anchor before it. Define it, or put the text in quotes.");
            }
            return copy(target, path, depth);
        }
        Field field;
        int line = event.getStartMark().map(Mark::getLine).orElse(0) + 1;
        if (event instanceof ScalarEvent scalar && scalar.isLiteral() && !place.equals(places.apply(line + 1))) {
            field = Field.block(place, path, scalar.getValue(), inner -> places.apply(line + 1 + inner));
        } else if (event instanceof ScalarEvent scalar) {
            field = Field.scalar(
                    place, path, scalar.isPlain() && NULLS.contains(scalar.getValue()) ? null : scalar.getValue());
        } else if (event.getEventId() == Event.ID.SequenceStart) {
            List<Field> items = new ArrayList<>();
            for (Event item = events.next(); item.getEventId() != Event.ID.SequenceEnd; item = events.next()) {
                items.add(node(item, Field.join(path, items.size()), depth + 1));
            }
            field = Field.list(place, path, items);
        } else {
            field = Field.mapping(place, path, entries(path, depth));
        }
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor, field));
        return field;
    }

    private Map<String, Field> entries(String path, int depth) {
        Map<String, Field> entries = new LinkedHashMap<>();
        Map<String, Field> merged = new LinkedHashMap<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            String key = node(event, path, depth + 1).text();
            if (key.equals("<<")) {
                Field shared = node(events.next(), path, depth + 1);
                shared.oneOrMore().forEach(each -> each.entries().forEach(merged::putIfAbsent));
                continue;
            }
            // A list or mapping starts on the line after its key, but the key's line is the one to show.
            Field value = node(events.next(), Field.join(path, key), depth + 1).at(place(event));
            Field earlier = entries.put(key, value);
            if (earlier != null) {
                throw value.error(
                        "the key " + Text.quote(key) + " is also at " + earlier.place() + ". Keep one of the two.");
            }
        }
        merged.forEach(entries::putIfAbsent);
        return entries;
    }

    private Field copy(Field field, String path, int depth) {
        count(field.place(), depth);
        if (field.isList()) {
            List<Field> items = new ArrayList<>();
            field.items().forEach(item -> items.add(copy(item, Field.join(path, items.size()), depth + 1)));
            return Field.list(field.place(), path, items);
        }
        if (field.isMapping()) {
            Map<String, Field> entries = new LinkedHashMap<>();
            field.entries().forEach((key, value) -> entries.put(key, copy(value, Field.join(path, key), depth + 1)));
            return Field.mapping(field.place(), path, entries);
        }
        return Field.scalar(field.place(), path, field.isEmpty() ? null : field.text());
    }

    private void count(String place, int depth) {
        if (depth > MOST_DEPTH) {
            throw new InputException(
                    place, "values are nested over the limit of " + MOST_DEPTH + " deep. Check the brackets.");
        }
        if (++values > MOST_VALUES) {
            String problem = "with its aliases expanded, the file is over the limit of "
                    + Text.count(MOST_VALUES, "value") + ". Move large tables to CSV files.";
            throw new InputException(place, problem);
        }
    }

    private String place(Event event) {
        return places.apply(event.getStartMark().map(Mark::getLine).orElse(0) + 1);
    }
}
