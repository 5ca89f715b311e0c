package overhaul.model.lifetimes;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import overhaul.fit.Family;
import overhaul.fit.Lifetime;
import overhaul.model.opportunistic.Deterioration;
import overhaul.process.Criterion;
import overhaul.run.Lists;

/**
 * A lifetime in whole periods, with one level for the age {@code oldest} and all beyond it.
 *
 * <p>That level has the least hazard up to a far age. So until then the part outlives the real one, which cannot raise
 * the optimum while a failure costs no less than a planned replacement. Past the far age it may fail too soon, but no
 * policy keeps the real part there for more than the share of time that running to failure does.
 */
record AgeCut(Lifetime lifetime, double period, int oldest) {
    static final int OLDEST = Deterioration.MOST_LEVELS - 2;

    private static final double NEGLIGIBLE = 1e-9;

    /** An age that is reached with less than this chance has no bearing on a decision. */
    private static final double UNREACHED = 1e-6;

    private static final double STEP = 1.02;
    private static final double FARTHEST = 1e15;

    /** The last level lasts at most about so many times the real part's remaining life, lest a policy aim for it. */
    private static final double MOST_STRETCH = 3;

    /** Returns the earliest cut beyond which a part spends no more than a share of its life, up to one past the last allowed. */
    static AgeCut beyondWhich(double share, Lifetime lifetime, double period) {
        AgeCut first = new AgeCut(lifetime, period, 1);
        if (first.memoryless()) {
            return first;
        }
        double life = first.leastLife();
        int low = 1;
        for (int high = OLDEST + 1; low < high; ) {
            int middle = (low + high) / 2;
            boolean enough = first.timeBeyond(middle) <= share * life;
            low = enough ? low : middle + 1;
            high = enough ? middle : high;
        }
        return first.at(low);
    }

    AgeCut at(int age) {
        return new AgeCut(lifetime, period, Math.max(1, age));
    }

    /** Returns whether age tells nothing, so that the cut loses nothing. */
    boolean memoryless() {
        Predicate<Lifetime> constantHazard = cause -> cause.family() == Family.EXPONENTIAL
                || (cause.shape() == 1 && (cause.family() == Family.WEIBULL || cause.family() == Family.GAMMA));
        return Lists.all(lifetime.causes(), constantHazard);
    }

    double hazard(double age) {
        double hazard =
                -Math.expm1(lifetime.cumulativeHazard(age * period) - lifetime.cumulativeHazard((age + 1) * period));
        return Double.isNaN(hazard) ? 1 : Math.max(0, hazard);
    }

    // An upper sum for the integral of survival from a time on, in periods.
    private double integral(double from) {
        double sum = 0;
        for (double time = from; time < FARTHEST * from; time *= STEP) {
            double strip = lifetime.survival(time) * time * (STEP - 1) / period;
            sum += strip;
            if (strip <= 1e-18 * sum) {
                return sum;
            }
        }
        double power = lifetime.tailPower();
        double rest = lifetime.survival(FARTHEST * from / STEP) * STEP * FARTHEST * from / (power - 1) / period;
        return Double.isFinite(power) && power > 1 ? sum + rest : Double.POSITIVE_INFINITY;
    }

    /** Returns no less than the mean number of periods that a part begins at an age or older. */
    private double timeBeyond(double age) {
        return lifetime.survival(age * period) + integral(age * period);
    }

    private double leastLife() {
        double integral = integral(lifetime.timeAtHazard(0.01)) / STEP;
        return Double.isFinite(integral) ? Math.max(1, integral) : 1;
    }

    // Every family's hazard rises, falls, or rises and then falls, so over a range each cause's is least at an end.
    private double leastHazard(double far) {
        return -Math.expm1(Lists.sum(lifetime.causes(), cause -> {
            AgeCut own = new AgeCut(cause, period, oldest);
            return Math.log1p(-Math.min(own.hazard(oldest), own.hazard(far)));
        }));
    }

    double farAge() {
        double life = leastLife();
        double floor = Math.min(hazard(oldest), lifetime.survival(oldest * period) / timeBeyond(oldest) / MOST_STRETCH);
        double far = oldest;
        while (far < 1e9
                && timeBeyond(far) > NEGLIGIBLE * life
                && leastHazard(Math.ceil(1.2 * far)) >= floor * (1 - 1e-9)) {
            far = Math.ceil(1.2 * far);
        }
        return far;
    }

    double[] hazards() {
        double[] hazards =
                IntStream.rangeClosed(0, oldest).mapToDouble(this::hazard).toArray();
        hazards[oldest] = lifetime.wearsOut() ? hazards[oldest] : Math.min(hazards[oldest], leastHazard(farAge()));
        return hazards;
    }

    /** Returns the most failures in a period that the cut can add. */
    double addedFailures() {
        return lifetime.wearsOut()
                ? 0
                : Arrays.stream(hazards()).max().orElseThrow() * Math.min(1, timeBeyond(farAge()) / leastLife());
    }

    /** Returns the most that it can hide: one for each period spent at the last level. */
    double hiddenFailures() {
        double survival = lifetime.survival(oldest * period);
        return memoryless() || survival == 0 ? 0 : Math.min(1, survival / hazards()[oldest] / leastLife());
    }

    /** Returns whether a part of one age is all but sure not to reach another within so many periods, or while costs still count. */
    boolean outOfReach(double from, double to, int periods, Criterion criterion) {
        double further = lifetime.cumulativeHazard(to * period) - lifetime.cumulativeHazard(from * period);
        return to - from >= periods - 1.0
                || (to > from && !(Math.exp(-further) * criterion.discount(to - from) > UNREACHED));
    }

    /** Returns whether the cut changes nothing for a part of some age or younger, whatever the policy. */
    boolean harmless(double age, Criterion criterion) {
        return memoryless() || outOfReach(age + 1, oldest, criterion.periods(), criterion);
    }

    /** Returns the earliest cut, from this one on, that meets a test. It is one past the last allowed if none does. */
    AgeCut firstThat(Predicate<AgeCut> test) {
        return IntStream.rangeClosed(oldest, OLDEST)
                .mapToObj(this::at)
                .filter(test)
                .findFirst()
                .orElse(at(OLDEST + 1));
    }
}
