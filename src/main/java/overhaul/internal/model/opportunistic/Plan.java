package overhaul.internal.model.opportunistic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import overhaul.internal.model.assembly.Assembly;
import overhaul.internal.model.relaxation.RelaxedAnswer;
import overhaul.model.Answer;
import overhaul.model.Dimension;
import overhaul.model.ProcessAnswer;
import overhaul.model.opportunistic.Deterioration;

/** A policy as a planner follows it, from the parts' ages in the user's own unit of time. */
final class Plan {
    /** The age of a part that has failed. */
    static final double FAILED = Double.POSITIVE_INFINITY;

    private static final int LONGEST_WAIT = 2 * Deterioration.MOST_LEVELS;

    /** A stop that comes after a wait, unless something fails first, and the parts that it replaces. */
    record Stop(double delay, List<String> parts) {}

    final CutAgesModel model;
    final List<Dimension> parts;
    private final Assembly.Rule rule;
    private final Assembly.Charge charge;

    Plan(CutAgesModel exact, Answer answer) {
        model = answer instanceof RelaxedAnswer ? CutAgesModel.relaxed(exact.source, exact.period) : exact;
        parts = model.cut.dimensions();
        charge = OpportunisticSimulator.charge(model.cut);
        rule = answer instanceof RelaxedAnswer relaxed
                ? relaxed.rule()
                : OpportunisticSimulator.rule(
                        model.cut, ((ProcessAnswer) answer).solution().policy());
    }

    private int[] levels(double[] ages) {
        int[] levels = new int[ages.length];
        Arrays.setAll(
                levels,
                i -> ages[i] == FAILED
                        ? parts.get(i).levels() - 1
                        : parts.get(i).nearest(ages[i]));
        return levels;
    }

    /** Writes 1 for each part to replace at these ages, and returns the cost. */
    double decide(int period, double[] ages, int[] replace) {
        int[] levels = levels(ages);
        rule.decide(period, levels, replace);
        return charge.of(levels, replace);
    }

    /** Returns the parts to replace now, and the next stop after that if one ever comes without a failure. */
    List<Stop> stops(double[] now) {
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
}
