package overhaul.simulation;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import overhaul.process.Criterion;
import overhaul.run.NoAnswerException;
import overhaul.run.Text;
import overhaul.simulation.Driver.History;

/**
 * Samples histories from their start to their end, in rounds that grow. The interval allows for one more history, with the
 * dearest event in it or with what follows the worst storm.
 */
final class WholeRuns<T extends Trajectory> {
    private static final int FIRST_ROUND = 16;
    private static final int LARGEST_ROUND = 2048;
    private static final int FEWEST_STORMS = 6;
    private static final int MOST_STORMS = 24;

    private final Sampler<T> sampler;
    private final Subject<T> subject;
    private final Dearest dearest;
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final SummaryStatistics seen = new SummaryStatistics();
    private double decisions;
    private boolean cutShort;

    WholeRuns(Sampler<T> sampler) {
        this.sampler = sampler;
        subject = sampler.subject;
        dearest = subject.dearest();
    }

    Sampler.Estimate run() {
        if (!round(FIRST_ROUND)) {
            throw new NoAnswerException("The time limit came before the histories had ended. Allow more time.");
        }
        double length = decisions / FIRST_ROUND;
        Optional<DoubleSummaryStatistics> storms = afterStorms(length);
        while (!cutShort && !enough()) {
            double left = (sampler.budget.most() - decisions) / length;
            cutShort = sampler.run.passed()
                    || !round((int) Math.ceil(Math.min(left, Math.min(LARGEST_ROUND, (double) seen.getN()))));
        }
        double mean = seen.getMean();
        DoubleSummaryStatistics extremes = storms.orElseGet(DoubleSummaryStatistics::new);
        double most = Math.max(mean + dearest.cost(), extremes.getMax());
        Criterion criterion = subject.criterion();
        double tail = criterion.periodsWorth(subject.negligible()) < criterion.periods()
                ? subject.negligible() * dearest.cost() * criterion.weight(1)
                : 0;
        boolean lasting = most > mean + 2 * dearest.cost();
        Sample.Unseen unseen = new Sample.Unseen(
                Math.min(subject.refunds() ? mean - dearest.cost() : mean, extremes.getMin()),
                most,
                lasting ? "a run of bad luck after which the cost is about " + Text.number(most, 2) : dearest.words(),
                tail,
                Optional.of("The time limit came before rare events had been tried.")
                        .filter(any -> storms.isEmpty()));
        return new Sampler.Estimate(
                Sample.of(values.build()).allowing(unseen),
                Text.count(seen.getN()) + " histories" + (cutShort ? ", stopped by the time limit" : ""));
    }

    // A round that the time limit cuts short is dropped, since the histories that ended first are the short ones.
    private boolean round(int count) {
        List<Sampler.Draw<T>> runs = sampler.begin(count);
        sampler.count(runs);
        if (!sampler.advance(runs, any -> Integer.MAX_VALUE)) {
            return false;
        }
        for (Sampler.Draw<T> run : runs) {
            values.add(run.history().cost());
            seen.addValue(run.history().cost());
            decisions += run.history().decisions();
        }
        sampler.show(decisions);
        return true;
    }

    private Optional<DoubleSummaryStatistics> afterStorms(double length) {
        double affordable = Math.max(FEWEST_STORMS, Math.min(MOST_STORMS, sampler.budget.most() / length / 8));
        List<Sampler.Draw<T>> runs = sampler.begin(subject.longestStorm() == 0 ? 0 : (int) affordable);
        sampler.storm(runs);
        return sampler.advance(runs, any -> Integer.MAX_VALUE)
                ? Optional.of(runs.stream()
                        .map(Sampler.Draw::history)
                        .filter(after -> after.time() > 0)
                        .mapToDouble(History::cost)
                        .summaryStatistics())
                : Optional.empty();
    }

    private boolean enough() {
        Budget budget = sampler.budget;
        double width = Sample.halfWidth(seen.getStandardDeviation(), seen.getN())
                + Sampler.UNSEEN * dearest.cost() / (double) seen.getN();
        return decisions >= budget.most()
                || (decisions >= budget.fewest() && width <= budget.precision() * Math.abs(seen.getMean()));
    }
}
