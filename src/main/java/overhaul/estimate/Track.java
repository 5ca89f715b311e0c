package overhaul.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import overhaul.model.wear.FitOptions.Objective;
import overhaul.model.wear.ReplacementLog.Asset;

/**
 * What one replay is scored against. Assets that start new all replay alike, so they share a track, and the squared
 * error of a part's nth replacement is kept as the quadratic w x^2 - 2 s x + q over their logged values.
 */
final class Track {
    /** The part whose wear at the start is a variable, or -1. */
    final int wornPart;

    final List<Asset> assets;

    /** For each part, w, s and q of each replacement in turn. */
    final double[][] terms;

    /** The first asset's legs. Under the {@code anchored} objective each asset has a track of its own. */
    final Anchors anchors;

    private final long[][] ideals = new long[2][];

    Track(List<Asset> assets, Objective objective) {
        this(assets, assets.get(0).wornAtStart().orElse(-1), terms(assets, objective));
    }

    private Track(List<Asset> assets, int wornPart, double[][] terms) {
        this.assets = assets;
        this.wornPart = wornPart;
        this.terms = terms;
        Asset first = assets.get(0);
        anchors = new Anchors(
                first,
                Math.min(count(0), first.times(0).size()),
                Math.min(count(1), first.times(1).size()));
        for (int part = 0; part < 2; part++) {
            double[] term = terms[part];
            ideals[part] = IntStream.range(0, count(part))
                    .mapToLong(n -> Math.max(1, Math.round(term[3 * n + 1] / term[3 * n])))
                    .toArray();
        }
    }

    /** Returns the track that scores only the first so many replacements of each part. */
    Track prefix(int first, int second) {
        return new Track(assets, wornPart, new double[][] {
            Arrays.copyOf(terms[0], 3 * first), Arrays.copyOf(terms[1], 3 * second)
        });
    }

    /** Returns the track of one asset's replacements up to the last of the part whose records end first. */
    Track whileBothLast() {
        Asset asset = assets.get(0);
        double end = IntStream.range(0, 2)
                .mapToDouble(part -> asset.times(part).stream().reduce(0.0, Math::max))
                .min()
                .orElseThrow();
        IntUnaryOperator count = part ->
                (int) asset.times(part).stream().filter(time -> time <= end).count();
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

    private static double[][] terms(List<Asset> assets, Objective objective) {
        double[][] terms = new double[2][];
        for (int part = 0; part < 2; part++) {
            int count = 0;
            for (Asset asset : assets) {
                count = Math.max(count, asset.times(part).size());
            }
            terms[part] = new double[3 * count];
            for (Asset asset : assets) {
                for (int n = 0; n < asset.times(part).size(); n++) {
                    double logged =
                            objective == Objective.TIMES ? asset.times(part).get(n) : asset.interval(part, n);
                    terms[part][3 * n] += 1;
                    terms[part][3 * n + 1] += logged;
                    terms[part][3 * n + 2] += logged * logged;
                }
            }
        }
        return terms;
    }

    /** Returns how many replacements of a part are scored. */
    int count(int part) {
        return terms[part].length / 3;
    }

    /** Returns the error if a part's nth replayed interval, or time, is this. */
    double error(int part, int n, long replayed) {
        return error(terms[part], n, (double) replayed);
    }

    /** The same from a part's {@link #terms}, for inner loops. */
    static double error(double[] terms, int n, double replayed) {
        return Math.abs((terms[3 * n] * replayed - 2 * terms[3 * n + 1]) * replayed + terms[3 * n + 2]);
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
        double weight = terms[part][3 * n];
        double mean = terms[part][3 * n + 1] / weight;
        double radius = Math.sqrt(Math.max(0, slack) / weight + Math.pow((double) ideal(part, n) - mean, 2)) + 1e-6;
        return (long) (direction > 0 ? Math.floor(mean + radius) : Math.ceil(mean - radius));
    }

    /** Returns whether every error is a whole number. */
    boolean whole() {
        return Arrays.stream(terms).flatMapToDouble(Arrays::stream).allMatch(term -> term == Math.rint(term));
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
        return assets.stream().mapToDouble(Asset::length).max().orElseThrow();
    }
}
