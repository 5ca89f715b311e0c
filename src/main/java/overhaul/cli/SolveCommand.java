package overhaul.cli;

import java.util.Optional;
import overhaul.compare.Advice;
import overhaul.compare.FromData;
import overhaul.compare.Solved;
import overhaul.input.InputException;
import overhaul.model.Model;
import overhaul.model.opportunistic.ScheduleAnswer;
import overhaul.model.support.fleet.AssemblyNotation;
import overhaul.model.support.fleet.Relaxable;
import overhaul.report.Report;
import overhaul.report.SolveReport;
import overhaul.run.InvalidValueException;
import overhaul.run.LimitException;
import overhaul.run.Names;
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
            description =
                    "auto (the default), lp, policy-iteration, value-iteration, backward-induction, relaxation or mip.")
    String method = Solved.AUTO;

    @Option(names = "--at", paramLabel = "STATE", description = "Rank the actions in one state, such as failed,1,6,6.")
    Optional<String> at = Optional.empty();

    @Override
    Report run(Model model, Settings settings) {
        // A state that cannot be read should not cost a long solve.
        at.ifPresent(text -> parse(model, text));
        Solved solved = Solved.of(model, method, settings);
        exit = Exit.of(solved.result());
        return at.map(text -> SolveReport.of(solved, Advice.inState(solved.answer(), text, settings)))
                .orElseGet(() -> SolveReport.of(solved));
    }

    private void parse(Model model, String text) {
        if (Names.key(method).equals(ScheduleAnswer.METHOD)) {
            throw new InputException(
                    "--at",
                    "mip gives one schedule from the start, and no action for other states. Leave out --at, or use another method.");
        }
        try {
            if (Solved.relaxes(model, method) && model instanceof Relaxable large) {
                new AssemblyNotation(large.assembly()).read(text);
            } else {
                FromData.of(model)
                        .map(FromData::notation)
                        .orElseGet(() -> decisionModel(model, "--at").notation())
                        .parseState(text);
            }
        } catch (LimitException tooLarge) {
            throw Solved.withAdvice(model, tooLarge);
        } catch (InvalidValueException invalid) {
            throw new InputException("--at", invalid.field() + ": " + invalid.explanation());
        }
    }
}
