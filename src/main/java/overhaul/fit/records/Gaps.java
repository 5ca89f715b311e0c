package overhaul.fit.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import overhaul.run.Lists;

/** The times from one renewal of a part to the next over a whole fleet, and which of them chance cannot explain. */
final class Gaps {
    private static final int FEWEST = 15;

    /** The tail is drawn through the median and the gap that so many others exceed, which a few flaws cannot move. */
    private static final int ANCHOR = 8;

    /** The chance that a sound log draws any one of these warnings. */
    private static final double LEVEL = 0.002;

    /** The tail that is drawn is heavier than most true ones, so its own level can be higher. */
    private static final double LEVEL_OF_TAIL = 0.05;

    private static final double SEVERAL_LIVES = 3;
    private static final double SHORT_SHARE = 0.03;

    /** The chance of a short life is taken to fall only this power as fast as its quantiles suggest. */
    private static final double CAUTION = 0.7;

    /** A trend matters once the times change by this factor over a part's records. */
    private static final double MATERIAL = 1.25;

    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private final double[] sorted;
    private final int series;

    /** The logarithms of the gaps that ended in a failure, for each series in order of time. */
    private final List<double[]> failed = new ArrayList<>();

    Gaps(List<NavigableMap<Double, Boolean>> histories, double start) {
        DoubleStream.Builder all = DoubleStream.builder();
        for (NavigableMap<Double, Boolean> history : histories) {
            DoubleStream.Builder own = DoubleStream.builder();
            double begun = Double.NaN;
            for (Map.Entry<Double, Boolean> renewal : history.entrySet()) {
                if (begun >= start) {
                    all.add(renewal.getKey() - begun);
                    if (renewal.getValue()) {
                        own.add(Math.log(renewal.getKey() - begun));
                    }
                }
                begun = renewal.getKey();
            }
            failed.add(own.build().toArray());
        }
        sorted = all.build().sorted().toArray();
        series = histories.size();
    }

    double median() {
        return sorted[sorted.length / 2];
    }

    /**
     * Returns the length beyond which a gap is too long to believe. Two quantiles give a Weibull's tail and a lognormal's,
     * and it is the geometric mean of where each would put the longest. Where most lives are still open, it is infinite.
     */
    double longest() {
        int count = sorted.length;
        if (count < Math.max(FEWEST, series)) {
            return Double.POSITIVE_INFINITY;
        }
        int above = Math.min(Math.max(ANCHOR, count / 50), count / 5);
        double beyond = (above + 1.0) / (count + 1);
        double rare = LEVEL_OF_TAIL / (count + series);
        // Few gaps may understate their spread.
        double spread = Math.log(sorted[count - 1 - above] / median()) * (1 + 1 / Math.sqrt(count));
        double weibull = Math.log(Math.log(rare) / Math.log(0.5)) / Math.log(Math.log(beyond) / Math.log(0.5));
        double lognormal = NORMAL.inverseCumulativeProbability(rare) / NORMAL.inverseCumulativeProbability(beyond);
        return median() * Math.max(SEVERAL_LIVES, Math.exp(spread * (weibull + lognormal) / 2));
    }

    /** Returns the length below which there are far more failures than the other lives allow, or 0. */
    double shortest() {
        if (sorted.length < FEWEST) {
            return 0;
        }
        double limit = SHORT_SHARE * median();
        DoublePredicate below = log -> log < Math.log(limit);
        int seen = (int)
                failed.stream().flatMapToDouble(Arrays::stream).filter(below).count();
        double[] rest = Arrays.stream(sorted).filter(gap -> gap >= limit).toArray();
        double low = rest[rest.length / 5];
        double power = CAUTION * Math.log(Math.log(0.5) / Math.log(0.8)) / Math.log(rest[rest.length / 2] / low);
        double expected = Math.max(1e-12, rest.length / 5.0 * Math.pow(limit / low, Math.min(power, 2)));
        return seen > 0 && Gamma.regularizedGammaP(seen, expected) < LEVEL ? limit : 0;
    }

    /**
     * Returns the factor by which the times to failure change from a part's first to its last, if that is beyond chance.
     * With true renewals every order of a part's lives is as likely, which gives the variance of their slope.
     */
    OptionalDouble trend() {
        List<double[]> logs = Lists.filter(failed, own -> own.length > 1);
        // Logarithms show a trend best in regular lives, and shares of their mean do in the scattered gaps of a patched
        // machine.
        List<double[]> shares = Lists.map(
                logs,
                own -> MathArrays.normalizeArray(
                        Arrays.stream(own).map(Math::exp).toArray(), own.length));
        double weight = Lists.sum(logs, Gaps::squares);
        double within = Lists.sum(logs, own -> squares(own) * (own.length - 1));
        double change = Lists.sum(logs, Gaps::covariance) / weight * within / weight;
        return (slopes(logs) || slopes(shares)) && Math.abs(change) > Math.log(MATERIAL)
                ? OptionalDouble.of(Math.exp(change))
                : OptionalDouble.empty();
    }

    private static boolean slopes(List<double[]> series) {
        return Math.abs(Lists.sum(series, Gaps::covariance))
                > -NORMAL.inverseCumulativeProbability(LEVEL)
                        * Math.sqrt(Lists.sum(series, own -> squares(own) * StatUtils.variance(own)));
    }

    private static double covariance(double[] series) {
        return Lists.sum(series.length, i -> (i - (series.length - 1) / 2.0) * series[i]);
    }

    private static double squares(double[] series) {
        return series.length * ((double) series.length * series.length - 1) / 12;
    }
}
