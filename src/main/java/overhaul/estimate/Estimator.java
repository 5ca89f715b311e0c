package overhaul.estimate;

import overhaul.model.wear.WearHistory;
import overhaul.run.Deadline;
import overhaul.run.Settings;
import overhaul.run.Text;

/** A way to find wear rates from a log. */
public enum Estimator {
    /** Annealing with restarts, on every core. */
    ANNEALING,
    /** The annealing of the paper, as a baseline. */
    ANNEALING_PAPER;

    /** Returns the name that options and results use. */
    public String label() {
        return Text.label(this);
    }

    /** Returns the estimator with a label. */
    public static Estimator named(String label) {
        return Text.constant(Estimator.class, "method", label);
    }

    /** Estimates the rates. Whatever tables the method returns are scored by the replay. */
    public Estimate estimate(WearHistory history, Settings settings) {
        Deadline clock = settings.start();
        FitProblem problem = new FitProblem(history);
        Search search =
                switch (this) {
                    case ANNEALING -> new Annealing(problem, problem.floor, settings).run();
                    case ANNEALING_PAPER -> new PaperAnnealing(problem, settings).run();
                };
        return Estimate.of(this, problem, search, clock.elapsed());
    }
}
