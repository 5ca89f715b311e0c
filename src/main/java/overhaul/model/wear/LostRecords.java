package overhaul.model.wear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import overhaul.run.Lists;

/**
 * Finds lives so much longer than their part's others that a record must be missing, and leaves them out. Left in, a few
 * would bend a whole fit: the only way for wear to last twice as long is to stall beside a new partner.
 */
public final class LostRecords {
    private static final int FEWEST_LIVES = 8;
    private static final double LEAST_RATIO = 1.6;

    /** In standard deviations, as the median absolute deviation of a normal law gives them. */
    private static final double LEAST_DEVIATIONS = 4.5;

    private static final double DEVIATION_A_MEDIAN = 1.4826;

    /** Where lives vary by more than this share, a long one is no sign of anything. */
    private static final double MOST_SPREAD = 0.3;

    private final WearHistory history;
    private final double[] longest = new double[2];
    private final List<ReplacementLog.Asset> assets = new ArrayList<>();
    private final List<List<List<Integer>>> lines = new ArrayList<>();
    private final List<String> places = new ArrayList<>();

    public LostRecords(WearHistory history) {
        this.history = history;
        for (int part = 0; part < 2; part++) {
            double[] lives = history.log().intervals(part, true);
            double usual = history.log().usualInterval(part);
            double[] deviations =
                    Arrays.stream(lives).map(life -> Math.abs(life - usual)).toArray();
            double deviation = DEVIATION_A_MEDIAN * new Median().evaluate(deviations);
            // Planned replacements cut the usual life short, and beside them a whole one would seem too long.
            boolean telling = lives.length >= FEWEST_LIVES
                    && deviation <= MOST_SPREAD * usual
                    && 2 * history.log().failures(part) > lives.length;
            longest[part] = telling
                    ? Math.max(LEAST_RATIO * usual, usual + LEAST_DEVIATIONS * Math.max(1, deviation))
                    : Double.POSITIVE_INFINITY;
        }
        IntStream.range(0, history.log().assets().size()).forEach(this::split);
        if (Lists.any(
                2, part -> assets.stream().allMatch(asset -> asset.times(part).isEmpty()))) {
            places.clear();
        }
    }

    // An asset is cut where such a life begins, and starts afresh at the record that ends it.
    private void split(int index) {
        ReplacementLog.Asset asset = history.log().assets().get(index);
        record Gap(int part, int n, double from, double to) {}
        List<Gap> gaps = IntStream.range(0, 2)
                .boxed()
                .flatMap(part -> IntStream.range(0, asset.times(part).size())
                        .filter(n -> asset.interval(part, n) > longest[part] && !besideNewPartner(asset, part, n))
                        .mapToObj(n -> new Gap(
                                part,
                                n,
                                n == 0 ? 0 : asset.times(part).get(n - 1),
                                asset.times(part).get(n))))
                .sorted(Comparator.comparingDouble(Gap::from))
                .toList();
        double origin = 0;
        OptionalInt worn = asset.wornAtStart();
        for (Gap gap : gaps) {
            places.add(history.lines().place(index, gap.part(), gap.n()));
            keep(index, origin, gap.from(), worn);
            if (gap.to() > origin) {
                origin = gap.to();
                worn = asset.times(1 - gap.part()).contains(origin)
                        ? OptionalInt.empty()
                        : OptionalInt.of(1 - gap.part());
            }
        }
        keep(index, origin, Double.POSITIVE_INFINITY, worn);
    }

    // If the parts do wear each other, it is just such a life that is long.
    private static boolean besideNewPartner(ReplacementLog.Asset asset, int part, int n) {
        return n == 0
                ? asset.wornAtStart().isEmpty()
                : asset.times(1 - part).contains(asset.times(part).get(n - 1));
    }

    private void keep(int index, double origin, double end, OptionalInt worn) {
        ReplacementLog.Asset asset = history.log().assets().get(index);
        IntFunction<IntStream> kept =
                part -> IntStream.range(0, asset.times(part).size())
                        .filter(n -> asset.times(part).get(n) > origin
                                && asset.times(part).get(n) <= end);
        IntFunction<List<Double>> times = part -> kept.apply(part)
                .mapToObj(n -> asset.times(part).get(n) - origin)
                .toList();
        IntFunction<Set<Double>> planned = part -> kept.apply(part)
                .filter(n -> asset.planned(part, n))
                .mapToObj(n -> asset.times(part).get(n) - origin)
                .collect(Collectors.toSet());
        ReplacementLog.Asset piece = new ReplacementLog.Asset(
                asset.name(), times.apply(0), times.apply(1), worn, planned.apply(0), planned.apply(1));
        if (piece.length() > 0) {
            assets.add(piece);
            IntFunction<List<Integer>> linesOf = part -> kept.apply(part)
                    .boxed()
                    .flatMap(n -> history.lines().line(index, part, n).stream())
                    .toList();
            lines.add(Lists.indexed(2, linesOf));
        }
    }

    /** Returns the places of the records that end those lives. */
    public List<String> places() {
        return List.copyOf(places);
    }

    /** Returns the log without them. */
    public WearHistory rest() {
        LogLines all = history.lines();
        LogLines kept = all.lines().isEmpty() ? all : new LogLines(all.file(), lines, all.statesEvents());
        return places.isEmpty()
                ? history
                : new WearHistory(
                        history.system(),
                        new ReplacementLog(assets),
                        history.options(),
                        history.givenRates(),
                        history.rowsLeftOut(),
                        kept);
    }
}
