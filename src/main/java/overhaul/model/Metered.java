package overhaul.model;

/** A model whose downtime, spend, stops and failures can be capped. */
public interface Metered {
    Meters meters();
}
