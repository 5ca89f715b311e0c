package overhaul.model.support.fleet;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import overhaul.run.Deadline;
import overhaul.run.LimitException;
import overhaul.run.NoAnswerException;
import overhaul.run.Settings;
import overhaul.run.Text;

/** Simulates a fleet's policies. A history draws one number for each unit and period, whatever is decided. */
final class Histories {
    /** A discounted history ends once a cost would be worth less than this, for tuning and for a score. */
    static final double ROUGH = 1e-2;

    static final double FINE = 1e-6;

    /** A long-run history lasts so many lives, after a warm-up of a fifth as many. */
    private static final int LIVES = 50;

    private static final int FEWEST_PERIODS = 500;
    static final int CHUNKS = 16;
    private static final int LONGEST = 2_000_000;
    private static final int PERIODS_FOR_HABITS = 20_000;

    final Fleet fleet;
    final int length;

    private final Unit.Move[][][] moves;
    private final int warmUp;
    private final boolean average;

    Histories(Fleet fleet, double negligible) {
        this.fleet = fleet;
        moves = fleet.units().stream().map(Unit::moves).toArray(Unit.Move[][][]::new);
        average = fleet.criterion().longRun();
        int longRun = average ? Math.max(FEWEST_PERIODS, LIVES * fleet.life()) : 0;
        warmUp = longRun / 5;
        length = average ? warmUp + longRun : fleet.criterion().periodsWorth(negligible);
        if (length > LONGEST) {
            throw new LimitException("One history would take " + Text.count(length, "period")
                    + " to simulate. Use the average criterion, which a discount so near 1 comes to.");
        }
    }

    /** Returns how many histories take about so many moves of a unit. */
    int within(double work, int fewest) {
        return (int) Math.max(fewest, Math.min(1e6, work / length / (fleet.size() + 4)));
    }

    /** Moves every unit on by a period. */
    void advance(int[] levels, int[] options, SplittableRandom random) {
        for (int unit = 0; unit < levels.length; unit++) {
            levels[unit] = moves[unit][levels[unit]][options[unit]].next(random.nextDouble());
        }
    }

    /** Returns what a period's cost counts for. */
    double weight(int period) {
        return average ? (period < warmUp ? 0 : 1.0 / (length - warmUp)) : Math.pow(fleet.discount(), period);
    }

    private double cost(Fleet.Rule rule, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] levels = new int[fleet.size()];
        int[] options = new int[levels.length];
        double cost = 0;
        double worth = 1;
        for (int period = 0; period < length; period++, worth *= fleet.discount()) {
            rule.decide(period, levels, options);
            cost += (average ? weight(period) : worth) * fleet.charge().of(levels, options);
            advance(levels, options, random);
        }
        return cost;
    }

    /** Returns the costs of so many histories from a seed. After the time limit it makes do with fewer. */
    double[] costs(Fleet.Rule rule, int count, long seed, Settings settings) {
        Deadline deadline = settings.start();
        long[] seeds = new SplittableRandom(seed).longs(count).toArray();
        double[] costs = new double[count];
        settings.workers().forEach(CHUNKS, chunk -> {
            for (int i = chunk; i < count; i += CHUNKS) {
                costs[i] = i >= CHUNKS && deadline.passed() ? Double.NaN : cost(rule, seeds[i]);
            }
        });
        return Arrays.stream(costs).filter(cost -> !Double.isNaN(cost)).toArray();
    }

    /**
     * Returns the costs of up to so many histories, for a policy that is asked about many at once. They run side by side
     * in rounds, each as large as all before it, and a round that the time limit cuts short is dropped.
     */
    double[] costsTogether(BiFunction<Integer, List<int[]>, List<int[]>> policy, int count, Settings settings) {
        Deadline deadline = settings.start();
        SplittableRandom random = new SplittableRandom(settings.seed());
        double[] costs = new double[count];
        int done = 0;
        while (done < count && !deadline.passed()) {
            List<int[]> levels = Stream.generate(() -> new int[fleet.size()])
                    .limit(Math.min(count - done, Math.max(CHUNKS, done)))
                    .toList();
            int period = 0;
            for (; period < length && !deadline.passed(); period++) {
                List<int[]> options = policy.apply(period, levels);
                for (int i = 0; i < levels.size(); i++) {
                    costs[done + i] += weight(period) * fleet.charge().of(levels.get(i), options.get(i));
                    advance(levels.get(i), options.get(i), random);
                }
            }
            done += period == length ? levels.size() : 0;
        }
        if (done == 0) {
            throw new NoAnswerException(
                    "The time limit came before the policy's histories had ended. Allow more time.");
        }
        return Arrays.copyOf(costs, done);
    }

    /** Returns the most that the periods after a history's end can add. */
    double tail() {
        if (average || length == fleet.criterion().periods()) {
            return 0;
        }
        double dearest = fleet.periodCost()
                + fleet.downtimeCost()
                + fleet.charge()
                        .of(
                                fleet.units().stream().mapToInt(Unit::failed).toArray(),
                                fleet.units().stream()
                                        .mapToInt(unit -> unit.strongest(unit.failed()))
                                        .toArray());
        for (Unit unit : fleet.units()) {
            dearest += Arrays.stream(unit.running()).max().orElseThrow()
                    + Stream.of(unit.moves())
                            .flatMap(Stream::of)
                            .mapToDouble(Unit.Move::cost)
                            .max()
                            .orElseThrow();
        }
        return dearest * weight(length) / (1 - fleet.discount());
    }

    /**
     * What a policy does, by the periods since its last stop; the last entry is for that many or more.
     *
     * @param stops the chance of a stop
     * @param hazards the mean sum of the hazards that led into the period
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Habits(double[] stops, double[] hazards) {}

    Habits habits(Fleet.Rule rule, int clocks, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] seen = new double[clocks];
        double[] stopped = new double[clocks];
        double[] hazards = new double[clocks];
        int[] levels = new int[fleet.size()];
        int[] options = new int[levels.length];
        for (int period = 0, clock = 0; period < PERIODS_FOR_HABITS; period++) {
            rule.decide(0, levels, options);
            boolean stop = Arrays.stream(options).anyMatch(option -> option > 0);
            seen[clock]++;
            stopped[clock] += stop ? 1 : 0;
            clock = stop ? 0 : Math.min(clock + 1, clocks - 1);
            for (int unit = 0; unit < levels.length; unit++) {
                hazards[clock] += moves[unit][levels[unit]][options[unit]].hazard();
            }
            advance(levels, options, random);
        }
        Arrays.setAll(stopped, clock -> (stopped[clock] + 1) / (seen[clock] + 1));
        Arrays.setAll(hazards, clock -> (hazards[clock] + 1) / (seen[clock] + 1));
        return new Habits(stopped, hazards);
    }
}
