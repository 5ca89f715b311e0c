package overhaul.model;

import java.util.List;
import java.util.Optional;
import overhaul.document.Fact;
import overhaul.document.Section;
import overhaul.report.Report;

/** What the data behind a model add to its reports. */
public interface Evidence {
    /** That of a model whose parameters are all given. */
    Evidence NONE = new Evidence() {};

    /** Returns what the proof is about, if the model was estimated. */
    default Optional<String> standIn() {
        return Optional.empty();
    }

    /** Says how sure the policy is, if it was not chosen for being optimal. */
    default Optional<String> sureness() {
        return Optional.empty();
    }

    /** Returns what must be read before the rule. */
    default List<Fact> cautions() {
        return List.of();
    }

    /** Returns what follows the rule and its cost. */
    default List<Fact> findings() {
        return List.of();
    }

    /** Adds to the summary of a solve. */
    default void reviseSolve(List<Fact> summary) {}

    /** Rearranges the summary of a comparison, which has these bounds, and returns the sections that come first. */
    default List<Section> reviseComparison(List<Fact> summary, Fact bounds) {
        return List.of();
    }

    /** Returns the sections of a comparison that follow the policy's. */
    default List<Section> sections() {
        return List.of();
    }

    /** Returns the limits that stopped the estimate. */
    default List<String> warnings() {
        return List.of();
    }

    default List<Skip> skipped() {
        return List.of();
    }

    /** Returns a report with its further fields, files and warnings. */
    default Report addTo(Report report) {
        return report;
    }
}
