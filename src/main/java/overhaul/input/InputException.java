package overhaul.input;

/** Bad input. The message names the file, the place, the value and a likely fix. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * Describes a fault.
     *
     * @param place the file and line, or the option
     * @param message what is wrong there and how to mend it
     */
    public InputException(String place, String message) {
        super(place + ": " + message);
    }
}
