package overhaul.compare;

import java.util.List;
import java.util.Optional;
import overhaul.estimate.LogAnalysis;
import overhaul.model.Skip;
import overhaul.model.Solvable;

/**
 * A model with whatever was unknown in it estimated.
 *
 * @param model the model to solve: with its own rates if it has any, else the paper's tables, else the recommendation's
 * @param skipped the parts of the work that could not be done
 */
public record Estimation(
        Solvable model, Optional<LogAnalysis> tables, Optional<Recommendation> recommendation, List<Skip> skipped) {
    /** Describes a model in which nothing was unknown. */
    public Estimation(Solvable model) {
        this(model, Optional.empty(), Optional.empty(), List.of());
    }
}
