package overhaul.cli;

import java.util.List;
import overhaul.Overhaul;
import overhaul.Reply;
import overhaul.estimate.Estimator;
import overhaul.estimate.likelihood.LikelihoodFit;
import overhaul.run.Lists;
import overhaul.run.Names;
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
    Reply<?> ask(Overhaul model) {
        List<String> known = Lists.concat(Lists.map(Estimator.ALL, Estimator::label), List.of(LikelihoodFit.METHOD));
        String name = Names.oneOf("method", method, known);
        return name.equals(LikelihoodFit.METHOD) ? model.fitLikelihood() : model.estimate(Estimator.named(name));
    }
}
