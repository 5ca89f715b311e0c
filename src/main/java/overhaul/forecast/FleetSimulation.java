package overhaul.forecast;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.fit.LifeCurve;
import overhaul.fit.Lifetime;
import overhaul.model.Fleet;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;

/**
 * Simulates a whole fleet many times. How many follows from a count of the work, and each batch has its own seed, so neither
 * the clock nor the threads change a result.
 */
public final class FleetSimulation {
    /** There are so many batches of futures, and so many plausible sets of lifetimes. */
    public static final int BATCHES = 200;

    private static final int FEWEST_BATCHES = 20;
    private static final int MOST_FUTURES = 100_000;
    private static final int FEWEST_FOR_QUANTILES = 20_000;
    private static final int MOST_GROUPS = 20;
    private static final int TRIED = 200;
    private static final double USUAL_STEPS = 6e6;
    private static final double MOST_STEPS_A_FUTURE = 2e7;
    private static final double MOST_FIGURES = 8e6;
    private static final int MOST_ASSETS = 5_000_000;

    /** The futures on the plausible lifetimes, and on each rival, get this share of the work. */
    private static final double FOR_DOUBTS = 0.25;

    private final Ledger ledger;
    private final List<Law> laws;
    private final Outlook.Course course;
    private final Run run;
    private final List<double[]> assets = new ArrayList<>();
    private final double oldest;
    private final List<LifeCurve> curves;
    private final long[] seeds;
    private final int inABatch;

    public FleetSimulation(Outlook outlook, Outlook.Course course, Fleet fleet, Ledger ledger, Run run) {
        this.ledger = ledger;
        this.course = course;
        this.run = run;
        laws = outlook.laws();
        requireRoom(fleet.size() <= MOST_ASSETS);
        int parts = outlook.parts().size();
        fleet.assets()
                .forEach(asset -> assets.addAll(Collections.nCopies(asset.count(), Lists.doubles(parts, asset::age))));
        oldest = ledger.ahead + Lists.max(assets, StatUtils::max);
        curves = Lists.map(laws, law -> LifeCurve.upTo(oldest, law.lifetime()));
        seeds = new SplittableRandom(run.seed()).longs(2L * BATCHES + 1).toArray();
        List<double[]> tried = Lists.thinned(assets, TRIED);
        FleetRun trial = run(curves, 2 * BATCHES);
        trial.of(tried);
        double steps = (double) trial.steps / tried.size() * assets.size();
        requireRoom(steps <= MOST_STEPS_A_FUTURE);
        inABatch = (int) Math.max(
                1, Math.min(USUAL_STEPS / steps, Math.min(MOST_FUTURES, MOST_FIGURES / ledger.width)) / BATCHES);
    }

    private static void requireRoom(boolean fits) {
        if (!fits) {
            throw new LimitException(
                    "So many assets over so long a time are too much to simulate. Look less far ahead, or forecast a part of the fleet.");
        }
    }

    private FleetRun run(List<LifeCurve> tables, int seed) {
        return new FleetRun(ledger, laws, course, tables, seeds[seed]);
    }

    /** Returns how many futures there are unless the time limit comes first. */
    public int planned() {
        return BATCHES * inABatch;
    }

    /** Returns the futures on the lifetimes of the model. */
    public Futures fitted(Run deadline) {
        int groups = Math.min(Math.min(assets.size(), MOST_GROUPS), (FEWEST_FOR_QUANTILES - 1) / planned() + 1);
        BiFunction<Integer, List<Integer>, List<double[]>> assetsAt = (group, places) -> Lists.map(places, assets::get);
        List<List<double[]>> members =
                List.copyOf(Lists.mapGroups(Lists.indexed(assets.size(), i -> i), i -> i % groups, assetsAt));
        List<List<List<double[]>>> batches = run.workers().mapUntil(deadline, FEWEST_BATCHES, BATCHES, batch -> {
            FleetRun fleetRun = run(curves, batch);
            return Lists.indexed(inABatch, any -> Lists.map(members, fleetRun::of));
        });
        List<List<double[]>> futures = Lists.flat(batches, List::stream);
        List<double[]> whole = Lists.map(futures, FleetSimulation::sum);
        // Assets are independent, so any future of one group goes with any future of another.
        SplittableRandom random = new SplittableRandom(seeds[2 * BATCHES]);
        IntFunction<double[]> draw = any -> sum(Lists.indexed(
                groups, group -> futures.get(random.nextInt(futures.size())).get(group)));
        return new Futures(whole, groups == 1 ? whole : Lists.indexed(FEWEST_FOR_QUANTILES, draw));
    }

    private static double[] sum(List<double[]> rows) {
        return rows.stream().reduce(MathArrays::ebeAdd).orElseThrow();
    }

    /**
     * Returns futures on equally likely lifetimes.
     *
     * @throws NoAnswerException if the data do not determine a fit, or the time limit comes first
     */
    public Futures plausible(Run deadline) {
        List<List<Lifetime>> draws = run.workers()
                .map(laws.size(), i -> Lists.shuffled(laws.get(i).draws().apply(BATCHES), i));
        if (Lists.any(draws, List::isEmpty)) {
            throw new NoAnswerException(
                    "The data do not show how sure the fitted lifetimes are, so no band and no stock can be given. Add failures, or state the parameters.");
        }
        return futures(BATCHES, batch -> Lists.map(draws, own -> LifeCurve.upTo(oldest, own.get(batch))), deadline)
                .orElseThrow(
                        () -> new NoAnswerException(
                                "The time limit came before the forecast had allowed for the uncertainty of the fit. Allow more time."));
    }

    /** Returns a few futures with another lifetime in place of one law's, unless the time limit comes first. */
    public Optional<Futures> with(int law, Lifetime other, Run deadline) {
        List<LifeCurve> changed = new ArrayList<>(curves);
        changed.set(law, LifeCurve.upTo(oldest, other));
        return futures(FEWEST_BATCHES, batch -> changed, deadline);
    }

    private Optional<Futures> futures(int batches, IntFunction<List<LifeCurve>> tables, Run deadline) {
        List<List<double[]>> done = run.workers().mapUntil(deadline, 0, batches, batch -> {
            FleetRun fleetRun = run(tables.apply(batch), BATCHES + batch);
            return Lists.indexed((int) Math.ceil(FOR_DOUBTS * inABatch), any -> fleetRun.of(assets));
        });
        List<double[]> rows = Lists.flat(done, List::stream);
        return done.size() < batches ? Optional.empty() : Optional.of(new Futures(rows, rows));
    }
}
