package overhaul.model.factored;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import overhaul.model.factored.script.Span;
import overhaul.process.Grid;
import overhaul.run.Lists;
import overhaul.run.Text;

/** Looks for the best setting of a strategy's further names: among all of them if they are few, and otherwise one name at a time. */
final class SettingSearch {
    private static final int MOST_TRIED_ALL = 1000;

    /** A setting must save this share to beat an earlier one, so that rounding does not choose among equals. */
    private static final double TIE = 1e-9;

    private final List<Span> ranges;
    private final Function<List<List<Integer>>, List<Double>> costs;
    private final Set<List<Integer>> tried = new HashSet<>();
    private List<Integer> best;
    private double least = Double.POSITIVE_INFINITY;
    private boolean cutShort;

    /** Takes what gives the costs of some settings, or of the first of them if the time runs out. */
    SettingSearch(Heuristic strategy, Function<List<List<Integer>>, List<Double>> costs) {
        this.costs = costs;
        ranges = List.copyOf(strategy.tune().values());
        best = strategy.lowest();
    }

    private double count() {
        return ranges.stream().mapToDouble(Span::size).reduce(1, (a, b) -> a * b);
    }

    List<Integer> best() {
        if (count() > MOST_TRIED_ALL) {
            descend();
        } else if (count() > 1) {
            Grid grid = new Grid(Lists.ints(ranges, Span::size));
            offer(Lists.indexed(
                    grid.size(),
                    setting -> Lists.indexed(
                            ranges.size(), name -> ranges.get(name).low() + grid.level(setting, name))));
        }
        return best;
    }

    private void descend() {
        offer(List.of(Lists.map(ranges, range -> range.low() + range.size() / 2)));
        for (int step = (int) Lists.max(ranges, Span::size) / 4 + 1; step > 0 && !cutShort; ) {
            List<Integer> from = best;
            List<List<Integer>> near = new ArrayList<>();
            for (int move = 0; move < 2 * ranges.size(); move++) {
                List<Integer> other = new ArrayList<>(from);
                other.set(move / 2, ranges.get(move / 2).clip(from.get(move / 2) + (move % 2 * 2.0 - 1) * step));
                near.add(other);
            }
            offer(near);
            step = best.equals(from) ? step / 2 : step;
        }
    }

    private void offer(List<List<Integer>> settings) {
        List<List<Integer>> fresh = settings.stream()
                .distinct()
                .filter(setting -> !tried.contains(setting))
                .toList();
        List<Double> found = fresh.isEmpty() ? List.of() : costs.apply(fresh);
        cutShort |= found.size() < fresh.size();
        for (int i = 0; i < found.size(); i++) {
            tried.add(fresh.get(i));
            if (found.get(i) + TIE * Math.abs(found.get(i)) < least) {
                best = fresh.get(i);
                least = found.get(i);
            }
        }
    }

    /** Says how it was found, given what was done with each setting. */
    String words(String verb) {
        String some = Text.count(tried.size()) + " of its " + Text.number(count(), 10) + " settings";
        return count() == 1
                ? ""
                : verb + " "
                        + (tried.size() == count()
                                ? "all " + tried.size() + " settings"
                                : some + (cutShort ? ", until the time limit" : ", changing one name at a time"));
    }
}
