package overhaul.model;

/**
 * How two methods' answers compare.
 *
 * @param where the state or figure in which they are furthest apart
 * @param allowed the largest difference that their bounds permit
 */
public record Agreement(String first, String second, String where, double difference, double allowed) {
    public boolean holds() {
        return difference <= allowed;
    }
}
