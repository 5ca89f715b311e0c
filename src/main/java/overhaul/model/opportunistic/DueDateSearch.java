package overhaul.model.opportunistic;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import overhaul.process.Choices;
import overhaul.run.Lists;
import overhaul.run.Run;

/**
 * Branch and bound over the stops of a schedule, where a replacement costs the same whenever it is made. Some best schedule
 * then stops only when a component is due, and replaces only what would not last until the next stop. So a stop has at most
 * one branch for each component: those that are due soonest, up to that one. The bound lets each component run out its lives.
 */
final class DueDateSearch {
    private static final long MOST_STEPS = 400_000_000;
    private static final int MOST_REMEMBERED = 1_000_000;

    /** Each stop is a level of recursion. */
    private static final int MOST_PERIODS = 2000;

    /** The periods in which the best schedule found replaces each component; empty until there is one. */
    List<BitSet> best = List.of();

    private final int[] lives;
    private final double[] costs;
    private final double setup;
    private final int periods;
    private final double[] worths;
    private final Run deadline;

    /** For each component and due date, what its latest possible replacements from then on count for. */
    private final double[][] latest;

    private final List<BitSet> current;
    private final Map<IntBuffer, Double> cheapest = new HashMap<>();
    private double least = Double.POSITIVE_INFINITY;
    private long steps;
    private boolean stopped;

    DueDateSearch(OpportunisticModel model, int[] lives, int periods, Run deadline) {
        this.lives = lives;
        this.periods = periods;
        this.deadline = deadline;
        costs = Lists.doubles(model.components(), each -> each.cost() + each.removalCost());
        setup = model.setupCost();
        worths = Lists.doubles(periods, period -> Math.pow(model.criterion().discount(1), period));
        latest = new double[lives.length][periods + 1];
        for (int i = 0; i < lives.length; i++) {
            for (int due = periods - 1; due >= 0; due--) {
                latest[i][due] = worths[due] + latest[i][Math.min(periods, due + lives[i])];
            }
        }
        current = Stream.generate(BitSet::new).limit(lives.length).toList();
    }

    static boolean applies(OpportunisticModel model, int periods) {
        Predicate<Component> plain =
                each -> each.correctiveCost() == each.cost() && each.behind().isEmpty();
        return model.mustReplaceFailed()
                && model.systemFailureCost() == 0
                && periods <= MOST_PERIODS
                && Lists.all(model.components(), plain);
    }

    /** Searches, and returns whether no schedule can be cheaper than the best one found. */
    boolean run() {
        visit(Arrays.stream(lives).map(life -> Math.min(periods, life)).toArray(), 0);
        return !stopped;
    }

    // A due date of `periods` stands for any after the horizon.
    private void visit(int[] due, double paid) {
        double parts = 0;
        double stops = 0;
        int now = periods;
        for (int i = 0; i < due.length; i++) {
            parts += costs[i] * latest[i][due[i]];
            stops = Math.max(stops, latest[i][due[i]]);
            now = Math.min(now, due[i]);
        }
        steps += due.length + 20;
        stopped = stopped || steps > MOST_STEPS || (!best.isEmpty() && deadline.passed());
        if (stopped
                || !Choices.beats(paid + parts + setup * stops, least)
                || cheapest.getOrDefault(IntBuffer.wrap(due), Double.POSITIVE_INFINITY) <= paid) {
            return;
        }
        if (now == periods) {
            least = paid;
            best = Lists.map(current, each -> (BitSet) each.clone());
            return;
        }
        if (cheapest.size() < MOST_REMEMBERED / (1 + due.length / 50)) {
            cheapest.put(IntBuffer.wrap(due.clone()), paid);
        }
        branch(due, now, paid);
    }

    private void branch(int[] due, int now, double paid) {
        int[] next = due.clone();
        double cost = paid + worths[now] * setup;
        for (int date = now, soonest = periods; date < soonest; ) {
            int following = periods;
            for (int i = 0; i < due.length; i++) {
                if (due[i] == date) {
                    next[i] = Math.min(periods, now + lives[i]);
                    soonest = Math.min(soonest, next[i]);
                    cost += worths[now] * costs[i];
                    current.get(i).set(now);
                }
                following = due[i] > date ? Math.min(following, due[i]) : following;
            }
            visit(next, cost);
            date = following;
        }
        current.forEach(each -> each.clear(now));
    }
}
