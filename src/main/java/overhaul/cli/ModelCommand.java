package overhaul.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.input.InputException;
import overhaul.io.ModelFile;
import overhaul.io.OutputFolder;
import overhaul.model.DecisionModel;
import overhaul.model.Model;
import overhaul.model.wear.WearHistory;
import overhaul.report.Report;
import overhaul.run.Require;
import overhaul.run.Settings;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a model file and reports on it. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
abstract class ModelCommand extends ReportingCommand {
    @Parameters(paramLabel = "MODEL", description = "A model file, YAML or JSON.")
    Path modelPath;

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = "Override a field, as in parts.0.cost=80.")
    List<String> overrides = new ArrayList<>();

    @Option(names = "--history", paramLabel = "FILE", description = "A replacement log to use in place of the model's.")
    Optional<Path> history = Optional.empty();

    @Option(names = "--policy-rows", paramLabel = "N", description = "The most rows of policy.csv (default: 1000000).")
    int policyRows = 1_000_000;

    /** The exit code, if nothing is thrown. */
    int exit = Exit.ANSWER;

    abstract Report run(Model model, Settings settings);

    @Override
    public Integer call() {
        Settings settings = settings();
        Require.between("--policy-rows", policyRows, 0, Integer.MAX_VALUE);
        ModelFile file = ModelFile.read(modelPath, overrides, history);
        warn(file.warnings());
        Optional<OutputFolder> folder = folder(inputs(file), outputs(file.model()));
        Report report = run(file.model(), settings);
        publish(folder.isPresent() ? report.withPolicyRows(policyRows) : report, file.warnings(), folder);
        return exit;
    }

    /** Returns the model as a decision process, which a feature needs. */
    DecisionModel decisionModel(Model model, String feature) {
        if (model instanceof DecisionModel decisions) {
            return decisions;
        }
        throw new InputException(
                modelPath.toString(),
                feature + " needs a policy with one action for each state, which " + model.kind()
                        + " models do not have. Use compare.");
    }

    /** Returns the files that no output may replace. */
    List<Path> inputs(ModelFile file) {
        return file.inputs();
    }

    /** Returns the files that the command may write. */
    List<String> outputs(Model model) {
        return Report.FILES.stream()
                .filter(name -> model instanceof WearHistory || !name.equals("fitted.yaml"))
                .toList();
    }
}
