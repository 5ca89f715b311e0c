package overhaul.model.mdp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import overhaul.run.Names;

/** The names of a table's states and actions. A million of them are only worth making once one is asked for. */
final class TableNames {
    private final Supplier<Map<String, Integer>> naming;
    private final IntFunction<List<String>> actions;
    private Map<String, Integer> numbers = Map.of();
    private List<String> states = List.of();

    /** Takes each state's number by its name, in the order of the numbers, and each state's actions. */
    TableNames(Supplier<Map<String, Integer>> naming, IntFunction<List<String>> actions) {
        this.naming = naming;
        this.actions = actions;
    }

    /** Numbers things by their own text. Where two read alike, the later one gets a mark, or a file would merge them. */
    static Map<String, Integer> distinct(List<?> things) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        for (Object thing : things) {
            String name =
                    String.valueOf(thing).replace('\n', ' ').replace('\r', ' ').strip();
            while (name.isEmpty() || numbers.putIfAbsent(name, numbers.size()) != null) {
                name = (name + " #" + numbers.size()).strip();
            }
        }
        return numbers;
    }

    private synchronized List<String> states() {
        if (states.isEmpty()) {
            numbers = naming.get();
            states = List.copyOf(numbers.keySet());
        }
        return states;
    }

    String state(int number) {
        return states().get(number);
    }

    int number(String name) {
        List<String> all = states();
        Integer number = numbers.get(name);
        return number != null ? number : all.indexOf(Names.oneOf("state", name, all));
    }

    List<String> actions(int state) {
        return actions.apply(state);
    }
}
