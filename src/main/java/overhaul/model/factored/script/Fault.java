package overhaul.model.factored.script;

/** A statement cannot be carried out on the values at hand. That is the model's error only if they can be reached. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Takes a sentence that starts in lower case, and then a likely fix. */
    public Fault(String problem) {
        super(problem, null, false, false);
    }

    public String problem() {
        return String.valueOf(getMessage());
    }

    public static Fault unset(String name) {
        return new Fault(name + " has no value yet. Give it one on every path that leads here.");
    }

    public static Fault notANumber() {
        return new Fault("a list stands where a number must. Pick one of its items, as in x[0].");
    }

    public static Fault notAList() {
        return new Fault("a number stands where a list must. Give a variable a 'count' to make it a list.");
    }
}
