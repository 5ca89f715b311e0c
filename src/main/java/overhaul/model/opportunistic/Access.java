package overhaul.model.opportunistic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** Which components must come out to reach which. Sets have bit i for component i. */
public final class Access {
    private final List<Component> components;
    private final List<String> names;
    private final List<BitSet> reach;
    private final int[] masks;

    public Access(List<Component> components) {
        this.components = components;
        names = Lists.map(components, Component::name);
        masks = new int[components.size()];
        reach = Stream.generate(BitSet::new).limit(components.size()).toList();
        for (int i = 0; i < reach.size(); i++) {
            resolve(i, new ArrayList<>());
        }
    }

    /** Fails for an unknown name or a cycle. */
    public static void check(List<Component> components) {
        new Access(components).removed(0);
    }

    private BitSet resolve(int component, List<Integer> path) {
        if (reach.get(component).isEmpty()) {
            path.add(component);
            BitSet set = new BitSet();
            set.set(component);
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
                set.or(resolve(blocker, path));
            }
            reach.get(component).or(set);
            masks[component] = set.stream().map(each -> 1 << each).sum();
            path.remove(path.size() - 1);
        }
        return reach.get(component);
    }

    /** Returns the components whose replacement takes one out, that one included. */
    public int[] needing(int blocker) {
        return Lists.where(reach.size(), component -> reach.get(component).get(blocker));
    }

    /** Returns all that comes out to replace a set, that set included: the paper's W(R). The grid must fit an int. */
    public int removed(int set) {
        int removed = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            removed |= masks[Integer.numberOfTrailingZeros(rest)];
        }
        return removed;
    }
}
