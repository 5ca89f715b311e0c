package overhaul.cli;

import java.util.Optional;
import overhaul.compare.Advice;
import overhaul.compare.Routes;
import overhaul.compare.Solved;
import overhaul.input.InputException;
import overhaul.model.Model;
import overhaul.report.Report;
import overhaul.report.SolveReport;
import overhaul.run.InvalidValueException;
import overhaul.run.LimitException;
import overhaul.run.Run;
import overhaul.run.Share;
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
                    "auto (the default), lp, policy-iteration, value-iteration, backward-induction, relaxation, mip or belief-grid.")
    String method = Solved.AUTO;

    @Option(
            names = "--at",
            paramLabel = "STATE",
            description =
                    "Rank the actions in one state, such as failed,1,6,6, or advise on hidden members' histories.")
    Optional<String> at = Optional.empty();

    @Override
    Report run(Model model, Run run) {
        // A state that cannot be read should not cost a long solve.
        at.ifPresent(text -> parse(model, text));
        Share share = at.isEmpty() ? Share.REST : Routes.of(model, method).beforeAdvice();
        Solved solved = Solved.of(model, method, run.share(share));
        exit = Exit.of(solved.result());
        return at.map(text ->
                        SolveReport.of(solved, Advice.inState(solved.answer(), text, share == Share.REST ? run : run)))
                .orElseGet(() -> SolveReport.of(solved));
    }

    private void parse(Model model, String text) {
        requireStates(model, "--at");
        try {
            Routes.of(model, method).read(model, text);
        } catch (LimitException tooLarge) {
            throw Routes.withOffers(model, tooLarge);
        } catch (InvalidValueException invalid) {
            throw new InputException("--at", invalid.field() + ": " + invalid.explanation());
        }
    }
}
