package overhaul.estimate;

import java.util.stream.IntStream;

/**
 * The simulation of the paper's figure 1: run both parts to their limits under candidate rates, and sum the squared
 * differences from the log. An anchored replay replaces them when the log does, and sums the squared misses. One instance serves one thread.
 *
 * <p>Just after a replacement one part is new, so the state is the other's wear. The leg from each such state to the
 * next replacement is simulated once a replay; a long log soon only repeats legs.
 */
final class Replay {

    private final FitProblem problem;

    /** The last replay that stood in each cell, by the index of the cell's first rate. */
    private final long[] visitedIn;

    private long replays;

    /** For each leg, by its starting state: the replay that simulated it, its periods and the wears it ends with. */
    private final long[] legReplay;

    /** An anchored leg also has a length, so those share the slots by a hash of this key. */
    private final long[] legKey;

    private final double[] legPeriods;
    private final int[] legFirst;
    private final int[] legSecond;

    Replay(FitProblem problem) {
        this.problem = problem;
        visitedIn = new long[problem.rates];
        legReplay = new long[problem.limit(0) + problem.limit(1)];
        legKey = new long[legReplay.length];
        legPeriods = new double[legReplay.length];
        legFirst = new int[legReplay.length];
        legSecond = new int[legReplay.length];
    }

    long replays() {
        return replays;
    }

    /** Returns whether the last replay used a rate. */
    boolean used(int variable) {
        return visitedIn[variable & ~1] == replays;
    }

    double error(int[] candidate) {
        return error(candidate, Double.POSITIVE_INFINITY);
    }

    /** Returns the error, or stops early and returns a part of it that is already above the cutoff. */
    double error(int[] candidate, double cutoff) {
        replays++;
        double error = 0;
        for (int track = 0; track < problem.tracks.size() && error <= cutoff; track++) {
            error = addTrack(candidate, track, error, cutoff);
        }
        return error;
    }

    /** Sets each unknown starting wear to its best value for the candidate's rates. */
    void settleStarts(int[] candidate) {
        if (problem.variables == problem.rates) {
            return;
        }
        // The rates stay the same throughout, so all of this shares one replay's legs.
        replays++;
        for (int variable = problem.rates; variable < problem.variables; variable++) {
            int best = 1;
            double least = Double.POSITIVE_INFINITY;
            for (candidate[variable] = 1; candidate[variable] <= problem.highest(variable); candidate[variable]++) {
                double error = addTrack(candidate, variable - problem.rates, 0, least);
                best = error < least ? candidate[variable] : best;
                least = Math.min(least, error);
            }
            candidate[variable] = best;
        }
    }

    private double addTrack(int[] candidate, int index, double before, double cutoff) {
        if (problem.anchored) {
            return addAnchored(candidate, index, before, cutoff, (part, miss) -> {});
        }
        ReplayTarget track = problem.tracks.get(index);
        SquaredError[] firstErrors = track.errors[0];
        SquaredError[] secondErrors = track.errors[1];
        int firstScored = track.count(0);
        int secondScored = track.count(1);
        int firstLimit = problem.offsets[0].length;
        int secondLimit = problem.offsets[1].length;
        int first = problem.startWear(candidate, index, 0);
        int second = problem.startWear(candidate, index, 1);
        int firstCount = 0;
        int secondCount = 0;
        double firstClock = 0;
        double secondClock = 0;
        double kept = problem.gaps ? 0 : 1;
        double error = before;
        while ((firstCount < firstScored || secondCount < secondScored) && error <= cutoff) {
            int leg = first - second + secondLimit;
            if (legReplay[leg] != replays) {
                simulate(candidate, leg, first, second);
            }
            firstClock += legPeriods[leg];
            secondClock += legPeriods[leg];
            first = legFirst[leg];
            second = legSecond[leg];
            if (first >= firstLimit) {
                error += firstCount < firstScored ? firstErrors[firstCount].at(firstClock) : 0;
                firstCount++;
                firstClock *= kept;
                first = 1;
            }
            if (second >= secondLimit) {
                error += secondCount < secondScored ? secondErrors[secondCount].at(secondClock) : 0;
                secondCount++;
                secondClock *= kept;
                second = 1;
            }
        }
        return error;
    }

    /** Hears each scored miss of an anchored replay. */
    @FunctionalInterface
    private interface Misses {
        void add(int part, int miss);
    }

    private double addAnchored(int[] candidate, int index, double before, double cutoff, Misses misses) {
        Anchors anchors = problem.tracks.get(index).anchors;
        int firstLimit = problem.offsets[0].length;
        int secondLimit = problem.offsets[1].length;
        int first = problem.startWear(candidate, index, 0);
        int second = problem.startWear(candidate, index, 1);
        double error = before;
        for (int leg = 0; leg < anchors.periods.length && error <= cutoff; leg++) {
            int slot = Math.floorMod(31 * (first - second) + anchors.periods[leg], legReplay.length);
            long key = (long) (first - second) << 32 | anchors.periods[leg];
            if (legReplay[slot] != replays || legKey[slot] != key) {
                follow(candidate, slot, first, second, anchors.periods[leg]);
                legKey[slot] = key;
            }
            first = legFirst[slot];
            second = legSecond[slot];
            int cell = problem.cell(first, second);
            visitedIn[cell] = replays;
            for (int part = 0; part < 2; part++) {
                if ((anchors.scored[leg] >> part & 1) != 0) {
                    int miss = Anchors.miss(
                            part == 0 ? first : second, candidate[cell + part], part == 0 ? firstLimit : secondLimit);
                    error += (double) miss * miss;
                    misses.add(part, miss);
                }
            }
            first = (anchors.replaced[leg] & 1) == 0 ? first : 1;
            second = (anchors.replaced[leg] & 2) == 0 ? second : 1;
        }
        return error;
    }

    private void follow(int[] candidate, int slot, int firstWear, int secondWear, int periods) {
        int first = firstWear;
        int second = secondWear;
        for (int period = 0; period < periods; period++) {
            int cell = problem.cell(first, second);
            visitedIn[cell] = replays;
            first = Anchors.advanced(first, candidate[cell], problem.offsets[0].length);
            second = Anchors.advanced(second, candidate[cell + 1], problem.offsets[1].length);
        }
        legReplay[slot] = replays;
        legFirst[slot] = first;
        legSecond[slot] = second;
    }

    /** Returns by how many periods a track's part is late at each of its replacements, in an anchored replay. */
    int[] misses(int[] candidate, int track, int part) {
        replays++;
        IntStream.Builder misses = IntStream.builder();
        addAnchored(candidate, track, 0, Double.POSITIVE_INFINITY, (which, miss) -> {
            if (which == part) {
                misses.add(miss);
            }
        });
        return misses.build().toArray();
    }

    /** Returns the times at which a track's part is replaced, as many as are scored. */
    long[] times(int[] candidate, int track, int part) {
        replays++;
        long[] times = new long[problem.tracks.get(track).count(part)];
        int first = problem.startWear(candidate, track, 0);
        int second = problem.startWear(candidate, track, 1);
        long time = 0;
        for (int n = 0; n < times.length; ) {
            int leg = first - second + problem.limit(1);
            simulate(candidate, leg, first, second);
            time += (long) legPeriods[leg];
            first = legFirst[leg] >= problem.limit(0) ? 1 : legFirst[leg];
            second = legSecond[leg] >= problem.limit(1) ? 1 : legSecond[leg];
            if ((part == 0 ? first : second) == 1) {
                times[n++] = time;
            }
        }
        return times;
    }

    private void simulate(int[] candidate, int leg, int firstWear, int secondWear) {
        int[] firstOffsets = problem.offsets[0];
        int[] secondOffsets = problem.offsets[1];
        int first = firstWear;
        int second = secondWear;
        int periods = 0;
        do {
            int cell = firstOffsets[first] + secondOffsets[second];
            visitedIn[cell] = replays;
            first += candidate[cell];
            second += candidate[cell + 1];
            periods++;
        } while (first < firstOffsets.length && second < secondOffsets.length);
        legReplay[leg] = replays;
        legPeriods[leg] = periods;
        legFirst[leg] = first;
        legSecond[leg] = second;
    }
}
