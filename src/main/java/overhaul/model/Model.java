package overhaul.model;

/** The content of a model file. It is {@link Solvable} unless something must be estimated first. */
public interface Model {
    /** Returns the name of its kind, as model files spell it. */
    String kind();

    Labels labels();
}
