package overhaul.input;

import java.util.ArrayList;
import java.util.List;

/** Bad input. The message names the file, the place, the value and a likely fix. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Remedy> remedies = new ArrayList<>();

    /**
     * Describes a fault.
     *
     *
     * @param place the file and line, or the option
     * @param message what is wrong there and how to mend it
     */
    public InputException(String place, String message) {
        super(place + ": " + message);
    }

    /** Adds a way to read the file all the same, and returns this. */
    public InputException or(Remedy remedy) {
        remedies.add(remedy);
        return this;
    }

    public InputException or(List<Remedy> several) {
        remedies.addAll(several);
        return this;
    }

    /** Returns those ways. Each may lead to another refusal, with remedies of its own. */
    public List<Remedy> remedies() {
        return List.copyOf(remedies);
    }
}
