package overhaul.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import overhaul.arena.Notation;
import overhaul.process.Choices;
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
public record Ranking(String state, double value, List<Option> options, boolean proven, OptionalDouble lowerBound) {
    /** An action, and what taking it once costs beyond the best; infinite if it raises the long-run cost for good. */
    public record Option(String action, double extraCost) {}

    /** Returns one action, with a bound on the cost from there. */
    public static Ranking of(String state, double value, String action, boolean proven, double lowerBound) {
        return new Ranking(state, value, List.of(new Option(action, 0)), proven, OptionalDouble.of(lowerBound));
    }

    /** Returns a best action in words, followed by the others of a solution's state that are allowed and pass a test, the cheapest first. */
    static List<Option> options(
            String best,
            Solution solution,
            int state,
            Notation notation,
            IntPredicate other,
            Optional<ActionValues> values) {
        Choices choices = solution.process().choices();
        Stream<Option> others = values.stream()
                .flatMap(known -> choices.alternatives(state, solution.policy().action(state))
                        .filter(action -> other.test(action) && choices.allows(state, action))
                        .mapToObj(action ->
                                new Option(notation.describeAction(state, action), known.extraCost(state, action))));
        return Stream.concat(
                        Stream.of(new Option(best, 0)), others.sorted(Comparator.comparingDouble(Option::extraCost)))
                .toList();
    }
}
