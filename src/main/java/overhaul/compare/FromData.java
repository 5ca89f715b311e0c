package overhaul.compare;

import java.util.Optional;
import overhaul.model.Model;
import overhaul.model.Notation;
import overhaul.model.Solvable;
import overhaul.model.wear.WearHistory;
import overhaul.program.LinearProgram;
import overhaul.run.Settings;

/**
 * A model whose parameters come from data, such as a replacement log. It answers all that the commands, export and
 * studies ask of such a model, so a further source of data is one more implementation and one line in {@link #of}.
 */
public interface FromData {
    /** Returns a model's link to its data, if it has any. */
    static Optional<FromData> of(Model model) {
        return model instanceof WearHistory history ? Optional.of(new FromWearLog(history)) : Optional.empty();
    }

    /** Returns the model with parameters that its file states beside the data, if it does. */
    Optional<Solvable> stated();

    /** Returns how states are written, which is known before anything is estimated. */
    Notation notation();

    /** Estimates what one solve needs. */
    Estimation brief(Settings settings);

    /** Estimates by every method, with the evidence that a comparison reports. */
    Estimation full(Settings settings);

    /** Returns the program that estimates the parameters, if they are unknown and there is one. */
    default Optional<LinearProgram> program(Settings settings) {
        return Optional.empty();
    }

    /** Returns the data as an {@link overhaul.estimate.Estimator} takes them, if they have that form. */
    default Optional<WearHistory> pairLog() {
        return Optional.empty();
    }
}
