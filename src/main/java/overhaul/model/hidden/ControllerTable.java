package overhaul.model.hidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.document.PolicyTable;
import overhaul.input.Column;
import overhaul.input.Header;
import overhaul.input.Table;
import overhaul.model.system.MemberAction;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.Figure;

/** A controller as a table: a row for each node, with each member's action and the nodes that follow the joint readings. */
final class ControllerTable {
    static final String NODE = "node";
    private static final String NEXT = "next";

    private final HiddenPlant plant;
    private final List<String> actionColumns;

    ControllerTable(HiddenPlant plant) {
        this.plant = plant;
        actionColumns = Lists.map(plant.written, member -> "action_" + member.name());
    }

    private List<String> columns() {
        return Stream.of(List.of(NODE), actionColumns, List.of(NEXT))
                .flatMap(List::stream)
                .toList();
    }

    PolicyTable write(Controller controller) {
        return new PolicyTable(columns(), controller.nodes().size(), row -> {
            Controller.Node node = controller.nodes().get(row);
            List<String> cells = new ArrayList<>(List.of(Integer.toString(row + 1)));
            IntStream.range(0, plant.size)
                    .forEach(member -> cells.add(
                            node.actions()[member] == 0
                                    ? MemberAction.NONE
                                    : plant.law(member).names.get(node.actions()[member])));
            cells.add(Arrays.stream(node.next())
                    .mapToObj(next -> Integer.toString(next + 1))
                    .collect(Collectors.joining(" ")));
            return cells;
        });
    }

    /** Returns the exact cost of a stored controller, which starts in the node numbered 1. */
    Figure cost(Function<Header, Table> file, Run run) {
        Table table = file.apply(Header.of(columns()));
        Column numbers = table.column(NODE);
        Map<String, Integer> rows = new HashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            Integer earlier = rows.put(key(numbers.name(row)), row);
            if (earlier != null) {
                String problem = "node " + numbers.name(row) + " is also on line " + table.line(earlier)
                        + ". Keep one of the two.";
                throw table.error(row, problem);
            }
        }
        Integer first = rows.get("1");
        if (first == null) {
            throw table.error(
                    "there is no node 1, in which the policy starts. Start from the policy.csv that 'solve --out DIR' writes.");
        }
        List<Controller.Node> nodes = Lists.indexed(table.rows(), row -> node(table, row, rows));
        requireNoEarlyEnd(table, nodes, first);
        Controller controller = Controller.from(List.of(nodes), first, any -> 0);
        return new ControllerCost(new JointStep.Store(plant), controller.nodes(), run.workers())
                .from(plant.initial(), ControllerCost.precision(run), run);
    }

    // A spreadsheet may save a lone 7 as 7.0.
    private static String key(String number) {
        return number.replaceFirst("[.,]0+$", "");
    }

    private Controller.Node node(Table table, int row, Map<String, Integer> rows) {
        try {
            int[] actions = plant.actions(
                    Lists.map(actionColumns, column -> table.column(column).text(row)));
            String cell = table.column(NEXT).text(row).strip();
            List<String> next = cell.isEmpty() ? List.of() : List.of(cell.split("\\s+", -1));
            int readings = JointStep.readings(plant, actions).size();
            if (!next.isEmpty() && next.size() != readings) {
                throw new InvalidValueException(
                        NEXT,
                        "a list of " + Text.count(next.size(), "node"),
                        "does not fit the " + Text.count(readings, "joint reading") + " of these actions",
                        "Give one for each, or check that the policy was made for these observations.");
            }
            ToIntFunction<String> placeOf = name -> Optional.ofNullable(rows.get(key(name)))
                    .orElseThrow(() -> new InvalidValueException(
                            NEXT,
                            Text.quote(name),
                            "is not a node of the table",
                            "Add its row; if the file was cut, write it again with a higher --policy-rows."));
            return new Controller.Node(actions, Lists.ints(next, placeOf));
        } catch (InvalidValueException invalid) {
            throw table.error(row, invalid.field() + ": " + invalid.explanation());
        }
    }

    private void requireNoEarlyEnd(Table table, List<Controller.Node> nodes, int first) {
        Set<Integer> met = new HashSet<>(List.of(first));
        List<Integer> fresh = List.of(first);
        for (int period = 1; period < plant.criterion.periods() && !fresh.isEmpty(); period++) {
            for (int row : fresh) {
                if (nodes.get(row).next().length == 0) {
                    throw table.error(
                            row,
                            "next: no node follows this one, so the policy ends after " + Text.count(period, "period")
                                    + ". Give the model a horizon of at most " + period
                                    + ", or name the nodes that follow.");
                }
            }
            fresh = fresh.stream()
                    .flatMap(row -> Arrays.stream(nodes.get(row).next()).boxed())
                    .filter(met::add)
                    .toList();
        }
    }
}
