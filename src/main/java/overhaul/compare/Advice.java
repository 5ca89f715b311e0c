package overhaul.compare;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import overhaul.internal.Internal;
import overhaul.internal.route.Routes;
import overhaul.model.Answer;
import overhaul.model.Notation;
import overhaul.model.ProcessAnswer;
import overhaul.process.Choices;
import overhaul.run.Settings;
import overhaul.solver.ActionValues;
import overhaul.solver.Solution;

/**
 * What to do in one state.
 *
 * @param value the cost from there
 * @param options the allowed actions, best first; where there are thousands, only those near the best
 * @param proven whether the bounds on the cost from there meet
 * @param lowerBound a cost from there that no policy can beat, where the advice comes from a search of its own
 */
public record Advice(String state, double value, List<Alternative> options, boolean proven, OptionalDouble lowerBound) {
    /** Describes advice with no bound of its own. */
    public Advice(String state, double value, List<Alternative> options, boolean proven) {
        this(state, value, options, proven, OptionalDouble.empty());
    }

    /** Describes advice whose first action is proven to be the best. */
    public Advice(String state, double value, List<Alternative> options) {
        this(state, value, options, true);
    }

    /** An action, and what taking it once costs beyond the best; infinite if it raises the long-run cost for good. */
    public record Alternative(String action, double extraCost) {}

    /** Ranks the actions of a state, given by its number in the model's {@link Notation}. */
    public static Advice at(ProcessAnswer answer, int state, Settings settings) {
        return at(answer, state, answer.model().notation(), settings);
    }

    /** Ranks the actions of a state written on one line. Like members keep the order in which they are written, and the relaxation gives only the action of its policy. */
    public static Advice inState(Answer any, String state, Settings settings) {
        return Routes.thatGave(any.result()).advise(any, state, settings);
    }

    /** Ranks the actions of a state, in the words of a notation. */
    @Internal
    public static Advice at(ProcessAnswer answer, int state, Notation notation, Settings settings) {
        Solution solution = answer.solution();
        Choices choices = solution.process().choices();
        ActionValues values = new ActionValues(solution, settings);
        int best = solution.policy().action(state);
        List<Alternative> options = IntStream.concat(
                        IntStream.of(best), choices.alternatives(state, best).filter(action -> action != best))
                .filter(action -> choices.allows(state, action))
                .mapToObj(action ->
                        new Alternative(notation.describeAction(state, action), values.extraCost(state, action)))
                .sorted(Comparator.comparingDouble(Alternative::extraCost))
                .toList();
        return new Advice(notation.describeState(state), solution.value(state), options, solution.proven(state));
    }
}
