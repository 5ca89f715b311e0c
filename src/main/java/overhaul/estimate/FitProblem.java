package overhaul.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.Reach;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.ReplacementLog.Asset;
import overhaul.model.wear.WearHistory;
import overhaul.run.LimitException;
import overhaul.run.Lists;

/**
 * An estimation problem as numbers. A candidate is one array: the two parts' rates cell by cell, row after row, then
 * the unknown starting wear of each track that has one.
 */
final class FitProblem {
    /** Worn parts wear faster than their mean; three times it covers the paper's tables. */
    private static final int DEFAULT_RATE_MULTIPLE = 3;

    final WearHistory history;
    final int rows;
    final int columns;
    final int maxRate;
    final boolean monotone;
    /** Whether the tracks hold intervals, and not times. */
    final boolean gaps;

    /** Whether the parts are replaced when the log says, and not when they reach their limits. */
    final boolean anchored;

    final List<ReplayTarget> tracks;

    /** How many of the variables are rates. */
    final int rates;

    final int variables;

    /** The error that no tables can avoid. */
    final double floor;

    /** Whether every error is a whole number. */
    private final boolean whole;

    /** For each part and wear, its share of the index of the cell's first rate. */
    final int[][] offsets = new int[2][];

    FitProblem(WearHistory history) {
        this(
                withinReach(history),
                history.options().modes().orElseThrow(),
                history.options().modes().orElseThrow());
    }

    FitProblem(WearHistory history, int rows, int columns) {
        this(history, rows, columns, tracks(history));
    }

    private FitProblem(WearHistory history, int rows, int columns, List<ReplayTarget> tracks) {
        this.tracks = tracks;
        this.history = history;
        this.rows = rows;
        this.columns = columns;
        FitOptions options = history.options();
        maxRate = options.maxRate().orElseGet(() -> Math.max(defaultMaxRate(0), defaultMaxRate(1)));
        monotone = options.monotone();
        gaps = options.objective() != FitOptions.Objective.TIMES;
        anchored = options.objective() == FitOptions.Objective.ANCHORED;
        rates = 2 * rows * columns;
        variables = rates + (int) Lists.count(tracks, track -> track.wornPart >= 0);
        whole = anchored || Lists.all(tracks, ReplayTarget::whole);
        floor = anchored ? 0 : Lists.sum(tracks, ReplayTarget::floor);
        offsets[0] =
                Lists.ints(limit(0), wear -> index(0, history.system().part(0).mode(wear, rows), 0));
        offsets[1] = Lists.ints(
                limit(1), wear -> index(0, 0, history.system().part(1).mode(wear, columns)));
    }

    private static WearHistory withinReach(WearHistory history) {
        Reach.objectionToWholeRates(history).ifPresent(reason -> {
            throw new LimitException(reason
                    + (Reach.objectionToAnyRates(history).isEmpty() ? " The likelihood method needs neither." : ""));
        });
        return history;
    }

    // Those with an unknown start come first, so that a track's number is also its starting wear's.
    private static List<ReplayTarget> tracks(WearHistory history) {
        List<Asset> assets = history.log().assets();
        List<Asset> fromNew = Lists.filter(assets, asset -> asset.wornAtStart().isEmpty());
        Predicate<ReplacementLog.Asset> startsWorn =
                asset -> asset.wornAtStart().isPresent();
        boolean apart = fromNew.isEmpty() || history.options().objective() == FitOptions.Objective.ANCHORED;
        return Stream.concat(
                        assets.stream().filter(startsWorn).map(List::of),
                        apart ? fromNew.stream().map(List::of) : Stream.of(fromNew))
                .map(group -> new ReplayTarget(group, history.options().objective()))
                .toList();
    }

    /** Returns the problem of fitting the first so many periods, taking the tracks one after another. */
    FitProblem firstPeriods(double periods) {
        List<ReplayTarget> prefixes = new ArrayList<>();
        double left = periods;
        for (ReplayTarget track : tracks) {
            boolean fits = left > track.length() + 1;
            prefixes.add(fits ? track : track.prefix(track.countBy(0, left, gaps), track.countBy(1, left, gaps)));
            left -= track.length();
        }
        return new FitProblem(history, rows, columns, prefixes);
    }

    /** Returns the problem of fitting the first share of each part's records on each track. */
    FitProblem firstShare(double share) {
        Function<ReplayTarget, ReplayTarget> shortened =
                track -> track.prefix((int) Math.ceil(share * track.count(0)), (int) Math.ceil(share * track.count(1)));
        List<ReplayTarget> prefixes = Lists.map(tracks, shortened);
        return new FitProblem(history, rows, columns, prefixes);
    }

    /** Returns the same problem with an objective whose errors are those of intervals. */
    FitProblem byIntervals() {
        return anchored ? this : under(FitOptions.Objective.GAPS);
    }

    FitProblem under(FitOptions.Objective objective) {
        FitOptions options = history.options();
        WearHistory other = history.withOptions(new FitOptions(
                options.modes(), options.maxRate(), monotone, objective, options.effort(), options.use()));
        return new FitProblem(other, rows, columns);
    }

    /** Returns the problem of fitting each track up to the moment at which one of its parts has no more records. */
    FitProblem whileBothLast() {
        return new FitProblem(history, rows, columns, Lists.map(tracks, ReplayTarget::whileBothLast));
    }

    /** Returns the problem of fitting the intervals of its one track with a replay that repeats. */
    FitProblem folded(Fold fold) {
        return new FitProblem(history, rows, columns, List.of(tracks.get(0).folded(fold)));
    }

    /** Returns whether every logged time is a whole period. */
    boolean wholeTimes() {
        return history.log().assets().stream()
                .flatMap(asset -> Stream.concat(asset.first().stream(), asset.second().stream()))
                .allMatch(time -> time == Math.rint(time));
    }

    /** Returns the index of the first rate of the cell in which two wears stand; past a limit is the last mode. */
    int cell(int firstWear, int secondWear) {
        return offsets[0][Math.min(firstWear, offsets[0].length - 1)]
                + offsets[1][Math.min(secondWear, offsets[1].length - 1)];
    }

    private int defaultMaxRate(int part) {
        return (int) Math.min(limit(part) - 1, Math.ceil(DEFAULT_RATE_MULTIPLE * meanRate(part)));
    }

    /** Returns the constant rate that gives a part its usual life. */
    double meanRate(int part) {
        return (limit(part) - 1) / history.log().usualInterval(part);
    }

    int limit(int part) {
        return history.system().part(part).limit();
    }

    int index(int part, int row, int column) {
        return 2 * (row * columns + column) + part;
    }

    /** Returns whose rate a variable is. With {@link #row} and {@link #column}, it undoes {@link #index}. */
    int part(int variable) {
        return variable % 2;
    }

    int row(int variable) {
        return variable / 2 / columns;
    }

    int column(int variable) {
        return variable / 2 % columns;
    }

    /** Returns the highest value of a variable; the lowest is always 1. */
    int highest(int variable) {
        return variable < rates ? maxRate : limit(tracks.get(variable - rates).wornPart) - 1;
    }

    /** Returns a part's wear at the start of a track. */
    int startWear(int[] candidate, int track, int part) {
        return tracks.get(track).wornPart == part ? candidate[rates + track] : 1;
    }

    /** Returns about how many periods one replay takes. */
    double periods() {
        return Lists.sum(tracks, ReplayTarget::length);
    }

    /** Returns how many periods the scored records span, on the log's own clock. */
    double anchoredPeriods() {
        return tracks.stream()
                .flatMapToInt(track -> Arrays.stream(track.anchors.periods))
                .asDoubleStream()
                .sum();
    }

    /** Returns whether a bound proves an error to be the least. */
    static boolean proves(double bound, double error) {
        return error <= bound + 4 * rounding(bound);
    }

    /** Returns how far two sums of the same squares may differ by rounding. */
    static double rounding(double error) {
        return 1e-7 + 1e-12 * error;
    }

    /** Returns the cutoff that admits just the errors below this one. */
    double below(double error) {
        return whole ? error - 1 : error - 2 * rounding(error);
    }

    /** Returns the least error that a solver's bound, good to its tolerance, leaves possible. */
    double roundUp(double bound) {
        return whole ? Math.ceil(bound - 1e-5) : bound;
    }

    /** Returns the least error that is not within a cutoff. */
    double above(double cutoff) {
        return whole ? Math.floor(cutoff) + 1 : cutoff;
    }

    /** Returns how many replacements one replay scores. */
    int records() {
        return tracks.stream()
                .mapToInt(track -> track.count(0) + track.count(1))
                .sum();
    }

    /** Returns a copy with any one variable changed by 1. */
    int[] neighbour(int[] candidate, SplittableRandom random) {
        int[] neighbour = candidate.clone();
        shift(neighbour, random.nextInt(variables), random.nextBoolean() ? 1 : -1);
        return neighbour;
    }

    /** Moves a variable. A step past the end of its range turns round, so that no move is wasted there. */
    void shift(int[] candidate, int variable, int step) {
        int highest = highest(variable);
        int value = candidate[variable] + step;
        value = value < 1 || value > highest ? candidate[variable] - step : value;
        set(candidate, variable, Math.max(1, Math.min(highest, value)));
    }

    /** Sets a variable, and pushes the other rates of its table just far enough to stay monotone. */
    void set(int[] candidate, int variable, int value) {
        int step = Integer.signum(value - candidate[variable]);
        candidate[variable] = value;
        if (!monotone || variable >= rates || step == 0) {
            return;
        }
        int part = part(variable);
        for (int row = row(variable); row >= 0 && row < rows; row += step) {
            int column = row == row(variable) ? column(variable) + step : column(variable);
            for (;
                    column >= 0 && column < columns && (value - candidate[index(part, row, column)]) * step > 0;
                    column += step) {
                candidate[index(part, row, column)] = value;
            }
            // A row that needed no push shields those beyond it.
            if (column == column(variable)) {
                return;
            }
        }
    }

    /** Returns the tables in which each part always wears at its mean rate. */
    int[] constant() {
        long[] mean = {Math.round(meanRate(0)), Math.round(meanRate(1))};
        int[] candidate = new int[variables];
        Arrays.setAll(
                candidate,
                variable -> variable < rates ? (int) Math.max(1, Math.min(maxRate, mean[part(variable)])) : 1);
        return candidate;
    }

    /** Draws every variable uniformly; sorting rows and then columns makes a table monotone. */
    int[] random(SplittableRandom random) {
        int[] candidate = new int[variables];
        Arrays.setAll(candidate, variable -> 1 + random.nextInt(highest(variable)));
        for (int part = 0; monotone && part < 2; part++) {
            for (int row = 0; row < rows; row++) {
                sort(candidate, index(part, row, 0), index(0, 0, 1), columns);
            }
            for (int column = 0; column < columns; column++) {
                sort(candidate, index(part, 0, column), index(0, 1, 0), rows);
            }
        }
        return candidate;
    }

    private static void sort(int[] values, int first, int stride, int count) {
        IntUnaryOperator cell = i -> values[first + i * stride];
        int[] sorted = IntStream.range(0, count).map(cell).sorted().toArray();
        for (int i = 0; i < count; i++) {
            values[first + i * stride] = sorted[i];
        }
    }

    RateTables tables(int[] candidate) {
        int[][][] tables = new int[2][rows][columns];
        for (int variable = 0; variable < rates; variable++) {
            tables[part(variable)][row(variable)][column(variable)] = candidate[variable];
        }
        return new RateTables(tables[0], tables[1]);
    }

    /** Returns the candidate with these rates, and every unknown starting wear at 1. */
    int[] candidate(RateTables tables) {
        int[] candidate = new int[variables];
        Arrays.setAll(
                candidate,
                variable -> variable < rates ? tables.rate(part(variable), row(variable), column(variable)) : 1);
        return candidate;
    }
}
