package overhaul.model.factored.script;

import overhaul.input.InputException;

/** A line of a model's program, with where it stands in the file. */
public record Line(String place, String text) {
    private static final int LONGEST_SHOWN = 80;

    public String quoted() {
        String plain = text.strip();
        return "'" + (plain.length() > LONGEST_SHOWN ? plain.substring(0, LONGEST_SHOWN) + "..." : plain) + "'";
    }

    /** Returns an error at this line. The problem starts in lower case, and should end with a likely fix. */
    public InputException error(String problem) {
        return new InputException(place, "in " + quoted() + ", " + problem);
    }

    /** Returns the error of a fault that is met in a period which starts from a state. */
    public InputException error(Fault fault, String state) {
        return error(fault.problem() + " That can happen in a period that starts with " + state + ".");
    }
}
