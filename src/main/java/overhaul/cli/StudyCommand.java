package overhaul.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.document.Page;
import overhaul.input.InputException;
import overhaul.io.ModelFile;
import overhaul.report.Report;
import overhaul.run.Lists;
import overhaul.run.Require;
import overhaul.run.Text;
import overhaul.study.Entrant;
import overhaul.study.OwnEstimator;
import overhaul.study.OwnPolicy;
import overhaul.study.RunRow;
import overhaul.study.Slurm;
import overhaul.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "study",
        description = {
            "Run a grid of models, methods and seeds, and write its comparison report.",
            "Files go to out/NAME unless --out is given. Run it again to resume. --time-limit is for each run."
        },
        footer = "  overhaul study " + Main.MODELS + "/studies/setup-cost.yaml")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class StudyCommand extends ReportingCommand {
    @Parameters(paramLabel = "STUDY", description = "A study file.")
    Path file;

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = "Override a field of every model.")
    List<String> overrides = new ArrayList<>();

    @Option(
            names = "--command",
            paramLabel = "NAME=COMMAND",
            description = "Score a program of your own as the method NAME.")
    List<String> commands = new ArrayList<>();

    @Option(
            names = "--estimator",
            paramLabel = "NAME=COMMAND",
            description = "Run an estimator of your own as the method NAME.")
    List<String> estimators = new ArrayList<>();

    @Option(names = "--command-folder", paramLabel = "DIR", description = "Where those programs run (default: here).")
    Path commandFolder = Path.of("");

    @Option(
            names = "--reply-limit",
            paramLabel = "SECONDS",
            description = "How long one of them may take over an answer (default: 30).")
    double replyLimit = 30;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run only share I of N, counted from 1, and write no report.")
    Optional<String> shard = Optional.empty();

    @Option(names = "--merge", description = "Run nothing; report on the runs that are stored.")
    boolean merge;

    @Option(
            names = "--slurm",
            arity = "0..1",
            fallbackValue = "8",
            paramLabel = "N",
            description = "Submit N shards (8) and their merge to Slurm.")
    Optional<Integer> slurm = Optional.empty();

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "An option for sbatch, as in --sbatch=--partition=long.")
    List<String> sbatch = new ArrayList<>();

    @Override
    public Integer call() {
        if (Stream.of(shard.isPresent(), merge, slurm.isPresent())
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new InputException("study", "--shard, --merge and --slurm exclude each other. Give one.");
        }
        Path folder = out.orElse(Path.of("out", ModelFile.stem(file)));
        Study study = Study.open(file, overrides, entrants(), folder, settings());
        warn(study.warnings());
        if (slurm.isPresent()) {
            Require.between("--slurm", slurm.get(), 1, 100_000);
            List<String> jobs = Slurm.submit(study, Main.class.getName(), sharedArguments(folder), slurm.get(), sbatch);
            String sentence =
                    "Job array " + jobs.get(0) + ", and job " + jobs.get(1) + " to merge it into " + folder + ".";
            return say(study, "Submitted", sentence, Map.of("jobs", jobs));
        }
        if (shard.isPresent()) {
            Matcher parts = Pattern.compile("(\\d{1,6})/(\\d{1,6})").matcher(shard.get());
            if (!parts.matches()) {
                throw new InputException("--shard", Text.quote(shard.get()) + " is not a share. Write it like 2/8.");
            }
            Require.between("--shard", Integer.parseInt(parts.group(1)), 1, Integer.parseInt(parts.group(2)));
            int ran = study.run(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            return say(
                    study,
                    "Shard",
                    shard.get() + " is done, after " + Text.count(ran, "new job") + ". When all are, add --merge.",
                    Map.of("jobs_run", ran));
        }
        if (!merge) {
            study.run(1, 1);
        }
        List<RunRow> rows = study.rows();
        publish(study.report(rows), study.warnings(), Optional.of(study.folder()));
        return Lists.any(rows, RunRow::disagrees)
                ? Exit.DISAGREEMENT
                : Lists.any(rows, RunRow::missing) ? Exit.NO_ANSWER : Exit.ANSWER;
    }

    private List<Entrant> entrants() {
        Require.positive("--reply-limit", replyLimit);
        return Lists.concat(
                Lists.map(
                        commands,
                        given -> entrant(
                                "--command",
                                given,
                                (name, command) -> OwnPolicy.command(name, command, commandFolder, replyLimit))),
                Lists.map(
                        estimators,
                        given -> entrant(
                                "--estimator",
                                given,
                                (name, command) -> OwnEstimator.command(name, command, commandFolder, replyLimit))));
    }

    private static Entrant entrant(String option, String given, BiFunction<String, String, Entrant> make) {
        Matcher parts =
                Pattern.compile("(?s)\\s*([^=\\s][^=]*?)\\s*=\\s*(\\S.*)").matcher(given);
        if (!parts.matches()) {
            throw new InputException(
                    option, Text.quote(given) + " is not a name and a command. Write it like 'mine=python3 mine.py'.");
        }
        return make.apply(parts.group(1), parts.group(2));
    }

    private int say(Study study, String label, String text, Map<String, Object> fields) {
        Report report = new Report(study.name(), new Page().say(label, text).fields(fields));
        publish(report, study.warnings(), Optional.empty());
        return Exit.ANSWER;
    }

    // All that decides a run's result, so that every job sees the same study.
    private List<String> sharedArguments(Path folder) {
        List<String> arguments = new ArrayList<>(List.of(
                "study",
                file.toAbsolutePath().toString(),
                "--out=" + folder.toAbsolutePath(),
                "--seed=" + seed,
                "--tolerance=" + tolerance,
                "--epsilon=" + epsilon,
                "--time-limit=" + timeLimit));
        overrides.forEach(assignment -> arguments.add("--set=" + assignment));
        commands.forEach(command -> arguments.add("--command=" + command));
        estimators.forEach(command -> arguments.add("--estimator=" + command));
        if (!commands.isEmpty() || !estimators.isEmpty()) {
            arguments.addAll(
                    List.of("--command-folder=" + commandFolder.toAbsolutePath(), "--reply-limit=" + replyLimit));
        }
        return arguments;
    }
}
