package overhaul.model.factored;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import overhaul.model.Strategy;
import overhaul.model.factored.compiler.Period;
import overhaul.model.factored.script.Script;
import overhaul.model.factored.script.Span;
import overhaul.run.Lists;

/**
 * A strategy that a model file lists.
 *
 * @param rules for each chosen name that it settles, what it chooses
 * @param tune the range of each further name, in the order of the file
 */
record Heuristic(String name, Map<Integer, Script.Rule> rules, Map<Integer, Span> tune) {
    /** Returns a script under this strategy, with a value for each further name. */
    Period on(Script script, List<Integer> setting) {
        Map<Integer, Integer> values = new HashMap<>();
        tune.keySet().forEach(further -> values.put(further, setting.get(values.size())));
        return Period.of(script.following(rules, values));
    }

    List<Integer> lowest() {
        return Lists.map(tune.values(), Span::low);
    }

    /** Returns the chosen names that it leaves out. */
    List<String> open(Script script) {
        return on(script, lowest()).choices.stream()
                .filter(choice -> !choice.settled())
                .map(choice -> choice.name().replaceFirst("\\[.*", ""))
                .distinct()
                .toList();
    }

    Strategy tuned(Script script, List<Integer> setting, String search) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        tune.keySet().forEach(further -> parameters.put(script.names().get(further), setting.get(parameters.size())));
        return Strategy.tuned(name, parameters, search);
    }
}
