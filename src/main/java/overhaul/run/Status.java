package overhaul.run;

/** How far a method got. */
public enum Status {
    /** The bounds prove the answer. */
    OPTIMAL,
    /** A limit stopped the method before its bounds met. */
    FEASIBLE;

    /** Returns the name that results use. */
    public String label() {
        return Text.label(this);
    }
}
