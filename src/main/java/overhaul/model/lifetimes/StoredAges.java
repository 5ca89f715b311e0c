package overhaul.model.lifetimes;

import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import overhaul.arena.Dimension;
import overhaul.arena.GridNotation;
import overhaul.input.Column;
import overhaul.input.Table;
import overhaul.process.Grid;
import overhaul.process.Policy;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;

/**
 * Fits a stored policy to a model. Overhaul chooses the cuts, and often the period, so a file keeps to its own: each
 * part's oldest age in it stands for all older ones.
 */
final class StoredAges {
    private StoredAges() {}

    static CutAgesModel listedIn(Table policy, CutAgesModel model) {
        Map<String, DoubleSummaryStatistics> ages = new TreeMap<>();
        for (Dimension part : Lists.filter(model.cut.dimensions(), each -> model.cuts.containsKey(each.name()))) {
            Column column = policy.column(part.column());
            ages.put(
                    part.name(),
                    IntStream.range(0, policy.rows())
                            .mapToDouble(row -> GridNotation.number(column.text(row)))
                            .filter(age -> age > 0)
                            .summaryStatistics());
        }
        double step = Lists.min(ages.values(), DoubleSummaryStatistics::getMin);
        double period = model.source.period().isEmpty() && model.source.timeless() && Double.isFinite(step)
                ? step
                : model.period;
        Map<String, AgeCut> cuts = new TreeMap<>();
        ages.forEach((name, listed) -> cuts.put(
                name, new AgeCut(Objects.requireNonNull(model.cuts.get(name)).lifetime(), period, 1).at((int)
                                Math.min(AgeCut.OLDEST, Math.max(1, Math.rint(listed.getMax() / period))))));
        return period == model.period ? model.cutAt(cuts) : new CutAgesModel(model.source, period, cuts, false);
    }

    static CutAgesModel holding(CutAgesModel listed, CutAgesModel model, Run run) {
        CutAgesModel settled = listed.period == model.period
                ? model
                : new AgeSearch(model.source).settleIn(listed.period, run.share(Share.SETTLING));
        Map<String, AgeCut> cuts = new TreeMap<>(settled.cuts);
        listed.cuts.forEach(
                (name, cut) -> cuts.merge(name, cut, (own, other) -> own.oldest() < other.oldest() ? other : own));
        return settled.cutAt(cuts);
    }

    static Policy extend(Policy policy, CutAgesModel from, CutAgesModel to) {
        if (from.cuts.equals(to.cuts)) {
            return policy;
        }
        Grid own = from.cut.grid();
        Grid whole = to.cut.grid();
        return state -> {
            int same = state / whole.size() * own.size();
            for (int i = 0; i < own.components(); i++) {
                int level = whole.level(state, i);
                same += own.stride(i)
                        * (level == whole.levels(i) - 1 ? own.levels(i) - 1 : Math.min(level, own.levels(i) - 2));
            }
            return policy.action(same);
        };
    }
}
