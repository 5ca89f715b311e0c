package overhaul.model.opportunistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import overhaul.program.IntegerProgram;
import overhaul.run.InvalidValueException;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Text;

/**
 * The opportunistic replacement problem (Almgren and others 2012), for certain lives over a horizon. A component that
 * lasts a periods is replaced in every a consecutive ones, and a replacement needs a stop. A component has failed in a
 * period exactly if it was not replaced in the a - 1 before, which prices corrective costs and downtime.
 */
final class ScheduleProgram {
    private static final double MOST_TERMS = 2e7;
    private static final double BYTES_A_TERM = 300;

    final IntegerProgram program = new IntegerProgram();
    final int[] lives;
    final int periods;

    /** The variable for replacing each component in each period. */
    final int[][] replaced;

    private final OpportunisticModel model;

    ScheduleProgram(OpportunisticModel model) {
        this.model = model;
        if (!applies(model)) {
            throw new InvalidValueException(
                    "method",
                    ScheduleAnswer.METHOD,
                    "needs a horizon, and components whose lives are certain",
                    "Give 'horizon', and each component an age_limit with 'hazard: 0'; or use another method.");
        }
        lives = Lists.ints(model.components(), each -> each.deterioration().levels() - 1);
        periods = model.criterion().periods();
        double terms = 4.0 * periods * Arrays.stream(lives).sum();
        if (terms > MOST_TERMS || !Memory.fits(terms * BYTES_A_TERM)) {
            throw new LimitException("The integer program would have about " + Text.count((long) terms)
                    + " coefficients. Count time in longer periods.");
        }
        replaced = new int[lives.length][periods];
        int[][] needing = IntStream.range(0, lives.length)
                .mapToObj(new Access(model.components())::needing)
                .toArray(int[][]::new);
        for (int period = 0; period < periods; period++) {
            addPeriod(period, needing);
        }
    }

    static boolean applies(OpportunisticModel model) {
        Predicate<Deterioration> certain = wear ->
                Lists.all(wear.levels(), age -> wear.probability(age, Math.min(age + 1, wear.levels() - 1)) == 1);
        return model.criterion().hasHorizon()
                && model.components().stream().map(Component::deterioration).allMatch(certain);
    }

    private int flag(String what, int period, double cost) {
        return program.variable(
                what + "_" + period, 0, 1, cost * Math.pow(model.criterion().discount(1), period));
    }

    private void addPeriod(int period, int[][] needing) {
        int stop = flag("stop", period, model.setupCost());
        List<Integer> failures = new ArrayList<>();
        for (int i = 0; i < lives.length; i++) {
            Component component = model.components().get(i);
            double planned = component.cost() + (needing[i].length == 1 ? component.removalCost() : 0);
            replaced[i][period] = flag("replace_" + component.name(), period, planned);
            program.when().plus(1, replaced[i][period]).plus(-1, stop).atMost(0);
            if (period >= lives[i] && model.mustReplaceFailed()) {
                recent(i, period).plus(1, replaced[i][period]).atLeast(1);
            }
            if (period >= lives[i]
                    && (model.systemFailureCost() > 0 || component.correctiveCost() != component.cost())) {
                failures.add(failure(i, period));
            }
        }
        for (int blocker = 0; blocker < lives.length; blocker++) {
            Component component = model.components().get(blocker);
            if (needing[blocker].length > 1) {
                int out = flag("out_" + component.name(), period, component.removalCost());
                Arrays.stream(needing[blocker])
                        .forEach(i -> program.when()
                                .plus(1, replaced[i][period])
                                .plus(-1, out)
                                .atMost(0));
            }
        }
        if (model.systemFailureCost() > 0) {
            int down = flag("down", period, model.systemFailureCost());
            IntegerProgram.Row count = program.when(~down);
            failures.forEach(failed -> count.plus(1, failed));
            count.atMost(lives.length - model.needed());
        }
    }

    // The replacements that keep a component working at the start of a period.
    private IntegerProgram.Row recent(int component, int period) {
        IntegerProgram.Row row = program.when();
        IntStream.range(period - lives[component] + 1, period)
                .forEach(earlier -> row.plus(1, replaced[component][earlier]));
        return row;
    }

    private int failure(int i, int period) {
        Component component = model.components().get(i);
        int failed = flag("failed_" + component.name(), period, 0);
        recent(i, period).plus(1, failed).atLeast(1);
        double extra = component.correctiveCost() - component.cost();
        int corrective = flag("corrective_" + component.name(), period, extra);
        program.when()
                .plus(1, failed)
                .plus(1, replaced[i][period])
                .plus(-1, corrective)
                .atMost(1);
        if (extra < 0) {
            program.when().plus(1, corrective).plus(-1, replaced[i][period]).atMost(0);
            IntStream.range(period - lives[i] + 1, period)
                    .forEach(earlier -> program.when()
                            .plus(1, corrective)
                            .plus(1, replaced[i][earlier])
                            .atMost(1));
        }
        return failed;
    }
}
