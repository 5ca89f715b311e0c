package overhaul.model.factored;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import overhaul.arena.Dimension;
import overhaul.arena.Notation;
import overhaul.model.factored.compiler.Compiled;
import overhaul.model.factored.compiler.StateSpace;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;

/** A state is the variables in the order of the file, after the period if there is a horizon. An action is the chosen numbers. */
final class FactoredNotation implements Notation {
    /** With more choices than these, words name only those that are not 0. */
    private static final int MOST_SPELT_OUT = 3;

    private final FactoredModel model;
    private final Headings headings;
    private final boolean timed;

    FactoredNotation(FactoredModel model) {
        this.model = model;
        headings = model.headings;
        timed = model.criterion.hasHorizon();
    }

    int period(int state) {
        return state / model.compiled().states.count();
    }

    int[] numbers(int state) {
        return model.compiled().states.numbers(state % model.compiled().states.count());
    }

    /** Returns the state with some numbers in a period, or -1 if it cannot occur. */
    int find(int[] numbers, int period) {
        StateSpace states = model.compiled().states;
        int state = states.find(numbers);
        return state < 0 || !states.covers(state, timed ? period : 0)
                ? -1
                : (timed ? period * states.count() : 0) + state;
    }

    Compiled.Start read(List<String> cells) {
        int period = timed
                ? Dimension.period(model.criterion.periods(), model.labels().timeUnits())
                        .read(cells.get(0))
                : 0;
        return new Compiled.Start(
                Arrays.stream(headings.read(cells.subList(timed ? 1 : 0, cells.size())))
                        .boxed()
                        .toList(),
                period);
    }

    private int find(List<String> cells) {
        return find(
                Lists.ints(read(cells).numbers(), Integer::intValue),
                read(cells).period());
    }

    @Override
    public boolean occurs(List<String> cells) {
        return find(cells) >= 0;
    }

    @Override
    public int parseState(List<String> cells) {
        int state = find(cells);
        if (state < 0) {
            throw new InvalidValueException(
                    "state",
                    "(" + String.join(", ", cells) + ")",
                    "cannot be reached from the start, so nothing is known of it",
                    "Make it the model's start, or ask about it with 'solve --at'.");
        }
        return state;
    }

    @Override
    public List<String> stateColumns() {
        return Lists.concat(timed ? List.of("period") : List.of(), headings.state);
    }

    @Override
    public List<String> actionColumns() {
        return headings.action;
    }

    @Override
    public List<String> stateCells(int state) {
        return Lists.concat(
                timed ? List.of(Integer.toString(period(state))) : List.of(), Headings.written(numbers(state)));
    }

    @Override
    public List<String> actionCells(int state, int action) {
        return Headings.written(
                model.players.get().take(numbers(state), model.compiled().digits(action)));
    }

    /** What is given for a choice that is not reached plays no part. */
    @Override
    public int parseAction(int state, List<String> cells) {
        return action(
                state,
                (choice, allowed) -> Headings.whole(
                        headings.action.get(choice),
                        cells.get(choice),
                        allowed,
                        "There, choose " + (allowed.size() == 1 ? "" : "a whole number from " + allowed.low() + " to ")
                                + allowed.high() + "."));
    }

    /** Returns the action that a chooser makes in a state. */
    int action(int state, Player.Chooser chooser) {
        int[] digits = new int[headings.action.size()];
        model.players.get().decide(numbers(state), (choice, allowed) -> {
            digits[choice] = chooser.choose(choice, allowed) - allowed.low();
            return allowed.low() + digits[choice];
        });
        return model.compiled().action(digits);
    }

    @Override
    public Object show(int state) {
        return Arrays.stream(numbers(state)).boxed().toList();
    }

    @Override
    public String describeState(int state) {
        return "(" + String.join(", ", stateCells(state)) + ")";
    }

    @Override
    public String describeAction(int state, int action) {
        int[] digits = model.compiled().digits(action);
        List<String> words = new ArrayList<>();
        model.players.get().decide(numbers(state), (choice, allowed) -> {
            int value = allowed.low() + digits[choice];
            if (value != 0 || digits.length <= MOST_SPELT_OUT) {
                words.add(headings.action.get(choice) + " = " + value);
            }
            return value;
        });
        return !words.isEmpty()
                ? String.join(", ", words)
                : digits.length <= MOST_SPELT_OUT ? "nothing" : "0 throughout";
    }
}
