package overhaul.model.hidden;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import overhaul.run.Lists;
import overhaul.run.Probabilities;

/** Follows the grid's own policy, and measures how much each split that it meets takes from the value. */
final class Exploration {
    private static final int CONTEXTS_OF_AN_ARRIVAL = 48;
    private static final int CONTEXTS_OF_A_SET = 400;
    private static final int LARGEST_BATCH = 256;
    private static final double WORK_OF_A_MOVE = 150;

    /**
     * An arrival that the policy meets.
     *
     * @param loss how much higher its value would be with a point of its own, after one backup
     */
    record Met(int group, Arrival arrival, double visits, double loss) {}

    private record Visit(Arrival arrival, Arrival.Context context) {}

    /** An even sample of all the contexts that it is offered. */
    private static final class Reservoir {
        final List<Arrival.Context> kept = new ArrayList<>();
        int offered;

        void offer(Arrival.Context context, int most, SplittableRandom random) {
            int place = random.nextInt(++offered);
            if (kept.size() < most) {
                kept.add(context);
                Collections.swap(kept, place, kept.size() - 1);
            } else if (place < most) {
                kept.set(place, context);
            }
        }
    }

    private final BeliefGrid grid;
    private final HiddenPlant plant;
    private final Lookahead lookahead;
    private final SplittableRandom random;
    private final Map<Long, Lookahead.Ranking> decisions = new ConcurrentHashMap<>();
    private final Map<Arrival, Reservoir> met = new LinkedHashMap<>();
    private final List<Reservoir> bySet;

    Exploration(BeliefGrid grid, Lookahead lookahead, SplittableRandom random) {
        this.grid = grid;
        this.lookahead = lookahead;
        this.random = random;
        plant = grid.plant;
        bySet = Lists.map(grid.sets, any -> new Reservoir());
    }

    /** Does about so much work, and leaves each arrival a sample of its contexts. */
    List<Met> run(double budget) {
        double moving = 0;
        double spent = 0;
        for (int episodes = 0, batch = 4; spent < budget / 2 && !grid.deadline.passed(); ) {
            long[] seeds = random.longs(batch).toArray();
            for (List<Visit> episode : grid.workers.map(batch, i -> episode(new SplittableRandom(seeds[i])))) {
                episode.forEach(this::count);
                moving += WORK_OF_A_MOVE * episode.size();
            }
            episodes += batch;
            spent = moving + deciding();
            batch = (int) Math.max(4, Math.min(Math.min(LARGEST_BATCH, episodes), episodes * (budget / 2 / spent - 1)));
        }
        met.forEach((arrival, sample) -> arrival.contexts = sample.kept);
        IntStream.range(0, bySet.size()).forEach(group -> grid.sets.get(group).contexts = bySet.get(group).kept);
        List<Arrival> split = Lists.filter(met.keySet(), arrival -> arrival.split.points().length > 1);
        double each = 2 * deciding() / Math.max(1, decisions.size());
        double effort = budget / 2 / each / Lists.sum(split, arrival -> Math.sqrt(visits(arrival)));
        ToIntFunction<Arrival> tries =
                arrival -> (int) Math.min(arrival.contexts.size(), Math.ceil(effort * Math.sqrt(visits(arrival))));
        List<Met> measured = grid.workers.mapUntil(
                grid.deadline, 0, split.size(), i -> measure(split.get(i), tries.applyAsInt(split.get(i))));
        grid.work += moving + deciding() + each * Lists.sum(split, tries::applyAsInt);
        return measured;
    }

    // Whole numbers add up alike in any order.
    private double deciding() {
        return (double) decisions.values().stream()
                .mapToLong(ranking -> (long) ranking.work())
                .sum();
    }

    private int visits(Arrival arrival) {
        return Objects.requireNonNull(met.get(arrival)).offered;
    }

    private void count(Visit visit) {
        met.computeIfAbsent(visit.arrival(), any -> new Reservoir())
                .offer(visit.context(), CONTEXTS_OF_AN_ARRIVAL, random);
        bySet.get(plant.group[visit.context().member()]).offer(visit.context(), CONTEXTS_OF_A_SET, random);
    }

    // An episode ends with the chance that the discount takes, so that each visit counts alike.
    private List<Visit> episode(SplittableRandom luck) {
        List<Visit> visits = new ArrayList<>();
        Arrival[] arrivals = grid.starts.toArray(Arrival[]::new);
        for (int stage = 0; stage < plant.criterion.stages() && !grid.deadline.passed(); stage = plant.after(stage)) {
            int[] points = Lists.ints(plant.size, member -> arrivals[member].split.draw(luck));
            order(points, arrivals);
            for (int member = 0; member < plant.size; member++) {
                visits.add(new Visit(arrivals[member], new Arrival.Context(stage, member, points)));
            }
            if (luck.nextDouble() > Math.min(plant.discount, plant.criterion.hasHorizon() ? 1 : 0.999)) {
                break;
            }
            int[] actions = decide(stage, points).actions();
            for (int member = 0; member < plant.size; member++) {
                BeliefSet set = grid.setOf(member);
                List<Arrival> readings = set.arrivals.get(set.row(points[member], actions[member]));
                arrivals[member] = readings.get(
                        Probabilities.pick(Lists.doubles(readings, each -> each.chance), luck.nextDouble()));
            }
        }
        return visits;
    }

    // Like members are put in the layout's order, so that one decision serves all their orders.
    private void order(int[] points, Arrival[] arrivals) {
        for (int member = 1; member < plant.size; member++) {
            for (int i = member; i > 0 && plant.following[i - 1] > 0 && points[i - 1] < points[i]; i--) {
                int point = points[i];
                points[i] = points[i - 1];
                points[i - 1] = point;
                Collections.swap(Arrays.asList(arrivals), i, i - 1);
            }
        }
    }

    private double[][] beliefs(int[] points) {
        return Lists.rows(plant.size, member -> grid.setOf(member).points.get(points[member]));
    }

    private Lookahead.Option decide(int stage, int[] points) {
        long key = (long) grid.layout.index(points) * grid.values.length + stage;
        Lookahead.Ranking known = decisions.get(key);
        if (known == null) {
            known = lookahead.rank(stage, beliefs(points), points, 1);
            decisions.put(key, known);
        }
        return known.best();
    }

    private Met measure(Arrival arrival, int tries) {
        double loss = 0;
        for (Arrival.Context context : Lists.head(arrival.contexts, tries)) {
            double[] values = grid.values[context.stage()];
            int[] points = context.points().clone();
            // What a backup would add in any case is no loss of the split.
            loss -= decide(context.stage(), context.points()).value() - values[grid.layout.index(points)];
            double[][] beliefs = beliefs(points);
            beliefs[context.member()] = arrival.belief;
            points[context.member()] = -1;
            loss += lookahead.rank(context.stage(), beliefs, points, 1).best().value();
            for (int i = 0; i < arrival.split.points().length; i++) {
                points[context.member()] = arrival.split.points()[i];
                loss -= arrival.split.weights()[i] * values[grid.layout.index(points)];
            }
        }
        return new Met(
                plant.group[arrival.contexts.get(0).member()], arrival, visits(arrival), Math.max(0, loss / tries));
    }
}
