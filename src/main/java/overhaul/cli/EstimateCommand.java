package overhaul.cli;

import java.util.List;
import java.util.stream.Stream;
import overhaul.compare.FromData;
import overhaul.estimate.Estimate;
import overhaul.estimate.Estimator;
import overhaul.estimate.likelihood.LikelihoodFit;
import overhaul.input.InputException;
import overhaul.model.Model;
import overhaul.model.wear.WearHistory;
import overhaul.report.EstimateReport;
import overhaul.report.LikelihoodReport;
import overhaul.report.Report;
import overhaul.run.Names;
import overhaul.run.Settings;
import overhaul.run.Share;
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
    String method = Estimator.ANNEALING.label();

    @Override
    Report run(Model model, Settings settings) {
        WearHistory log = FromData.of(model)
                .flatMap(FromData::pairLog)
                .orElseThrow(
                        () -> new InputException(
                                modelPath.toString(),
                                "there is no log to estimate from. Give a wear model 'history: FILE', or pass --history FILE."));
        List<String> methods = Stream.concat(
                        Stream.of(Estimator.values()).map(Estimator::label), Stream.of(LikelihoodFit.METHOD))
                .toList();
        if (Names.oneOf("method", method, methods).equals(LikelihoodFit.METHOD)) {
            return LikelihoodReport.of(LikelihoodFit.of(log, settings));
        }
        Estimate estimate = Estimator.named(method).estimate(log, settings);
        return EstimateReport.of(log, estimate, settings.share(Share.LATE_VALIDATION));
    }
}
