package overhaul.estimate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import overhaul.run.Lists;
import overhaul.run.Memory;

/**
 * When each of a part's replacements can fall, if the whole error is to stay within a cutoff. These ranges set the
 * horizon of the integer program, so a lower cutoff makes it both smaller and tighter.
 */
final class EventWindows {
    /** The least and the most that each replacement's scored value, an interval or a time, can be. */
    final int[] least;

    final int[] most;

    /** The first and the last period in which each replacement can fall. */
    final int[] earliest;

    final int[] latest;

    private final ReplayTarget track;
    private final int part;
    private final double slack;

    /** Takes the error that may be spent beyond the problem's floor. */
    EventWindows(FitProblem problem, ReplayTarget track, int part, double slack) {
        this.track = track;
        this.part = part;
        this.slack = slack;
        int count = track.count(part);
        least = new int[count];
        most = new int[count];
        earliest = new int[count];
        latest = new int[count];
        int longestLife = problem.limit(part) - 1;
        long first = 0;
        long last = 0;
        for (int n = 0; n < count; n++) {
            int shortestLife = n == 0 && track.wornPart == part ? 1 : (longestLife - 1) / problem.maxRate + 1;
            long lowest = problem.gaps ? shortestLife : first + shortestLife;
            long highest = problem.gaps ? longestLife : last + longestLife;
            least[n] = (int) Math.max(lowest, track.reach(part, n, slack, -1));
            most[n] = (int) Math.min(Memory.LARGEST_ARRAY, Math.min(highest, track.reach(part, n, slack, 1)));
            first = problem.gaps ? Math.max(first + least[n], extremeSum(n, -1)) : least[n];
            last = problem.gaps ? Math.min(last + most[n], extremeSum(n, 1)) : most[n];
            earliest[n] = (int) Math.min(Memory.LARGEST_ARRAY, first);
            latest[n] = (int) Math.min(Memory.LARGEST_ARRAY, last);
        }
    }

    boolean empty() {
        return Lists.any(least.length, n -> least[n] > most[n] || earliest[n] > latest[n]);
    }

    /** Returns both parts' windows on a track. */
    static List<EventWindows> of(FitProblem problem, int track, double cutoff) {
        double slack = cutoff + FitProblem.rounding(cutoff) - problem.floor;
        return Lists.indexed(2, part -> new EventWindows(problem, problem.tracks.get(track), part, slack));
    }

    /** Returns the last period in which a scored replacement can fall. */
    static int horizon(List<EventWindows> parts) {
        return parts.stream()
                .flatMapToInt(part -> Arrays.stream(part.latest))
                .max()
                .orElse(0);
    }

    // The errors are convex, so stretching whichever interval is cheapest, a period at a time, goes furthest.
    private long extremeSum(int upTo, int direction) {
        long[] values = IntStream.rangeClosed(0, upTo)
                .mapToLong(n -> track.ideal(part, n))
                .toArray();
        IntToDoubleFunction step = n -> track.error(part, n, values[n] + direction) - track.error(part, n, values[n]);
        PriorityQueue<Integer> cheapest = new PriorityQueue<>(Comparator.comparingDouble(step::applyAsDouble));
        IntPredicate hasRoom = n -> direction > 0 ? values[n] < most[n] : values[n] > least[n];
        IntStream.rangeClosed(0, upTo).filter(hasRoom).forEach(cheapest::add);
        for (double left = slack; !cheapest.isEmpty() && step.applyAsDouble(cheapest.element()) <= left; ) {
            int n = cheapest.remove();
            left -= step.applyAsDouble(n);
            values[n] += direction;
            if (hasRoom.test(n)) {
                cheapest.add(n);
            }
        }
        return Arrays.stream(values).sum();
    }
}
