package overhaul.estimate;

import java.util.LinkedHashMap;
import java.util.Map;
import overhaul.model.wear.WearHistory;
import overhaul.program.LinearProgram;
import overhaul.run.Run;
import overhaul.run.Settings;
import overhaul.run.Share;
import overhaul.run.Text;

/** A way to find wear rates from a log, or to bound how well any can fit it. */
public enum Estimator {
    /** Annealing with restarts, on every core. */
    ANNEALING,
    /** The annealing of the paper, as a baseline. */
    ANNEALING_PAPER,
    /** A lower bound from relaxations of the integer program; it gives no tables. */
    MIP_RELAXATION,
    /** The exact integer program, through OR-Tools. */
    MIP,
    /** Exact branch and bound. */
    ENUMERATION;

    /** The exact methods may never finish, so they get this many seconds unless a time limit is set. */
    private static final double DEFAULT_SECONDS = 60;

    private static final long WARM_START_EVALUATIONS = 500_000;

    /** Returns the name that options and results use. */
    public String label() {
        return Text.label(this);
    }

    /** Returns the estimator with a label. */
    public static Estimator named(String label) {
        return Text.constant(Estimator.class, "method", label);
    }

    /** Returns whether it proves bounds. */
    public boolean exact() {
        return this != ANNEALING && this != ANNEALING_PAPER;
    }

    /**
     * Estimates the rates. Whatever tables the method returns are scored by the replay.
     *
     * @throws overhaul.run.LimitException if the log is beyond the method
     */
    public Estimate estimate(WearHistory history, Settings settings) {
        Run clock = limited(settings.start()).start();
        FitProblem problem = new FitProblem(Validation.withModesChosen(history, clock.share(Share.CHOICE_OF_MODES)));

        if (!exact()) {
            Search search = this == ANNEALING
                    ? new Annealing(problem, problem.floor, Annealing.budget(problem), clock).run()
                    : new PaperAnnealing(problem, clock).run();
            return Estimate.of(this, problem, search, clock.elapsed());
        }
        return close(problem, start(problem, clock.share(Share.WARM_START)), clock);
    }

    /** Runs the default annealing, but stops early if it {@linkplain Estimate#stalled() stalls} far from the log. */
    public static Estimate annealUntilStalled(WearHistory history, Run run) {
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

    /** Runs an {@link #exact()} method from another method's fit. */
    public Estimate improve(Fit start, Run run) {
        return close(start.problem, start.candidate, limited(run).start());
    }

    private Run limited(Run run) {
        return exact() && !run.limited() ? run.withTimeLimit(DEFAULT_SECONDS) : run;
    }

    private Estimate close(FitProblem problem, int[] start, Run clock) {
        FitBounds fitBounds = new FitBounds(problem, start, clock);
        Map<String, Object> fields = new LinkedHashMap<>();
        String stop = "the time limit";
        switch (this) {
            case ENUMERATION -> new Enumeration(problem, fitBounds, clock).run();
            case MIP -> Mip.run(problem, fitBounds, clock);
            case MIP_RELAXATION -> {
                MipRelaxation relaxation = new MipRelaxation(problem, fitBounds, clock);
                fields.put("lp_bound", relaxation.linearBound());
                stop = relaxation.run().orElse(stop);
            }
            default -> throw new IllegalArgumentException(label() + " does not start from a fit.");
        }
        return Estimate.of(
                this, problem, fitBounds.finish(this != MIP_RELAXATION, stop).with(fields), clock.elapsed());
    }
}
