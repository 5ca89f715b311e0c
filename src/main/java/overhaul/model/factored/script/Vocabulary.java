package overhaul.model.factored.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** The names of a program, numbered as they are met. */
public final class Vocabulary {
    static final List<String> KEYWORDS = Names.words("if elif else for in and or not pass True False");
    private static final Pattern NAME = Pattern.compile(Tokens.NAME);

    private final Map<String, Integer> ids = new LinkedHashMap<>();
    private final Set<String> parameters = new HashSet<>();
    private final Set<String> known = new LinkedHashSet<>();
    private final Set<String> chosen = new LinkedHashSet<>();
    private final Map<String, Line> unchecked = new LinkedHashMap<>();
    private final List<String> measures = new ArrayList<>();

    int id(String name) {
        return ids.computeIfAbsent(name, any -> ids.size());
    }

    /** Adds a parameter, or else a variable. */
    public int declare(String name, Line line, boolean parameter) {
        if (!NAME.matcher(name).matches() || KEYWORDS.contains(name) || Tokens.FOREIGN.contains(name)) {
            throw line.error(
                    Text.quote(name)
                            + " cannot be a name. Use letters, digits and underscores, start with a letter, and avoid Python's own words.");
        }
        if (!known.add(name)) {
            throw line.error(Text.quote(name) + " is already a name in this model. Give one of the two another.");
        }
        if (parameter) {
            parameters.add(name);
        }
        return id(name);
    }

    /** Takes back a parameter that belongs to one strategy. */
    public void forget(String name) {
        known.remove(name);
        parameters.remove(name);
    }

    int assigned(String name, Line line) {
        changed(name, line);
        known.add(name);
        return id(name);
    }

    /** Hears of an assignment like {@code +=}, which needs a value to start from. */
    void changed(String name, Line line) {
        if (parameters.contains(name)) {
            throw line.error(Text.quote(name)
                    + " is a parameter, and cannot change. List it under 'variables', or assign to another name.");
        }
        unchecked.putIfAbsent(name, line);
    }

    void chosen(String name) {
        chosen.add(name);
    }

    int used(String name, Line line) {
        unchecked.putIfAbsent(name, line);
        return id(name);
    }

    /** Hears that the uses of a name were within a comprehension that gives it a value. */
    void bound(String name) {
        unchecked.remove(name);
    }

    /** Refuses any name that has been used, and that nothing gives a value. */
    public void check() {
        unchecked.forEach((name, line) -> {
            if (!known.contains(name)) {
                throw line.error(Text.quote(name) + " is not known. " + Names.suggest(name, known));
            }
        });
        unchecked.clear();
    }

    boolean knows(String name) {
        return known.contains(name);
    }

    int figure(String measure) {
        if (!measures.contains(measure)) {
            measures.add(measure);
        }
        return measures.indexOf(measure) + 1;
    }

    /** Returns the number of a name that some statement chooses. */
    public int choice(String name, Line line) {
        if (!chosen.contains(name)) {
            throw line.error(Text.quote(name) + " is not a name that 'decide' chooses. "
                    + Names.suggest(name, Lists.concat(chosen, List.of("tune"))));
        }
        return id(name);
    }

    public List<String> names() {
        return List.copyOf(ids.keySet());
    }

    public List<String> measures() {
        return List.copyOf(measures);
    }
}
