package overhaul.run;

import java.util.function.Supplier;

/** Hears how long work is going. It may be called often and from any thread. */
@FunctionalInterface
public interface Progress {
    /** Ignores every update. */
    Progress SILENT = (task, detail) -> {};

    /** Reports on a task; the detail is only built if it is shown. */
    void update(String task, Supplier<String> detail);
}
