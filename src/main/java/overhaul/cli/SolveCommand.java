package overhaul.cli;

import java.util.Optional;
import overhaul.Overhaul;
import overhaul.Reply;
import overhaul.compare.Solved;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "Find one optimal policy, with bounds that prove it.",
        footer = "  overhaul solve " + Main.MODELS + "/gears-rates.yaml --method policy-iteration --json")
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
    Reply<?> ask(Overhaul model) {
        Reply<Solved> reply = at.map(state -> model.solveAt(state, method)).orElseGet(() -> model.solve(method));
        exit = Exit.of(reply.found().result());
        return reply;
    }
}
