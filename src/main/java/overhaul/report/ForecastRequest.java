package overhaul.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import overhaul.compare.Forecast;
import overhaul.compare.ForecastOptions;
import overhaul.input.InputException;
import overhaul.input.Reading;
import overhaul.input.TableOptions;
import overhaul.io.AgesFile;
import overhaul.io.FileSources;
import overhaul.io.ModelFile;
import overhaul.io.RuleFile;
import overhaul.model.Fleet;
import overhaul.model.Model;
import overhaul.model.SimpleRule;
import overhaul.run.InvalidValueException;
import overhaul.run.Lists;
import overhaul.run.Run;

/** A forecast as a user asks for it, with a file of ages and the text of a rule. */
public final class ForecastRequest {
    private final Model model;
    private final List<Path> inputs;
    private final FileSources sources = new FileSources();
    private final ForecastOptions options;

    /** Reads and checks everything, and does no long work. */
    public ForecastRequest(
            ModelFile file,
            double ahead,
            Optional<Double> step,
            Optional<Path> ages,
            TableOptions format,
            Optional<String> rule) {
        model = file.model();
        file.readings().forEach(sources::account);
        List<Path> further = Stream.concat(ages.stream(), rule.flatMap(RuleFile::named).stream())
                .toList();
        inputs = Lists.concat(file.inputs(), further);
        List<String> parts = Forecast.partsOf(model);
        Optional<Fleet> fleet = ages.map(path -> AgesFile.read(path, parts, model.labels(), format, sources));
        Optional<SimpleRule> followed = rule.map(text -> RuleFile.read(text, read -> Forecast.check(model, read)));
        options = flagged(() -> new ForecastOptions(
                ahead, step.stream().mapToDouble(length -> length).findFirst(), fleet, followed));
    }

    private static <T> T flagged(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidValueException invalid) {
            throw invalid.field().matches("ahead|step|ages")
                    ? new InputException("--" + invalid.field(), invalid.explanation())
                    : invalid;
        }
    }

    public List<Reading> readings() {
        return sources.readings();
    }

    /** Returns the files that no output may replace. */
    public List<Path> inputs() {
        return inputs;
    }

    public Report report(Run run) {
        return ForecastReport.of(flagged(() -> Forecast.of(model, options, run)))
                .reading(sources.readings())
                .warning(sources.warnings());
    }
}
