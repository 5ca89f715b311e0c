package overhaul.model;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ObjDoubleConsumer;
import overhaul.process.Criterion;
import overhaul.process.ReachedChain;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.solver.Figure;
import overhaul.solver.PolicyCost;

/**
 * The chain that a rule makes of a model. A state holds the parts' levels, the ages that the rule must remember, and
 * the periods since the last planned stop. Only the states that a new system can reach are listed.
 */
public final class RuleChain {

    /** A model's own rules for one period. */
    public interface Moves {
        /** Turns each 1 among the options into the model's own action, or into 0, and returns the period's cost. */
        double act(int[] levels, double[] ages, int[] options);

        /** Visits the levels that can follow with their chances, unless they are more than so many. */
        boolean outcomes(int[] levels, int[] options, int most, ObjDoubleConsumer<int[]> visitor);

        /** Returns a part's level at the first decision, from which its age counts. */
        default int first(int part) {
            return 0;
        }

        /** Returns whether an option makes its part new. */
        default boolean renews(int option) {
            return option > 0;
        }
    }

    private final Thresholds rule;
    private final int parts;
    /** How many values each level, each age and the clock can take. */
    private final double[] sizes;

    private RuleChain(Thresholds rule) {
        this.rule = rule;
        parts = rule.parts.size();
        sizes = new double[2 * parts + 1];
        for (int part = 0; part < parts; part++) {
            sizes[part] = rule.parts.failed(part) + 1;
            sizes[parts + part] = rule.remembers(part) ? rule.periodsTo(rule.furthest(part)) + 1 : 1;
        }
        sizes[2 * parts] = rule.calendar() ? rule.periodsTo(rule.every()) + 1 : 1;
    }

    /** Prices a rule exactly, unless its chain is too large or its planned stops fall unevenly among the periods. */
    public static Optional<Figure> price(Thresholds rule, Moves moves, Criterion criterion, Run run) {
        RuleChain chain = new RuleChain(rule);
        boolean even = !rule.calendar()
                || rule.every() <= rule.period
                || Thresholds.reaches(rule.every(), rule.periodsTo(rule.every()) * rule.period);
        return Optional.of(Lists.ints(chain.sizes.length, i -> i < chain.parts ? moves.first(i) : 0))
                .filter(start -> even && Arrays.stream(chain.sizes).allMatch(size -> size < Integer.MAX_VALUE))
                .flatMap(start -> ReachedChain.of(
                        start, (state, most, visitor) -> chain.step(moves, state, most, visitor), criterion))
                .map(process -> PolicyCost.whole(process, state -> 0, run));
    }

    private OptionalDouble step(Moves moves, int[] next, int most, ObjDoubleConsumer<int[]> visitor) {
        int[] levels = Arrays.copyOf(next, parts);
        double[] ages = Lists.doubles(parts, part -> next[parts + part]);
        boolean planned = rule.calendar() && next[2 * parts] == sizes[2 * parts] - 1;
        int[] options = new int[parts];
        rule.decide(levels, ages, planned, options);
        double cost = moves.act(levels, ages, options);
        for (int i = parts; i < next.length; i++) {
            boolean restarts = i == 2 * parts ? planned : moves.renews(options[i - parts]);
            next[i] = (int) Math.min(sizes[i] - 1, restarts ? 1 : next[i] + 1);
        }
        boolean listed = moves.outcomes(levels, options, most, (after, chance) -> {
            System.arraycopy(after, 0, next, 0, parts);
            visitor.accept(next, chance);
        });
        return listed ? OptionalDouble.of(cost) : OptionalDouble.empty();
    }
}
