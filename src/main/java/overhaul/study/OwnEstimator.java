package overhaul.study;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import overhaul.estimate.Estimator;
import overhaul.input.InputException;
import overhaul.io.EstimatorProgram;
import overhaul.io.ModelFile;

/**
 * An estimator of your own, as a method of a study. It runs on every model that has a log, once for each seed.
 *
 * @param search gives the search for a model's file, with that instance's settings
 */
public record OwnEstimator(String name, String version, Function<ModelFile, Estimator.Own> search, boolean parallel)
        implements Entrant {
    /** Describes a search that runs on one model at a time, and afresh each time. */
    public static OwnEstimator of(String name, Estimator.Own search) {
        return new OwnEstimator(name, "", file -> search, false);
    }

    /** Describes a program that runs in a folder, and may take so many seconds over a line. */
    public static OwnEstimator command(String name, String command, Path folder, double replyLimit) {
        Function<ModelFile, Estimator.Own> start =
                file -> new EstimatorProgram(command, folder, file.json().get(), replyLimit);
        return new OwnEstimator(name, CommandVersion.of(command, folder), start, true);
    }

    /** Returns this with a version, so that a study can resume its runs. */
    public OwnEstimator withVersion(String value) {
        return new OwnEstimator(name, value, search, parallel);
    }

    // What the user's code throws is no fault of Overhaul's.
    Estimator on(ModelFile file) {
        return Estimator.of(name, (problem, seed) -> {
            try {
                search.apply(file).search(problem, seed);
            } catch (InputException | CancellationException known) {
                throw known;
            } catch (RuntimeException crash) {
                throw new InputException(name, "the estimator failed with " + crash + ".");
            }
        });
    }
}
