package overhaul.cli;

import overhaul.compare.Routes;
import overhaul.input.InputException;
import overhaul.model.Model;
import overhaul.report.Report;
import overhaul.run.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "estimate",
        description = "Estimate wear rates from a replacement log.",
        footer = "  overhaul estimate models/gears.yaml --set estimate.modes=2 --out out/rates")
final class EstimateCommand extends ModelCommand {
    @Option(
            names = "--method",
            paramLabel = "M",
            description = "annealing (the default), annealing-paper, mip-relaxation, mip, enumeration or likelihood.")
    String method = "annealing";

    @Override
    Report run(Model model, Run run) {
        return Routes.of(model)
                .estimate(model, method, run)
                .orElseThrow(
                        () -> new InputException(
                                modelPath.toString(),
                                "there is no log to estimate from. Give a wear model 'history: FILE', or pass --history FILE."));
    }
}
