package overhaul.document;

/** An axis of a plot; its label includes the unit. */
public record Scale(String label, boolean logarithmic) {
    public static Scale linear(String label) {
        return new Scale(label, false);
    }

    public static Scale log(String label) {
        return new Scale(label, true);
    }
}
