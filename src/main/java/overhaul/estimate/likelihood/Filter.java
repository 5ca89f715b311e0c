package overhaul.estimate.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import overhaul.model.wear.GainLaw;
import overhaul.model.wear.Gains;
import overhaul.run.Run;

/**
 * The forward filter: the probability of each leg of a log, given all before it.
 *
 * <p>A short log is followed leg by leg. For a long one, each start is followed once through every length of leg, and a
 * leg is then a mixture of those results, which costs far less than its steps would.
 */
final class Filter {
    /** A leg's probability is never put below this, so that a search has a figure to climb from. */
    static final double SEARCH_FLOOR = 1e-30;

    static final double EXACT_FLOOR = 1e-280;

    private final Timeline timeline;
    private final Gains gains;
    private final WearCloud cloud;

    private final double floor;
    private final Run deadline;

    /** For each start that has been followed, the outcome of each leg. The last two are the unknown starting wears. */
    private final List<Map<Timeline.Leg, Outcome>> followed = new ArrayList<>();

    /** The chances of the next starts, from the first that has any. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Outcome(int from, double[] chances) {
        static Outcome of(double[] all) {
            int from = 0;
            int to = all.length;
            while (from < to && all[from] == 0) {
                from++;
            }
            while (from < to && all[to - 1] == 0) {
                to--;
            }
            return new Outcome(from, Arrays.copyOfRange(all, from, to));
        }

        void addTo(double[] all, double weight) {
            for (int i = 0; i < chances.length; i++) {
                all[from + i] += weight * chances[i];
            }
        }
    }

    Filter(Timeline timeline, WearCloud cloud, double floor, Run deadline) {
        this.timeline = timeline;
        this.cloud = cloud;
        gains = cloud.gains;
        this.floor = floor;
        this.deadline = deadline;
    }

    /** Returns how many steps of a whole cloud a pass takes, if so many starts can occur. */
    static double steps(Timeline timeline, int starts) {
        // A cloud from one start is smaller than a mixture's, and most end before the longest leg does.
        return Math.min(timeline.steps, 0.4 * starts * timeline.longest());
    }

    /** Returns each leg's log-probability, asset after asset, unless the deadline passes first. */
    Optional<double[]> logProbabilities() {
        boolean alone = gains.levels(0) == 1 || gains.levels(1) == 1;
        boolean byStarts = steps(timeline, alone ? 1 : cloud.starts()) < timeline.steps;
        followed.addAll(Collections.nCopies(cloud.starts() + 2, Map.of()));
        double[] logs = new double[timeline.legs];
        int index = 0;
        for (Timeline.History history : timeline.histories) {
            int origin =
                    history.worn().isPresent() ? cloud.starts() + history.worn().getAsInt() : 0;
            double[] starts = {};
            for (Timeline.Leg leg : history.legs()) {
                starts = byStarts
                        ? mix(starts, origin, leg)
                        : follow(starts.length == 0 ? chances(origin) : starts, leg, () -> {});
                logs[index++] = FastMath.log(condition(starts, leg));
            }
            if (deadline.passed()) {
                return Optional.empty();
            }
        }
        return Optional.of(logs);
    }

    WearCloud cloud() {
        return cloud;
    }

    /** Returns the chance of each start at the beginning of a history. */
    double[] origin(Timeline.History history) {
        return chances(
                history.worn().isPresent() ? cloud.starts() + history.worn().getAsInt() : 0);
    }

    /** Follows the cloud through a leg, with a call after each step, and returns the chances of the next starts. */
    double[] follow(double[] starts, Timeline.Leg leg, Runnable afterStep) {
        cloud.begin(starts);
        for (int step = 0; step < leg.steps(); step++) {
            if (cloud.alive() < floor || deadline.passed()) {
                return new double[cloud.starts()];
            }
            cloud.step();
            afterStep.run();
        }
        return cloud.after(leg);
    }

    /** Scales the next starts' chances to sum to 1, and returns the leg's probability. */
    double condition(double[] starts, Timeline.Leg leg) {
        double probability = StatUtils.sum(starts);
        if (probability < floor) {
            // The model cannot explain the leg, so nothing is known of the part that was kept.
            int kept = leg.first() == Timeline.Fate.KEPT
                    ? cloud.starts()
                    : leg.second() == Timeline.Fate.KEPT ? cloud.starts() + 1 : 0;
            System.arraycopy(chances(kept), 0, starts, 0, starts.length);
            return floor;
        }
        Arrays.setAll(starts, start -> starts[start] / probability);
        return probability;
    }

    private double[] mix(double[] starts, int origin, Timeline.Leg leg) {
        double[] next = new double[cloud.starts()];
        if (starts.length == 0) {
            add(origin, leg, 1, next);
        }
        for (int start = 0; start < starts.length; start++) {
            if (starts[start] > cloud.tail) {
                add(start, leg, starts[start], next);
            }
        }
        return next;
    }

    private void add(int start, Timeline.Leg leg, double weight, double[] next) {
        if (followed.get(start).isEmpty()) {
            followed.set(start, followAllLegs(start));
        }
        Objects.requireNonNull(followed.get(start).get(leg)).addTo(next, weight);
    }

    private Map<Timeline.Leg, Outcome> followAllLegs(int start) {
        Map<Timeline.Leg, Outcome> outcomes = new HashMap<>();
        cloud.begin(chances(start));
        int step = 0;
        for (Timeline.Leg leg : timeline.distinct) {
            for (; step < leg.steps() && cloud.alive() >= floor && !deadline.passed(); step++) {
                cloud.step();
            }
            outcomes.put(leg, Outcome.of(step == leg.steps() ? cloud.after(leg) : new double[0]));
        }
        return outcomes;
    }

    private double[] chances(int start) {
        double[] chances = new double[cloud.starts()];
        if (start < chances.length) {
            chances[start] = 1;
        } else {
            int part = start - chances.length;
            double[] stays = stays(part);
            System.arraycopy(stays, 0, chances, part == 0 ? 0 : gains.levels(0), stays.length);
        }
        return chances;
    }

    // A part met at a random moment is at each level in proportion to the time that a life spends there.
    private double[] stays(int part) {
        int other = gains.levels(1 - part) / 2;
        double[] arrivals = new double[gains.levels(part) + 1];
        double[] stays = new double[gains.levels(part)];
        arrivals[0] = 1;
        for (int level = 0; level < stays.length; level++) {
            GainLaw law = part == 0 ? gains.law(0, level, other) : gains.law(1, other, level);
            stays[level] = law.atLeast(1) > 0 ? arrivals[level] / law.atLeast(1) : arrivals[level];
            law.spread(stays[level], level, arrivals);
        }
        return MathArrays.normalizeArray(stays, 1);
    }
}
