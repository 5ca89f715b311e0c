package overhaul.estimate.likelihood;

/** The parts that a filter follows. Independent parts can be followed one at a time, which is far quicker. */
enum Watched {
    FIRST,
    SECOND,
    BOTH,
    /** Both, but where both were replaced at once, one of them may have been replaced only because the other was. */
    BOTH_DOUBTING;

    boolean both() {
        return includes(0) && includes(1);
    }

    boolean includes(int part) {
        return this != (part == 0 ? SECOND : FIRST);
    }
}
