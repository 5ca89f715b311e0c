package overhaul.model.mdp;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.input.Column;
import overhaul.input.Field;
import overhaul.input.Header;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.input.Sources;
import overhaul.input.Table;
import overhaul.input.records.Clock;
import overhaul.input.records.Records;
import overhaul.model.CapsReader;
import overhaul.model.Kind;
import overhaul.model.Labels;
import overhaul.model.Model;
import overhaul.process.Criterion;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** Reads {@code kind: mdp}. */
public final class MdpKind extends Kind {

    private static final Header HEADER = new Header(
            Stream.of("state", "action", "cost reward", "next_state", "probability")
                    .map(Names::words)
                    .toList(),
            List.of("duration"));
    private static final Pattern INFINITY =
            Pattern.compile("([-+\u2212]?)(\\.?inf|infinity|\u221E)", Pattern.CASE_INSENSITIVE);

    public MdpKind() {
        super("mdp", "period", "criterion discount horizon transitions start caps");
    }

    @Override
    public Model read(Field root, Labels labels, Sources sources) {
        Criterion criterion = anyCriterion(root);
        if (criterion.untilGoal()) {
            CapsReader.refuse(
                    root,
                    "a model of the total cost, which has no mean for a period,",
                    "Give a discount, a horizon or the average criterion.");
        }
        CappedColumns caps = new CappedColumns(root, HEADER);
        Field transitions = root.get("transitions");
        TransitionTable table = (transitions.isList()
                        ? inline(transitions, caps, sources)
                        : rows(sources.table(transitions, caps.header, List.of()), caps, sources))
                .build();
        int start = root.find("start")
                .map(name -> root.build(() -> start(table, name.text())))
                .orElse(0);
        return root.build(() -> caps.on(new MdpModel(labels, table, criterion, start)));
    }

    private static Criterion anyCriterion(Field root) {
        if (root.find("horizon").isPresent()) {
            return horizonOrCriterion(root);
        }
        String name = root.find("criterion")
                .map(field -> field.oneOf(List.of("discounted", "average", "total")))
                .orElse("discounted");
        if (name.equals("total") && root.number("discount", 1) != 1) {
            throw root.get("discount")
                    .error(root.get("discount").text() + " contradicts 'criterion: total'. Remove one of the two.");
        }
        if (name.equals("total") || root.number("discount", 0) == 1) {
            return name.equals("average") ? Criterion.average() : new Criterion.Total();
        }
        return Kind.criterion(root);
    }

    // Only a cost of plus infinity, or a reward of minus infinity, passes the builder.
    private static double amount(String text, DoubleSupplier number) {
        Matcher infinity = INFINITY.matcher(text.strip());
        return !infinity.matches()
                ? number.getAsDouble()
                : infinity.group(1).matches("\\+?") ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }

    private static int start(TransitionTable table, String name) {
        try {
            return table.parseState(name);
        } catch (InvalidValueException unknown) {
            throw unknown.in("start");
        }
    }

    private static TableBuilder rows(Table table, CappedColumns caps, Sources sources) {
        boolean rewards = table.find("cost").isEmpty();
        if (!rewards && table.find("reward").isPresent()) {
            InputException both = table.error(
                    "it has both a cost and a reward column. To count both, subtract the reward from the cost. Or does one play no part?");
            throw both.or(Lists.map(
                    List.of("reward", "cost"), name -> new Records(table, new Clock("")).ignoring(table.column(name))));
        }
        TableBuilder builder = new TableBuilder(row -> table.file() + ":" + table.line(row), rewards);
        Column state = table.column("state");
        Column action = table.column("action");
        Column cost = table.column(rewards ? "reward" : "cost");
        Column next = table.column("next_state");
        Column probability = table.column("probability");
        Optional<Column> duration = table.find("duration");
        for (int row = 0; row < table.rows(); row++) {
            double length = duration.isPresent() ? duration.get().number(row) : 1;
            double amount = amount(cost, row);
            builder.add(state.name(row), action.name(row), amount, length, next.name(row), probability.number(row));
            int at = row;
            ToDoubleFunction<String> cell = name -> table.column(name).number(at);
            caps.add(state.name(row), action.name(row), probability.number(row), cell);
        }
        Records records = new Records(table, new Clock(""));
        Stream.of("state", "action", rewards ? "reward" : "cost", "next_state", "probability", "duration")
                .forEach(name -> records.use(name, "the " + name.replace('_', ' ')));
        caps.names.forEach(name -> records.use(name, "a measure that is capped"));
        records.close(Reading.Shape.TRANSITIONS, List.of(), List::of);
        records.report(sources);
        return builder;
    }

    private static double amount(Column column, int row) {
        return amount(column.text(row), () -> column.number(row));
    }

    // A measure that could be capped stands in every row, and is no slip for one of our own names.
    private static List<String> measures(List<Field> rows, List<String> known) {
        Predicate<String> further = name -> Names.nearest(name, known).isEmpty()
                && Lists.all(rows, row -> row.find(name).isPresent());
        return Lists.filter(rows.get(0).entries().keySet(), further);
    }

    // A small table may stand in the model itself, as a list of rows.
    private static TableBuilder inline(Field transitions, CappedColumns caps, Sources sources) {
        List<Field> rows = transitions.items();
        if (rows.isEmpty()) {
            throw transitions.error("the list is empty. Add rows, or name a CSV file.");
        }
        boolean rewards = rows.get(0).find("reward").isPresent();
        TableBuilder builder = new TableBuilder(row -> rows.get(row).place(), rewards);
        List<String> unused = measures(rows, caps.header.names());
        unused.forEach(name -> sources.warn(transitions.place() + ": the column " + Text.quote(name)
                + " is not used. A further column counts only if 'caps' names it."));
        for (Field row : rows) {
            Field checked = row.allowing(Lists.concat(caps.header.names(), unused));
            checked.find(rewards ? "cost" : "reward").ifPresent(other -> {
                throw other.error("the table has both costs and rewards. Use one of the two in every row.");
            });
            Field amount = row.get(rewards ? "reward" : "cost");
            builder.add(
                    row.get("state").text(),
                    row.get("action").text(),
                    amount(amount.text(), amount::number),
                    row.number("duration", 1),
                    row.get("next_state").text(),
                    row.get("probability").number());
            caps.add(
                    row.get("state").text(),
                    row.get("action").text(),
                    row.get("probability").number(),
                    name -> row.get(name).number());
        }
        return builder;
    }
}
