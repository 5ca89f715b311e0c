package overhaul.model.mdp;

import java.util.List;
import java.util.Optional;
import overhaul.input.Column;
import overhaul.input.Field;
import overhaul.input.Header;
import overhaul.input.Sources;
import overhaul.input.Table;
import overhaul.model.Kind;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.process.Criterion;
import overhaul.run.InvalidValueException;

/** Reads {@code kind: mdp}. */
public final class MdpKind implements Kind {
    static final String NAME = "mdp";

    private static final Header HEADER =
            Header.of(List.of("state", "action", "cost", "next_state", "probability"), "duration");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> keys() {
        return List.of("criterion", "discount", "transitions", "start");
    }

    @Override
    public Model read(Field root, Labels labels, Sources sources) {
        Criterion criterion = Kind.criterion(root);
        Field transitions = root.get("transitions");
        TransitionTable table =
                (transitions.isList() ? inline(transitions) : rows(sources.table(transitions, HEADER))).build();
        int start = root.find("start")
                .map(name -> root.build(() -> start(table, name.text())))
                .orElse(0);
        return new MdpModel(labels, table, criterion, start);
    }

    private static int start(TransitionTable table, String name) {
        try {
            return table.parseState(name);
        } catch (InvalidValueException unknown) {
            throw unknown.in("start");
        }
    }

    private static TableBuilder rows(Table table) {
        TableBuilder builder = new TableBuilder(row -> table.file() + ":" + table.line(row));
        Column state = table.column("state");
        Column action = table.column("action");
        Column cost = table.column("cost");
        Column next = table.column("next_state");
        Column probability = table.column("probability");
        Optional<Column> duration = table.find("duration");
        for (int row = 0; row < table.rows(); row++) {
            double length = duration.isPresent() ? duration.get().number(row) : 1;
            builder.add(
                    state.name(row),
                    action.name(row),
                    cost.number(row),
                    length,
                    next.name(row),
                    probability.number(row));
        }
        return builder;
    }

    // A small table may stand in the model itself, as a list of rows.
    private static TableBuilder inline(Field transitions) {
        List<Field> rows = transitions.items();
        if (rows.isEmpty()) {
            throw transitions.error("the list is empty. Add rows, or name a CSV file.");
        }
        TableBuilder builder = new TableBuilder(row -> rows.get(row).place());
        for (Field row : rows) {
            row.allowing(HEADER.names());
            builder.add(
                    row.get("state").text(),
                    row.get("action").text(),
                    row.get("cost").number(),
                    row.number("duration", 1),
                    row.get("next_state").text(),
                    row.get("probability").number());
        }
        return builder;
    }
}
