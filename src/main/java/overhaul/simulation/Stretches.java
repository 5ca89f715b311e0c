package overhaul.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.run.Lists;
import overhaul.run.Text;
import overhaul.simulation.Driver.History;

/**
 * The costs of long histories, each in the same few stretches. Once histories have settled, their stretches are all alike.
 * A history that differs from the others throughout has not forgotten its start, and a stretch that differs in every
 * history shows a cycle or a trend that the window cuts.
 */
final class Stretches {
    static final int COUNT = 8;

    /** Settled histories vary as much as their own stretches imply. By chance it is seldom twice that. */
    private static final double TOO_VARIED = 4;

    /** In standard errors. */
    private static final double CLEAR = 4;

    /** A trend of more than this share of the mean may go on for any distance. */
    private static final double TREND = 0.02;

    /** By the stretch, each history's cost and time. */
    private final List<double[]> costs = new ArrayList<>();

    private final List<double[]> times = new ArrayList<>();
    private final int histories;

    Stretches(int histories) {
        this.histories = histories;
    }

    /** Ends a stretch, and has the histories forget it. */
    void add(List<? extends History<?>> ended) {
        costs.add(Lists.doubles(ended, History::cost));
        times.add(Lists.doubles(ended, History::time));
        ended.forEach(History::forget);
    }

    /** Returns the mean time of a history. */
    private double time() {
        return Lists.sum(times, StatUtils::sum) / histories;
    }

    // By the stretch and the history, the cost per unit of time. Residuals stand in for ratios, which would be biased.
    private double[][] rates() {
        double mean = Lists.sum(costs, StatUtils::sum) / histories / time();
        double each = time() / costs.size();
        return Lists.rows(
                costs.size(),
                k -> Lists.doubles(histories, i -> mean + (costs.get(k)[i] - mean * times.get(k)[i]) / each));
    }

    private List<Sample> byHistory() {
        double[][] rates = rates();
        return Lists.indexed(histories, i -> Sample.of(Stream.of(rates).mapToDouble(stretch -> stretch[i])));
    }

    Sample sample() {
        return Sample.of(byHistory(), Sample::mean);
    }

    /**
     * Returns the histories' means, allowing for what they may have missed. The first half began without a storm.
     *
     * @param afterStorm the most that a storm cost once it was over
     * @param clockwork whether all histories repeat one pattern, so that together they see no more than one does
     */
    Sample allowing(Dearest dearest, double afterStorm, boolean refunds, boolean clockwork, Optional<String> known) {
        List<Sample> each = byHistory();
        Sample all = sample();
        double event = Math.max(dearest.cost(), afterStorm) / time();
        double within = Lists.sum(each, own -> Math.pow(own.deviation(), 2)) / histories / costs.size();
        double window = dearest.cost() / time();
        boolean apart = Math.pow(all.deviation(), 2) > TOO_VARIED * within + window * window;
        List<Sample> stretches = Stream.of(rates())
                .map(stretch -> Sample.of(Arrays.stream(stretch)))
                .toList();
        double error = Math.sqrt(
                Lists.sum(stretches, stretch -> Math.pow(stretch.deviation(), 2)) / stretches.size() / histories);
        double drift =
                Math.max(0, Lists.max(stretches, stretch -> Math.abs(stretch.mean() - all.mean())) - CLEAR * error);
        String unlike = "The histories had not settled into one long run: some cost "
                + Text.number(Lists.min(each, Sample::mean), 3) + " and some "
                + Text.number(Lists.max(each, Sample::mean), 3)
                + ". Some states are slow to leave, or are never left.";
        boolean trend = drift > TREND * Math.abs(all.mean()) + costs.size() * window;
        Optional<String> doubt = known.or(() -> Optional.of(unlike).filter(any -> apart))
                .or(() -> Optional.of("The histories had not settled: their cost was still changing.")
                        .filter(any -> trend));
        // Unsettled, the cost may be anything up to the dearest at every decision.
        double bias = doubt.isPresent()
                ? Math.max(dearest.cost(), Lists.max(each, own -> Math.abs(own.mean())))
                : drift + (clockwork ? window : 0);
        Sample counted = apart && known.isEmpty() ? Sample.of(each.subList(0, histories / 2), Sample::mean) : all;
        return counted.allowing(new Sample.Unseen(
                all.mean() - (refunds ? event : 0), all.mean() + event, dearest.words(), bias, doubt));
    }
}
