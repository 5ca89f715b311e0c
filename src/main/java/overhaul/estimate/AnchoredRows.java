package overhaul.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import overhaul.program.IntegerProgram;
import overhaul.run.Lists;

/**
 * The rows of the {@code anchored} objective, exact or relaxed.
 *
 * <p>Exactly, each period has both wears and both gains, and a flag k of a replacement says that it is missed by k
 * periods or more, at a cost of k^2 - (k - 1)^2.
 *
 * <p>The relaxation drops the tables from the longer legs and keeps what any tables imply. A leg begins with one part
 * new, so the other's wear orders all such legs: one that starts more worn is as worn, and wears as fast, in every
 * period, and legs that start alike stay alike. A log whose like starts have unlike outcomes then has a positive bound,
 * however many modes there are.
 */
final class AnchoredRows {
    /** Both parts' variables at one moment. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Moment(int[] wears, int[] gains) {}

    /** The set of parts that are new at a leg's start, and its moments by their period within it. */
    private record Leg(int fresh, NavigableMap<Integer, Moment> moments) {}

    private final FitProblem problem;
    private final IntegerProgram program;
    private final RateVariables tables;
    private final IntegerProgram.Row total;
    private final int greatestMiss;
    private final List<Leg> legs = new ArrayList<>();

    /** Takes the row that sums the error, and the cutoff on that. */
    AnchoredRows(
            FitProblem problem, IntegerProgram program, RateVariables tables, IntegerProgram.Row total, double cutoff) {
        this.problem = problem;
        this.program = program;
        this.tables = tables;
        this.total = total;
        greatestMiss = (int) Math.sqrt(Math.max(0, cutoff));
    }

    void addExact() {
        addLegs(Integer.MAX_VALUE);
    }

    /** Adds the relaxation in which only legs of up to so many periods follow the tables. */
    void addRelaxed(int longestTabled) {
        addLegs(longestTabled);
        for (int i = 0; i < legs.size(); i++) {
            for (int j = 0; j < i; j++) {
                order(legs.get(i), legs.get(j));
            }
        }
    }

    private void addLegs(int longestTabled) {
        // Legs are compared where the shorter one ends, so a leg without tables needs only those moments.
        NavigableSet<Integer> ends = problem.tracks.stream()
                .flatMapToInt(track -> Arrays.stream(track.anchors.periods))
                .flatMap(periods -> IntStream.of(0, Math.max(0, periods - 1), periods))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
        for (int track = 0; track < problem.tracks.size(); track++) {
            Anchors anchors = problem.tracks.get(track).anchors;
            int[] wears = {tables.startWear(track, 0), tables.startWear(track, 1)};
            int fresh = (wears[0] == IntegerProgram.TRUE ? 1 : 0) | (wears[1] == IntegerProgram.TRUE ? 2 : 0);
            List<NavigableMap<Integer, Integer>> lives = List.of(new TreeMap<>(), new TreeMap<>());
            for (int index = 0, now = 0; index < anchors.periods.length; now += anchors.periods[index++]) {
                int periods = anchors.periods[index];
                boolean tabled = periods <= longestTabled;
                Collection<Integer> moments =
                        tabled ? IntStream.rangeClosed(0, periods).boxed().toList() : ends.headSet(periods, true);
                Leg leg = addLeg(fresh, wears, moments, tabled);
                Moment end = leg.moments().lastEntry().getValue();
                fresh = anchors.replaced[index];
                for (int part = 0; part < 2; part++) {
                    for (Map.Entry<Integer, Moment> moment : leg.moments().entrySet()) {
                        lives.get(part)
                                .put(now + moment.getKey(), moment.getValue().wears()[part]);
                    }
                    if ((anchors.scored[index] >> part & 1) != 0) {
                        score(part, end, lives.get(part));
                    }
                    wears[part] = (fresh >> part & 1) == 0 ? end.wears()[part] : IntegerProgram.TRUE;
                    if ((fresh >> part & 1) != 0) {
                        lives.get(part).clear();
                    }
                }
            }
        }
    }

    private Leg addLeg(int fresh, int[] startWears, Collection<Integer> periods, boolean tabled) {
        NavigableMap<Integer, Moment> moments = new TreeMap<>();
        for (int period : periods) {
            String[] at = {"_" + (legs.size() + 1) + "_1_" + period, "_" + (legs.size() + 1) + "_2_" + period};
            Map.Entry<Integer, Moment> last = moments.lastEntry();
            IntToLongFunction most = part -> program.highest(startWears[part]) + (long) period * problem.maxRate;
            IntUnaryOperator wear = part -> program.variable("wear" + at[part], 1, most.applyAsLong(part), 0);
            int[] wears = last == null ? startWears.clone() : Lists.ints(2, wear);
            int[] gains = tabled
                    ? tables.gains(wears, at)
                    : Lists.ints(2, part -> program.variable("gain" + at[part], 1, problem.maxRate, 0));
            Moment moment = new Moment(wears, gains);
            for (int part = 0; last != null && part < 2; part++) {
                advance(part, last.getValue(), moment, period - last.getKey());
            }
            moments.put(period, moment);
        }
        legs.add(new Leg(fresh, moments));
        return legs.get(legs.size() - 1);
    }

    // The first of the periods between two moments has the earlier gain; in monotone tables the rest lie between the
    // two.
    private void advance(int part, Moment from, Moment to, int periods) {
        Supplier<IntegerProgram.Row> further = () -> program.when()
                .plus(1, to.wears()[part])
                .plus(-1, from.wears()[part])
                .plus(-1, from.gains()[part]);
        if (periods == 1) {
            further.get().equalTo(0);
        } else if (problem.monotone) {
            further.get().plus(1.0 - periods, from.gains()[part]).atLeast(0);
            further.get().plus(1.0 - periods, to.gains()[part]).atMost(0);
        } else {
            further.get().atLeast(periods - 1.0);
            further.get().atMost((periods - 1.0) * problem.maxRate);
        }
        if (problem.monotone) {
            program.when()
                    .plus(1, to.gains()[part])
                    .plus(-1, from.gains()[part])
                    .atLeast(0);
        }
    }

    // To be missed by less than k, a part must reach its limit within k - 1 more periods, and not have k periods ago.
    private void score(int part, Moment end, NavigableMap<Integer, Integer> life) {
        for (int k = 1; k <= greatestMiss + 1; k++) {
            int missed = k > greatestMiss
                    ? IntegerProgram.FALSE
                    : program.variable("missed_" + legs.size() + "_" + (part + 1) + "_" + k, 0, 1, 2.0 * k - 1);
            if (k <= greatestMiss) {
                total.plus(2.0 * k - 1, missed);
            }
            program.when(~missed)
                    .plus(1, end.wears()[part])
                    .plus(k - 1.0, end.gains()[part])
                    .atLeast(problem.limit(part));
            Map.Entry<Integer, Integer> earlier = life.floorEntry(life.lastKey() - k);
            if (earlier != null) {
                program.when(~missed).plus(1, earlier.getValue()).atMost(problem.limit(part) - 1.0);
            }
        }
    }

    private void order(Leg one, Leg other) {
        int fresh = one.fresh() & other.fresh();
        if (fresh == 0) {
            return;
        }
        int worn = fresh == 2 ? 0 : 1;
        int above = atLeast(start(one, worn), start(other, worn));
        int below = atLeast(start(other, worn), start(one, worn));
        program.imply(above, ~below);
        int end = Math.min(one.moments().lastKey(), other.moments().lastKey());
        for (int period = Math.max(0, end - 1); period <= end; period++) {
            Moment first = Objects.requireNonNull(one.moments().get(period));
            Moment second = Objects.requireNonNull(other.moments().get(period));
            for (int part = 0; part < 2; part++) {
                follow(above, below, first.wears()[part], second.wears()[part]);
                if (period == end) {
                    follow(above, below, first.gains()[part], second.gains()[part]);
                }
            }
        }
    }

    private static int start(Leg leg, int part) {
        return leg.moments().firstEntry().getValue().wears()[part];
    }

    private int atLeast(int variable, int other) {
        int holds = program.flag("ordered");
        program.when(holds).plus(1, variable).plus(-1, other).atLeast(0);
        program.when(~holds).plus(1, variable).plus(-1, other).atMost(-1);
        return holds;
    }

    // Without monotone tables only equal starts imply anything.
    private void follow(int above, int below, int variable, int other) {
        program.when(above, problem.monotone ? IntegerProgram.TRUE : below)
                .plus(1, variable)
                .plus(-1, other)
                .atLeast(0);
        program.when(below, problem.monotone ? IntegerProgram.TRUE : above)
                .plus(1, variable)
                .plus(-1, other)
                .atMost(0);
    }
}
