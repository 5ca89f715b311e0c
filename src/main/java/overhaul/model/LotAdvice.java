package overhaul.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import overhaul.arena.GridNotation;
import overhaul.arena.Notation;
import overhaul.document.Block;
import overhaul.document.Columns;
import overhaul.document.Paragraph;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.run.Lists;
import overhaul.run.Text;
import overhaul.solver.caps.Lottery;
import overhaul.solver.caps.RandomPolicy;

/** Puts a policy that may draw lots into words and tables. */
record LotAdvice(DecisionModel model, Lottery lottery) {
    /** The table of the best policy found that draws no lots. */
    static final String CERTAIN_FILE = "deterministic-policy.csv";

    /** The further columns of a policy's table. */
    static final String PLAN = "plan";

    static final String PROBABILITY = "probability";

    private static final int MOST_SPELT_OUT = 3;
    private static final int MOST_LISTED = 20;

    // A chance near 1 must not read as certain.
    private static String chance(double chance) {
        return Text.number(chance, 3 + (int) Math.min(12, Math.max(0, -Math.log10(1 - chance) - 1)));
    }

    private String draw(int state, Map<Integer, Double> chances) {
        Notation notation = model.notation();
        Function<Map.Entry<Integer, Double>, String> option =
                each -> Text.quote(notation.describeAction(state, each.getKey())) + " with probability "
                        + chance(each.getValue());
        return Text.list(Lists.map(chances.entrySet(), option), "or");
    }

    String words() {
        if (lottery.tosses()) {
            return "The optimum draws one lot at the start, and then keeps to one of "
                    + lottery.policies().size()
                    + " plans, with the probabilities "
                    + Text.list(Lists.map(lottery.chances(), LotAdvice::chance), "and")
                    + ". The rule above is the likeliest. The caps hold on average over that draw, as they would over a fleet, "
                    + "but one system on one plan may break them for good.";
        }
        SortedMap<Integer, Map<Integer, Double>> lots = lottery.likeliest().lots();
        Function<Map.Entry<Integer, Map<Integer, Double>>, String> sentence = lot -> "In state "
                + model.notation().describeState(lot.getKey()) + ", choose " + draw(lot.getKey(), lot.getValue()) + ".";
        return "The optimum draws lots in " + Text.count(lots.size(), "state") + ", afresh at each visit. "
                + (lots.size() > MOST_SPELT_OUT
                        ? "Their probabilities are in policy.csv, and the rule above takes the likeliest action."
                        : String.join(" ", Lists.map(lots.entrySet(), sentence)));
    }

    Section section() {
        List<Block> blocks = new ArrayList<>();
        RandomPolicy policy = lottery.likeliest();
        blocks.add(new Paragraph("The action in every state is in policy.csv. A state is written ("
                + String.join(", ", model.notation().stateColumns()) + ")."));
        if (model.notation() instanceof GridNotation grid) {
            blocks.add(new Paragraph(
                    lottery.certain()
                            ? "Each period, find the state on the map and do what its colour says."
                            : "The map shows the likeliest " + (lottery.tosses() ? "plan." : "action in each state.")));
            blocks.addAll(grid.draw(policy.usual(), List.of()));
        }
        int count = policy.lots().size();
        String title = "Where it draws lots"
                + (count > MOST_LISTED ? ": the first " + MOST_LISTED + " of " + Text.count(count, "state") : "");
        Columns.of(Lists.head(policy.lots().entrySet(), MOST_LISTED))
                .and("state", lot -> model.notation().describeState(lot.getKey()))
                .and("choose", lot -> draw(lot.getKey(), lot.getValue()))
                .unlessEmpty(title)
                .ifPresent(blocks::add);
        return new Section("Policy", blocks);
    }

    /** Returns a row for each action that a state may get. With a lot at the start, each plan has its rows and its probability. */
    PolicyTable table(int states) {
        Notation notation = model.notation();
        List<String> header = Lists.concat(
                Lists.concat(notation.stateColumns(), notation.actionColumns()),
                lottery.tosses() ? List.of(PLAN, PROBABILITY) : List.of(PROBABILITY));
        // For each state that draws, its first row.
        NavigableMap<Integer, Integer> drawing = new TreeMap<>();
        int further = 0;
        for (Map.Entry<Integer, Map<Integer, Double>> lot :
                lottery.likeliest().lots().entrySet()) {
            drawing.put(lot.getKey() + further, lot.getKey());
            further += lot.getValue().size() - 1;
        }
        int plans = lottery.policies().size();
        return new PolicyTable(header, (int) Math.min(Integer.MAX_VALUE, (long) plans * states + further), row -> {
            if (lottery.tosses()) {
                int plan = row % plans;
                int action = lottery.policies().get(plan).usual().action(row / plans);
                String probability = Text.exact(lottery.chances().get(plan));
                return cells(notation, row / plans, action, List.of(Integer.toString(plan + 1), probability));
            }
            Map.Entry<Integer, Integer> last = Objects.requireNonNullElse(drawing.floorEntry(row), Map.entry(0, 0));
            int beyond = row - last.getKey();
            int options = lottery.likeliest().chances(last.getValue()).size();
            int state = last.getValue() + Math.max(0, beyond + 1 - options);
            Map.Entry<Integer, Double> option = List.copyOf(
                            lottery.likeliest().chances(state).entrySet())
                    .get(state == last.getValue() ? beyond : 0);
            return cells(notation, state, option.getKey(), List.of(Text.exact(option.getValue())));
        });
    }

    private static List<String> cells(Notation notation, int state, int action, List<String> further) {
        return Lists.concat(Lists.concat(notation.stateCells(state), notation.actionCells(state, action)), further);
    }
}
