package overhaul.run;

import java.util.LinkedHashMap;
import java.util.Map;

/** The fields of a result, in the order in which they are written. */
public final class Fields extends LinkedHashMap<String, Object> {
    private static final long serialVersionUID = 1;

    public static Fields of(String name, Object value) {
        return new Fields().and(name, value);
    }

    /** Adds a field, and returns this. */
    public Fields and(String name, Object value) {
        put(name, value);
        return this;
    }

    /** Adds several, and returns this. */
    public Fields and(Map<String, ?> more) {
        putAll(more);
        return this;
    }
}
