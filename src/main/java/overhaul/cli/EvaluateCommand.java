package overhaul.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.compare.Judgement;
import overhaul.compare.Routes;
import overhaul.compare.RuleScore;
import overhaul.compare.Solved;
import overhaul.input.InputException;
import overhaul.io.ModelFile;
import overhaul.io.PolicyProgram;
import overhaul.io.RuleFile;
import overhaul.io.TableFile;
import overhaul.model.Model;
import overhaul.model.SimpleRule;
import overhaul.model.Solvable;
import overhaul.report.EvaluateReport;
import overhaul.report.Report;
import overhaul.report.RuleReport;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.run.Share;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        description = "Give the cost and gap of your own rule or policy.",
        footer = {
            "  overhaul evaluate models/engine.yaml --rule '{also: 7}'",
            "  overhaul evaluate models/machine.yaml --policy models/machine-policy.csv"
        })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class EvaluateCommand extends ModelCommand {
    @Option(names = "--rule", paramLabel = "RULE", description = "A file like the rule.yaml of compare, or its text.")
    Optional<String> ruleText = Optional.empty();

    @Option(names = "--policy", paramLabel = "FILE", description = "A table like the policy.csv of solve.")
    Optional<Path> policyFile = Optional.empty();

    @Option(
            names = "--command",
            paramLabel = "COMMAND",
            description = "A program that answers lines of states with lines of actions.")
    Optional<String> command = Optional.empty();

    @Option(
            names = "--reply-limit",
            paramLabel = "SECONDS",
            description = "How long that program may take over one answer (default: 30).")
    double replyLimit = 30;

    @Mixin
    TableFlags table;

    private Optional<SimpleRule> rule = Optional.empty();

    @Override
    void readFurther(Model model) {
        if (Stream.of(ruleText, policyFile, command).filter(Optional::isPresent).count() != 1) {
            throw new InputException(
                    "evaluate", "it needs one policy. Give one of --rule RULE, --policy FILE and --command COMMAND.");
        }
        rule = ruleText.map(
                text -> RuleFile.read(text, read -> Routes.of(model).rules().check(model, read)));
    }

    @Override
    Report run(Model model, Run run) {
        if (rule.isPresent()) {
            return RuleReport.of(RuleScore.of(model, rule.get(), run));
        }
        Require.positive("--reply-limit", replyLimit);
        requireStates(model, "evaluate");
        Solvable known = Solved.known(model, run.share(Share.ESTIMATION_FOR_A_SOLVE));
        Judgement judged;
        if (command.isPresent()) {
            try (PolicyProgram program =
                    new PolicyProgram(command.get(), Path.of(""), modelJson.get(), replyLimit, run)) {
                judged = Routes.score(known, program, run);
            }
        } else {
            judged = Routes.of(known)
                    .scoreTable(
                            known,
                            header -> TableFile.table(policyFile.orElseThrow(), header, TableFlags.of(spec)),
                            run);
        }
        return EvaluateReport.of(judged, run);
    }

    // A policy file may tell like components apart, so it is read on the whole grid if that fits.
    @Override
    double mostPlainStates() {
        return policyFile.isEmpty() ? super.mostPlainStates() : Double.POSITIVE_INFINITY;
    }

    @Override
    List<Path> inputs(ModelFile file) {
        return Stream.concat(file.inputs().stream(), policyFile.or(() -> ruleText.flatMap(RuleFile::named)).stream())
                .toList();
    }

    @Override
    List<String> outputs(Model model) {
        return List.of("report.html", "result.json");
    }
}
