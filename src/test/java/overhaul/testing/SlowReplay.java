package overhaul.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import overhaul.model.Labels;
import overhaul.model.wear.Effort;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.Part;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;
import overhaul.process.Criterion;

/** The replay as the manual defines it, period by period and asset by asset, to check the fast one. */
public final class SlowReplay {
    private SlowReplay() {}

    /** Returns each part's replacement times, at least as many as asked, from these wears. */
    public static List<List<Double>> times(WearModel model, int[] startWears, int[] counts) {
        List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>());
        int[] wear = startWears.clone();
        for (double time = 1; times.get(0).size() < counts[0] || times.get(1).size() < counts[1]; time++) {
            int[] gains = {model.rate(0, wear[0], wear[1]), model.rate(1, wear[0], wear[1])};
            for (int part = 0; part < 2; part++) {
                wear[part] += gains[part];
                if (wear[part] >= model.system().part(part).limit()) {
                    times.get(part).add(time);
                    wear[part] = 1;
                }
            }
        }
        return times;
    }

    /** Returns the error of tables on a log, with the best starting wear wherever it is unknown. */
    public static double error(WearHistory history, RateTables rates) {
        WearModel model = new WearModel(history.system(), rates);
        double total = 0;
        for (ReplacementLog.Asset asset : history.log().assets()) {
            int worn = asset.wornAtStart().orElse(0);
            int highest = asset.wornAtStart().isPresent()
                    ? history.system().part(worn).limit() - 1
                    : 1;
            total += IntStream.rangeClosed(1, highest)
                    .mapToObj(wear -> worn == 0 ? new int[] {wear, 1} : new int[] {1, wear})
                    .mapToDouble(start -> history.options().objective() == FitOptions.Objective.ANCHORED
                            ? anchoredError(model, asset, start)
                            : error(
                                    asset,
                                    times(model, start, new int[] {
                                        asset.first().size(), asset.second().size()
                                    }),
                                    history.options().objective() == FitOptions.Objective.GAPS))
                    .min()
                    .orElseThrow();
        }
        return total;
    }

    private static double anchoredError(WearModel model, ReplacementLog.Asset asset, int[] startWears) {
        int[] wear = startWears.clone();
        int[] limits = {model.system().part(0).limit(), model.system().part(1).limit()};
        int[] reachedAt = new int[2];
        int[] next = new int[2];
        IntUnaryOperator rate =
                part -> model.rate(part, Math.min(wear[0], limits[0] - 1), Math.min(wear[1], limits[1] - 1));
        double error = 0;
        for (int time = 1; time <= Math.ceil(asset.length()); time++) {
            int now = time;
            int[] gains = {rate.applyAsInt(0), rate.applyAsInt(1)};
            for (int part = 0; part < 2; part++) {
                reachedAt[part] = wear[part] < limits[part] ? time : reachedAt[part];
                wear[part] += gains[part];
            }
            IntPredicate due = part ->
                    next[part] < asset.times(part).size() && asset.times(part).get(next[part]) <= now;
            while (due.test(0) || due.test(1)) {
                int[] parts = IntStream.range(0, 2).filter(due).toArray();
                for (int part : parts) {
                    error += Math.pow(
                            wear[part] >= limits[part]
                                    ? time - reachedAt[part]
                                    : Math.ceil((double) (limits[part] - wear[part]) / rate.applyAsInt(part)),
                            2);
                }
                for (int part : parts) {
                    wear[part] = 1;
                    next[part]++;
                }
            }
        }
        return error;
    }

    private static double error(ReplacementLog.Asset asset, List<List<Double>> times, boolean gaps) {
        double error = 0;
        for (int part = 0; part < 2; part++) {
            double previous = 0;
            for (int n = 0; n < asset.times(part).size(); n++) {
                double difference = times.get(part).get(n) - asset.times(part).get(n);
                error += Math.pow(gaps ? difference - previous : difference, 2);
                previous = difference;
            }
        }
        return error;
    }

    /** Returns a log of random intervals on up to three assets, some of which start with a worn part. */
    public static WearHistory randomLog(Random random, int limit, int mostRecords, FitOptions options) {
        WearSystem system = new WearSystem(
                Labels.NONE,
                List.of(new Part("a", limit, 1), new Part("b", limit + random.nextInt(3), 2)),
                3,
                Criterion.average());
        double grain = random.nextInt(4) == 0 ? 0.5 : 1;
        Supplier<List<Double>> times =
                () -> Stream.iterate(0.0, time -> time + 1 + grain * random.nextInt(limit * 2 / 3))
                        .skip(1)
                        .limit(1 + random.nextInt(mostRecords))
                        .toList();
        List<ReplacementLog.Asset> assets = IntStream.range(0, random.nextInt(3) > 0 ? 1 : 2 + random.nextInt(2))
                .mapToObj(i -> new ReplacementLog.Asset(
                        "asset " + i,
                        times.get(),
                        times.get(),
                        random.nextInt(4) == 0 ? OptionalInt.of(random.nextInt(2)) : OptionalInt.empty()))
                .toList();
        return new WearHistory(system, new ReplacementLog(assets), options);
    }

    /** Returns options with a random objective, and monotone tables or not. */
    public static FitOptions randomOptions(Random random, int modes, int maxRate) {
        return new FitOptions(
                OptionalInt.of(modes),
                OptionalInt.of(maxRate),
                random.nextBoolean(),
                FitOptions.Objective.values()[random.nextInt(3)],
                new Effort(OptionalInt.of(2000), FitOptions.Schedule.PAPER, Optional.of(false), Effort.Solver.CP_SAT),
                FitOptions.Use.TABLES);
    }
}
