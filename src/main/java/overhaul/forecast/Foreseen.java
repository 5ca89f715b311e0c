package overhaul.forecast;

/** A model whose parts have ages, so that a fleet of it can be followed from today. */
public interface Foreseen {
    /**
     * Returns what a forecast needs of it.
     *
     * @throws overhaul.run.LimitException if this one cannot be followed in continuous time
     */
    Outlook outlook();
}
