package overhaul.cli;

import overhaul.compare.Solved;
import overhaul.model.Model;
import overhaul.report.Report;
import overhaul.report.SolveReport;
import overhaul.run.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "Find one optimal policy, with bounds that prove it.",
        footer = "  overhaul solve models/gears-rates.yaml --method policy-iteration --json")
final class SolveCommand extends ModelCommand {
    @Option(
            names = "--method",
            paramLabel = "M",
            description = "lp, policy-iteration, value-iteration or auto (the default).")
    String method = Solved.AUTO;

    @Override
    Report run(Model model, Settings settings) {
        return SolveReport.of(Solved.of(model, method, settings));
    }
}
