package overhaul.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import overhaul.estimate.Estimator;
import overhaul.estimate.LogAnalysis;
import overhaul.estimate.PaperEstimates;
import overhaul.estimate.likelihood.LikelihoodFit;
import overhaul.estimate.likelihood.LikelihoodSentences;
import overhaul.model.LeadRule;
import overhaul.model.Model;
import overhaul.model.SimpleRule;
import overhaul.model.Skip;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.Reach;
import overhaul.model.wear.WearHistory;
import overhaul.run.Lazy;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Share;

/** Draws from a replacement log what a solve, a rule's score or a comparison needs. */
final class LogExaminer {
    private LogExaminer() {}

    static Evidence examine(WearHistory log, Evidence.Purpose purpose, Map<String, SimpleRule> rules, Run run) {
        return switch (purpose) {
            case SOLVE -> forSolve(log, run.share(Share.ESTIMATION_FOR_A_SOLVE));
            case SCORE_A_RULE -> forRule(log, run.share(Share.ESTIMATION_FOR_A_COMPARISON));
            case COMPARE -> forComparison(log, rules, run);
        };
    }

    private static Evidence forSolve(WearHistory log, Run run) {
        Predicate<RateTables> noTables =
                rates -> !rates.certain() || Reach.objectionToWholeRates(log).isPresent();
        if (log.givenRates().filter(noTables).isPresent()) {
            return log.stated()::orElseThrow;
        }
        boolean random = log.givenRates().isEmpty() && log.options().use() == FitOptions.Use.LIKELIHOOD;
        requireTables(log);
        return new LogEvidence(
                log,
                random ? Optional.empty() : Optional.of(PaperEstimates.brief(log, run)),
                random ? Optional.of(advising(log, run)) : Optional.empty(),
                Optional.empty(),
                List.of(),
                false);
    }

    // A rule is scored on the wear that the log supports.
    private static Evidence forRule(WearHistory log, Run run) {
        if (log.givenRates().isPresent()) {
            return log.stated()::orElseThrow;
        }
        Recommendation advice = advising(log, run);
        return new Evidence() {
            @Override
            public Model model() {
                return advice.model();
            }

            @Override
            public List<String> warnings() {
                List<String> remark = List.of(
                        "The rule is scored on the wear that was fitted to the log, as if that were the truth. For an interval, list the rule in the model under 'rules' as 'current', and run compare.");
                return Lists.concat(new LikelihoodSentences(advice.fit()).warnings(), remark);
            }
        };
    }

    // The rule is the answer, so it goes before the paper's estimators. Rates that the model states keep the lead.
    private static Evidence forComparison(WearHistory log, Map<String, SimpleRule> rules, Run run) {
        Optional<String> objection = Reach.objectionToWholeRates(log);
        requireTables(log);
        boolean given = log.givenRates().isPresent();
        List<Skip> skipped = new ArrayList<>();
        Optional<Recommendation> advice = Optional.empty();
        Optional<LeadRule> lead = Optional.empty();
        try {
            Run own = run.share(objection.isEmpty() ? Share.RECOMMENDATION : Share.ESTIMATION_FOR_A_COMPARISON);
            Grounds grounds = Grounds.of(log, own);
            Lazy<Recommendation> full = new Lazy<>(() -> Recommender.recommend(grounds, own));
            // A time limit may yet leave the full policy without advice, and then the rule on ages must agree.
            AgeRuleReport first = new AgeRuleReport(run.limited() ? full.get().grounds() : grounds, full, rules);
            lead = given ? lead : Optional.of(first.lead(run.share(Share.RULE_BEFORE_THE_PAPER)));
            advice = Optional.of(full.get());
        } catch (LimitException beyond) {
            if (!given && log.options().use() == FitOptions.Use.LIKELIHOOD) {
                throw beyond;
            }
            skipped.add(new Skip(LikelihoodFit.METHOD, String.valueOf(beyond.getMessage())));
        }

        objection.ifPresent(reason -> skipped.add(new Skip(Estimator.ANNEALING.label(), reason)));
        Optional<LogAnalysis> tables = objection.isEmpty()
                ? Optional.of(PaperEstimates.full(log, run.share(Share.THE_PAPER)))
                : Optional.empty();
        return new LogEvidence(log, tables, advice, lead, skipped, true);
    }

    /** Refuses a model that asks for the paper's tables, if none can fit its log. */
    private static void requireTables(WearHistory history) {
        Predicate<String> wanted =
                any -> history.givenRates().isEmpty() && history.options().use() == FitOptions.Use.TABLES;
        Reach.objectionToWholeRates(history).filter(wanted).ifPresent(reason -> {
            throw new LimitException(reason + " Or take out 'estimate.use', so that random wear is fitted.");
        });
    }

    /** Returns what a log supports, and refuses one from which no advice can be drawn. */
    private static Recommendation advising(WearHistory history, Run run) {
        Recommendation advice = Recommendation.of(history, run);
        if (advice.verdict() == Recommendation.Verdict.OUT_OF_TIME) {
            throw new NoAnswerException(RecommendationReport.OUT_OF_TIME);
        }
        if (!advice.advises()) {
            throw new LimitException(new LikelihoodSentences(advice.fit()).check()
                    + " So no advice can be drawn from it. Correct the log; 'estimate --method likelihood' names its least likely"
                    + " records. For the paper's method, which checks nothing, set 'estimate.use: tables'.");
        }
        return advice;
    }
}
