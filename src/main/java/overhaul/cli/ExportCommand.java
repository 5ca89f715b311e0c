package overhaul.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import overhaul.document.Page;
import overhaul.input.InputException;
import overhaul.io.Export;
import overhaul.io.ModelFile;
import overhaul.io.OutputFolder;
import overhaul.report.Report;
import overhaul.run.Run;
import overhaul.run.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Write the program or the process for other tools: to stdout, or under --out.",
        footer = "  overhaul export " + Main.MODELS + "/engine.yaml --format mps > engine.mps")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ExportCommand extends ModelReadingCommand {
    @Option(
            names = "--format",
            required = true,
            paramLabel = "F",
            description = "mps, lp, csv, prism or pomdp; prism needs --out.")
    String format;

    @Option(names = "--schedule", description = "With mps or lp, write the integer program of 'solve --method mip'.")
    boolean schedule;

    @Override
    public Integer call() throws IOException {
        Export export = Text.constant(Export.class, "--format", format);
        if (out.isEmpty() && (export == Export.PRISM || json)) {
            throw new InputException(
                    json ? "--json" : "--format prism", "this needs files, not stdout. Add --out DIR.");
        }
        Run run = startClock();
        ModelFile file = readModel();
        Map<String, OutputFolder.Content> files =
                schedule ? export.scheduleFiles(file.model()) : export.files(file.model(), run);
        watchdog().standDown();
        ProgressLine.erase(spec.commandLine().getErr());
        if (out.isEmpty()) {
            files.values().iterator().next().writeTo(spec.commandLine().getOut());
            return Exit.ANSWER;
        }
        new OutputFolder(out.get(), file.inputs()).beside(Text.label(export)).write(files);
        List<String> names = List.copyOf(files.keySet());
        Page page = new Page()
                .say("Wrote", Text.list(names, "and") + " in " + out.get())
                .field("files", names);
        Report report = new Report(file.model().labels().name(), page).reading(file.readings());
        publish(report, file.warnings(), Optional.empty());
        return Exit.ANSWER;
    }
}
