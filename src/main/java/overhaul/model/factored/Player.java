package overhaul.model.factored;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import overhaul.model.factored.compiler.Period;
import overhaul.model.factored.script.Interpreter;
import overhaul.model.factored.script.Span;
import overhaul.run.Lists;
import overhaul.run.Probabilities;
import overhaul.simulation.Dice;

/** Plays a period's statements, with its choices given in the order of the action. It serves one thread. */
final class Player {
    /** Makes a choice, which it knows by its place in the action. */
    @FunctionalInterface
    interface Chooser {
        int choose(int choice, Span allowed);
    }

    final Interpreter interpreter;
    private final Map<Long, Integer> places = new HashMap<>();

    Player(Period period) {
        interpreter = new Interpreter(period.script);
        period.choices.forEach(choice -> places.put(choice.site(), places.size()));
    }

    /** Runs {@code decide}, and returns what was chosen, with 0 for a choice that was not reached. */
    int[] decide(int[] state, Chooser chooser) {
        int[] chosen = new int[places.size()];
        interpreter.decide(state, (site, allowed) -> {
            int choice = Objects.requireNonNull(places.get(site));
            chosen[choice] = chooser.choose(choice, allowed);
            return chosen[choice];
        });
        return chosen;
    }

    /** The same, given which option to take at each choice, counted from the lowest. */
    int[] take(int[] state, int[] digits) {
        return decide(state, (choice, allowed) -> allowed.low() + digits[choice]);
    }

    /** Runs {@code drift}, and returns the next state. In a storm, any outcome that can happen is about as likely as another. */
    int[] drift(Dice dice) {
        return interpreter.drift(chances -> {
            if (!dice.loaded()) {
                return Probabilities.pick(chances, dice.nextDouble());
            }
            int[] possible = Lists.where(chances.length, outcome -> chances[outcome] > 0);
            return possible[dice.pick(possible.length)];
        });
    }
}
