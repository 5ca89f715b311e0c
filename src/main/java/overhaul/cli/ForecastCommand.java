package overhaul.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import overhaul.input.Reading;
import overhaul.io.ModelFile;
import overhaul.io.OutputFolder;
import overhaul.report.ForecastReport;
import overhaul.report.ForecastRequest;
import overhaul.run.Lists;
import overhaul.run.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "forecast",
        description = "Give a fleet's failures, replacements, cost and spares, from today's ages.",
        footer = "  overhaul forecast " + Main.MODELS + "/work-orders.yaml --ahead 365")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ForecastCommand extends ModelReadingCommand {
    @Option(
            names = "--ahead",
            required = true,
            paramLabel = "T",
            description = "How far to look, in the model's unit of time.")
    double ahead;

    @Option(
            names = "--ages",
            paramLabel = "FILE",
            description = "A table of today's ages (default: those in the model's records).")
    Optional<Path> ages = Optional.empty();

    @Option(
            names = "--rule",
            paramLabel = "RULE",
            description = "A rule to follow in place of the optimal policy: a file, or its text.")
    Optional<String> rule = Optional.empty();

    @Option(names = "--step", paramLabel = "T", description = "The length of each span (default: a month, or a year).")
    Optional<Double> step = Optional.empty();

    @Mixin
    TableFlags table;

    @Mixin
    TableFlags.Choices choices;

    @Override
    public List<Reading> tryInput() {
        requireRereadable(Lists.concat(
                List.of(modelPath),
                Lists.concat(history.stream().toList(), ages.stream().toList())));
        return request(ModelFile.read(modelPath, overrides, history)).readings();
    }

    private ForecastRequest request(ModelFile file) {
        return new ForecastRequest(file, ahead, step, ages, TableFlags.of(spec), rule);
    }

    @Override
    public Integer call() {
        Run run = startClock();
        ModelFile file = readModel();
        ForecastRequest request = request(file);
        Optional<OutputFolder> folder =
                folder(request.inputs(), List.of("report.html", "result.json", ForecastReport.FILE));
        publish(request.report(run), file.warnings(), folder);
        return Exit.ANSWER;
    }
}
