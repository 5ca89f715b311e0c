package overhaul.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import overhaul.input.Reading;
import overhaul.io.ModelFile;
import overhaul.run.Lists;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that takes a model file. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
abstract class ModelReadingCommand extends ReportingCommand implements Remedies.Reader {
    @Parameters(paramLabel = "MODEL", description = "A model file, YAML or JSON.")
    Path modelPath;

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = "Override a field, as in parts.0.cost=80.")
    List<String> overrides = new ArrayList<>();

    @Option(names = "--history", paramLabel = "FILE", description = "A replacement log to use in place of the model's.")
    Optional<Path> history = Optional.empty();

    @Override
    public List<Reading> tryInput() {
        requireRereadable(Lists.concat(List.of(modelPath), history.stream().toList()));
        return ModelFile.read(modelPath, overrides, history).readings();
    }

    /** Reads the model, and passes its warnings on at once. */
    ModelFile readModel() {
        ModelFile file = ModelFile.read(modelPath, overrides, history);
        warn(file.warnings());
        return file;
    }
}
