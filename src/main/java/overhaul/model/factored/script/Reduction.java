package overhaul.model.factored.script;

import overhaul.run.Text;

/** A function of all the items of a list or a generator. */
public enum Reduction {
    SUM(Operator.PLUS, 0),
    MIN(Operator.MIN, Double.POSITIVE_INFINITY),
    MAX(Operator.MAX, Double.NEGATIVE_INFINITY),
    ANY(Operator.ANY, 0),
    ALL(Operator.ALL, 1);

    public final Operator operator;
    public final double start;

    Reduction(Operator operator, double start) {
        this.operator = operator;
        this.start = start;
    }

    /** Returns whether a generator is left alone once the result has changed from its start. */
    public boolean stopsEarly() {
        return this == ANY || this == ALL;
    }

    public double finish(double total) {
        if (Double.isInfinite(total)) {
            throw new Fault(Text.label(this)
                    + " is taken of no items. Test for that first, or add an item that is always there.");
        }
        return total;
    }
}
