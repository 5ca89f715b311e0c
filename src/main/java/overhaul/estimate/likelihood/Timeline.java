package overhaul.estimate.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import overhaul.model.wear.ReplacementLog;
import overhaul.run.Lists;

/** A log as a filter reads it: for each asset, the steps from one replacement to the next and what was seen then. */
final class Timeline {
    /** What was seen of a part in a step. */
    enum Fate {
        KEPT,
        AT_LIMIT,
        PLANNED,
        /** It was replaced with the other part, and at least one of the two was at its limit. */
        WITH_OTHER
    }

    /** The steps since the last replacement of either part, and what happened to each in the last of them. */
    record Leg(int steps, Fate first, Fate second) {
        Fate fate(int part) {
            return part == 0 ? first : second;
        }
    }

    /** One asset's legs, and the watched part whose wear at its start is unknown. */
    record History(OptionalInt worn, List<Leg> legs) {}

    final List<History> histories;

    /** The different legs, shortest first. */
    final List<Leg> distinct;

    final int legs;
    final double steps;

    /** A record at time t falls in step ceil(t / periods), or in the next if its part has one in that step already. */
    Timeline(ReplacementLog log, int periods, Watched watched) {
        histories = Lists.map(log.assets(), asset -> history(asset, periods, watched));
        List<Leg> all = Lists.flat(histories, history -> history.legs().stream());
        Comparator<Timeline.Leg> bySteps = Comparator.comparingInt(Leg::steps);
        distinct = all.stream().distinct().sorted(bySteps).toList();
        legs = all.size();
        steps = Lists.sum(all, Leg::steps);
    }

    private static History history(ReplacementLog.Asset asset, int periods, Watched watched) {
        NavigableMap<Integer, Fate[]> seen = new TreeMap<>();
        for (int part = 0; part < 2; part++) {
            int step = 0;
            for (int n = 0; n < asset.times(part).size(); n++) {
                step = Math.max(step + 1, (int) Math.ceil(asset.times(part).get(n) / periods - 1e-9));
                seen.computeIfAbsent(step, any -> new Fate[] {Fate.KEPT, Fate.KEPT})[part] =
                        asset.planned(part, n) ? Fate.PLANNED : Fate.AT_LIMIT;
            }
        }
        List<Leg> legs = new ArrayList<>();
        int before = 0;
        for (Map.Entry<Integer, Fate[]> entry : seen.entrySet()) {
            Fate[] fates = entry.getValue();
            Fate own = fates[watched == Watched.SECOND ? 1 : 0];
            if (watched.both()) {
                if (watched == Watched.BOTH_DOUBTING && fates[0] == Fate.AT_LIMIT && fates[1] == Fate.AT_LIMIT) {
                    Arrays.fill(fates, Fate.WITH_OTHER);
                }
                legs.add(new Leg(entry.getKey() - before, fates[0], fates[1]));
                before = entry.getKey();
            } else if (own != Fate.KEPT || entry.getKey().equals(seen.lastKey())) {
                // Of a life that outlasts the log, as much is known as of one that was ended by plan.
                Fate end = own == Fate.KEPT ? Fate.PLANNED : own;
                Timeline.Fate fate = watched == Watched.FIRST ? end : Fate.KEPT;
                legs.add(new Leg(entry.getKey() - before, fate, watched == Watched.FIRST ? Fate.KEPT : end));
                before = entry.getKey();
            }
        }
        return new History(
                asset.wornAtStart().stream().filter(watched::includes).findFirst(), legs);
    }

    int longest() {
        return distinct.get(distinct.size() - 1).steps();
    }
}
