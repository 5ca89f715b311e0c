package overhaul.python;

import java.util.List;
import overhaul.estimate.Estimator;
import overhaul.estimate.Fitting;
import overhaul.run.Run;

/** A log's estimation problem that Python holds. */
final class OpenFitting {
    private final Fitting problem;

    /** The processor time of the evaluations, which are made on another thread than the search's own. */
    private double seconds;

    OpenFitting(Fitting problem) {
        this.problem = problem;
    }

    static Estimator estimator(Call call, String name, Wire.Callback function) {
        return Estimator.of(name, search(call, name, function));
    }

    /** Takes a function of a problem and a seed, which gives the processor time that it used. */
    static Estimator.Own search(Call call, String name, Wire.Callback function) {
        return (problem, seed) -> {
            OpenFitting open = new OpenFitting(problem);
            double inPython =
                    call.askUser(name, function, open.describe(), seed).number();
            problem.usedOutside(inPython + open.seconds());
        };
    }

    List<Object> describe() {
        return List.of(this, problem.modes(), problem.maxRate(), problem.monotone(), problem.evaluations());
    }

    synchronized boolean open() {
        return problem.open();
    }

    synchronized double[] errors(int[] candidates) {
        double before = Run.processorSeconds();
        double[] errors = problem.errors(candidates);
        seconds += Run.processorSeconds() - before;
        return errors;
    }

    private synchronized double seconds() {
        return seconds;
    }
}
