package overhaul.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import overhaul.compare.Evaluation;
import overhaul.compare.Solved;
import overhaul.io.ModelFile;
import overhaul.io.PolicyFile;
import overhaul.model.DecisionModel;
import overhaul.model.Model;
import overhaul.process.Policy;
import overhaul.report.EvaluateReport;
import overhaul.report.Report;
import overhaul.run.Deadline;
import overhaul.run.Settings;
import overhaul.run.Share;
import overhaul.run.Text;
import overhaul.solver.PolicyCost;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        description = "Give the exact cost and gap of your own policy, and the states where it loses most.",
        footer = "  overhaul evaluate models/machine.yaml --policy models/machine-policy.csv")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class EvaluateCommand extends ModelCommand {
    @Option(
            names = "--policy",
            required = true,
            paramLabel = "FILE",
            description = "A table like the policy.csv of solve.")
    Path policyFile;

    @Mixin
    TableFlags table;

    @Override
    Report run(Model model, Settings settings) {
        Deadline deadline = settings.start();
        DecisionModel decisions =
                decisionModel(Solved.known(model, settings.within(deadline, Share.ESTIMATION_FOR_A_SOLVE)), "evaluate");
        List<String> warnings = new ArrayList<>();
        Policy policy = PolicyFile.read(policyFile, decisions, table.options(), warnings::add);
        Evaluation evaluation = Evaluation.of(decisions, policy, settings.within(deadline));
        PolicyCost cost = evaluation.cost();
        if (!cost.proven(settings)) {
            warnings.add("Your policy's cost is only known to lie in "
                    + Text.bounds(cost.lowerBound(), cost.upperBound()) + ", and the upper end is shown. "
                    + (deadline.passed()
                            ? "The time limit stopped its evaluation."
                            : "Rounding keeps the bounds apart."));
        }
        return EvaluateReport.of(evaluation).warning(warnings);
    }

    @Override
    List<Path> inputs(ModelFile file) {
        return Stream.concat(file.inputs().stream(), Stream.of(policyFile)).toList();
    }

    @Override
    List<String> outputs(Model model) {
        return List.of("report.html", "result.json");
    }
}
