package overhaul.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Text;

/**
 * The power-law process: a machine that is patched and not renewed can expect (age / scale)^shape failures by an age. Its
 * likelihood is the Weibull's, with each time between failures as a life that is first watched at the failure before it.
 */
public final class RepairFit {
    /**
     * One machine, for a time in which it was watched without a break.
     *
     * @param from the age at which watching began
     * @param to the age at which it stopped
     * @param failures the ages at which it failed between those
     */
    public record Machine(double from, double to, List<Double> failures) {
        /** Sorts the failures. */
        public Machine {
            failures = failures.stream().sorted().toList();
        }
    }

    private static final int FEWEST_FAILURES = 3;
    private static final int FEWEST_TO_CHECK = 15;
    private static final double TREND = 0.05;

    /** A spread of the machines' counts, or a shape of the gaps, matters from this multiple of what the process has. */
    private static final double MATERIAL = 1.25;

    private final List<Machine> machines;
    private final Lifetimes gaps;
    private final LifetimeFit fit;

    private RepairFit(List<Machine> machines) {
        this.machines = List.copyOf(machines);
        gaps = gaps(machines);
        Optional<LifetimeFit> found = Optional.of(gaps)
                .filter(own -> own.failures() >= FEWEST_FAILURES && own.meanLife() > 0)
                .map(own -> LifetimeFit.of(own, Family.WEIBULL));
        Supplier<InvalidValueException> undetermined = () -> new InvalidValueException(
                "failures",
                Text.count(gaps.failures(), "failure"),
                "cannot show how their rate changes with age",
                gaps.failures() < FEWEST_FAILURES
                        ? "Give at least " + FEWEST_FAILURES + ", at different ages."
                        : "The likelihood has no maximum, as when the rate falls over ages that are all far from 0. Add records from earlier ages.");
        fit = found.filter(own -> own.maximum().determined()).orElseThrow(undetermined);
    }

    public static RepairFit of(List<Machine> machines) {
        return new RepairFit(machines);
    }

    /** Returns the times between some machines' failures. */
    public static Lifetimes gaps(List<Machine> machines) {
        Lifetimes gaps = new Lifetimes();
        for (Machine machine : machines) {
            double since = machine.from();
            for (double age : machine.failures()) {
                gaps.add(since, age, true);
                since = age;
            }
            gaps.addRemoved(since, machine.to(), 1);
        }
        return gaps;
    }

    public List<Machine> machines() {
        return machines;
    }

    /** Returns the shape and the scale, as the lifetime to the first failure. Its cumulative hazard is the expected count. */
    public LifetimeFit fit() {
        return fit;
    }

    /** Returns the times between failures. Their {@link Lifetimes#nelsonAalen} is the mean count that the data show. */
    public Lifetimes gaps() {
        return gaps;
    }

    /**
     * Returns Laplace's statistic, which is standard normal if each machine has a steady rate of its own, and is above 0 where
     * failures grow more frequent. A failure that ends the watch is not counted, since it could have come at no other place.
     */
    public double trend() {
        double[] places = machines.stream()
                .flatMapToDouble(own -> own.failures().stream()
                        .filter(age -> age < own.to())
                        .mapToDouble(age -> (age - own.from()) / (own.to() - own.from()) - 0.5))
                .toArray();
        return places.length == 0 ? 0 : StatUtils.sum(places) / Math.sqrt(places.length / 12.0);
    }

    /** Returns the chance of so strong a trend, in either direction, if there were none. */
    public double trendP() {
        return Chance.ofNormal(trend());
    }

    /** Returns whether that is below 5%. */
    public boolean hasTrend() {
        return trendP() < TREND;
    }

    /** Returns the law that the log supports: the fitted one if Laplace's test bears its trend out, and otherwise a steady rate. */
    public Lifetime supported() {
        return hasTrend() && (trend() > 0) == (fit.lifetime().shape() > 1)
                ? fit.lifetime()
                : new Lifetime(Family.WEIBULL, 1, gaps.meanLife());
    }

    /** Returns what is doubtful. */
    public List<String> warnings() {
        String steady = "No trend shows that a machine fails more often as it ages (" + Chance.words(trendP())
                + "), so the log does not support replacing it at any age. A model takes the failures to come at a steady rate.";
        return Lists.concat(fit.lifetime().shape() > supported().shape() ? List.of(steady) : List.of(), misfits());
    }

    /** Returns the checks that it fails. */
    public List<String> misfits() {
        List<String> warnings = new ArrayList<>();
        Misfit misfit = Misfit.of(gaps, fit);
        if (misfit.serious()) {
            warnings.add("The power law does not fit the log: " + misfit.words()
                    + ". The rate may fall and then rise, or work on the machines may have changed it.");
        }
        if (gaps.failures() >= FEWEST_TO_CHECK) {
            differences().ifPresent(warnings::add);
            rhythm().ifPresent(warnings::add);
        }
        return warnings;
    }

    // Pearson's statistic for counts that should be Poisson. Small means widen it, so it is scaled to its true
    // variance.
    private Optional<String> differences() {
        ToDoubleFunction<Machine> expected = own ->
                fit.lifetime().cumulativeHazard(own.to()) - fit.lifetime().cumulativeHazard(own.from());
        List<Machine> watched = Lists.filter(machines, own -> expected.applyAsDouble(own) > 0.2);
        double statistic = Lists.sum(
                watched,
                own -> Math.pow(own.failures().size() - expected.applyAsDouble(own), 2) / expected.applyAsDouble(own));
        double freedom = watched.size() - 1.0;
        double width = 1 + Lists.sum(watched, own -> 0.5 / expected.applyAsDouble(own)) / watched.size();
        double p = Chance.ofChiSquare(statistic / width, (int) Math.ceil(freedom / width));
        return p < Chance.LEVEL && statistic > MATERIAL * freedom
                ? Optional.of(
                        "The machines differ: their counts of failures vary " + Text.number(statistic / freedom, 2)
                                + " times as much as one process allows (" + Chance.words(p)
                                + "). The intervals are then too narrow, and the worst machines are due sooner than the rest.")
                : Optional.empty();
    }

    // In expected failures, the gaps of the process are exponential.
    private Optional<String> rhythm() {
        Lifetime law = fit.lifetime();
        Lifetimes spans = new Lifetimes();
        for (Life gap : gaps.each()) {
            double span = law.cumulativeHazard(gap.lower()) - law.cumulativeHazard(gap.entry());
            if (span > 0) {
                spans.add(0, span, gap.failed());
            }
        }
        Maximum free = LifetimeFit.of(spans, Family.WEIBULL).maximum();
        double constant = LifetimeFit.of(spans, Family.EXPONENTIAL).maximum().logLikelihood();
        double p = Chance.ofChiSquare(2 * (free.logLikelihood() - constant), 1);
        double shape = free.value("shape");
        if (p >= Chance.LEVEL || Math.abs(Math.log(shape)) < Math.log(MATERIAL)) {
            return Optional.empty();
        }
        return Optional.of(
                shape > 1
                        ? "The failures come more evenly than those of a machine that is only patched ("
                                + Chance.words(p)
                                + "), so a repair seems to make it younger. If it is then as good as new, use 'fit lifetimes'."
                        : "The failures come in bursts (" + Chance.words(p)
                                + "), so the intervals are too narrow. If one fault was entered several times, keep one row for it.");
    }
}
