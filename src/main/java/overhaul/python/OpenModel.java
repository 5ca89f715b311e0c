package overhaul.python;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import overhaul.Overhaul;
import overhaul.arena.Arena;
import overhaul.compare.Evidence;
import overhaul.estimate.Estimator;
import overhaul.estimate.Fitting;
import overhaul.input.InputException;
import overhaul.input.TableOptions;
import overhaul.io.FolderRecord;
import overhaul.io.ModelFile;
import overhaul.io.RuleFile;
import overhaul.model.Assessment;
import overhaul.model.CappedModel;
import overhaul.model.Model;
import overhaul.report.EvaluateReport;
import overhaul.report.ForecastRequest;
import overhaul.report.Report;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Run;

/** A model that Python holds, with the questions of the command line. */
final class OpenModel {

    final ModelFile file;

    /** The form that is played and scored. It is settled once, so that a state always means the same. */
    private @Nullable Model known;

    private @Nullable Arena arena;

    OpenModel(ModelFile file) {
        this.file = file;
    }

    OpenModel(ModelFile file, Model settled) {
        this.file = file;
        known = settled;
    }

    /** Returns it with its name, its kind, its warnings, and the path and the digest of each of its tables. */
    List<Object> describe() {
        List<Path> tables = Lists.filter(
                file.inputs(), input -> !file.path().equals(Optional.of(input)) && Files.isRegularFile(input));
        return List.of(
                this,
                file.model().labels().name(),
                file.model().kind(),
                file.warnings(),
                Lists.map(
                        tables,
                        table -> List.of(table.toAbsolutePath().normalize().toString(), digest(table))));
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

    synchronized Arena arena(Run run) {
        if (arena == null) {
            arena = known(run).arena();
        }
        return arena;
    }

    /** Returns the arena for an environment, whose reward knows nothing of caps. */
    Arena environment(Run run) {
        if (file.model() instanceof CappedModel capped) {
            throw capped.refusal(
                    "An environment", "Load it with caps=None to train, and score the policy on this one.");
        }
        return arena(run);
    }

    Shown shown(Report report) {
        return new Shown(report, file.inputs(), file.owner());
    }

    /** Checks a folder before any long work. */
    boolean check(Path folder) {
        file.folder(folder, file.inputs()).check(Report.FILES);
        return true;
    }

    Optimum solve(String method, Run run) {
        return new Optimum(this, door(run).solve(method));
    }

    Shown compare(Run run) {
        return shown(door(run).compare().report());
    }

    Fitting fitting(Run run) {
        return door(run).fitting();
    }

    Shown estimate(String method, Run run) {
        return shown(door(run).estimate(method).report());
    }

    Shown estimate(Estimator own, Run run) {
        return shown(door(run).estimate(own).report());
    }

    /** Scores a rule, from its text or its file. */
    Shown score(String text, Run run) {
        return shown(
                door(run).evaluate(RuleFile.read(text, file.model()::check)).report());
    }

    Shown score(Call call, Wire.Callback policy, Run run) {
        Model model = known(run);
        if (model.reference().policies().isEmpty()) {
            throw new LimitException("Only a rule can be scored on a model of the kind " + model.kind()
                    + ". Give a rule, or use compare.");
        }
        return shown(EvaluateReport.of(
                        Assessment.of(model, new ArrayPolicy(call, "policy", policy, arena(run)), run), run)
                .reading(file.readings())
                .warning(file.warnings()));
    }

    /** Takes the time ahead, the step, the file of ages, whether Python wrote that, the rule and the options. */
    Shown forecast(Arguments given, Call call) {
        ForecastRequest request = new ForecastRequest(
                file,
                given.number(),
                given.optional(Double.class),
                given.optional(String.class).map(Arguments::path),
                TableOptions.none().given("decimal_mark", given.truth() ? List.of("point") : List.of()),
                given.optional(String.class));
        return new Shown(
                request.report(call.run(given.group())).warning(file.warnings()), request.inputs(), file.owner());
    }

    private static String digest(Path table) {
        try {
            return FolderRecord.digest(table);
        } catch (IOException gone) {
            throw new InputException(
                    table.toString(), "it cannot be read again. Keep it in place while the model loads.");
        }
    }
}
