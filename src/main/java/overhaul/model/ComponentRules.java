package overhaul.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.document.Fact;
import overhaul.process.Grid;
import overhaul.process.Policy;

/** Sums up a policy over many components in a line for each. */
public final class ComponentRules {
    private ComponentRules() {}

    /** Says from which level each component is replaced: with the others new, and with one of them failed. */
    public static List<Fact> of(GridNotation notation, Policy policy) {
        Grid grid = notation.grid();
        List<Fact> facts = new ArrayList<>();
        for (int axis = notation.firstComponent(); axis < grid.components(); axis++) {
            int own = axis;
            int component = axis - notation.firstComponent();
            Dimension dimension = notation.dimensions().get(axis);
            int never = dimension.levels();
            int alone = notation.threshold(policy, component, 0).orElse(never);
            int earliest = IntStream.range(notation.firstComponent(), grid.components())
                    .filter(other -> other != own)
                    .map(other -> notation.threshold(policy, component, (grid.levels(other) - 1) * grid.stride(other))
                            .orElse(never))
                    .min()
                    .orElse(alone);
            facts.add(new Fact(
                    facts.isEmpty() ? "Rule" : "",
                    "Replace " + dimension.title() + " " + from(dimension, alone)
                            + (earliest < alone
                                    ? ", or " + from(dimension, earliest) + " when another has failed."
                                    : ".")));
        }
        facts.add(
                new Fact(
                        "",
                        "That is for otherwise new systems. For any other state, see policy.csv or ask with 'solve --at STATE'."));
        return facts;
    }

    private static String from(Dimension dimension, int level) {
        return level >= dimension.levels()
                ? "not even on its failure"
                : level == dimension.levels() - 1
                        ? "on its failure"
                        : "from " + dimension.quantity() + " " + dimension.write(level);
    }
}
