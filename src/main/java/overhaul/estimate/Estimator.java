package overhaul.estimate;

import java.util.List;
import java.util.function.Supplier;
import overhaul.model.wear.WearHistory;
import overhaul.program.LinearProgram;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Share;

/** A way to find wear rates from a log, or to bound how well any can fit it. */
public final class Estimator {
    /** Annealing with restarts, on every core. */
    public static final Estimator ANNEALING = new Estimator(
            "annealing",
            false,
            (problem, start, run) -> new Annealing(problem, problem.floor, Annealing.budget(problem), run).run());

    /** The annealing of the paper, as a baseline. */
    public static final Estimator ANNEALING_PAPER =
            new Estimator("annealing-paper", false, (problem, start, run) -> new PaperAnnealing(problem, run).run());

    /** A lower bound from relaxations of the integer program; it gives no tables. */
    public static final Estimator MIP_RELAXATION = new Estimator(
            "mip-relaxation",
            true,
            (problem, start, run) ->
                    new MipRelaxation(problem, new FitBounds(problem, start.get(), run), run).search());

    /** The exact integer program, through OR-Tools. */
    public static final Estimator MIP = new Estimator(
            "mip", true, (problem, start, run) -> Mip.search(problem, new FitBounds(problem, start.get(), run), run));

    /** Exact branch and bound. */
    public static final Estimator ENUMERATION = new Estimator(
            "enumeration",
            true,
            (problem, start, run) -> new Enumeration(problem, new FitBounds(problem, start.get(), run), run).search());

    /** Overhaul's own. */
    public static final List<Estimator> ALL = List.of(ANNEALING, ANNEALING_PAPER, MIP_RELAXATION, MIP, ENUMERATION);

    /** The exact methods may never finish, so they get this many seconds unless a time limit is set. */
    private static final double DEFAULT_SECONDS = 60;

    private static final long WARM_START_EVALUATIONS = 500_000;

    private final String label;
    private final boolean exact;
    private final Method method;

    /** A search of your own. Its result is the best tables whose error it has asked for. */
    @FunctionalInterface
    public interface Own {
        void search(Fitting problem, long seed);
    }

    @FunctionalInterface
    private interface Method {
        Search search(FitProblem problem, Supplier<int[]> start, Run run);
    }

    private Estimator(String label, boolean exact, Method method) {
        this.label = label;
        this.exact = exact;
        this.method = method;
    }

    /** Returns an estimator of your own, under a name. */
    public static Estimator of(String name, Own own) {
        return new Estimator(name, false, (problem, start, run) -> {
            Fitting fitting = new Fitting(problem, run);
            own.search(fitting, run.seed());
            return fitting.outcome(name);
        });
    }

    /** Returns the one of Overhaul's own with a label. */
    public static Estimator named(String label) {
        List<String> labels = Lists.map(ALL, Estimator::label);
        return ALL.get(labels.indexOf(Names.oneOf("method", label, labels)));
    }

    /** Returns the name that options and results use. */
    public String label() {
        return label;
    }

    /** Returns whether it proves bounds. */
    public boolean exact() {
        return exact;
    }

    /**
     * Estimates the rates. Whatever tables the method returns are scored by the replay.
     *
     * @throws overhaul.run.LimitException if the log is beyond the method
     */
    public Estimate estimate(WearHistory history, Settings settings) {
        Run run = limited(settings.start());
        FitProblem problem = new FitProblem(Validation.withModesChosen(history, run.share(Share.CHOICE_OF_MODES)));
        Supplier<int[]> warm = () -> start(problem, run.share(Share.WARM_START));
        return Estimate.of(this, problem, method.search(problem, warm, run), run.elapsed());
    }

    /** Runs an {@link #exact()} method from another method's fit. */
    Estimate improve(Fit start, Run given) {
        Run run = limited(given.start());
        return Estimate.of(
                this, start.problem, method.search(start.problem, () -> start.candidate, run), run.elapsed());
    }

    private Run limited(Run run) {
        return exact && !run.limited() ? run.withTimeLimit(DEFAULT_SECONDS) : run;
    }

    /** Runs the default annealing, but stops early if it {@linkplain Estimate#stalled() stalls} far from the log. */
    static Estimate annealUntilStalled(WearHistory history, Run run) {
        Run clock = run.start();
        FitProblem problem = new FitProblem(history);
        Search search = new Annealing(problem, problem.floor, Annealing.budget(problem), run).run(true);
        return Estimate.of(ANNEALING, problem, search, clock.elapsed());
    }

    private static int[] start(FitProblem problem, Run run) {
        long budget = Math.min(WARM_START_EVALUATIONS, Annealing.budget(problem));
        boolean warm = problem.history.options().effort().warmStart();
        return warm ? new Annealing(problem, problem.floor, budget, run).best() : problem.constant();
    }

    /** Returns the integer program of a log, cut off at the error of a short annealing, for other solvers. */
    public static LinearProgram program(WearHistory history, Run run) {
        FitProblem problem = new FitProblem(Validation.withModesChosen(history, run));
        return new ReplayProgram(problem, new Replay(problem).error(start(problem, run))).program.linear(true);
    }

    @Override
    public String toString() {
        return label;
    }
}
