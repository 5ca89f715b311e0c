package overhaul.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.Overhaul;
import overhaul.Reply;
import overhaul.input.InputException;
import overhaul.io.ModelFile;
import overhaul.io.PolicyProgram;
import overhaul.io.RuleFile;
import overhaul.model.Model;
import overhaul.model.SimpleRule;
import overhaul.report.Report;
import overhaul.run.Require;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        description = "Give the cost and gap of your own rule or policy.",
        footer = {
            "  overhaul evaluate " + Main.MODELS + "/engine.yaml --rule '{also: 7}'",
            "  overhaul evaluate " + Main.MODELS + "/machine.yaml --policy " + Main.MODELS + "/machine-policy.csv"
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
        rule = ruleText.map(text -> RuleFile.read(text, model::check));
    }

    @Override
    Reply<?> ask(Overhaul model) {
        if (command.isEmpty()) {
            return rule.map(model::evaluate)
                    .orElseGet(() -> model.evaluate(policyFile.orElseThrow(), TableFlags.of(spec)));
        }
        Require.positive("--reply-limit", replyLimit);
        model.requireStates("evaluate");
        try (PolicyProgram program = new PolicyProgram(
                command.get(), Path.of(""), model.file().json().get(), replyLimit, model.settings())) {
            return model.evaluate(program);
        }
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
        return Report.FILES;
    }
}
