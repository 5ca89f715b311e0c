package overhaul.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import overhaul.compare.Comparison;
import overhaul.compare.Routes;
import overhaul.io.ModelFile;
import overhaul.model.Appraisal;
import overhaul.model.LeadRule;
import overhaul.model.Model;
import overhaul.report.CompareReport;
import overhaul.report.Report;
import overhaul.run.Lists;
import overhaul.run.Run;
import overhaul.run.Share;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = {
            "Estimate, solve by every exact method, cross-check, score the heuristics and write the report.",
            "Files go to out/NAME unless --out is given. Exact methods that disagree are exit 4."
        },
        footer = "  overhaul compare models/gears.yaml --set joint_cost=350")
final class CompareCommand extends ModelCommand {
    @Option(names = "--cost-ranges", description = "Say how far each cost may be wrong, even where that takes long.")
    boolean costRanges;

    @Override
    public Integer call() {
        out = out.or(() -> Optional.of(Path.of("out", ModelFile.stem(modelPath))));
        return super.call();
    }

    @Override
    Report run(Model model, Run run) {
        Comparison plain = Comparison.of(model, rules, run.share(costRanges ? Share.BEFORE_COST_RANGES : Share.REST));
        Comparison comparison = costRanges ? plain.withCostRanges(run) : plain;
        exit = exitCode(comparison);
        return CompareReport.of(comparison);
    }

    static int exitCode(Comparison comparison) {
        return comparison.agree() ? Exit.of(comparison.solved().result()) : Exit.DISAGREEMENT;
    }

    @Override
    List<String> outputs(Model model) {
        return Lists.concat(
                Routes.of(model).files(true), List.of(LeadRule.FILE, Appraisal.DUE_FILE, Appraisal.POLICY_DUE_FILE));
    }
}
