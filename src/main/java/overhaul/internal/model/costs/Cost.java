package overhaul.internal.model.costs;

/**
 * One cost of a model.
 *
 * @param name as a sentence can use it. The amounts of one action at several levels share theirs
 * @param mends for work on a failed part, the chance that it is put right and would otherwise have stayed failed
 */
public record Cost(String name, Role role, double amount, double mends) {
    /** What a cost is paid for. */
    public enum Role {
        /** An action, or a setup that only some actions need. */
        WORK,
        /** The same, where exactly one such cost is paid in any period in which anything is done. */
        STOP,
        /** A period that begins with the system down. */
        DOWNTIME,
        OTHER;

        public boolean spent() {
            return this == WORK || this == STOP;
        }
    }
}
