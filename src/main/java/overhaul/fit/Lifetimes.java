package overhaul.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Require;
import overhaul.run.Text;

/** Observed lives, counted by time. They may be censored on the right or to an interval, and truncated on the left. */
public final class Lifetimes {

    /** What happened at one time. */
    static final class Count {
        int failures;

        /** Units that left observation, by failure or not, minus those that entered it. */
        int netExits;
    }

    final NavigableMap<Double, Count> counts = new TreeMap<>();
    /** The failures that are known only to lie between two ages. In {@link #counts} they leave at the lower. */
    final Map<Interval, Integer> intervals = new LinkedHashMap<>();

    private final List<Life> each = new ArrayList<>();

    private int units;
    private int failures;
    private int rowsLeftOut;
    private double exposure;
    private String timeUnit = "";

    record Interval(double lower, double upper) {}

    /**
     * Adds a unit that was watched from age {@code entry} to age {@code time}.
     *
     * @param failed whether it failed then; if not, its life is censored
     */
    public Lifetimes add(double entry, double time, boolean failed) {
        return add(entry, time, failed, 1);
    }

    /** Adds so many such units, 0 or more. */
    public Lifetimes add(double entry, double time, boolean failed, int count) {
        return add(new Life(entry, time, failed ? time : Double.POSITIVE_INFINITY, count, !failed));
    }

    /** Adds so many units that were taken out of service before they failed. */
    public Lifetimes addRemoved(double entry, double time, int count) {
        return add(new Life(entry, time, Double.POSITIVE_INFINITY, count, false));
    }

    Lifetimes add(Life life) {
        count(life.entry(), life.lower(), life.upper() == life.lower(), life.count());
        if (life.upper() > life.lower() && life.failed() && life.count() > 0) {
            intervals.merge(new Interval(life.lower(), life.upper()), life.count(), Integer::sum);
            failures += life.count();
            exposure += life.count() * (life.upper() - life.lower()) / 2;
        }
        each.add(life);
        return this;
    }

    /** Returns some samples in one unit of time as one. */
    public static Lifetimes joined(List<Lifetimes> samples) {
        Lifetimes all = new Lifetimes();
        samples.forEach(sample -> sample.each.forEach(all::add));
        return all.countedIn(samples.get(0).timeUnit);
    }

    /** Returns the lives in the order in which they were added. */
    public List<Life> each() {
        return Collections.unmodifiableList(each);
    }

    /** Returns the lives that a function makes of these, by their places. */
    Lifetimes changed(IntFunction<Life> life) {
        Lifetimes changed = new Lifetimes();
        IntStream.range(0, each.size()).mapToObj(life).forEach(changed::add);
        return changed.leavingOut(rowsLeftOut).countedIn(timeUnit);
    }

    /** Returns those of the lives whose places pass a test. */
    Lifetimes only(IntPredicate place) {
        Lifetimes chosen = new Lifetimes();
        IntStream.range(0, each.size()).filter(place).forEach(i -> chosen.add(each.get(i)));
        return chosen;
    }

    /** Returns how many units are still in service. */
    public int working() {
        return (int) Lists.sum(each, life -> life.working() ? life.count() : 0);
    }

    /** Returns how many of those will fail within so much more time, on average and if none is renewed. It takes each life's lifetime by its place. */
    public double expectedFailures(IntFunction<Lifetime> lifetime, double ahead) {
        Require.positive("ahead", ahead);
        IntToDoubleFunction expected = i -> each.get(i).working()
                ? each.get(i).count()
                        * lifetime.apply(i).failsWithin(each.get(i).lower(), ahead)
                : 0;
        return Lists.sum(each.size(), expected);
    }

    private void count(double entry, double time, boolean failed, int count) {
        Require.nonNegative("entry", entry);
        Require.nonNegative("time", time);
        Require.between("count", count, 0, Integer.MAX_VALUE - (long) units);
        if (time < entry || (failed && time == 0)) {
            String problem = time < entry ? "is before its entry, " + Text.exact(entry) : "is a failure at age 0";
            throw new InvalidValueException(
                    "time", time, problem, "Give the age at which the unit failed or was last seen.");
        }
        if (count > 0) {
            Count exit = counts.computeIfAbsent(time + 0.0, any -> new Count());
            exit.netExits += count;
            exit.failures += failed ? count : 0;
            counts.computeIfAbsent(entry + 0.0, any -> new Count()).netExits -= count;
            units += count;
            failures += failed ? count : 0;
            exposure += count * (time - entry);
        }
    }

    /**
     * Adds so many units that still worked at age {@code lower}, and had failed by age {@code upper}.
     *
     * @param upper the same age for a failure seen as it happened, or infinity for a unit that has not failed
     */
    public Lifetimes addBetween(double entry, double lower, double upper, int count) {
        if (!(upper >= lower)) {
            String problem = "is below its lower, " + Text.exact(lower);
            throw new InvalidValueException("upper", upper, problem, "Give the age by which the unit had failed.");
        }
        return add(new Life(entry, lower, upper, count, Double.isInfinite(upper)));
    }

    public Lifetimes leavingOut(int rows) {
        rowsLeftOut += rows;
        return this;
    }

    public Lifetimes countedIn(String unit) {
        timeUnit = unit;
        return this;
    }

    /** Returns the rows of its table that were left out, apart from those about other parts. */
    public int rowsLeftOut() {
        return rowsLeftOut;
    }

    /** Returns the unit of its ages in the singular, or an empty text if nothing names it. */
    public String timeUnit() {
        return timeUnit;
    }

    /** Returns the same lives with every age multiplied by a factor. */
    public Lifetimes scaled(double factor) {
        return factor == 1 ? this : changed(i -> each.get(i).mapped(age -> factor * age));
    }

    /** Returns the same lives, watched only while they were younger than an age. */
    public Lifetimes before(double age) {
        return changed(i -> each.get(i).lower() < age
                ? each.get(i)
                : new Life(
                        Math.min(age, each.get(i).entry()),
                        age,
                        Double.POSITIVE_INFINITY,
                        each.get(i).count(),
                        false));
    }

    public int units() {
        return units;
    }

    public int failures() {
        return failures;
    }

    /** Returns the exponential's estimate of the mean life: the time watched over the failures. */
    public double meanLife() {
        return exposure / failures;
    }

    /** Returns the oldest age seen. */
    public double oldest() {
        return intervals.keySet().stream().mapToDouble(Interval::upper).reduce(counts.lastKey(), Math::max);
    }

    /**
     * Returns Kaplan and Meier's estimate of survival just after each failure time, allowing for late entry. With failures
     * known only to an interval it is Turnbull's, which puts each at the ends of the intervals.
     */
    public SortedMap<Double, Double> kaplanMeier() {
        return new EmpiricalCurve(this).survival();
    }

    /** Returns whether each failure has one age, and none is known only to an interval. */
    public boolean exact() {
        return intervals.isEmpty();
    }

    /** Returns the name of that estimate. */
    public String curveName() {
        return intervals.isEmpty() ? "Kaplan-Meier" : "Turnbull";
    }

    /** Returns Nelson and Aalen's estimate of the cumulative hazard, just after each failure time. */
    public NavigableMap<Double, Double> nelsonAalen() {
        return new EmpiricalCurve(this).cumulativeHazard();
    }

    /** Returns how far apart to take lives so that about so many are left. It is odd, so as not to follow alternating rows. */
    int stride(int enough) {
        return each.size() / enough | 1;
    }
}
