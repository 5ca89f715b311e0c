package overhaul.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import overhaul.run.Lists;

/** The rules in which like parts share their limits. A setting has a level for each group to stop at, and then one for each to be replaced from. */
public final class SharedLimits {
    private final Parts parts;
    private final List<String> groups;

    public SharedLimits(Parts parts) {
        this.parts = parts;
        groups = parts.groups().stream().distinct().toList();
    }

    /** Returns the setting that waits for failures. The lowest has 1 throughout. */
    public int[] highest() {
        return Lists.ints(2 * groups.size(), i -> parts.failed(parts.groups().indexOf(groups.get(i % groups.size()))));
    }

    public SimpleRule rule(int[] setting) {
        IntUnaryOperator ofGroup = i -> setting[
                i / parts.size() * groups.size() + groups.indexOf(parts.groups().get(i % parts.size()))];
        return parts.rule(Limits.of(Lists.ints(2 * parts.size(), ofGroup))).orElseThrow();
    }

    /** Returns settings in which all limits move together, as quarters of the way to failure. */
    public List<int[]> starts() {
        int[] highest = highest();
        List<int[]> starts = new ArrayList<>();
        for (int stop = 4; stop > 0; stop--) {
            for (int also = stop; also > 0; also--) {
                int[] quarters = {stop, also};
                starts.add(Lists.ints(
                        highest.length, i -> Math.max(1, Math.round(highest[i] * quarters[i / groups.size()] / 4f))));
            }
        }
        return starts;
    }
}
