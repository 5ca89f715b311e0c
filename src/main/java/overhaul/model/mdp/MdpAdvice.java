package overhaul.model.mdp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import overhaul.document.Bars;
import overhaul.document.Columns;
import overhaul.document.Listing;
import overhaul.document.Page;
import overhaul.document.Section;
import overhaul.process.Criterion;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Text;
import overhaul.solver.Solution;

/** Puts a table's policy into words and pictures. */
final class MdpAdvice {
    private static final int STATES_IN_SUMMARY = 8;
    private static final int STATES_IN_REPORT = 40;

    private final MdpModel model;
    private final TransitionTable table;
    private final Criterion criterion;
    private final int start;
    private final int shown;

    /** Speaks of the start, and of so many of the first states. */
    MdpAdvice(MdpModel model, int shown) {
        this.model = model;
        this.shown = shown;
        table = model.table();
        criterion = model.criterion();
        start = model.start();
    }

    private IntStream firstStates(int count) {
        return IntStream.concat(IntStream.of(start), IntStream.range(0, shown).filter(state -> state != start))
                .limit(count);
    }

    void describe(Solution solution, Page page) {
        IntPredicate endless = state -> Double.isInfinite(solution.value(state)) && solution.proven(state);
        outline(solution.policy(), solution.value(), endless, page);
    }

    void outline(Policy policy, double cost, IntPredicate endless, Page page) {
        boolean horizon = criterion.hasHorizon();
        List<String> rule = new ArrayList<>();
        Function<Integer, String> choice = state -> endless.test(state)
                ? "no action has a finite total"
                : "choose " + table.describeAction(state, policy.action(state));
        Lists.groups(firstStates(STATES_IN_SUMMARY).boxed().toList(), choice)
                .forEach((action, states) -> rule.add(
                        "In state " + Text.list(Lists.map(states, table::describeState), "or") + ", " + action + "."));
        if (horizon || shown > STATES_IN_SUMMARY) {
            rule.add((horizon ? "This is for the first period. " : "") + "The rest of the policy is in policy.csv.");
        }
        page.say("Rule", rule).field("start", table.describeState(start));
        if (table.rewards) {
            String sentence = "The reward is " + Text.brief(0 - cost)
                    + ". Every other figure is a cost, which is the reward with its sign turned.";
            page.say("Reward", sentence);
            page.field("reward", 0 - cost);
        }
    }

    List<Section> sections(Solution solution) {
        List<Integer> states = firstStates(STATES_IN_REPORT).boxed().toList();
        List<Integer> finite = Lists.filter(states, state -> Double.isFinite(solution.value(state)));
        String part = shown > states.size() ? ": the first " + states.size() + " of " + Text.count(shown) : "";
        Listing actions = Columns.of(states)
                .and("state", table::describeState)
                .and(
                        "action",
                        state -> table.describeAction(state, solution.policy().action(state)))
                .and("cost from there", 6, solution::value)
                .titled("The best action in each state" + (criterion.hasHorizon() ? " of the first period" : "")
                        + part);
        // On average, states that can reach each other cost the same, and equal bars would tell nothing.
        if (finite.stream()
                        .map(state -> Text.brief(solution.value(state)))
                        .distinct()
                        .count()
                < 2) {
            return List.of(new Section("Policy", actions));
        }
        String total = criterion.discount(1) < 1 ? "discounted cost (in all)" : "cost (in all)";
        String unit = criterion.longRun() ? "cost per " + model.labels().timeUnit() : total;
        List<String> names = Lists.map(finite, table::describeState);
        Bars bars = new Bars("Cost from each state" + part, unit, names, Lists.map(finite, solution::value));
        return List.of(new Section("Policy", actions, bars));
    }
}
