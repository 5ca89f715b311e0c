package overhaul.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import overhaul.document.Block;
import overhaul.document.Fact;
import overhaul.document.Page;
import overhaul.document.Paragraph;
import overhaul.document.PolicyTable;
import overhaul.document.Section;
import overhaul.estimate.likelihood.LikelihoodReport;
import overhaul.estimate.likelihood.LikelihoodSentences;
import overhaul.model.wear.LostRecords;
import overhaul.model.wear.RatesAdvice;
import overhaul.model.wear.RuleAdvice;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearModelWriter;
import overhaul.run.Fields;
import overhaul.run.Text;

/** Reports the policy on measured wear that a log supports. */
final class RecommendationReport {
    static final String POLICY_FILE = "recommended-policy.csv";
    static final String MODEL_FILE = "recommended.yaml";

    static final String MISFIT =
            "No advice can be drawn from this log, because the model does not fit it. Correct the log, and run again.";
    static final String OUT_OF_TIME =
            "No advice can be drawn, because the time limit came before the evidence was in. Allow more time.";

    private static final int PLACES_SHOWN = 5;

    private final Recommendation advice;
    private final WearModel model;
    private final LikelihoodSentences sentences;

    RecommendationReport(Recommendation advice) {
        this.advice = advice;
        model = advice.model();
        sentences = new LikelihoodSentences(advice.fit());
    }

    /** Returns the policy on measured wear with its saving, where the log supports one. */
    List<Fact> facts() {
        return !advice.supported()
                ? List.of(new Fact("Full policy", saving()))
                : List.of(
                        new Fact("Full policy", RuleAdvice.limits(model, advice.policy(), 0)),
                        new Fact("", RuleAdvice.limits(model, advice.policy(), 1)),
                        new Fact(
                                "",
                                "Those are only its edges. The action for every pair of measured wears is in "
                                        + POLICY_FILE + "."),
                        new Fact("", RuleAdvice.habits(model, advice.policy())),
                        new Fact("Its saving", saving()));
    }

    String saving() {
        String perPeriod = " per " + model.labels().timeUnit();
        return switch (advice.verdict()) {
            case SUPPORTED ->
                "The full policy, which needs both wears measured, saves " + percent(advice.saving())
                        + " against running each part to its limit, with a 90% interval of "
                        + interval(advice.savings())
                        + ". It costs " + Text.number(advice.averageCost(), 4) + perPeriod
                        + " in the long run, in place of " + Text.number(advice.baseline(), 4)
                        + ". The interval allows for the policy having been chosen on this same log.";
            case NOTHING_TO_SAVE ->
                "The log supports no saving: it shows no dependence, and no cost rewards an early replacement. "
                        + baseline(perPeriod);
            case DOUBTFUL ->
                "The log supports no saving from a policy on measured wear. "
                        + advice.rejected()
                                .filter(savings -> savings.high() > 0.001)
                                .map(savings -> "The best such policy has a 90% interval of " + interval(savings)
                                        + " for its saving, so it may gain nothing. ")
                                .orElse("None was found to cost less in the long run. ")
                        + baseline(perPeriod)
                        + (model.system().criterion().discountsForEver()
                                ? " The policy was sought for the discounted cost; 'criterion: average' seeks the long-run saving itself."
                                : "");
            case MISFIT -> MISFIT;
            case OUT_OF_TIME -> OUT_OF_TIME;
        };
    }

    private String baseline(String perPeriod) {
        return "Running to the limits costs " + Text.number(advice.baseline(), 4) + perPeriod + " in the long run.";
    }

    static String percent(double fraction) {
        return Text.number(Math.round(1000 * fraction) / 10.0) + "%";
    }

    static String interval(Recommendation.Savings savings) {
        return percent(savings.low()) + " to " + percent(savings.high());
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(sentences.warnings());
        List<String> lost = new LostRecords(advice.history()).places();
        if (!lost.isEmpty()) {
            warnings.add("The recommendation leaves out " + (lost.size() == 1 ? "a life" : lost.size() + " lives")
                    + " so long that a record must be missing, ending at "
                    + Text.list(lost.stream().limit(PLACES_SHOWN).toList(), "and")
                    + (lost.size() > PLACES_SHOWN ? ", among others." : "."));
        }
        if (advice.verdict() == Recommendation.Verdict.OUT_OF_TIME
                && !advice.fit().outOfTime()) {
            warnings.add("The time limit stopped the search for a policy, so none is recommended. Allow more time.");
        }
        return warnings;
    }

    List<Section> sections() {
        List<Block> blocks = new ArrayList<>();
        if (advice.supported()) {
            blocks.add(new Paragraph(RuleAdvice.HOW_TO_READ + " This policy needs both wears to be measured."));
            blocks.addAll(model.notation().draw(advice.policy(), List.of()));
            blocks.add(RuleAdvice.habitListing(model, advice.policy()));
        }
        blocks.add(new Paragraph("The wear below was fitted to the log"
                + (advice.advises() ? ", and is what " + MODEL_FILE + " holds" : "") + ". Its dispersion is "
                + Text.number(model.rates().dispersion(), 2) + "."
                + (advice.supported()
                        ? " These rates lie in the middle of all that the log leaves plausible, and the interval comes from scoring the same rule on many of the others."
                        : "")));
        blocks.addAll(RatesAdvice.draw(model, Set.of()));
        return List.of(
                new Section(advice.supported() ? "The full policy, on measured wear" : "The fitted wear", blocks),
                LikelihoodReport.section(advice.fit()));
    }

    /** Returns the policy with its cost from each state, unless no advice can be drawn. */
    Optional<PolicyTable> policy() {
        return advice.solution().map(model::tabulate);
    }

    /** Returns its fields and its files, given whether they stand without the paper's tables. */
    Page files(boolean alone) {
        String wear = WearModelWriter.yaml(model);
        WearHistory history = advice.history();
        Optional<List<Double>> interval = advice.solution()
                .map(any -> List.of(advice.savings().low(), advice.savings().high()));
        Fields recommended = Fields.of("average_cost", advice.averageCost())
                .and("run_to_limit_cost", advice.baseline())
                .and("saving", advice.saving())
                .and("saving_interval", interval)
                .and("supported", advice.supported())
                .and("verdict", Text.label(advice.verdict()));
        Page page = new Page()
                .field("recommended", recommended)
                .field("likelihood", LikelihoodReport.whole(advice.fit()))
                .field("history_cost", history.cost())
                .field("rows_left_out", history.rowsLeftOut());
        policy().ifPresent(table -> page.table(POLICY_FILE, table)
                .text(MODEL_FILE, "# The wear that " + POLICY_FILE + " is for, as fitted to a log.\n" + wear));
        return alone
                ? page.text(WearModelWriter.FITTED, "# Random wear, as fitted to a log.\n" + wear)
                        .field("saving", advice.saving())
                        .field("estimation", List.of())
                : page;
    }
}
