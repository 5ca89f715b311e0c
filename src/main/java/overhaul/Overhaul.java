package overhaul;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import overhaul.compare.Comparison;
import overhaul.compare.Judgement;
import overhaul.compare.OutsidePolicy;
import overhaul.compare.RuleScore;
import overhaul.compare.Solved;
import overhaul.document.Page;
import overhaul.estimate.ByModes;
import overhaul.estimate.Estimate;
import overhaul.estimate.EstimateReport;
import overhaul.estimate.Estimator;
import overhaul.estimate.Fitting;
import overhaul.estimate.likelihood.LikelihoodFit;
import overhaul.estimate.likelihood.LikelihoodReport;
import overhaul.input.InputException;
import overhaul.input.TableOptions;
import overhaul.io.ModelFile;
import overhaul.io.TableFile;
import overhaul.model.Assessment;
import overhaul.model.Model;
import overhaul.model.SimpleRule;
import overhaul.model.Solver;
import overhaul.model.wear.WearHistory;
import overhaul.report.CompareReport;
import overhaul.report.EvaluateReport;
import overhaul.report.Report;
import overhaul.report.SolveReport;
import overhaul.run.InvalidValueException;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Share;

/**
 * The front door: a model file, and the questions that the command line asks of it.
 *
 * <pre>{@code
 * var pumps = Overhaul.load(Path.of("models/engine.yaml"), "setup_cost=2");
 * double least = pumps.solve().found().result().value();
 * pumps.compare().write(Path.of("out/engine"));
 * }</pre>
 */
public final class Overhaul {
    /** Up to so many states, a policy's table has a row for each. Beyond them like components are counted. */
    public static final int MANY_STATES = 1_000_000;

    private final ModelFile file;
    private final Model model;
    private final Settings settings;
    private final double mostPlainStates;

    private Overhaul(ModelFile file, Model model, Settings settings, double mostPlainStates) {
        this.file = file;
        this.model = model;
        this.settings = settings;
        this.mostPlainStates = mostPlainStates;
    }

    public static Overhaul of(ModelFile file) {
        return new Overhaul(file, file.model(), Settings.defaults(), MANY_STATES);
    }

    /**
     * Reads a model file, with assignments such as {@code parts.0.cost=80}.
     *
     * @throws InputException for anything wrong in it or in its tables
     */
    public static Overhaul load(Path file, String... overrides) {
        return of(ModelFile.read(file, overrides));
    }

    /** The same, from the text of such a file. */
    public static Overhaul parse(String text, String... overrides) {
        return of(ModelFile.parse(text, Path.of(""), List.of(overrides)));
    }

    /** Returns it under other settings. Their time limit is for each question. */
    public Overhaul with(Settings others) {
        return new Overhaul(file, model, others, mostPlainStates);
    }

    /** Returns it with its grid chosen once for all questions, and its like components counted beyond so many states. */
    public Overhaul prepared(double mostStates) {
        return new Overhaul(
                file, model.reduced(mostStates).prepare(settings.start().share(Share.SETTLING)), settings, mostStates);
    }

    public Settings settings() {
        return settings;
    }

    public ModelFile file() {
        return file;
    }

    /** Returns the model in the form in which it is asked. */
    public Model model() {
        return model.reduced(mostPlainStates);
    }

    private <T> Reply<T> reply(T found, Report report) {
        return new Reply<>(found, report.reading(file.readings()).warning(file.warnings()), file);
    }

    public Reply<Solved> solve() {
        return solve(Solved.AUTO);
    }

    public Reply<Solved> solve(String method) {
        Solved solved = Solved.of(model(), method, settings);
        return reply(solved, SolveReport.of(solved));
    }

    /** Solves, and leads with what to do in a state that is written on one line. */
    public Reply<Solved> solveAt(String state, String method) {
        Run run = settings.start();
        Model prepared = with(run).prepared(mostPlainStates).model;
        requireStates("--at");
        Model ready;
        try {
            ready = prepared.reaching(state, run);
        } catch (InvalidValueException invalid) {
            throw unreadable(invalid);
        }
        Model form = ready.solvers().isEmpty() ? ready.draft() : ready;
        Solver solver = Solved.solver(form, method).orElseGet(() -> Solver.reference(form.solvers()));
        // A state that cannot be read should not cost a long solve.
        try {
            Supplier<InputException> noStates = () -> new InputException(
                    "--at",
                    solver.name()
                            + " gives one schedule from the start, and no action for other states. Leave out --at, or use another method.");
            solver.policies().orElseThrow(noStates).check(state);
        } catch (LimitException tooLarge) {
            throw form.withOffer(tooLarge);
        } catch (InvalidValueException invalid) {
            throw unreadable(invalid);
        }
        Solved solved = Solved.of(
                ready, method, run.share(solver.use() == Solver.Use.ANYTIME ? Share.FIRST_BELIEF_SEARCH : Share.REST));
        return reply(solved, SolveReport.of(solved, solved.answer().rank(state, run)));
    }

    private static InputException unreadable(InvalidValueException state) {
        return new InputException("--at", state.field() + ": " + state.explanation());
    }

    public Reply<Comparison> compare() {
        return compare(false);
    }

    /** The same, given whether to say how far each cost may be wrong even where that takes long. */
    public Reply<Comparison> compare(boolean costRanges) {
        Comparison comparison = Comparison.of(model(), file.rules(), costRanges, settings);
        return reply(comparison, CompareReport.of(comparison));
    }

    public Reply<Assessment> evaluate(SimpleRule rule) {
        return assess(run -> RuleScore.of(model(), rule, run));
    }

    public Reply<Assessment> evaluate(OutsidePolicy policy) {
        requireStates("evaluate");
        return assess(run -> Judgement.of(model(), policy, run));
    }

    /** Scores a table like the policy.csv of a solve. It may tell like components apart, so it is read on the whole grid if that fits. */
    public Reply<Assessment> evaluate(Path policy, TableOptions options) {
        requireStates("evaluate");
        return assess(run -> Judgement.ofTable(model, header -> TableFile.table(policy, header, options), run));
    }

    private Reply<Assessment> assess(Function<Run, Assessment.View> scoring) {
        Run run = settings.start();
        Assessment assessment = scoring.apply(run).assessment();
        return reply(assessment, EvaluateReport.of(assessment, run));
    }

    /** Estimates the paper's tables from the model's log. */
    public Reply<Estimate> estimate(Estimator method) {
        Run run = settings.start();
        Estimate estimate = method.estimate(log(), run.share(Share.ESTIMATOR_ALONE));
        Page page = EstimateReport.of(log(), estimate, run.share(Share.LATE_VALIDATION));
        return reply(estimate, new Report(model.labels().name() + ": wear rates from the log", page));
    }

    /** Sets all of Overhaul's estimators against each other, at several numbers of modes. */
    public Reply<ByModes> estimateByModes() {
        ByModes all = ByModes.of(log(), settings.start());
        return reply(all, new Report(model.labels().name() + ": the estimators by modes", all.page()));
    }

    /** Opens the log's estimation problem, to score tables of your own. */
    public Fitting fitting() {
        return Fitting.of(log(), settings);
    }

    /** Estimates by a method that the command line names, which may be {@code likelihood} or {@code all}. */
    public Reply<?> estimate(String method) {
        List<String> known =
                Lists.concat(Lists.map(Estimator.ALL, Estimator::label), List.of(LikelihoodFit.METHOD, ByModes.METHOD));
        return switch (Names.oneOf("method", method, known)) {
            case LikelihoodFit.METHOD -> fitLikelihood();
            case ByModes.METHOD -> estimateByModes();
            default -> estimate(Estimator.named(method));
        };
    }

    /** Fits random wear to the model's log. */
    public Reply<LikelihoodFit> fitLikelihood() {
        LikelihoodFit fit = LikelihoodFit.of(log(), settings);
        return reply(
                fit, new Report(model.labels().name() + ": random wear fitted to the log", LikelihoodReport.of(fit)));
    }

    /** Returns the model's log, or objects that it has none. */
    public WearHistory log() {
        if (model instanceof WearHistory log) {
            return log;
        }
        throw new InputException(
                place(),
                "there is no log to estimate from. Give a wear model 'history: FILE', or pass --history FILE.");
    }

    /** Refuses a feature that needs a policy with one action for each state, unless the model has one. */
    public void requireStates(String feature) {
        if (model.draft().reference().policies().isEmpty()) {
            String problem = feature + " needs a policy with one action for each state, which " + model.kind()
                    + " models do not have. Use compare.";
            throw new InputException(place(), problem);
        }
    }

    private String place() {
        return file.path().map(Path::toString).orElse("model");
    }
}
