package overhaul.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import overhaul.model.wear.FitOptions.Objective;
import overhaul.model.wear.ReplacementLog.Asset;
import overhaul.run.Lists;

/** What one replay is scored against: a track of the log. Assets that start new all replay alike, so they share one. */
final class ReplayTarget {
    /** The part whose wear at the start is a variable, or -1. */
    final int wornPart;

    final List<Asset> assets;

    /** For each part, the error of each replacement in turn. */
    final SquaredError[][] errors;

    /** The first asset's legs. Under the {@code anchored} objective each asset has a track of its own. */
    final Anchors anchors;

    /** Where its replay is required to repeat, if it is. */
    final Optional<Fold> fold;

    private final long[][] ideals = new long[2][];

    ReplayTarget(List<Asset> assets, Objective objective) {
        this(assets, assets.get(0).wornAtStart().orElse(-1), errors(assets, objective), Optional.empty());
    }

    private ReplayTarget(List<Asset> assets, int wornPart, SquaredError[][] errors, Optional<Fold> fold) {
        this.assets = assets;
        this.fold = fold;
        this.wornPart = wornPart;
        this.errors = errors;
        Asset first = assets.get(0);
        int firsts = Math.min(count(0), first.times(0).size());
        anchors = new Anchors(first, firsts, Math.min(count(1), first.times(1).size()));
        for (int part = 0; part < 2; part++) {
            ideals[part] = Arrays.stream(errors[part])
                    .mapToLong(error -> Math.max(1, Math.round(error.mean())))
                    .toArray();
        }
    }

    /** Returns the track that scores only the first so many replacements of each part. */
    ReplayTarget prefix(int first, int second) {
        return new ReplayTarget(
                assets,
                wornPart,
                new SquaredError[][] {Arrays.copyOf(errors[0], first), Arrays.copyOf(errors[1], second)},
                Optional.empty());
    }

    ReplayTarget folded(Fold at) {
        return new ReplayTarget(
                assets,
                wornPart,
                new SquaredError[][] {at.apply(0, errors[0]), at.apply(1, errors[1])},
                Optional.of(at));
    }

    /** Returns the track of one asset's replacements up to the last of the part whose records end first. */
    ReplayTarget whileBothLast() {
        Asset asset = assets.get(0);
        IntToDoubleFunction lastOf = part -> asset.times(part).stream().reduce(0.0, Math::max);
        double end = IntStream.range(0, 2).mapToDouble(lastOf).min().orElseThrow();
        IntUnaryOperator count = part -> (int) Lists.count(asset.times(part), time -> time <= end);
        return prefix(count.applyAsInt(0), count.applyAsInt(1));
    }

    /** Returns how many of a part's replacements the log has by a time, going by the ideal values. */
    int countBy(int part, double time, boolean gaps) {
        int count = 0;
        for (long at = 0; count < count(part); count++) {
            at = ideal(part, count) + (gaps ? at : 0);
            if (at > time) {
                break;
            }
        }
        return count;
    }

    private static SquaredError[][] errors(List<Asset> assets, Objective objective) {
        SquaredError[][] errors = new SquaredError[2][];
        for (int part = 0; part < 2; part++) {
            int count = 0;
            for (Asset asset : assets) {
                count = Math.max(count, asset.times(part).size());
            }
            errors[part] = new SquaredError[count];
            Arrays.fill(errors[part], SquaredError.NONE);
            for (Asset asset : assets) {
                for (int n = 0; n < asset.times(part).size(); n++) {
                    double logged =
                            objective == Objective.TIMES ? asset.times(part).get(n) : asset.interval(part, n);
                    errors[part][n] = errors[part][n].plus(SquaredError.from(logged));
                }
            }
        }
        return errors;
    }

    /** Returns how many replacements of a part are scored. */
    int count(int part) {
        return errors[part].length;
    }

    /** Returns the error if a part's nth replayed interval, or time, is this. */
    double error(int part, int n, long replayed) {
        return errors[part][n].at((double) replayed);
    }

    /** Returns the error of giving all of a part's whole lives one length. */
    SquaredError wholeLives(int part) {
        return Arrays.stream(errors[part]).skip(wornPart == part ? 1 : 0).reduce(SquaredError.NONE, SquaredError::plus);
    }

    /** Returns the whole number of periods with the least error. */
    long ideal(int part, int n) {
        return ideals[part][n];
    }

    /** Returns an error beyond the least that this replacement can have. */
    double excess(int part, int n, long replayed) {
        return error(part, n, replayed) - error(part, n, ideals[part][n]);
    }

    /** Returns the furthest value from the ideal one, up or down, whose excess may be within the slack. */
    long reach(int part, int n, double slack, int direction) {
        double weight = errors[part][n].count();
        double mean = errors[part][n].mean();
        double radius = Math.sqrt(Math.max(0, slack) / weight + Math.pow((double) ideal(part, n) - mean, 2)) + 1e-6;
        return (long) (direction > 0 ? Math.floor(mean + radius) : Math.ceil(mean - radius));
    }

    /** Returns whether every error is a whole number. */
    boolean whole() {
        return Arrays.stream(errors).flatMap(Arrays::stream).allMatch(SquaredError::whole);
    }

    /** Returns the error that no replay can avoid. */
    double floor() {
        double floor = 0;
        for (int part = 0; part < 2; part++) {
            for (int n = 0; n < count(part); n++) {
                floor += error(part, n, ideal(part, n));
            }
        }
        return floor;
    }

    double length() {
        return Lists.max(assets, Asset::length);
    }
}
