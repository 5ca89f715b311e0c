package overhaul.arena;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import overhaul.document.Fact;
import overhaul.process.Grid;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Sums up a policy over many components in a line for each. Each clause holds in every state that it speaks of. */
public final class ComponentRules {
    private final GridNotation notation;
    private final Policy policy;
    private final IntPredicate known;
    private final Grid grid;
    private final List<Dimension> components;

    /** For each component, the least level at which it is ever replaced, and the highest at which it is ever kept. */
    private final int[] leastReplaced;

    private final int[] highestKept;

    private ComponentRules(GridNotation notation, Policy policy, IntPredicate known) {
        this.known = known;
        this.notation = notation;
        this.policy = policy;
        components = notation.dimensions()
                .subList(notation.firstComponent(), notation.dimensions().size());
        // With a horizon, these are the states of the first period.
        grid = new Grid(Lists.ints(components, Dimension::levels));
        leastReplaced = Lists.ints(components, Dimension::levels);
        highestKept = Lists.ints(components, any -> -1);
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

    /** Says between which levels each component is replaced, and in detail from which with the others new or one failed. */
    public static List<Fact> of(GridNotation notation, Policy policy, List<String> further) {
        return of(notation, policy, state -> true, further);
    }

    /** The same, with no case that rests on a state whose best action is not known. */
    public static List<Fact> of(GridNotation notation, Policy policy, IntPredicate known, List<String> further) {
        ComponentRules rules = new ComponentRules(notation, policy, known);
        List<Integer> all = IntStream.range(0, rules.components.size()).boxed().toList();
        List<String> lead = new ArrayList<>();
        for (List<Integer> alike :
                Lists.groups(all, component -> rules.limits(component, "it")).values()) {
            List<String> titles = Lists.map(alike, i -> rules.components.get(i).title());
            lead.add(rules.limits(alike.get(0), (alike.size() > 1 ? "each of " : "") + Text.list(titles, "and")));
        }
        List<String> cases = new ArrayList<>();
        all.stream()
                .filter(component -> !rules.independent(component))
                .forEach(component -> cases.addAll(rules.cases(component)));
        if (!Lists.all(all, rules::independent)) {
            lead.add("Between those limits the best action depends on the state of the others.");
            cases.add("The action in any other state is in policy.csv, and 'solve --at STATE' gives it too.");
        }
        lead.addAll(further);
        return Lists.concat(Fact.item("Rule", lead, Fact.Rank.LEAD), Fact.item("Cases", cases, Fact.Rank.DETAIL));
    }

    private boolean independent(int component) {
        return leastReplaced[component] > highestKept[component];
    }

    private String limits(int component, String subject) {
        Dimension own = components.get(component);
        int earliest = leastReplaced[component];
        int latest = highestKept[component] + 1;
        if (independent(component)) {
            return earliest == own.levels()
                    ? "Never replace " + subject + "."
                    : "Replace " + subject + " " + own.from(earliest)
                            + (components.size() > 1 ? ", whatever the state of the others." : ".");
        }
        String first =
                own.failed(earliest) ? "on failure" : earliest == 0 ? "when new" : "at " + own.describe(earliest);
        String atLatest = latest == own.levels()
                ? "but in some states leave it failed."
                : "and " + (own.failed(latest) ? "on failure" : "at " + own.describe(latest)) + " at the latest.";
        return "Replace " + subject + " " + first + " at the earliest, " + atLatest;
    }

    private List<String> cases(int component) {
        Dimension own = components.get(component);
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
        return clauses;
    }

    // The level from which on it is replaced and below which it is kept, with the others as in a state, if there is
    // one.
    private OptionalInt sharpThreshold(int component, int state) {
        int levels = grid.levels(component);
        int first = notation.threshold(policy, component, state).orElse(levels);
        IntPredicate replaces = level -> (policy.action(state + level * grid.stride(component)) >> component & 1) != 0;
        boolean fromThereOn = IntStream.range(first, levels).allMatch(replaces)
                && Lists.all(Math.min(levels, first + 1), level -> known.test(state + level * grid.stride(component)));
        return fromThereOn ? OptionalInt.of(first) : OptionalInt.empty();
    }

    private static String clause(Dimension own, int level, String condition) {
        return "If " + condition + ", "
                + (level == own.levels()
                        ? "leave " + own.title() + " even when it has failed."
                        : "replace " + own.title() + " " + own.from(level) + ".");
    }
}
