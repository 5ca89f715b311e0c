package overhaul.run;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Hears how long work is going. It may be called often and from any thread. */
@FunctionalInterface
public interface Progress {
    /** Ignores every update. */
    Progress SILENT = (task, detail) -> {};

    /** Reports on a task; the detail is only built if it is shown. */
    void update(String task, Supplier<String> detail);

    /** Hears a comparison's rule, as lines of text, as soon as that is known. Its checks then go on. */
    default void found(Supplier<String> answer) {}

    /** Returns whether the work is no longer wanted. It then ends soon, with a {@code CancellationException}. */
    default boolean cancelled() {
        return false;
    }

    /** Returns one that ignores every update, and is cancelled when a test says so. */
    static Progress until(BooleanSupplier cancelled) {
        return new Progress() {
            @Override
            public void update(String task, Supplier<String> detail) {}

            @Override
            public boolean cancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }
}
