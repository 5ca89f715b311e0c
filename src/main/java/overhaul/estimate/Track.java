package overhaul.estimate;

import java.util.List;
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
    final double[][] terms = new double[2][];

    Track(List<Asset> assets, Objective objective) {
        this.assets = assets;
        wornPart = assets.get(0).wornAtStart().orElse(-1);
        for (int part = 0; part < 2; part++) {
            int count = 0;
            for (Asset asset : assets) {
                count = Math.max(count, asset.times(part).size());
            }
            terms[part] = new double[3 * count];
            for (Asset asset : assets) {
                for (int n = 0; n < asset.times(part).size(); n++) {
                    double logged = objective == Objective.GAPS
                            ? asset.interval(part, n)
                            : asset.times(part).get(n);
                    terms[part][3 * n] += 1;
                    terms[part][3 * n + 1] += logged;
                    terms[part][3 * n + 2] += logged * logged;
                }
            }
        }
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
        return Math.max(1, Math.round(terms[part][3 * n + 1] / terms[part][3 * n]));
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
