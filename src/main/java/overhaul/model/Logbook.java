package overhaul.model;

import java.util.function.IntPredicate;

/** What a crew that follows a rule keeps track of along one history: the parts' ages and the next planned stop. */
public final class Logbook {
    /** In periods. */
    public final double[] ages;

    private final Thresholds rule;
    private double now;
    private double nextPlanned;

    public Logbook(Thresholds rule) {
        this.rule = rule;
        ages = new double[rule.parts.size()];
        nextPlanned = rule.nextPlanned(0);
    }

    public boolean planned() {
        return now >= nextPlanned;
    }

    /** Writes 1 for each part that the rule replaces now. */
    public void decide(int[] levels, int[] replace) {
        rule.decide(levels, ages, planned(), replace);
    }

    /** Notes that a decision was taken, which made some parts new. */
    public void record(IntPredicate renewed) {
        nextPlanned = planned() ? rule.nextPlanned(now) : nextPlanned;
        for (int part = 0; part < ages.length; part++) {
            ages[part] = renewed.test(part) ? 0 : ages[part];
        }
    }

    public void pass(double periods) {
        now += periods;
        for (int part = 0; part < ages.length; part++) {
            ages[part] += periods;
        }
    }

    /** Returns the periods until an age or the calendar calls a stop: at least one, and perhaps infinitely many. */
    public double periodsLeft() {
        double left = nextPlanned - now;
        for (int part = 0; part < ages.length; part++) {
            left = rule.remembers(part) ? Math.min(left, rule.periodsTo(rule.stop(part)) - ages[part]) : left;
        }
        return Math.max(1, left);
    }
}
