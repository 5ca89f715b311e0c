package overhaul.run;

/** A value that a model or a setting cannot take. Readers of files add the place where it stands. */
public final class InvalidValueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String field;
    private final String explanation;

    /**
     * Describes a bad value.
     *
     * @param field its dotted path, as a model file spells it
     * @param value what was given
     * @param problem what is wrong, worded to follow the value
     * @param fix a likely fix, as a sentence
     */
    public InvalidValueException(String field, Object value, String problem, String fix) {
        this(field, (value instanceof Double number ? Text.exact(number) : value) + " " + problem + ". " + fix);
    }

    private InvalidValueException(String field, String explanation) {
        super(field + ": " + explanation);
        this.field = field;
        this.explanation = explanation;
    }

    /** Returns the same objection to another field. */
    public InvalidValueException in(String otherField) {
        return new InvalidValueException(otherField, explanation);
    }

    public String field() {
        return field;
    }

    /** Returns the message without the field. */
    public String explanation() {
        return explanation;
    }
}
