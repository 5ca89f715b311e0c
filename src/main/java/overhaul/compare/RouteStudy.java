package overhaul.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.document.Fact;
import overhaul.document.Section;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.model.Solvable;
import overhaul.run.Run;
import overhaul.study.Outcome;
import overhaul.study.RunRow;

/** What a route adds to a study, beyond a model's own methods and strategies. */
public interface RouteStudy {
    RouteStudy NONE = new RouteStudy() {};

    /**
     * A further method.
     *
     * @param random whether it runs once for each seed
     * @param onlyByName whether a study must name it, which keeps the studies stored before it existed complete
     */
    record Offer(String method, Outcome.Role role, boolean random, boolean onlyByName) {}

    /** What the rows of a study show. */
    interface Findings {
        List<Fact> facts();

        Optional<Section> section();
    }

    default List<Offer> offers(Model model) {
        return List.of();
    }

    /** Runs a method, if it is one of those. */
    default Optional<Outcome> run(Model model, String method, Run run) {
        return Optional.empty();
    }

    /** Returns further figures of a run that the route solved. */
    default Map<String, Double> figures(Solvable model, Result result) {
        return Map.of();
    }

    /** Returns the result of one of its methods that holds a published field. */
    default Optional<Map<String, Object>> published(Model model, String method, String field, Run run) {
        return Optional.empty();
    }

    default List<Findings> findings(List<RunRow> rows) {
        return List.of();
    }
}
