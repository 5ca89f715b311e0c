package overhaul.process;

/** An action for each state of a process, both by number. */
@FunctionalInterface
public interface Policy {
    int action(int state);
}
