package overhaul.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import overhaul.Overhaul;
import overhaul.Reply;
import overhaul.compare.Comparison;
import overhaul.compare.Evidence;
import overhaul.document.PolicyTable;
import overhaul.io.ModelFile;
import overhaul.model.LeadRule;
import overhaul.model.Model;
import overhaul.report.Report;
import overhaul.run.Lists;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = {
            "Estimate, solve by every exact method, cross-check, score the heuristics and write the report.",
            "Files go to out/NAME unless --out is given. Exact methods that disagree are exit 4."
        },
        footer = "  overhaul compare " + Main.MODELS + "/gears.yaml --set joint_cost=350")
final class CompareCommand extends ModelCommand {
    @Option(names = "--cost-ranges", description = "Say how far each cost may be wrong, even where that takes long.")
    boolean costRanges;

    @Override
    public Integer call() {
        out = out.or(() -> Optional.of(Path.of("out", ModelFile.stem(modelPath))));
        return super.call();
    }

    @Override
    Reply<?> ask(Overhaul model) {
        Reply<Comparison> reply = model.compare(costRanges);
        exit = Exit.of(reply.found());
        return reply;
    }

    @Override
    List<String> outputs(Model model) {
        return Lists.concat(
                Lists.concat(Report.FILES, Evidence.files(model, true)),
                List.of(LeadRule.FILE, PolicyTable.DUE_FILE, PolicyTable.POLICY_DUE_FILE));
    }
}
