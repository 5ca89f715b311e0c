package overhaul.plant;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import overhaul.process.Criterion;
import overhaul.run.LimitException;
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.simulation.Budget;
import overhaul.simulation.Dice;
import overhaul.simulation.Driver;
import overhaul.simulation.Race;
import overhaul.simulation.Sample;
import overhaul.simulation.Sampler;
import overhaul.simulation.Subject;
import overhaul.simulation.Trajectory;

/** Runs a plant's histories: short ones to tune and choose by, and the sampler's for a score. */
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

    final Plant plant;
    final int length;

    private final Driver.Span span;

    /** A discount very near 1 ranks policies as the long run does, whose histories are far shorter. */
    private final Criterion criterion;

    public Histories(Plant plant, double negligible) {
        this.plant = plant;
        int longRun = Math.max(FEWEST_PERIODS, LIVES * plant.life());
        Criterion own = plant.criterion();
        criterion = own.discountsForEver() && own.periodsWorth(ROUGH) > 2 * longRun ? Criterion.average() : own;
        int warmUp = criterion.longRun() ? longRun / 5 : 0;
        span = new Driver.Span(warmUp, criterion.longRun() ? longRun : 1, Driver.Span.cutAt(negligible), true);
        length = criterion.longRun() ? span.warmUp() + longRun : criterion.periodsWorth(negligible);
    }

    /** Returns whether its costs are those of a period in the long run, though the model discounts. */
    public boolean standsIn() {
        return !criterion.equals(plant.criterion());
    }

    /** Returns how many histories take about so many moves of a unit. */
    public int within(double work, int fewest) {
        int count = (int) Math.max(fewest, Math.min(MOST_HISTORIES, work / length / (plant.size() + 4)));
        return plant.certain() ? Math.min(count, CHUNKS) : count;
    }

    /** Returns the costs of so many histories from a seed, for choosing. After the time limit it makes do with fewer. */
    public Sample costs(Plant.Rule rule, int count, long seed, Run run) {
        return costs(rule, Optional.empty(), count, seed, run);
    }

    /** The same, perhaps with a control variate. */
    public Sample costs(Plant.Rule rule, Optional<Control> control, int count, long seed, Run run) {
        return new Driver(criterion, span, run)
                .sample(new SplittableRandom(seed).longs(count).toArray(), CHUNKS, paths(rule, control));
    }

    /** Returns the histories of a seed as a race takes them. No time limit cuts them short. */
    Race.Runs runs(Plant.Rule rule, Optional<Control> control, long seed, Run run) {
        Driver driver = new Driver(criterion, span, run.withTimeLimit(Double.POSITIVE_INFINITY));
        return (from, to) ->
                driver.values(new SplittableRandom(seed).longs(to).skip(from).toArray(), to, paths(rule, control));
    }

    private LongFunction<Supplier<Trajectory>> paths(Plant.Rule rule, Optional<Control> control) {
        return own -> () -> {
            PlantRun path = new PlantRun(plant, rule, new SplittableRandom(own)::nextDouble);
            path.control = control.orElse(null);
            return path;
        };
    }

    /**
     * Returns the decisions that take about so many moves of a unit.
     *
     * @throws LimitException if one history alone would be too long
     */
    public static Budget budget(Plant plant, double work) {
        int length = plant.criterion().longRun()
                ? new Histories(plant, FINE).length
                : plant.criterion().periodsWorth(FINE);
        if (length > LONGEST) {
            throw new LimitException("One history would take " + Text.count(length, "period")
                    + " to simulate. Use the average criterion, which a discount so near 1 comes to.");
        }
        return Budget.of(Math.min(work / (plant.size() + 4), MOST_HISTORIES * length));
    }

    /** Returns whether the fewest histories that a score needs would take more than so many moves of a unit, for a discount so near 1. */
    public static boolean tooLong(Plant plant, double work) {
        return new Histories(plant, FINE).standsIn()
                && FEWEST_TO_SCORE * (plant.size() + 4.0) * plant.criterion().periodsWorth(FINE)
                        > Math.min(work, FEWEST_TO_SCORE * (plant.size() + 4.0) * LONGEST);
    }

    /** Returns a rule as the sampler takes it. */
    public static Subject<?> subject(Plant plant, Plant.Rule rule) {
        return drawn(plant, dice -> rule);
    }

    /** The same, for a rule that draws from each history's own dice. */
    public static Subject<?> drawn(Plant plant, Function<Dice, Plant.Rule> rule) {
        return new PlantSubject(plant, rule, 1, Optional.empty());
    }

    /** Samples a rule's cost with so many moves of a unit. All rules meet the same luck, on which none was tuned. */
    public static Sampler.Estimate score(Plant plant, Plant.Rule rule, double work, Run run) {
        return score(plant, rule, Optional.empty(), work, run);
    }

    /** The same, perhaps with a control variate. */
    public static Sampler.Estimate score(
            Plant plant, Plant.Rule rule, Optional<Control> control, double work, Run run) {
        PlantSubject subject = new PlantSubject(plant, dice -> rule, 1, Optional.empty(), control);
        return Sampler.estimate(subject, budget(plant, work), run.withSeed(Luck.SCORING.seed(run)));
    }

    /**
     * What a policy does, by the periods since its last stop; the last entry is for that many or more.
     *
     * @param stops the chance of a stop
     * @param hazards the mean sum of the hazards that led into the period
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Habits(double[] stops, double[] hazards) {}

    public Habits habits(Plant.Rule rule, int clocks, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] seen = new double[clocks];
        double[] stopped = new double[clocks];
        double[] hazards = new double[clocks];
        int[] levels = new int[plant.size()];
        int[] options = new int[levels.length];
        for (int period = 0, clock = 0; period < PERIODS_FOR_HABITS; period++) {
            rule.decide(0, levels, options);
            boolean stop = Arrays.stream(options).anyMatch(option -> option > 0);
            seen[clock]++;
            stopped[clock] += stop ? 1 : 0;
            clock = stop ? 0 : Math.min(clock + 1, clocks - 1);
            for (int unit = 0; unit < levels.length; unit++) {
                Unit.Move[][] moves = plant.units().get(unit).moves();
                hazards[clock] += moves[levels[unit]][options[unit]].hazard();
            }
            plant.motion().advance(levels, options, random::nextDouble);
        }
        Arrays.setAll(stopped, clock -> (stopped[clock] + 1) / (seen[clock] + 1));
        Arrays.setAll(hazards, clock -> (hazards[clock] + 1) / (seen[clock] + 1));
        return new Habits(stopped, hazards);
    }
}
