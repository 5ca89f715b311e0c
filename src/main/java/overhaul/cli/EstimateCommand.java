package overhaul.cli;

import java.nio.file.Path;
import java.util.Optional;
import overhaul.Overhaul;
import overhaul.Reply;
import overhaul.estimate.Estimator;
import overhaul.input.InputException;
import overhaul.io.EstimatorProgram;
import overhaul.run.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "estimate",
        description = "Estimate wear rates from a replacement log.",
        footer = "  overhaul estimate " + Main.MODELS + "/gears.yaml --set estimate.modes=2 --out out/rates")
final class EstimateCommand extends ModelCommand {
    @Option(
            names = "--method",
            paramLabel = "M",
            description =
                    "annealing (the default), annealing-paper, mip-relaxation, mip, enumeration, likelihood, or all to compare the first five.")
    Optional<String> method = Optional.empty();

    @Option(
            names = "--command",
            paramLabel = "COMMAND",
            description = "A program of your own that asks for the errors of tables.")
    Optional<String> command = Optional.empty();

    @Option(
            names = "--reply-limit",
            paramLabel = "SECONDS",
            description = "How long that program may take over one line (default: 30).")
    double replyLimit = 30;

    @Override
    Reply<?> ask(Overhaul model) {
        if (command.isEmpty()) {
            return model.estimate(method.orElse(Estimator.ANNEALING.label()));
        }
        if (method.isPresent()) {
            throw new InputException("estimate", "--method and --command exclude each other. Give one.");
        }
        Require.positive("--reply-limit", replyLimit);
        return model.estimate(Estimator.of(
                "command",
                new EstimatorProgram(
                        command.get(), Path.of(""), model.file().json().get(), replyLimit)));
    }
}
