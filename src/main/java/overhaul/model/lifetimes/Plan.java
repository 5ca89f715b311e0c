package overhaul.model.lifetimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.arena.Dimension;
import overhaul.model.Answer;
import overhaul.model.ProcessAnswer;
import overhaul.model.opportunistic.Deterioration;
import overhaul.model.opportunistic.OpportunisticSimulator;
import overhaul.plant.Plant;
import overhaul.plant.relaxation.RelaxedAnswer;
import overhaul.process.Grid;
import overhaul.run.Run;

/** A policy as a planner follows it, from the parts' ages in the user's own unit of time. */
final class Plan {
    /** The age of a part that has failed. */
    static final double FAILED = Double.POSITIVE_INFINITY;

    private static final double MOST_WAITS = 2e7;

    private static final int LONGEST_WAIT = 2 * Deterioration.MOST_LEVELS;

    /** A stop that comes after a wait, unless something fails first, and the parts that it replaces. */
    record Stop(double delay, List<String> parts) {}

    final CutAgesModel model;
    final List<Dimension> parts;

    /** Whether the policy's own action is known for working parts of some ages. */
    final Predicate<double[]> known;

    private final Plant.Rule rule;
    private final Plant.Charge charge;

    private final boolean tabled;

    /** Returns an answer's plan, with the ages followed as far as some assets need. */
    static Plan serving(List<double[]> fleet, CutAgesModel model, Answer answer, Run run) {
        if (!(answer instanceof ProcessAnswer exact)) {
            return new Plan(CutAgesModel.relaxed(model.source, model.period), answer, ages -> true);
        }
        OlderAges reached = new OlderAges(exact).serving(fleet, run);
        return new Plan((CutAgesModel) reached.answer().model(), reached.answer(), reached::knows);
    }

    private Plan(CutAgesModel model, Answer answer, Predicate<double[]> known) {
        this.model = model;
        this.known = known;
        parts = model.cut.dimensions();
        charge = OpportunisticSimulator.charge(model.cut);
        tabled = !(answer instanceof RelaxedAnswer) && model.states() <= MOST_WAITS;
        rule = answer instanceof RelaxedAnswer relaxed
                ? relaxed.rule()
                : OpportunisticSimulator.rule(
                        model.cut, ((ProcessAnswer) answer).solution().policy());
    }

    private int[] levels(double[] ages) {
        int[] levels = new int[ages.length];
        IntUnaryOperator levelOf = i ->
                ages[i] == FAILED ? parts.get(i).levels() - 1 : parts.get(i).nearest(ages[i]);
        Arrays.setAll(levels, levelOf);
        return levels;
    }

    /** Writes 1 for each part to replace at these ages, and returns the cost. */
    double decide(int period, double[] ages, int[] replace) {
        int[] levels = levels(ages);
        rule.decide(period, levels, replace);
        return charge.of(levels, replace);
    }

    /** Returns the parts to replace now, and the next stop after that if one ever comes without a failure. There are none where that is not known. */
    List<Stop> stops(double[] now) {
        if (!known.test(now)) {
            return List.of();
        }
        List<Stop> stops = new ArrayList<>();
        double[] ages = now.clone();
        int[] replace = new int[ages.length];
        boolean horizon = model.cut.criterion().hasHorizon();
        for (int period = 0;
                stops.size() < 2 && period < (horizon ? model.cut.criterion().periods() : LONGEST_WAIT);
                period++) {
            decide(horizon ? period : 0, ages, replace);
            List<String> names = IntStream.range(0, ages.length)
                    .filter(i -> replace[i] > 0)
                    .mapToObj(i -> parts.get(i).name())
                    .toList();
            if (period == 0 || !names.isEmpty()) {
                stops.add(new Stop(period * model.period, names));
            }
            Arrays.setAll(ages, i -> (replace[i] > 0 ? 0 : ages[i]) + model.period);
        }
        return stops;
    }

    /**
     * Returns what gives, for working parts of some ages, the time until the plan next has work if none fails. That depends only on
     * their state, so it is remembered. Threads may both work one out, to the same result.
     */
    ToDoubleFunction<double[]> waits() {
        if (!tabled) {
            return ages -> model.period;
        }
        Grid grid = model.cut.grid();
        int[] known = new int[grid.size()];
        return ages -> {
            int[] levels = levels(ages);
            int state = grid.state(levels);
            if (known[state] == 0) {
                known[state] = periodsToWork(levels);
            }
            return known[state] * model.period;
        };
    }

    private int periodsToWork(int[] levels) {
        int[] replace = new int[levels.length];
        int periods = 0;
        while (periods < LONGEST_WAIT && Arrays.stream(replace).sum() == 0) {
            periods++;
            Arrays.setAll(levels, i -> Math.min(levels[i] + 1, parts.get(i).levels() - 2));
            rule.decide(0, levels, replace);
        }
        return periods;
    }
}
