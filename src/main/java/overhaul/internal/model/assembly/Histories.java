package overhaul.internal.model.assembly;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import overhaul.internal.model.Driver;
import overhaul.internal.model.Sample;
import overhaul.internal.model.sampling.Budget;
import overhaul.internal.model.sampling.Dice;
import overhaul.internal.model.sampling.Sampler;
import overhaul.internal.model.sampling.Subject;
import overhaul.process.Criterion;
import overhaul.run.LimitException;
import overhaul.run.Settings;
import overhaul.run.Text;

/** Runs an assembly's histories: short ones to tune and choose by, and the sampler's for a score. */
public final class Histories {
    /** A discounted history ends once a cost would be worth less than this, for tuning and for a score. */
    public static final double ROUGH = 1e-2;

    public static final double FINE = 1e-6;

    /** A short long-run history lasts so many lives, after a warm-up of a fifth as many. */
    private static final int LIVES = 50;

    private static final int FEWEST_PERIODS = 500;
    public static final int CHUNKS = 16;
    private static final double MOST_HISTORIES = 1e6;
    private static final int LONGEST = 2_000_000;
    private static final int FEWEST_TO_SCORE = 32;
    private static final int PERIODS_FOR_HABITS = 20_000;

    final Assembly assembly;
    final int length;

    private final Driver.Span span;

    /** A discount very near 1 ranks policies as the long run does, whose histories are far shorter. */
    private final Criterion criterion;

    public Histories(Assembly assembly, double negligible) {
        this.assembly = assembly;
        int longRun = Math.max(FEWEST_PERIODS, LIVES * assembly.life());
        Criterion own = assembly.criterion();
        criterion = own.discountsForEver() && own.periodsWorth(ROUGH) > 2 * longRun ? Criterion.average() : own;
        span = new Driver.Span(
                criterion.longRun() ? longRun / 5 : 0,
                criterion.longRun() ? longRun : 1,
                Driver.Span.cutAt(negligible),
                true);
        length = criterion.longRun() ? span.warmUp() + longRun : criterion.periodsWorth(negligible);
    }

    /** Returns whether its costs are those of a period in the long run, though the model discounts. */
    public boolean standsIn() {
        return !criterion.equals(assembly.criterion());
    }

    /** Returns how many histories take about so many moves of a unit. */
    public int within(double work, int fewest) {
        return (int) Math.max(fewest, Math.min(MOST_HISTORIES, work / length / (assembly.size() + 4)));
    }

    /** Returns the costs of so many histories from a seed, for choosing. After the time limit it makes do with fewer. */
    public Sample costs(Assembly.Rule rule, int count, long seed, Settings settings) {
        return costs(rule, Optional.empty(), count, seed, settings);
    }

    /** The same, perhaps with a control variate. */
    public Sample costs(Assembly.Rule rule, Optional<Control> control, int count, long seed, Settings settings) {
        return new Driver(criterion, span, settings)
                .sample(new SplittableRandom(seed).longs(count).toArray(), CHUNKS, own -> () -> {
                    AssemblyRun run = new AssemblyRun(assembly, rule, new SplittableRandom(own)::nextDouble);
                    run.control = control.orElse(null);
                    return run;
                });
    }

    /**
     * Returns the decisions that take about so many moves of a unit.
     *
     * @throws LimitException if one history alone would be too long
     */
    public static Budget budget(Assembly assembly, double work) {
        int length = assembly.criterion().longRun()
                ? new Histories(assembly, FINE).length
                : assembly.criterion().periodsWorth(FINE);
        if (length > LONGEST) {
            throw new LimitException("One history would take " + Text.count(length, "period")
                    + " to simulate. Use the average criterion, which a discount so near 1 comes to.");
        }
        return Budget.of(Math.min(work / (assembly.size() + 4), MOST_HISTORIES * length));
    }

    /** Returns whether the fewest histories that a score needs would take more than so many moves of a unit, for a discount so near 1. */
    public static boolean tooLong(Assembly assembly, double work) {
        return new Histories(assembly, FINE).standsIn()
                && FEWEST_TO_SCORE
                                * (assembly.size() + 4.0)
                                * assembly.criterion().periodsWorth(FINE)
                        > Math.min(work, FEWEST_TO_SCORE * (assembly.size() + 4.0) * LONGEST);
    }

    /** Returns a rule as the sampler takes it. */
    public static Subject<?> subject(Assembly assembly, Assembly.Rule rule) {
        return drawn(assembly, dice -> rule);
    }

    /** The same, for a rule that draws from each history's own dice. */
    public static Subject<?> drawn(Assembly assembly, Function<Dice, Assembly.Rule> rule) {
        return new AssemblySubject(assembly, rule, 1, Optional.empty());
    }

    /** Samples a rule's cost with so many moves of a unit. All rules meet the same luck, on which none was tuned. */
    public static Sampler.Estimate score(Assembly assembly, Assembly.Rule rule, double work, Settings settings) {
        return score(assembly, rule, Optional.empty(), work, settings);
    }

    /** The same, perhaps with a control variate. */
    public static Sampler.Estimate score(
            Assembly assembly, Assembly.Rule rule, Optional<Control> control, double work, Settings settings) {
        return Sampler.estimate(
                new AssemblySubject(assembly, dice -> rule, 1, Optional.empty(), control),
                budget(assembly, work),
                settings.withSeed(Luck.SCORING.seed(settings)));
    }

    /**
     * What a policy does, by the periods since its last stop; the last entry is for that many or more.
     *
     * @param stops the chance of a stop
     * @param hazards the mean sum of the hazards that led into the period
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Habits(double[] stops, double[] hazards) {}

    public Habits habits(Assembly.Rule rule, int clocks, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] seen = new double[clocks];
        double[] stopped = new double[clocks];
        double[] hazards = new double[clocks];
        int[] levels = new int[assembly.size()];
        int[] options = new int[levels.length];
        for (int period = 0, clock = 0; period < PERIODS_FOR_HABITS; period++) {
            rule.decide(0, levels, options);
            boolean stop = Arrays.stream(options).anyMatch(option -> option > 0);
            seen[clock]++;
            stopped[clock] += stop ? 1 : 0;
            clock = stop ? 0 : Math.min(clock + 1, clocks - 1);
            for (int unit = 0; unit < levels.length; unit++) {
                hazards[clock] += assembly.units()
                        .get(unit)
                        .moves()[levels[unit]][options[unit]]
                        .hazard();
            }
            assembly.motion().advance(levels, options, random::nextDouble);
        }
        Arrays.setAll(stopped, clock -> (stopped[clock] + 1) / (seen[clock] + 1));
        Arrays.setAll(hazards, clock -> (hazards[clock] + 1) / (seen[clock] + 1));
        return new Habits(stopped, hazards);
    }
}
