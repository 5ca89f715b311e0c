package overhaul.model.wear;

import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import overhaul.document.Axis;
import overhaul.document.Block;
import overhaul.document.HeatMap;
import overhaul.document.Section;
import overhaul.run.Lists;

/** Draws rate tables as heat maps. */
public final class RatesAdvice {
    private RatesAdvice() {}

    public static Section section(WearModel model) {
        return new Section("Wear rates", draw(model, Set.of()));
    }

    /** Returns a map for each part; {@code faded} numbers the cells to play down, row by row. */
    public static List<Block> draw(WearModel model, Set<Integer> faded) {
        return IntStream.range(0, 2)
                .<Block>mapToObj(part -> draw(model, part, faded))
                .toList();
    }

    // Rates with fractions show two digits of the highest.
    private static HeatMap draw(WearModel model, int part, Set<Integer> faded) {
        List<List<Double>> means = model.rates().means(part);
        double highest = means.stream().flatMap(List::stream).reduce(0.0, Math::max);
        int decimals =
                model.rates().certain() ? 0 : (int) Math.max(highest < 30 ? 1 : 0, 1 - Math.floor(Math.log10(highest)));
        return new HeatMap(
                "Wear that " + model.system().part(part).title() + " gains per "
                        + model.labels().timeUnit() + (model.rates().certain() ? "" : ", on average"),
                axis(model, 1),
                axis(model, 0),
                Lists.map(means, row -> Lists.map(row, rate -> (int) Math.round(rate * Math.pow(10, decimals)))),
                faded,
                decimals);
    }

    /** Returns a map of any numbers over a model's cells. */
    public static HeatMap over(WearModel model, String title, List<List<Integer>> values, Set<Integer> faded) {
        return new HeatMap(title, axis(model, 1), axis(model, 0), values, faded);
    }

    // Mode k holds the wears x with floor(x m / limit) = k.
    private static Axis axis(WearModel model, int part) {
        long modes = model.rates().modes(part);
        LongFunction<Long> firstWear = mode -> Math.max(1, (mode * model.limit(part) + modes - 1) / modes);
        LongFunction<String> span = mode -> firstWear.apply(mode) >= firstWear.apply(mode + 1)
                ? "none"
                : firstWear.apply(mode) + "-" + (firstWear.apply(mode + 1) - 1);
        List<String> steps = LongStream.range(0, modes).mapToObj(span).toList();
        return new Axis("wear of " + model.system().part(part).title() + " (wear units)", steps);
    }
}
