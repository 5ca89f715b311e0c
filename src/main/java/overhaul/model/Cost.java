package overhaul.model;

import java.util.List;

/**
 * One cost of a model.
 *
 * @param name as a sentence can use it. The amounts of one action at several levels share theirs
 * @param mends for work on a failed part, the chance that it is put right and would otherwise have stayed failed
 * @param sumOf the names of the costs whose sum it is, as it is when a model file leaves it out; it then changes with them
 */
public record Cost(String name, Role role, double amount, double mends, List<String> sumOf) {
    /** Describes a cost that stands on its own. */
    public Cost(String name, Role role, double amount, double mends) {
        this(name, role, amount, mends, List.of());
    }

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
