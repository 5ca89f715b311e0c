package overhaul.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import overhaul.Overhaul;
import overhaul.Reply;
import overhaul.compare.Evidence;
import overhaul.document.PolicyTable;
import overhaul.io.Csv;
import overhaul.io.ModelFile;
import overhaul.io.OutputFolder;
import overhaul.model.Model;
import overhaul.model.Policies;
import overhaul.report.Report;
import overhaul.run.Lists;
import overhaul.run.Require;
import overhaul.run.Run;
import overhaul.run.Share;
import picocli.CommandLine.Option;

/** A command that reads a model file and reports on it. */
abstract class ModelCommand extends ModelReadingCommand {

    /** Of a time limit, this much is kept back to write each row of a policy. */
    private static final double SECONDS_A_ROW = 3e-6;

    private static final double SECONDS_A_REPORT = 0.4;

    /** A short time limit leaves out a long policy, but never one with so few rows. */
    private static final int FEWEST_ROWS = 150_000;

    private static final int ROWS_TIMED = 10_000;

    @Option(
            names = "--policy-rows",
            paramLabel = "N",
            description = "Leave out a policy.csv with more rows (default: 1000000).")
    int policyRows = Overhaul.MANY_STATES;

    /** The exit code, if nothing is thrown. */
    int exit = Exit.ANSWER;

    abstract Reply<?> ask(Overhaul model);

    @Override
    public Integer call() {
        Run run = startClock();
        Require.between("--policy-rows", policyRows, 0, Integer.MAX_VALUE);
        ModelFile file = readModel();
        readFurther(file.model());
        Optional<OutputFolder> folder = folder(inputs(file), outputs(file.model()));
        Overhaul model = Overhaul.of(file).with(run).prepared(mostPlainStates());
        double writing = folder.isPresent()
                ? Math.min(
                        Share.RESERVE.of(run.remaining()),
                        SECONDS_A_REPORT
                                + SECONDS_A_ROW
                                        * Math.min(
                                                policyRows,
                                                model.model()
                                                        .draft()
                                                        .reference()
                                                        .policies()
                                                        .map(Policies::rows)
                                                        .orElse(0)))
                : 0;
        Report report = ask(model.with(run.withTimeLimit(Math.max(0, run.remaining() - writing))))
                .report();
        watchdog().standDown();
        publish(folder.isPresent() ? report.withPolicyRows(rowsInTime(report, run)) : report, file.warnings(), folder);
        return exit;
    }

    // Rows differ in width, so some are timed. Rows that were asked for are always written.
    private int rowsInTime(Report report, Run run) {
        Optional<PolicyTable> longest = Lists.first(report.tables().values(), table -> table.rows() > FEWEST_ROWS);
        if (longest.isEmpty()
                || Double.isInfinite(run.remaining())
                || spec.commandLine().getParseResult().hasMatchedOption("--policy-rows")) {
            return policyRows;
        }
        double seconds = 0;
        // The first tries only warm the code up.
        for (int tries = 0; tries < 3; tries++) {
            double begun = run.elapsed();
            Objects.requireNonNull(Csv.text(
                    longest.get().header(),
                    Lists.indexed(ROWS_TIMED, longest.get().row())));
            seconds = run.elapsed() - begun;
        }
        return (int) Math.min(policyRows, Math.max(FEWEST_ROWS, ROWS_TIMED * run.remaining() / seconds));
    }

    /** Reads and checks whatever else the command takes, before any long work. */
    void readFurther(Model model) {}

    /** Returns the states beyond which like components are counted. Up to them, policy.csv has a row for each. */
    double mostPlainStates() {
        return Math.max(policyRows, Overhaul.MANY_STATES);
    }

    /** Returns the files that no output may replace. */
    List<Path> inputs(ModelFile file) {
        return file.inputs();
    }

    /** Returns the files that the command may write. */
    List<String> outputs(Model model) {
        return Lists.concat(Report.FILES, Evidence.files(model, false));
    }
}
