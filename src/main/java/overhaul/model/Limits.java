package overhaul.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import overhaul.arena.Dimension;
import overhaul.run.Fields;
import overhaul.run.Lists;

/**
 * The classic (n, N) rule, in levels from 0. A part that reaches its limit {@code stop} calls a stop, and each stop is
 * an opportunity for the parts that have reached {@code also}. A limit past a part's last level means never.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in inner loops.
public record Limits(int[] stop, int[] also) {
    private static final int MOST_NAMED = 6;

    /** Takes a part that calls a stop to be included in it. */
    public Limits {
        also = also.clone();
        for (int part = 0; part < stop.length; part++) {
            also[part] = Math.min(stop[part], also[part]);
        }
    }

    /** Reads a tuner's setting: each part's {@code stop}, and then each part's {@code also}. */
    public static Limits of(int[] setting) {
        int parts = setting.length / 2;
        return new Limits(Arrays.copyOf(setting, parts), Arrays.copyOfRange(setting, parts, setting.length));
    }

    /** Returns the set of parts to replace, with bit i for part i. */
    public int replaced(IntUnaryOperator level) {
        boolean due = false;
        int set = 0;
        for (int part = 0; part < stop.length; part++) {
            due |= level.applyAsInt(part) >= stop[part];
            set |= level.applyAsInt(part) >= also[part] ? 1 << part : 0;
        }
        return due ? set : 0;
    }

    /** Returns both lists of limits, as a result shows them. */
    public Map<String, Object> parameters(List<Dimension> parts) {
        Function<int[], List<Object>> shown =
                levels -> Lists.indexed(levels.length, part -> parts.get(part).show(levels[part]));
        return Fields.of("limits", shown.apply(stop)).and("opportunistic", shown.apply(also));
    }

    /** Says what it does. */
    public String words(String verb, List<Dimension> parts) {
        IntFunction<String> clauseOf = i -> verb + " " + clause(parts.get(i), stop[i], also[i]);
        return String.join("; ", Lists.indexed(Math.min(MOST_NAMED, parts.size()), clauseOf))
                + (parts.size() > MOST_NAMED ? "; the JSON result has the limits of the rest" : "");
    }

    private static String clause(Dimension part, int stop, int also) {
        return stop >= part.levels()
                ? part.title() + " only at a stop for another, and then " + part.from(also)
                : part.title() + " " + part.from(stop)
                        + (also < stop ? ", or " + part.from(also) + " at a stop for another" : "");
    }
}
