package overhaul.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.estimate.Estimate;
import overhaul.estimate.EstimateReport;
import overhaul.estimate.Estimator;
import overhaul.estimate.LogAnalysis;
import overhaul.estimate.PaperEstimates;
import overhaul.estimate.likelihood.LikelihoodFit;
import overhaul.estimate.likelihood.LikelihoodReport;
import overhaul.estimate.likelihood.LikelihoodSentences;
import overhaul.model.Answer;
import overhaul.model.Evidence;
import overhaul.model.Model;
import overhaul.model.ProcessAnswer;
import overhaul.model.Skip;
import overhaul.model.Solvable;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.Reach;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.program.LinearProgram;
import overhaul.report.Report;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.NoAnswerException;
import overhaul.run.Run;
import overhaul.run.Share;
import overhaul.study.LogStudy;

/** The route of two parts whose rates come from their replacement log. It estimates them, and hands the model on. */
public final class LogRoute extends ExactRoute {
    private static final RouteStudy STUDY = new LogStudy();

    @Override
    public boolean fits(Model model) {
        return model instanceof WearHistory;
    }

    @Override
    public Optional<Solvable> stated(Model model) {
        WearHistory history = (WearHistory) model;
        return history.givenRates().map(rates -> new WearModel(history.system(), rates));
    }

    @Override
    public Estimation prepare(Model model, Run run) {
        WearHistory history = (WearHistory) model;
        Optional<String> objection = Reach.objectionToWholeRates(history);
        if (history.givenRates()
                .filter(rates -> !rates.certain() || objection.isPresent())
                .isPresent()) {
            return new Estimation(stated(history).orElseThrow());
        }
        if (history.givenRates().isEmpty() && history.options().use() == FitOptions.Use.LIKELIHOOD) {
            return estimation(history, Optional.empty(), Optional.of(advising(history, run)), List.of());
        }
        requireTables(history);
        return estimation(history, Optional.of(PaperEstimates.brief(history, run)), Optional.empty(), List.of());
    }

    /** Refuses a model that asks for the paper's tables, if none can fit its log. */
    static void requireTables(WearHistory history) {
        Reach.objectionToWholeRates(history)
                .filter(any ->
                        history.givenRates().isEmpty() && history.options().use() == FitOptions.Use.TABLES)
                .ifPresent(reason -> {
                    throw new LimitException(reason + " Or take out 'estimate.use', so that random wear is fitted.");
                });
    }

    /** Returns what a log supports, and refuses one from which no advice can be drawn. */
    static Recommendation advising(WearHistory history, Run run) {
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

    // The optimum of the fitted wear is advice only if the log shows that it saves something.
    @Override
    public Answer advised(Estimation prepared, Answer optimum, Run run) {
        return optimum instanceof ProcessAnswer best
                        && prepared.recommendation()
                                .filter(own -> !own.supported())
                                .isPresent()
                ? new ProcessAnswer(
                        best.model(),
                        best.solution()
                                .standingFor(prepared.recommendation().get().policy(), 0, run),
                        run)
                : optimum;
    }

    Estimation estimation(
            WearHistory history,
            Optional<LogAnalysis> tables,
            Optional<Recommendation> recommendation,
            List<Skip> skipped) {
        Solvable model = stated(history)
                .or(() -> tables.map(analysis -> analysis.fit().model()))
                .orElseGet(() -> recommendation.orElseThrow().model());
        return new Estimation(model, tables, recommendation, skipped);
    }

    @Override
    public boolean hasStates(Model model) {
        return true;
    }

    @Override
    public void read(Model model, String state) {
        ((WearHistory) model).system().notation().parseState(state);
    }

    @Override
    public Optional<LinearProgram> program(Model model, Run run) {
        WearHistory history = (WearHistory) model;
        return history.givenRates().isEmpty()
                        && Reach.objectionToWholeRates(history).isEmpty()
                ? Optional.of(Estimator.program(history, run))
                : super.program(model, run);
    }

    @Override
    public Optional<Report> estimate(Model model, String method, Run run) {
        WearHistory log = (WearHistory) model;
        List<String> methods = Stream.concat(
                        Stream.of(Estimator.values()).map(Estimator::label), Stream.of(LikelihoodFit.METHOD))
                .toList();
        if (Names.oneOf("method", method, methods).equals(LikelihoodFit.METHOD)) {
            return Optional.of(LikelihoodReport.of(LikelihoodFit.of(log, run)));
        }
        Estimate estimate = Estimator.named(method).estimate(log, run.share(Share.ESTIMATOR_ALONE));
        return Optional.of(EstimateReport.of(log, estimate, run.share(Share.LATE_VALIDATION)));
    }

    @Override
    public List<String> files(boolean comparing) {
        return Lists.concat(super.files(comparing), comparing ? LogEvidence.COMPARISON_FILES : LogEvidence.SOLVE_FILES);
    }

    @Override
    public Optional<Evidence> evidence(Solved solved) {
        return solved.log().isEmpty() && solved.recommendation().isEmpty()
                ? Optional.empty()
                : Optional.of(new LogEvidence(solved.log(), solved.recommendation(), solved.answer()));
    }

    @Override
    public RouteStudy study() {
        return STUDY;
    }

    @Override
    public RouteRules rules() {
        return new LogRules(this);
    }
}
