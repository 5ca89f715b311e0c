package overhaul.model.mdp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import overhaul.input.Field;
import overhaul.input.Header;
import overhaul.model.Cap;
import overhaul.model.CappedModel;
import overhaul.model.CapsReader;
import overhaul.model.Model;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** The further columns of a table of transitions that caps name. Where an action's rows differ in one, their expectation counts. */
final class CappedColumns {
    final List<String> names;

    /** The table's own columns, and these. */
    final Header header;

    private final Map<String, Field> limits;

    /** For each state and action, each column's sum weighted by the probabilities, and then the sum of those. */
    private final Map<List<String>, double[]> sums = new HashMap<>();

    CappedColumns(Field root, Header own) {
        limits = CapsReader.limits(root);
        names = List.copyOf(limits.keySet());
        limits.forEach((name, limit) -> {
            if (own.names().contains(Names.key(name))) {
                throw limit.error(
                        Text.quote(name) + " is one of the table's own columns. Add a further column, and cap that.");
            }
        });
        header = new Header(Lists.concat(own.required(), Lists.map(names, List::of)), own.optional());
    }

    void add(String state, String action, double probability, ToDoubleFunction<String> cell) {
        if (!names.isEmpty()) {
            double[] own = sums.computeIfAbsent(List.of(state, action), any -> new double[names.size() + 1]);
            for (int i = 0; i < own.length; i++) {
                own[i] += probability * (i < names.size() ? cell.applyAsDouble(names.get(i)) : 1);
            }
        }
    }

    /** Returns a model under the caps, if there are any. */
    Model on(MdpModel model) {
        return names.isEmpty()
                ? model
                : new CappedModel(model, Lists.indexed(names.size(), i -> cap(i, model.table())));
    }

    private Cap cap(int column, TransitionTable table) {
        double[][] figures = new double[table.states()][];
        Arrays.setAll(
                figures,
                state -> Lists.doubles(table.actions(state), action -> {
                    double[] own = Objects.requireNonNull(
                            sums.get(List.of(table.describeState(state), table.describeAction(state, action))));
                    return own[column] / own[names.size()];
                }));
        String name = names.get(column);
        return Cap.on(
                name, Objects.requireNonNull(limits.get(name)).number(), (state, action) -> figures[state][action]);
    }
}
