package overhaul.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.run.Text;

/**
 * Samples a long-run cost from a few long histories. The model says how long they warm up, and each begins to count at a
 * random point of its cycle. Half of them begin with a storm. They are counted in {@link Stretches}, which show whether
 * they have forgotten how they began. The warm-up decides their length, so that no lucky mean can end them.
 */
final class LongRuns<T extends Trajectory> {
    private static final int HISTORIES = 32;

    /** A policy that is asked about many at once answers fastest with more of them. */
    private static final int MOST_SIDE_BY_SIDE = 128;

    private static final int FEWEST_HISTORIES = 16;
    private static final int SHORTEST_WARM_UP = 200;
    private static final int CYCLES_TO_WARM_UP = 8;
    private static final int LONGEST_WARM_UP = 200_000;

    /** A history counts for at least so many times its first warm-up. */
    private static final int WARM_UPS_COUNTED = 4;

    /** The clock is read after so many decisions of each history, at the most. */
    private static final int LONGEST_PIECE = 4096;

    private final Sampler<T> sampler;
    private final Subject<T> subject;
    private final Dearest dearest;
    private final int first;
    private final List<Sampler.Draw<T>> runs;
    private int piece = 1;
    private boolean cutShort;

    LongRuns(Sampler<T> sampler) {
        this.sampler = sampler;
        subject = sampler.subject;
        dearest = subject.dearest();
        first = (int) Math.min(LONGEST_WARM_UP, Math.max(SHORTEST_WARM_UP, CYCLES_TO_WARM_UP * subject.cycle()));
        double affordable = sampler.budget.most() / first / (2 + WARM_UPS_COUNTED);
        runs = sampler.begin((int) Math.max(
                FEWEST_HISTORIES, Math.min(subject.asking().isPresent() ? MOST_SIDE_BY_SIDE : HISTORIES, affordable)));
    }

    Sampler.Estimate run() {
        Run warming = sampler.run.share(Share.WARM_UP);
        double longest = Math.max(WARM_UPS_COUNTED * first, sampler.budget.most() / runs.size());
        sampler.storm(runs.subList(runs.size() / 2, subject.longestStorm() == 0 ? runs.size() / 2 : runs.size()));
        follow(any -> first, warming);
        double[] early = forget();
        Settling settling = subject.settle(Lists.map(runs, draw -> draw.history().path), (int) (longest / 2));
        int second = Math.max(first, settling.warmUp());
        int[] staggered =
                sampler.random.ints(runs.size(), second / 2, second + 1).toArray();
        follow(i -> staggered[i], warming);
        Optional<String> doubt = settling.doubt()
                .or(() -> Optional.of("The time limit came before the histories had settled.")
                        .filter(any -> cutShort));
        int length = (int) Math.min(longest, Math.max(2.0 * second, length(second)));
        sampler.count(runs);
        cutShort = false;
        Stretches stretches = new Stretches(runs.size());
        forget();
        for (int i = 0; i < Stretches.COUNT && !cutShort; i++) {
            follow(any -> (length - 1) / Stretches.COUNT + 1, sampler.run);
            stretches.add(Lists.map(runs, Sampler.Draw::history));
        }
        double mean = stretches.sample().mean();
        double afterStorm =
                Lists.max(Lists.indexed(runs.size(), i -> early[2 * i] - mean * early[2 * i + 1]), Double::doubleValue);
        long decisions = (long) Lists.sum(runs, draw -> draw.history().decisions());
        double storm = subject.longestStorm() == 0 ? 0 : afterStorm;
        return new Sampler.Estimate(
                stretches.allowing(dearest, storm, subject.refunds(), settling.clockwork(), doubt),
                runs.size() + " histories of about " + Text.count(decisions / runs.size(), "decision")
                        + (cutShort ? ", stopped by the time limit" : ""));
    }

    // Returns each history's cost and time so far, in turn.
    private double[] forget() {
        double[] spent = runs.stream()
                .flatMapToDouble(draw ->
                        DoubleStream.of(draw.history().cost(), draw.history().time()))
                .toArray();
        runs.forEach(draw -> draw.history().forget());
        return spent;
    }

    // The sampling error falls with the root of the length, and the allowance for one unseen event with the length.
    private double length(int warmUp) {
        Sample pilot = Sample.of(runs, draw -> draw.history().value());
        double wanted = sampler.budget.precision() * Math.abs(pilot.mean());
        double time = Lists.sum(runs, draw -> draw.history().time());
        double times = Math.pow(pilot.halfWidth() / wanted, 2) + Sampler.UNSEEN * dearest.cost() / time / wanted;
        double fewest = Math.max(WARM_UPS_COUNTED * first, sampler.budget.fewest() / runs.size());
        return Double.isNaN(times) ? Double.POSITIVE_INFINITY : Math.max(fewest, times * warmUp);
    }

    // In pieces, so that all histories are equally long when the time limit comes. Each gets at least one decision.
    private void follow(IntUnaryOperator decisions, Run stop) {
        int[] left = Lists.ints(runs.size(), decisions);
        boolean going = true;
        while (going) {
            int size = piece;
            sampler.advance(runs, i -> Math.min(size, left[i]));
            Arrays.setAll(left, i -> Math.max(0, left[i] - size));
            piece = subject.asking().isPresent() ? 1 : Math.min(LONGEST_PIECE, 2 * size);
            sampler.show((double) runs.size() * runs.get(0).history().decisions());
            boolean unfinished = Arrays.stream(left).anyMatch(more -> more > 0);
            cutShort |= unfinished && stop.passed();
            going = unfinished && !stop.passed();
        }
    }
}
