package overhaul.model.opportunistic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import overhaul.run.InvalidValueException;
import overhaul.run.Names;
import overhaul.run.Text;

/** Which components must come out to reach which. Sets have bit i for component i. */
final class Access {
    private final List<Component> components;
    private final List<String> names;
    private final int[] reach;

    Access(List<Component> components) {
        this.components = components;
        names = components.stream().map(Component::name).toList();
        reach = new int[components.size()];
        for (int i = 0; i < reach.length; i++) {
            resolve(i, new ArrayList<>());
        }
    }

    /** Fails for an unknown name or a cycle. */
    static void check(List<Component> components) {
        new Access(components).removed(0);
    }

    private int resolve(int component, List<Integer> path) {
        if (reach[component] == 0) {
            path.add(component);
            int set = 1 << component;
            String field = "components." + component + ".behind";
            for (String name : components.get(component).behind()) {
                int blocker = names.indexOf(Names.oneOf(field, name, names));
                if (path.contains(blocker)) {
                    String cycle = path.subList(path.indexOf(blocker), path.size()).stream()
                            .map(i -> Text.quote(names.get(i)) + " behind ")
                            .collect(Collectors.joining("", "", Text.quote(name)));
                    throw new InvalidValueException(
                            field, Text.quote(name), "closes a cycle: " + cycle, "Remove one of these links.");
                }
                set |= resolve(blocker, path);
            }
            reach[component] = set;
            path.remove(path.size() - 1);
        }
        return reach[component];
    }

    /** Returns all that comes out to replace a set, that set included: the paper's W(R). */
    int removed(int set) {
        int removed = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            removed |= reach[Integer.numberOfTrailingZeros(rest)];
        }
        return removed;
    }
}
