package overhaul.python;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.Overhaul;
import overhaul.arena.Arena;
import overhaul.compare.Evidence;
import overhaul.estimate.Estimator;
import overhaul.estimate.Fitting;
import overhaul.input.TableOptions;
import overhaul.io.ModelFile;
import overhaul.io.RuleFile;
import overhaul.model.Assessment;
import overhaul.model.CappedModel;
import overhaul.model.Model;
import overhaul.report.EvaluateReport;
import overhaul.report.ForecastRequest;
import overhaul.report.Report;
import overhaul.run.LimitException;
import overhaul.run.Run;

/** A model that Python holds, with the questions of the command line. */
public final class OpenModel {

    public final ModelFile file;

    /** The form that is played and scored. It is settled once, so that a state always means the same. */
    private @Nullable Model known;

    private @Nullable Arena arena;

    private OpenModel(ModelFile file, @Nullable Model known) {
        this.file = file;
        this.known = known;
    }

    public static OpenModel read(String path, String[] overrides) {
        return new OpenModel(ModelFile.read(Path.of(path), overrides), null);
    }

    public static OpenModel parse(String text, String[] overrides) {
        return new OpenModel(ModelFile.parse(text, List.of(overrides)), null);
    }

    static OpenModel of(ModelFile file, Model settled) {
        return new OpenModel(file, settled);
    }

    private Overhaul door(Run run) {
        return Overhaul.of(file).with(run);
    }

    private synchronized Model known(Run run) {
        if (known == null) {
            Run usual = Run.unlimited().withProgress(run.progress());
            known = Evidence.known(door(usual).model(), usual);
        }
        return known;
    }

    public synchronized Arena arena(Run run) {
        if (arena == null) {
            arena = known(run).arena();
        }
        return arena;
    }

    /** Returns the arena for an environment, whose reward knows nothing of caps. */
    public Arena environment(Run run) {
        if (file.model() instanceof CappedModel capped) {
            throw capped.refusal(
                    "An environment", "Load it with caps=None to train, and score the policy on this one.");
        }
        return arena(run);
    }

    Shown shown(Report report) {
        return new Shown(report, path -> file.folder(path, file.inputs()));
    }

    /** Checks a folder before any long work. */
    public void check(String folder) {
        file.folder(Path.of(folder), file.inputs()).check(List.of("report.html", "result.json"));
    }

    public Optimum solve(String method, Run run) {
        return new Optimum(this, door(run).solve(method));
    }

    public Shown compare(Run run) {
        return shown(door(run).compare().report());
    }

    public Fitting fitting(Run run) {
        return door(run).fitting();
    }

    public Shown estimate(String method, Run run) {
        return shown(door(run).estimate(method).report());
    }

    public Shown estimate(String name, Estimator.Own search, Run run) {
        return shown(door(run).estimate(Estimator.of(name, search)).report());
    }

    /** Scores a rule, from its text or its file. */
    public Shown score(String text, Run run) {
        return shown(
                door(run).evaluate(RuleFile.read(text, file.model()::check)).report());
    }

    public Shown score(ArrayPolicy policy, Run run) {
        Model model = known(run);
        if (model.reference().policies().isEmpty()) {
            throw new LimitException("Only a rule can be scored on a model of the kind " + model.kind()
                    + ". Give a rule, or use compare.");
        }
        return shown(EvaluateReport.of(Assessment.of(model, new ArrayPolicy.Asked(policy, arena(run)), run), run)
                .reading(file.readings())
                .warning(file.warnings()));
    }

    /** Returns each action made into an allowed one for its state, as the environments do. */
    public int[] mend(double[] states, int[] actions, Run run) {
        Arena played = arena(run);
        int slots = played.slots().size();
        int[] mended = new int[actions.length];
        for (int row = 0; row < actions.length / slots; row++) {
            double[] state = row(played, states, row);
            int[] action = Arrays.copyOfRange(actions, row * slots, (row + 1) * slots);
            played.check(action);
            played.mend(state, action);
            System.arraycopy(action, 0, mended, row * slots, slots);
        }
        return mended;
    }

    /** Returns one of some states, checked. */
    static double[] row(Arena played, double[] states, int row) {
        double[] state = Arrays.copyOfRange(states, row * played.width(), (row + 1) * played.width());
        Objects.requireNonNull(played.states().cells(state));
        return state;
    }

    /** Forecasts as the command does. A step of NaN and an empty text stand for an option that is not given. */
    public Shown forecast(double ahead, double step, String ages, boolean written, String rule, Run run) {
        TableOptions format = TableOptions.none().given("decimal_mark", written ? List.of("point") : List.of());
        ForecastRequest request = new ForecastRequest(
                file,
                ahead,
                Optional.of(step).filter(length -> !length.isNaN()),
                Optional.of(ages).filter(name -> !name.isEmpty()).map(Path::of),
                format,
                Optional.of(rule).filter(text -> !text.isEmpty()));
        return new Shown(request.report(run).warning(file.warnings()), path -> file.folder(path, request.inputs()));
    }
}
