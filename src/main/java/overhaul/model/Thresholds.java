package overhaul.model;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Text;

/** A rule on one model: each part's numbers with the defaults filled in, and the one place that says what they do. */
public final class Thresholds {
    /** Decimal amounts are not exact in binary, so one counts as reached within this share. */
    private static final double SLACK = 1e-9;

    public final SimpleRule rule;
    public final Parts parts;
    /** The time from one decision to the next. */
    public final double period;

    final List<SimpleRule.Measure> by;
    final double[] stop;
    final double[] also;
    final double[] maintain;
    private final double every;
    private final boolean[] remembered;
    /** The levels at which each part reaches {@code stop} and {@code also}, unless its age is remembered. */
    private final int[][] levels;

    /**
     * Reads a rule for some parts.
     *
     * @throws InvalidValueException if it names a part, a measure or an interval that they lack
     */
    public Thresholds(SimpleRule rule, Parts parts) {
        this.rule = rule;
        this.parts = parts;
        every = rule.every().orElse(SimpleRule.NEVER);
        period = period();
        by = Lists.indexed(parts.size(), this::measure);
        if (!parts.maintained() && !rule.maintain().equals(SimpleRule.PerPart.NONE)) {
            throw new InvalidValueException(
                    "maintain", "maintenance", "is only for chance-constrained models", "Leave the key out.");
        }
        stop = resolve("stop", rule.stop(), part -> SimpleRule.NEVER);
        double[] asked = resolve("also", rule.also(), part -> calendar() ? 0 : SimpleRule.NEVER);
        also = Lists.doubles(parts.size(), part -> Math.min(stop[part], asked[part]));
        maintain = resolve("maintain", rule.maintain(), part -> SimpleRule.NEVER);
        remembered = new boolean[parts.size()];
        levels = new int[parts.size()][];
        for (int part = 0; part < parts.size(); part++) {
            boolean shown = parts.own(part) == by.get(part) && level(part, furthest(part)) < parts.failed(part);
            remembered[part] = by.get(part) == SimpleRule.Measure.AGE && furthest(part) > 0 && !shown;
            levels[part] = new int[] {level(part, stop[part]), level(part, also[part]), level(part, maintain[part])};
        }
    }

    private double period() {
        List<Double> allowed = parts.intervals();
        if (allowed.isEmpty()) {
            rule.inspect().ifPresent(time -> {
                throw new InvalidValueException(
                        "inspect",
                        time,
                        "does not apply, since this model has no inspections",
                        "For planned stops, use 'every'.");
            });
            return parts.period();
        }
        double wanted = rule.inspect().orElse(allowed.size() == 1 ? allowed.get(0) : every);
        if (wanted == SimpleRule.NEVER) {
            String fix = "Add it, as in 'inspect: " + Text.number(allowed.get(allowed.size() / 2)) + "'.";
            throw new InvalidValueException("inspect", "the time between inspections", "is missing", fix);
        }
        double nearest = Lists.least(allowed, time -> Math.abs(time - wanted));
        if (Math.abs(nearest - wanted) > SLACK * wanted) {
            throw new InvalidValueException(
                    rule.inspect().isPresent() ? "inspect" : "every",
                    wanted,
                    "is not a time between inspections that the model allows",
                    "The nearest is 'inspect: " + Text.number(nearest) + "'.");
        }
        return nearest;
    }

    private SimpleRule.Measure measure(int part) {
        SimpleRule.Measure measure = rule.by().orElse(parts.own(part));
        if (!parts.measures(part).contains(measure)) {
            String problem = "is not something that the model knows of "
                    + parts.each().get(part).title();
            String choices = Text.list(Lists.map(parts.measures(part), each -> Text.quote(Text.label(each))), "or");
            throw new InvalidValueException("by", Text.quote(Text.label(measure)), problem, "Use " + choices + ".");
        }
        return measure;
    }

    // A member's own number goes before its subsystem's.
    private double[] resolve(String key, SimpleRule.PerPart given, IntToDoubleFunction absent) {
        Set<String> known = new LinkedHashSet<>(parts.groups());
        parts.each().forEach(part -> known.add(part.name()));
        Map<String, Double> named = new HashMap<>();
        given.named().forEach((name, value) -> {
            if (named.put(Names.oneOf(key + "." + name, name, known), value) != null) {
                throw new InvalidValueException(
                        key + "." + name, Text.quote(name), "is named twice", "Keep one of the two.");
            }
        });
        IntToDoubleFunction limitOf = part -> named.getOrDefault(
                parts.each().get(part).name(),
                named.getOrDefault(parts.groups().get(part), given.all().orElse(absent.applyAsDouble(part))));
        return Lists.doubles(parts.size(), limitOf);
    }

    /** Returns whether an amount has reached a number of the rule. */
    public static boolean reaches(double amount, double limit) {
        return amount >= limit * (1 - SLACK);
    }

    // The first level that has reached a limit, or the failure.
    private int level(int part, double limit) {
        int low = 0;
        for (int high = parts.failed(part); low < high; ) {
            int middle = (low + high) >>> 1;
            boolean reached = reaches(parts.amount(part, middle, by.get(part)), limit);
            low = reached ? low : middle + 1;
            high = reached ? middle : high;
        }
        return low;
    }

    /** Returns the highest of a part's numbers other than never, or 0. */
    public double furthest(int part) {
        return DoubleStream.of(stop[part], also[part], maintain[part])
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    public double stop(int part) {
        return stop[part];
    }

    public double also(int part) {
        return also[part];
    }

    public SimpleRule.Measure by(int part) {
        return by.get(part);
    }

    public boolean calendar() {
        return every != SimpleRule.NEVER;
    }

    /** Returns the time between planned stops, which may be infinite. */
    public double every() {
        return every;
    }

    /** Returns whether it needs a part's age, which the part's level does not show. */
    public boolean remembers(int part) {
        return remembered[part];
    }

    /** Returns whether the levels alone decide, so that it is a policy of the model's process. */
    public boolean memoryless() {
        return !calendar() && IntStream.range(0, parts.size()).noneMatch(this::remembers);
    }

    /** Returns the level from which a part calls a stop, whatever its age. */
    public int stopLevel(int part) {
        return remembered[part] ? parts.failed(part) : levels[part][0];
    }

    /** Returns the first period, counted from 0, in which so much time has passed. */
    public double periodsTo(double time) {
        return Math.ceil(time / period * (1 - SLACK));
    }

    /** Returns the first period after this one that has a planned stop; it may be infinite. */
    public double nextPlanned(double now) {
        return calendar()
                ? Math.max(now + 1, periodsTo((Math.floor(now * period / every * (1 + SLACK)) + 1) * every))
                : every;
    }

    /** Says whether a part has reached a number of the rule. A failed part has reached them all. */
    @FunctionalInterface
    public interface Reached {
        boolean test(int part, boolean stop);
    }

    /** Writes 1 for each part to replace and 0 for the others, given whether a planned stop is due. */
    public void decide(Reached reached, boolean planned, int[] replace) {
        boolean opportunity = planned;
        for (int part = 0; part < replace.length; part++) {
            replace[part] = reached.test(part, true) ? 1 : 0;
            opportunity |= replace[part] > 0 && !calendar();
        }
        for (int part = 0; opportunity && part < replace.length; part++) {
            replace[part] = reached.test(part, false) ? 1 : 0;
        }
    }

    /** The same, from the parts' levels and their ages in periods. */
    public void decide(int[] now, double[] ages, boolean planned, int[] replace) {
        Thresholds.Reached due =
                (part, stops) -> parts.workable().test(part, now[part]) && reached(part, stops, now[part], ages);
        decide(due, planned, replace);
    }

    private boolean reached(int part, boolean stops, int level, double[] ages) {
        return remembered[part]
                ? level == parts.failed(part) || reaches(ages[part] * period, (stops ? stop : also)[part])
                : level >= levels[part][stops ? 0 : 1];
    }

    /** Returns whether a part that is not replaced is maintained. */
    public boolean maintains(int part, int level, double age) {
        return remembered[part] ? reaches(age * period, maintain[part]) : level >= levels[part][2];
    }

    /** Returns the set of parts that a memoryless rule replaces, with bit i for part i. */
    public int replaced(int[] now) {
        int[] replace = new int[now.length];
        decide(now, new double[0], false, replace);
        return set(replace);
    }

    /** Returns the parts that have a 1, with bit i for part i. */
    public static int set(int[] replace) {
        int set = 0;
        for (int part = 0; part < replace.length; part++) {
            set |= replace[part] << part;
        }
        return set;
    }

    /** Returns whether a memoryless rule replaces even a new part at a stop. */
    public boolean replacesNew(int part) {
        return levels[part][1] == 0;
    }

    /** Returns the periods between its planned stops, or 1 if it has none. */
    public double cycle() {
        return calendar() ? Math.max(1, every() / period) : 1;
    }
}
