package overhaul.model.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import overhaul.document.Fact;
import overhaul.model.Dimension;
import overhaul.model.GridNotation;
import overhaul.process.Grid;
import overhaul.process.Policy;

/** Sums up a policy over many components in a line for each. Each clause holds in every state that it speaks of. */
public final class ComponentRules {
    private final GridNotation notation;
    private final Policy policy;
    private final Grid grid;
    private final List<Dimension> components;

    /** For each component, the least level at which it is ever replaced, and the highest at which it is ever kept. */
    private final int[] leastReplaced;

    private final int[] highestKept;

    private ComponentRules(GridNotation notation, Policy policy) {
        this.notation = notation;
        this.policy = policy;
        components = notation.dimensions()
                .subList(notation.firstComponent(), notation.dimensions().size());
        // With a horizon, these are the states of the first period.
        grid = new Grid(components.stream().mapToInt(Dimension::levels).toArray());
        leastReplaced = components.stream().mapToInt(Dimension::levels).toArray();
        highestKept = components.stream().mapToInt(any -> -1).toArray();
        int[] levels = new int[components.size()];
        int last = levels.length - 1;
        int run = grid.levels(last);
        // The last component varies fastest, so the others are noted once for each run of it.
        for (int state = 0; state < grid.size(); state += run) {
            int ever = 0;
            int always = -1;
            for (int level = 0; level < run; level++) {
                int action = policy.action(state + level);
                ever |= action;
                always &= action;
                note(last, level, action, action);
            }
            for (int i = 0; i < last; i++) {
                note(i, levels[i], ever, always);
            }
            for (int i = last - 1; i >= 0 && ++levels[i] == grid.levels(i); i--) {
                levels[i] = 0;
            }
        }
    }

    private void note(int component, int level, int ever, int always) {
        if ((ever >> component & 1) != 0 && level < leastReplaced[component]) {
            leastReplaced[component] = level;
        }
        if ((always >> component & 1) == 0 && level > highestKept[component]) {
            highestKept[component] = level;
        }
    }

    /** Says from which level each component is replaced: with the others new, with one failed, and in any state. */
    public static List<Fact> of(GridNotation notation, Policy policy) {
        ComponentRules rules = new ComponentRules(notation, policy);
        List<Fact> facts = new ArrayList<>();
        IntStream.range(0, rules.components.size())
                .forEach(component -> facts.add(new Fact(facts.isEmpty() ? "Rule" : "", rules.describe(component))));
        if (!IntStream.range(0, facts.size()).allMatch(rules::independent)) {
            facts.add(new Fact("", "For any other state, see policy.csv or ask with 'solve --at STATE'."));
        }
        return facts;
    }

    private boolean independent(int component) {
        return leastReplaced[component] > highestKept[component];
    }

    private String describe(int component) {
        Dimension own = components.get(component);
        if (independent(component)) {
            return leastReplaced[component] == own.levels()
                    ? "Never replace " + own.title() + "."
                    : "Replace " + own.title() + " " + from(own, leastReplaced[component])
                            + (components.size() > 1 ? ", whatever the others' state." : ".");
        }
        List<String> clauses = new ArrayList<>();
        OptionalInt alone = sharpThreshold(component, 0);
        alone.ifPresent(level -> clauses.add(clause(
                own,
                level,
                components.size() == 2 ? components.get(1 - component).title() + " is new" : "the others are new")));
        ToIntFunction<Integer> beside =
                other -> sharpThreshold(component, (grid.levels(other) - 1) * grid.stride(other))
                        .orElse(own.levels());
        IntStream.range(0, components.size())
                .filter(other -> other != component)
                .boxed()
                .min(Comparator.comparingInt(beside))
                .filter(other -> beside.applyAsInt(other) < alone.orElse(own.levels()))
                .ifPresent(other -> clauses.add(clause(
                        own,
                        beside.applyAsInt(other),
                        components.get(other).title() + " has failed"
                                + (components.size() > 2 ? " and the rest are new" : ""))));
        if (leastReplaced[component] > 1) {
            clauses.add("never replace it "
                    + (leastReplaced[component] == own.levels() - 1
                            ? "while it works"
                            : "below " + own.quantity() + " " + own.write(leastReplaced[component])));
        }
        return clauses.isEmpty()
                ? "No single " + own.quantity() + " marks when to replace " + own.title() + "."
                : "For " + own.title() + ": " + String.join("; ", clauses) + ".";
    }

    // The level from which on it is replaced and below which it is kept, with the others as in a state, if there is
    // one.
    private OptionalInt sharpThreshold(int component, int state) {
        int levels = grid.levels(component);
        int first = notation.threshold(policy, component, state).orElse(levels);
        return IntStream.range(first, levels)
                        .allMatch(level ->
                                (policy.action(state + level * grid.stride(component)) >> component & 1) != 0)
                ? OptionalInt.of(first)
                : OptionalInt.empty();
    }

    private static String clause(Dimension own, int level, String condition) {
        return (level == own.levels() ? "leave it even after its failure" : "replace it " + from(own, level)) + " if "
                + condition;
    }

    private static String from(Dimension dimension, int level) {
        return level == dimension.levels() - 1
                ? "only on its failure"
                : "from " + dimension.quantity() + " " + dimension.write(level);
    }
}
