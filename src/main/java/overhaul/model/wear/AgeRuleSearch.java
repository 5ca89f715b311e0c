package overhaul.model.wear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.model.LimitTuner;
import overhaul.model.Parts;
import overhaul.model.SimpleRule;
import overhaul.model.Thresholds;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;

/**
 * Tunes a rule on two parts' ages for the long-run cost. Such rules keep the parts in step, with one, two or three
 * lives of one to each life of the other, and each rhythm is a valley of its own. So a rough search starts in each, on
 * one model. The best is then refined on all the models together, in round numbers of periods.
 */
public final class AgeRuleSearch {
    private static final int ROUGH_STOPS = 400;
    private static final int ROUGH_BUDGET = 600;
    private static final int FINE_BUDGET = 220;
    /** The rough grid has about so many ages to a life, and reaches so many lives. */
    private static final int AGES_A_LIFE = 16;

    private static final double LIVES = 2.5;
    private static final int FINE_AGES_A_LIFE = 60;
    /** A number that saves less than this share is left out, so that the rule is as short as it can be. */
    private static final double IDLE = 2e-4;

    private final Parts parts;
    private final QuickRuns rough;
    private final List<QuickRuns> fine;
    private final double[] lives = new double[2];
    private final Run run;

    /** Sets up a search in which so many stops, shared among the models, judge a rule. */
    public AgeRuleSearch(WearModel centre, List<WearModel> models, int stops, Run run) {
        this.run = run;
        parts = WearRules.parts(centre.system());
        long[] seeds =
                new SplittableRandom(~run.seed()).longs(models.size() + 1L).toArray();
        rough = new QuickRuns(centre, ROUGH_STOPS, seeds[models.size()]);
        fine = run.workers().map(models.size(), i -> new QuickRuns(models.get(i), stops / models.size(), seeds[i]));
        List<QuickRuns.Habit> habits = rough.habits(centre.runToLimit());
        // A part that outlasted the whole run lives at least that long.
        double stretch = ROUGH_STOPS / Lists.sum(habits, habit -> 1 / habit.every());
        IntToDoubleFunction life = part ->
                Math.min(stretch, 1 / Lists.sum(habits, habit -> (habit.replaced() >> part & 1) / habit.every()));
        Arrays.setAll(lives, life);
    }

    /** Returns the best rule found, given any further ones to start from. */
    public SimpleRule run(List<Thresholds> known) {
        List<double[]> starts = starts();
        List<double[]> valleys = run.workers().map(starts.size(), i -> descend(starts.get(i)));
        List<double[]> given =
                Lists.map(known, rule -> new double[] {rule.stop(0), rule.stop(1), rule.also(0), rule.also(1)});
        double[] best = refine(Lists.least(Lists.concat(valleys, given), this::cost));
        for (int i = 0; i < best.length; i++) {
            for (double plain : i < 2 ? new double[] {SimpleRule.NEVER} : new double[] {0, SimpleRule.NEVER}) {
                double[] simpler = best.clone();
                simpler[i] = plain;
                best = cost(simpler) <= cost(best) * (1 + IDLE) ? simpler : best;
            }
        }
        return rule(best);
    }

    // Each holds the two ages to stop at, and then the two to replace from.
    private List<double[]> starts() {
        double never = SimpleRule.NEVER;
        List<double[]> starts =
                new ArrayList<>(List.of(new double[] {never, never, never, never}, new double[] {never, never, 0, 0}));
        int shorter = lives[0] <= lives[1] ? 0 : 1;
        int usual = (int) Math.min(100, Math.round(lives[1 - shorter] / lives[shorter]));
        IntStream.of(1, 2, 3, usual, usual + 1).distinct().forEach(rhythm -> {
            double[] start = new double[4];
            start[1 - shorter] = 0.9 * Math.min(lives[1 - shorter], rhythm * lives[shorter]);
            start[shorter] = start[1 - shorter] / rhythm;
            start[3 - shorter] = start[1 - shorter] - start[shorter] / 2;
            starts.add(start);
        });
        return starts;
    }

    private static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(Math.max(1, least))));
        DoublePredicate fits = digit -> digit * power <= least;
        return power * DoubleStream.of(5, 2).filter(fits).findFirst().orElse(1);
    }

    private double[] descend(double[] start) {
        double[] steps = Lists.doubles(4, i -> Math.max(1, Math.rint(lives[i % 2] / AGES_A_LIFE)));
        int[] never = Lists.ints(4, i -> (int) Math.ceil(LIVES * lives[i % 2] / steps[i]) + 1);
        Function<int[], double[]> ages =
                point -> Lists.doubles(4, i -> point[i] == never[i] ? SimpleRule.NEVER : point[i] * steps[i]);
        int[] lowest = {1, 1, 0, 0};
        int[] first = Lists.ints(4, i -> (int) Math.max(lowest[i], Math.min(never[i], Math.rint(start[i] / steps[i]))));
        return ages.apply(new LimitTuner(lowest, never, ROUGH_BUDGET, run.share(Share.SIMULATED_SEARCH))
                .run(List.of(first), point -> rough.cost(thresholds(ages.apply(point))))
                .toArray());
    }

    private double[] refine(double[] start) {
        double[] steps = Lists.doubles(4, i -> roundStep(lives[i % 2] / FINE_AGES_A_LIFE));
        int[] centre = Lists.ints(
                4,
                i -> start[i] == SimpleRule.NEVER ? 0 : (int) Math.max(i < 2 ? 1 : 0, Math.rint(start[i] / steps[i])));
        IntUnaryOperator reach = i ->
                start[i] == SimpleRule.NEVER ? 0 : 1 + (int) Math.ceil(1.5 * lives[i % 2] / AGES_A_LIFE / steps[i]);
        Function<int[], double[]> ages =
                point -> Lists.doubles(4, i -> start[i] == SimpleRule.NEVER ? start[i] : point[i] * steps[i]);
        int[] lowest =
                Lists.ints(4, i -> Math.min(centre[i], Math.max(i < 2 ? 1 : 0, centre[i] - reach.applyAsInt(i))));
        int[] highest = Lists.ints(4, i -> centre[i] + reach.applyAsInt(i));
        return ages.apply(new LimitTuner(lowest, highest, FINE_BUDGET, run)
                .run(List.of(centre), point -> cost(ages.apply(point)))
                .toArray());
    }

    private double cost(double[] ages) {
        Thresholds rule = thresholds(ages);
        return Lists.sum(run.workers().map(fine.size(), i -> fine.get(i).cost(rule)), cost -> cost);
    }

    private SimpleRule rule(double[] ages) {
        return parts.rule(Arrays.copyOf(ages, 2), Arrays.copyOfRange(ages, 2, 4))
                .withBy(SimpleRule.Measure.AGE);
    }

    private Thresholds thresholds(double[] ages) {
        return new Thresholds(rule(ages), parts);
    }
}
