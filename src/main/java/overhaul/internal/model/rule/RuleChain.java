package overhaul.internal.model.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import overhaul.internal.process.PlainChoices;
import overhaul.internal.process.SparseKernel;
import overhaul.internal.run.Lists;
import overhaul.process.Choices;
import overhaul.process.Criterion;
import overhaul.process.DecisionProcess;
import overhaul.run.Settings;

/**
 * The chain that a rule makes of a model. A state holds the parts' levels, the ages that the rule must remember, and
 * the periods since the last planned stop. Only the states that a new system can reach are listed.
 */
public final class RuleChain {
    private static final int MOST_STATES = 200_000;
    private static final int MOST_ENTRIES = 1_500_000;

    /** A model's own rules for one period. */
    public interface Moves {
        /** Turns each 1 among the options into the model's own action, or into 0, and returns the period's cost. */
        double act(int[] levels, double[] ages, int[] options);

        /** Visits the levels that can follow with their chances, unless they are more than so many. */
        boolean outcomes(int[] levels, int[] options, int most, ObjDoubleConsumer<int[]> visitor);

        /** Returns whether an option makes its part new. */
        default boolean renews(int option) {
            return option > 0;
        }
    }

    private final Thresholds rule;
    private final int parts;
    /** How many values each level, each age and the clock can take. */
    private final double[] sizes;

    private final Map<Long, Integer> numbers = new HashMap<>();
    private final List<Long> codes = new ArrayList<>();
    private int entries;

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
    public static Optional<Price> price(Thresholds rule, Moves moves, Criterion criterion, Settings settings) {
        RuleChain chain = new RuleChain(rule);
        boolean even = !rule.calendar()
                || rule.every() <= rule.period
                || Thresholds.reaches(rule.every(), rule.periodsTo(rule.every()) * rule.period);
        boolean codable = Arrays.stream(chain.sizes).reduce(1, (a, b) -> a * b) < Long.MAX_VALUE / 2.0
                && Arrays.stream(chain.sizes).allMatch(size -> size < Integer.MAX_VALUE);
        return (even && codable ? chain.explore(moves, criterion) : Optional.<DecisionProcess>empty())
                .map(process -> Price.exact(process, state -> 0, settings));
    }

    private Optional<DecisionProcess> explore(Moves moves, Criterion criterion) {
        SparseKernel.Builder kernel = new SparseKernel.Builder(1);
        DoubleStream.Builder costs = DoubleStream.builder();
        number(new int[sizes.length]);
        for (int state = 0; state < codes.size(); state++) {
            int[] next = digits(codes.get(state));
            int[] levels = Arrays.copyOf(next, parts);
            double[] ages = Lists.doubles(parts, part -> next[parts + part]);
            boolean planned = rule.calendar() && next[2 * parts] == sizes[2 * parts] - 1;
            int[] options = new int[parts];
            rule.decide(levels, ages, planned, options);
            costs.add(moves.act(levels, ages, options));
            for (int i = parts; i < next.length; i++) {
                boolean restarts = i == 2 * parts ? planned : moves.renews(options[i - parts]);
                next[i] = (int) Math.min(sizes[i] - 1, restarts ? 1 : next[i] + 1);
            }
            boolean listed = moves.outcomes(levels, options, MOST_ENTRIES - entries, (after, chance) -> {
                System.arraycopy(after, 0, next, 0, parts);
                int column = number(next);
                kernel.widen(codes.size());
                kernel.add(column, chance);
                entries++;
            });
            if (!listed
                    || (double) codes.size() * criterion.stages() > (criterion.hasHorizon() ? 10 : 1) * MOST_STATES) {
                return Optional.empty();
            }
            kernel.endRow();
        }
        double[] paid = costs.build().toArray();
        Choices followed =
                new PlainChoices(paid.length, state -> 1, (state, only) -> paid[state], (state, only) -> state);
        return Optional.of(DecisionProcess.of(followed, kernel.build(), criterion));
    }

    private int number(int[] digits) {
        long code = 0;
        for (int i = 0; i < digits.length; i++) {
            code = code * (long) sizes[i] + digits[i];
        }
        return numbers.computeIfAbsent(code, unseen -> {
            codes.add(unseen);
            return codes.size() - 1;
        });
    }

    private int[] digits(long code) {
        int[] digits = new int[sizes.length];
        long rest = code;
        for (int i = digits.length - 1; i >= 0; i--) {
            digits[i] = (int) (rest % (long) sizes[i]);
            rest /= (long) sizes[i];
        }
        return digits;
    }
}
