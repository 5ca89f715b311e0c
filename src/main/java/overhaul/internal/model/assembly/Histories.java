package overhaul.internal.model.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import overhaul.internal.model.Driver;
import overhaul.internal.model.Sample;
import overhaul.internal.run.Lists;
import overhaul.model.Simulation;
import overhaul.process.Criterion;
import overhaul.run.Deadline;
import overhaul.run.LimitException;
import overhaul.run.NoAnswerException;
import overhaul.run.Settings;
import overhaul.run.Text;

/** Decides how long an assembly's histories are, and has the driver run them. */
public final class Histories {
    /** A discounted history ends once a cost would be worth less than this, for tuning and for a score. */
    public static final double ROUGH = 1e-2;

    public static final double FINE = 1e-6;

    /** A long-run history lasts so many lives, after a warm-up of a fifth as many. */
    private static final int LIVES = 50;

    private static final int FEWEST_PERIODS = 500;
    public static final int CHUNKS = 16;
    private static final int LONGEST = 2_000_000;
    private static final int PERIODS_FOR_HABITS = 20_000;

    final Assembly assembly;
    final int length;

    private final Driver.Span span;

    public Histories(Assembly assembly, double negligible) {
        this.assembly = assembly;
        Criterion criterion = assembly.criterion();
        int longRun = criterion.longRun() ? Math.max(FEWEST_PERIODS, LIVES * assembly.life()) : 1;
        span = new Driver.Span(longRun / 5, longRun, Driver.Span.cutAt(negligible), true);
        length = criterion.longRun() ? span.warmUp() + longRun : criterion.periodsWorth(negligible);
        if (length > LONGEST) {
            throw new LimitException("One history would take " + Text.count(length, "period")
                    + " to simulate. Use the average criterion, which a discount so near 1 comes to.");
        }
    }

    /** Returns how many histories take about so many moves of a unit. */
    public int within(double work, int fewest) {
        return (int) Math.max(fewest, Math.min(1e6, work / length / (assembly.size() + 4)));
    }

    /** Returns the costs of so many histories from a seed. After the time limit it makes do with fewer. */
    public Sample costs(Assembly.Rule rule, int count, long seed, Settings settings) {
        return costsOfEach(() -> rule, count, seed, settings);
    }

    /** The same, for a rule that remembers, so that each history needs one of its own. */
    Sample costsOfEach(Supplier<Assembly.Rule> rule, int count, long seed, Settings settings) {
        return new Driver(assembly.criterion(), span, settings)
                .sample(
                        new SplittableRandom(seed).longs(count).toArray(),
                        CHUNKS,
                        own -> () -> new AssemblyRun(assembly, rule.get(), new SplittableRandom(own)::nextDouble));
    }

    public static Simulation described(Sample costs) {
        return costs.simulation(Text.count(costs.size()) + " histories");
    }

    /**
     * Returns the costs of up to so many histories, for a policy that is asked about many at once. They run side by
     * side in rounds, each as large as all before it, and a round that the time limit cuts short is dropped.
     *
     * @param policy writes the options of each
     */
    Sample costsTogether(Consumer<List<AssemblyRun>> policy, int count, Settings settings) {
        Deadline deadline = settings.start();
        Driver driver = new Driver(assembly.criterion(), span, settings);
        SplittableRandom random = new SplittableRandom(settings.seed());
        List<Driver.History<AssemblyRun>> ended = new ArrayList<>();
        while (ended.size() < count && !deadline.passed()) {
            List<Driver.History<AssemblyRun>> round = Stream.generate(() -> driver.begin(
                            new AssemblyRun(assembly, (period, levels, options) -> {}, random::nextDouble)))
                    .limit(Math.min(count - ended.size(), Math.max(CHUNKS, ended.size())))
                    .toList();
            boolean whole = driver.together(round, going -> {
                policy.accept(Lists.map(going, history -> history.path));
                return true;
            });
            ended.addAll(whole ? round : List.of());
        }
        if (ended.isEmpty()) {
            throw new NoAnswerException(
                    "The time limit came before the policy's histories had ended. Allow more time.");
        }
        return Sample.of(ended, Driver.History::value);
    }

    /** Returns the most that the periods after a history's end can add. */
    public double tail() {
        if (assembly.criterion().longRun() || length == assembly.criterion().periods()) {
            return 0;
        }
        double dearest = assembly.periodCost()
                + assembly.downtimeCost()
                + assembly.charge()
                        .of(
                                Lists.ints(assembly.units(), Unit::failed),
                                Lists.ints(assembly.units(), unit -> unit.strongest(unit.failed())));
        for (Unit unit : assembly.units()) {
            dearest += Arrays.stream(unit.running()).max().orElseThrow()
                    + Stream.of(unit.moves())
                            .flatMap(Stream::of)
                            .mapToDouble(Unit.Move::cost)
                            .max()
                            .orElseThrow();
        }
        return dearest * Math.pow(assembly.discount(), length) / (1 - assembly.discount());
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
