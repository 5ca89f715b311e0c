package overhaul.run;

/** How far a method got. */
public enum Status {
    /** The bounds prove the answer. */
    OPTIMAL,
    /** A limit stopped the method before its bounds met. */
    FEASIBLE,
    /** No policy meets the model's constraint. */
    INFEASIBLE,
    /** The best policy is never to replace before failure. */
    RUN_TO_FAILURE;

    /** Returns the name that results use. */
    public String label() {
        return Text.label(this);
    }
}
