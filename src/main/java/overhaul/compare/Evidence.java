package overhaul.compare;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.document.Fact;
import overhaul.document.Page;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.estimate.Estimate;
import overhaul.model.Answer;
import overhaul.model.LeadRule;
import overhaul.model.Model;
import overhaul.model.SimpleRule;
import overhaul.model.Skip;
import overhaul.model.wear.WearHistory;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;

/** A model that is ready to solve, with what the data behind it add. By default they add nothing. */
@FunctionalInterface
public interface Evidence {
    /** What a model is prepared for. */
    enum Purpose {
        SOLVE,
        SCORE_A_RULE,
        COMPARE
    }

    /** Prepares a model. Its rates are estimated if it is a log, for which one of some rules may be today's practice. */
    static Evidence of(Model model, Purpose purpose, Map<String, SimpleRule> rules, Run run) {
        if (model instanceof WearHistory log) {
            return LogExaminer.examine(log, purpose, rules, run);
        }
        Model ready = model.prepare(run.share(Share.SETTLING));
        return () -> ready;
    }

    /** Returns the model that a solve would follow. */
    static Model known(Model model, Run run) {
        return of(model, Purpose.SOLVE, Map.of(), run).model();
    }

    /** Names the files that a solve or a comparison may write, beyond the report and the result. */
    static List<String> files(Model model, boolean comparing) {
        return Lists.concat(
                List.of(PolicyTable.POLICY_FILE),
                model instanceof WearHistory ? LogEvidence.files(comparing) : model.files(comparing));
    }

    Model model();

    /** Returns what to advise, given the model's optimum. The data may not support all of that. */
    default Answer advised(Answer optimum, Run run) {
        return optimum;
    }

    /** Returns whether the data, and not the model's optimum, decide the rule that a comparison leads with. */
    default boolean leads() {
        return false;
    }

    /** Returns that rule. */
    default Optional<LeadRule> lead() {
        return Optional.empty();
    }

    /** Returns why the costs cannot be varied, if the data stand in the way. */
    default Optional<String> objectionToCostRanges() {
        return Optional.empty();
    }

    /** Returns what the proof is about, where that only stands in for the real system. */
    default Optional<String> standIn() {
        return model().standIn();
    }

    /** Says how sure an answer is, if it was not chosen for being optimal. */
    default Optional<String> sureness(Answer answer) {
        return Optional.empty();
    }

    /** Returns what must be read before the rule. */
    default List<Fact> cautions() {
        return List.of();
    }

    /** Returns the page of an answer as the data would have it shown, given the line on its bounds. */
    default Page frame(Page page, Answer answer, Fact bounds) {
        return page;
    }

    /** Returns the limits that stopped the estimate. */
    default List<String> warnings() {
        return List.of();
    }

    /** Returns the work on the data that could not be done. */
    default List<Skip> skipped() {
        return List.of();
    }

    /** Returns what the estimators of a comparison found. */
    default List<Estimate> estimates() {
        return List.of();
    }

    /** Returns the estimators that were not run, which only the JSON and the data's own sections list. */
    default List<Skip> skippedEstimators() {
        return List.of();
    }

    /** Returns what follows an answer's rule and its cost. */
    default Page findings(Answer answer) {
        return new Page();
    }

    /** Returns what a comparison shows of the data. */
    default List<Section> sections() {
        return List.of();
    }
}
