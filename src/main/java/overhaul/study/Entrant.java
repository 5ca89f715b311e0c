package overhaul.study;

/** A method of your own that enters a study. */
public sealed interface Entrant permits OwnPolicy, OwnEstimator {
    /** Returns what the tables call it. */
    String name();

    /** Returns its version. A stored run is reused only if that is the same, and never if it is empty. */
    String version();

    /** Returns whether it may run on several models at the same time. */
    boolean parallel();
}
