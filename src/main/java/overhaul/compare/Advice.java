package overhaul.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import overhaul.arena.Notation;
import overhaul.model.Abridged;
import overhaul.model.Answer;
import overhaul.model.ProcessAnswer;
import overhaul.process.Choices;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Status;
import overhaul.solver.ActionValues;
import overhaul.solver.Solution;

/**
 * What to do in one state.
 *
 * @param value the cost from there
 * @param options the allowed actions, best first; where there are thousands, only those near the best, and where their costs are not known, only the first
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
        return at(answer, answer.model().notation().stateCells(state), settings.start());
    }

    /** Ranks the actions of a state written on one line. Like members keep the order in which they are written, and the relaxation gives only the action of its policy. */
    public static Advice inState(Answer any, String state, Run run) {
        return Routes.thatGave(any.result()).advise(any, state, run);
    }

    /**
     * Ranks the actions of a state, given by a cell for each column. A model whose ages are cut off follows them as far as that needs.
     *
     * @throws overhaul.run.LimitException if they cannot be followed so far
     */
    public static Advice at(ProcessAnswer answer, List<String> cells, Run run) {
        if (!(answer.model() instanceof Abridged brief)) {
            Solution solution = answer.solution();
            Notation notation = answer.model().notation();
            // Extra costs are those of following the optimum afterwards, so they say nothing of another policy.
            int state = notation.parseState(cells);
            boolean own = solution.origin().equals(solution)
                    || (solution.status() == Status.OPTIMAL && solution.excess(state) <= 0);
            return ranked(
                    answer,
                    cells,
                    notation.asWritten(cells).describeState(state),
                    own ? Optional.of(new ActionValues(solution, run)) : Optional.empty());
        }
        Abridged.Knowledge reached = brief.knowledge(answer).reaching(cells, run);
        return ranked(reached.answer(), cells, reached.describe(cells), reached.actionValues(cells, run));
    }

    private static Advice ranked(ProcessAnswer answer, List<String> cells, String name, Optional<ActionValues> values) {
        Solution solution = answer.solution();
        Choices choices = solution.process().choices();
        int state = answer.model().notation().parseState(cells);
        Notation notation = answer.model().notation().asWritten(cells);
        int best = solution.policy().action(state);
        List<Alternative> others = values.stream()
                .flatMap(known -> choices.alternatives(state, best)
                        .filter(action -> action != best && choices.allows(state, action))
                        .mapToObj(action -> new Alternative(
                                notation.describeAction(state, action), known.extraCost(state, action))))
                .sorted(Comparator.comparingDouble(Alternative::extraCost))
                .toList();
        return new Advice(
                name,
                solution.value(state),
                Lists.concat(List.of(new Alternative(notation.describeAction(state, best), 0)), others),
                solution.proven(state));
    }
}
