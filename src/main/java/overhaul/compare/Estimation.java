package overhaul.compare;

import java.util.List;
import java.util.Optional;
import overhaul.model.Model;
import overhaul.model.Solvable;
import overhaul.model.support.Unsettled;
import overhaul.run.Settings;

/**
 * A model with whatever was unknown in it estimated.
 *
 * @param model the model to solve: with its own rates if it has any, else the paper's tables, else the recommendation's
 * @param skipped the parts of the work that could not be done
 */
public record Estimation(
        Solvable model, Optional<LogAnalysis> tables, Optional<Recommendation> recommendation, List<Skip> skipped) {
    static Estimation brief(Model model, Settings settings) {
        return FromData.of(model).map(data -> data.brief(settings)).orElseGet(() -> settled(model, settings));
    }

    static Estimation full(Model model, Settings settings) {
        return FromData.of(model).map(data -> data.full(settings)).orElseGet(() -> settled(model, settings));
    }

    private static Estimation settled(Model model, Settings settings) {
        return known((Solvable) Unsettled.settled(model, settings));
    }

    static Estimation known(Solvable model) {
        return new Estimation(model, Optional.empty(), Optional.empty(), List.of());
    }

    List<String> warnings() {
        return tables.map(LogAnalysis::warnings).orElse(List.of());
    }
}
