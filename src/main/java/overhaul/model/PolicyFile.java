package overhaul.model;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.arena.Notation;
import overhaul.input.Column;
import overhaul.input.Header;
import overhaul.input.InputException;
import overhaul.input.Table;
import overhaul.process.Choices;
import overhaul.process.Policy;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Probabilities;
import overhaul.run.Text;
import overhaul.solver.caps.Lottery;
import overhaul.solver.caps.RandomPolicy;

/** Reads a policy in the form of the {@code policy.csv} that a solve writes. Its {@code value} column is ignored. */
final class PolicyFile {
    private final Notation notation;
    private final Choices choices;
    private final IntPredicate covered;
    private final Table table;
    private final List<Column> stateColumns;
    private final List<Column> actionColumns;

    private record Decision(int state, int action, Notation written) {}

    private PolicyFile(Function<Header, Table> file, DecisionModel model) {
        notation = model.notation();
        covered = model::covers;
        choices = model.process().choices();
        table = file.apply(header(model));
        stateColumns = Lists.map(notation.stateColumns(), table::column);
        actionColumns = Lists.map(notation.actionColumns(), table::column);
    }

    /**
     * Returns the policy.
     *
     * @throws overhaul.input.InputException unless the file gives one allowed action for every state
     */
    static Policy read(Function<Header, Table> file, DecisionModel model) {
        PolicyFile reader = new PolicyFile(file, model);
        IntPredicate draws = row -> reader.table.find(LotAdvice.PROBABILITY).isPresent() && reader.chance(row) < 1;
        Lists.first(reader.table.rows(), draws).ifPresent(row -> {
            throw reader.table.error(
                    row,
                    "the policy draws lots here, by its column 'probability', and only a model with caps scores such a policy."
                            + " Keep the caps that it was made for, or score " + LotAdvice.CERTAIN_FILE + ".");
        });
        return reader.policy(IntStream.range(0, reader.table.rows()), row -> 1).usual();
    }

    /** Returns the columns of a model's policies. */
    static Header header(DecisionModel model) {
        Notation notation = model.notation();
        return Header.of(
                Lists.concat(notation.stateColumns(), notation.actionColumns()), LotAdvice.PLAN, LotAdvice.PROBABILITY);
    }

    /** The same, where a state may have several actions with their probabilities, or the rows fall into plans with theirs. */
    static Lottery readLots(Function<Header, Table> file, DecisionModel model) {
        PolicyFile reader = new PolicyFile(file, model);
        Table table = reader.table;
        if (table.find(LotAdvice.PLAN).isEmpty() || table.rows() == 0) {
            return Lottery.of(reader.policy(IntStream.range(0, table.rows()), reader::chance));
        }
        Collection<List<Integer>> plans = Lists.groups(
                        Lists.indexed(table.rows(), row -> row), table.column(LotAdvice.PLAN)::name)
                .values();
        for (List<Integer> rows : plans) {
            Lists.first(rows, row -> reader.chance(row) != reader.chance(rows.get(0)))
                    .ifPresent(row -> {
                        String problem = "the plan has another probability on line " + table.line(rows.get(0))
                                + ". Repeat it on each of its rows.";
                        throw table.error(row, problem);
                    });
        }
        double total = Lists.sum(plans, rows -> reader.chance(rows.get(0)));
        if (!Probabilities.sumsToOne(total)) {
            throw table.error("the plans' probabilities sum to " + Text.number(total, 9) + ", not 1. Correct them.");
        }
        return new Lottery(
                Lists.map(plans, rows -> reader.policy(rows.stream().mapToInt(Integer::intValue), row -> 1)),
                Lists.map(plans, rows -> reader.chance(rows.get(0)) / total));
    }

    private double chance(int row) {
        Optional<Double> stated = table.find(LotAdvice.PROBABILITY).map(column -> {
            if (column.number(row) < 0 || column.number(row) > 1) {
                throw column.error(row, "is not a probability. Give a number from 0 to 1.");
            }
            return column.number(row);
        });
        return stated.orElse(1.0);
    }

    private RandomPolicy policy(IntStream rows, IntToDoubleFunction chances) {
        int[] actions = new int[choices.states()];
        int[] lines = new int[actions.length];
        Map<Integer, Map<Integer, Double>> lots = new TreeMap<>();
        // A state may stand in each order of its like members.
        boolean members = notation.countsMembers();
        rows.filter(this::occurs).forEach(row -> {
            Decision decision = decision(row);
            int state = decision.state;
            double chance = chances.applyAsDouble(row);
            if (lines[state] > 0
                    && !lots.containsKey(state)
                    && !(members && actions[state] == decision.action)
                    && chance > 0) {
                String problem = "state " + decision.written.describeState(state) + " is also on line " + lines[state]
                        + (members
                                ? ", with its like members in any order, and has another action there. Keep one of the two, or judge a policy that tells them apart with --command."
                                : ". Keep one of the two.");
                throw table.error(row, problem);
            }
            if (chance > 0 && (chance < 1 || lots.containsKey(state))) {
                lots.computeIfAbsent(state, any -> new TreeMap<>()).merge(decision.action, chance, Double::sum);
            }
            lines[state] = chance > 0 ? table.line(row) : lines[state];
            actions[state] = chance > 0 ? decision.action : actions[state];
        });
        requireAll(lines);
        lots.forEach((state, own) -> {
            double total = Lists.sum(own.values(), Double::doubleValue);
            if (!Probabilities.sumsToOne(total)) {
                String problem = "the probabilities in state " + notation.describeState(state) + " sum to "
                        + Text.number(total, 9) + ", not 1. Correct them, or add the missing row.";
                throw new InputException(table.file() + ":" + lines[state], problem);
            }
        });
        return RandomPolicy.of(actions, lots);
    }

    private boolean occurs(int row) {
        try {
            return notation.occurs(Lists.map(stateColumns, column -> column.name(row)));
        } catch (InvalidValueException invalid) {
            throw table.error(row, invalid.field() + ": " + invalid.explanation());
        }
    }

    // A member left blank gets no action.
    private Decision decision(int row) {
        try {
            List<String> written = Lists.map(stateColumns, column -> column.name(row));
            int state = notation.parseState(written);
            Notation own = notation.asWritten(written);
            int action = own.parseAction(
                    state,
                    Lists.map(actionColumns, column -> notation.countsMembers() ? column.text(row) : column.name(row)));
            if (!choices.allows(state, action)) {
                String problem = Text.quote(notation.describeAction(state, action)) + " is not allowed in state "
                        + notation.describeState(state)
                        + ". Replace whatever has failed or reached its limit.";
                throw table.error(row, problem);
            }
            return new Decision(state, action, own);
        } catch (InvalidValueException invalid) {
            throw table.error(row, invalid.field() + ": " + invalid.explanation());
        }
    }

    private void requireAll(int[] lines) {
        Lists.first(lines.length, state -> lines[state] == 0 && covered.test(state))
                .ifPresent(state -> {
                    long missing = IntStream.range(0, lines.length)
                            .filter(each -> lines[each] == 0 && covered.test(each))
                            .count();
                    throw table.error(
                            "no row for " + Text.count(missing, "state") + ", such as " + notation.describeState(state)
                                    + ". Start from the policy.csv that 'solve --out DIR' writes.");
                });
    }
}
