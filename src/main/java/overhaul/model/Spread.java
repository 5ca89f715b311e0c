package overhaul.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import overhaul.process.Criterion;
import overhaul.process.Drift;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.simulation.Budget;
import overhaul.simulation.Dice;
import overhaul.simulation.Driver;
import overhaul.simulation.Sample;
import overhaul.simulation.Sampler;
import overhaul.simulation.Subject;
import overhaul.solver.Figure;
import overhaul.solver.caps.Lottery;

/** What the simulator shows of a policy's figures: their means, and how much one year differs from another. */
final class Spread {

    /** Where the unit of time does not say how long a year is, or it is too long to simulate, so many periods stand for one. */
    private static final int STRETCH = 52;

    private static final int LONGEST_YEAR = 20_000;
    private static final double DECISIONS = 3e5;
    private static final int MOST_YEARS_A_HISTORY = 10;
    private static final int FEWEST_HISTORIES = 40;
    private static final int MOST_HISTORIES = 2000;

    /** The years that are followed from new end once a cost would be worth so little. */
    private static final double LEAST_WORTH = 0.1;

    /**
     * A measure's mean in each of many stretches.
     *
     * @param periods in each, which is a year if {@code calendar}
     * @param inARow how many follow one another from new; 0 if they come after a warm-up
     */
    record Years(int periods, boolean calendar, int inARow, Sample means, double shareOver) {}

    private Spread() {}

    /** Simulates a figure, as the criterion adds it up. */
    static Figure simulate(Gauges gauges, int figure, Lottery policy, Run run) {
        return Sampler.simulate(gauges.subject(figure, policy), run);
    }

    /** Simulates a measure's mean for a period. */
    static Figure mean(Gauges gauges, int figure, Lottery policy, Run run) {
        return gauges.mean(Sampler.simulate(gauges.subject(figure, policy), Budget.of(DECISIONS), run));
    }

    /** Simulates a measure year by year, unless the time limit comes first. */
    static Optional<Years> years(Gauges gauges, int figure, Lottery policy, Run run) {
        Criterion criterion = gauges.tariff.of(0).criterion();
        Drift drift = gauges.tariff.of(0).drift();
        double year = gauges.model.labels().inAYear().orElse(Double.NaN);
        boolean calendar = year >= 1
                && year <= Math.min(LONGEST_YEAR, criterion.periods() + 0.5)
                && drift.shortest() == 1
                && drift.longest() == 1;
        int periods = (int) Math.min(criterion.periods(), calendar ? Math.round(year) : STRETCH);
        int inARow = Math.max(1, Math.min(MOST_YEARS_A_HISTORY, criterion.periodsWorth(LEAST_WORTH) / periods));
        Subject<?> subject = gauges.subject(figure, policy);
        int warmUp =
                criterion.longRun() ? (int) Math.min(LONGEST_YEAR, Math.max(4.0 * STRETCH, 10 * subject.cycle())) : 0;
        int count = (int) Math.max(FEWEST_HISTORIES, Math.min(MOST_HISTORIES, DECISIONS / (warmUp + inARow * periods)));
        Driver driver = new Driver(Criterion.average(), new Driver.Span(0, 0, Driver.Span.cutAt(0), true), run);
        SplittableRandom seeds = new SplittableRandom(run.seed());
        List<Driver.History<?>> histories =
                Lists.indexed(count, any -> driver.begin(subject.start(new Dice(seeds.nextLong()))));
        List<Double> means = new ArrayList<>();
        for (int stretch = -1; stretch < inARow; stretch++) {
            for (int i = 0; i < count; i++) {
                histories.get(i).forget();
                // Warm-ups of different lengths meet a cycle in all its phases.
                histories.get(i).allow(stretch >= 0 ? periods : warmUp + (warmUp == 0 ? 0 : i));
            }
            if (!driver.apart(histories)) {
                return Optional.empty();
            }
            means.addAll(stretch < 0 ? List.of() : Lists.map(histories, Driver.History::value));
        }
        double over = Lists.filter(means, mean -> !gauges.ceilings.allows(figure, mean * gauges.tariff.periods()))
                .size();
        Sample sample = Sample.of(means, Double::doubleValue);
        return Optional.of(new Years(periods, calendar, warmUp > 0 ? 0 : inARow, sample, over / means.size()));
    }
}
