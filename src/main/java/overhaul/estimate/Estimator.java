package overhaul.estimate;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import overhaul.model.wear.WearHistory;
import overhaul.program.LinearProgram;
import overhaul.program.Work;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Share;
import overhaul.run.Text;

/** A way to find wear rates from a log, or to bound how well any can fit it. */
public final class Estimator {
    /** Annealing with restarts, on every core. */
    public static final Estimator ANNEALING = new Estimator(
            "annealing",
            false,
            task -> new Annealing(task.problem(), task.problem().floor, task.budget(), task.run()).run());

    /** The annealing of the paper, as a baseline. */
    public static final Estimator ANNEALING_PAPER = new Estimator(
            "annealing-paper",
            false,
            task -> new PaperAnnealing(task.problem(), task.terms().budget(), task.run()).run());

    /** A lower bound from relaxations of the integer program; it gives no tables. */
    public static final Estimator MIP_RELAXATION = new Estimator(
            "mip-relaxation",
            true,
            task -> new MipRelaxation(task.problem(), task.start(), task.work(), task.run()).search(task.warm()));

    /** The exact integer program, through OR-Tools. */
    public static final Estimator MIP = new Estimator(
            "mip", true, task -> new Mip(task.problem(), task.start(), task.work(), task.run()).search(task.warm()));

    /** Exact branch and bound. */
    public static final Estimator ENUMERATION = new Estimator(
            "enumeration",
            true,
            task -> new Enumeration(
                            task.problem(), task.start(), task.terms().budget().orElse(Long.MAX_VALUE), task.run())
                    .search());

    /** Overhaul's own. */
    public static final List<Estimator> ALL = List.of(ANNEALING, ANNEALING_PAPER, MIP_RELAXATION, MIP, ENUMERATION);

    /** The exact methods may never finish, so they get this many seconds unless a time limit is set. */
    private static final double DEFAULT_SECONDS = 60;

    private static final long WARM_START_EVALUATIONS = 500_000;

    private final String label;
    private final boolean exact;
    private final Function<Task, Search> method;

    /** A search of your own. Its result is the best tables whose error it has asked for. */
    @FunctionalInterface
    public interface Own {
        void search(Fitting problem, long seed);
    }

    /** A problem with its terms, and the tables of another method if it is to go on from those. */
    private record Task(
            FitProblem problem, Terms terms, boolean warm, Optional<Fit> given, Run run, ProcessorMeter meter) {
        Task(FitProblem problem, Terms terms, boolean warm, Optional<Fit> given, Run run) {
            this(problem, terms, warm, given, run, new ProcessorMeter(terms.seconds()));
        }

        long budget() {
            return terms.budget().orElseGet(() -> Annealing.budget(problem));
        }

        Work work() {
            return new Work(terms.work());
        }

        FitBounds start() {
            int[] first = given.filter(any -> warm)
                    .map(fit -> fit.candidate)
                    .orElseGet(() -> Estimator.start(problem, warm, run.share(Share.WARM_START)));
            return new FitBounds(problem, first, run);
        }
    }

    private Estimator(String label, boolean exact, Function<Task, Search> method) {
        this.label = label;
        this.exact = exact;
        this.method = method;
    }

    /** Returns an estimator of your own, under a name. */
    public static Estimator of(String name, Own own) {
        if (name.isBlank()) {
            throw new InvalidValueException("name", Text.quote(name), "is empty", "Give the estimator a name.");
        }
        return new Estimator(name, false, task -> {
            Fitting fitting = new Fitting(task.problem(), task.budget(), task.meter(), task.run());
            own.search(fitting, task.run().seed());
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
        return estimate(history, Terms.ALONE, settings);
    }

    /** The same, on the terms of a comparison. */
    public Estimate estimate(WearHistory history, Terms terms, Settings settings) {
        Run run = limited(terms, settings.start());
        FitProblem problem = new FitProblem(Validation.withModesChosen(history, run.share(Share.CHOICE_OF_MODES)));
        return run(new Task(problem, terms, warm(problem, terms), Optional.empty(), run));
    }

    /** Runs an {@link #exact()} method after others, from their best fit if it may have help. */
    Estimate after(Fit best, Terms terms, Run run) {
        return run(new Task(
                best.problem, terms, warm(best.problem, terms), Optional.of(best), limited(terms, run.start())));
    }

    private Estimate run(Task task) {
        Search search = method.apply(task);
        return Estimate.of(
                this,
                task.problem(),
                search,
                task.warm(),
                task.run().elapsed(),
                task.meter().seconds());
    }

    // Enumeration is there to prove what others have found, and is no rival of theirs.
    private boolean warm(FitProblem problem, Terms terms) {
        return exact
                && problem.history
                        .options()
                        .effort()
                        .warmStart()
                        .orElse(!terms.compared() || label.equals(ENUMERATION.label));
    }

    private Run limited(Terms terms, Run run) {
        double seconds = Math.min(terms.seconds(), run.remaining());
        return run.withTimeLimit(
                exact && Double.isInfinite(seconds) && Double.isInfinite(terms.work()) ? DEFAULT_SECONDS : seconds);
    }

    /** Runs the default annealing, but stops early if it {@linkplain Estimate#stalled() stalls} far from the log. */
    static Estimate annealUntilStalled(WearHistory history, Run run) {
        Function<Task, Search> anneal =
                task -> new Annealing(task.problem(), task.problem().floor, task.budget(), task.run()).run(true);
        return new Estimator(ANNEALING.label, false, anneal).estimate(history, run);
    }

    private static int[] start(FitProblem problem, boolean warm, Run run) {
        long budget = Math.min(WARM_START_EVALUATIONS, Annealing.budget(problem));
        return warm ? new Annealing(problem, problem.floor, budget, run).best() : ConstantRates.best(problem);
    }

    /** Returns the integer program of a log, cut off at the error of a short annealing, for other solvers. */
    public static LinearProgram program(WearHistory history, Run run) {
        FitProblem problem = new FitProblem(Validation.withModesChosen(history, run));
        return new ReplayProgram(
                        problem, new Replay(problem).error(start(problem, MIP.warm(problem, Terms.ALONE), run)))
                .program.linear(true);
    }

    @Override
    public String toString() {
        return label;
    }
}
