package overhaul.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import overhaul.document.Json;
import overhaul.input.Field;
import overhaul.input.InputException;
import overhaul.io.Machine;
import overhaul.io.ModelFile;
import overhaul.io.OutputFolder;
import overhaul.io.YamlFile;
import overhaul.report.Report;
import overhaul.run.Fields;
import overhaul.run.LimitException;
import overhaul.run.Lists;
import overhaul.run.Names;
import overhaul.run.Settings;
import overhaul.run.Text;
import overhaul.study.Outcome.Role;

/**
 * A study and its folder. Each finished job is stored at once, under a hash of all that it depends on, so a study can
 * be killed, resumed or split among machines, and never reuses a run whose inputs have changed.
 */
public final class Study {
    private static final int RUN_FORMAT = 1;

    final Path file;
    final StudyFile spec;
    final Settings settings;
    final List<Long> seeds;
    final List<Entrant> entrants;

    /** Each input file's SHA-256. */
    final Map<Path, String> hashes = new LinkedHashMap<>();

    private final Path out;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Job> jobs = new ArrayList<>();

    private Study(
            Field fields, Path file, List<String> overrides, List<? extends Entrant> own, Path out, Settings given) {
        entrants = List.copyOf(own);
        this.file = file;
        this.out = out;
        spec = StudyFile.read(fields, file, overrides, out);
        settings = given.withTimeLimit(Double.isFinite(given.timeLimit()) ? given.timeLimit() : spec.timeLimit());
        seeds = LongStream.range(0, spec.seeds())
                .mapToObj(i -> given.seed() + i)
                .toList();
    }

    /**
     * Reads a study file, writes its random models, and plans its jobs.
     *
     * @param overrides assignments for every model, as {@code --set} takes them
     * @param settings its time limit, if it has one, is for each run
     */
    public static Study open(Path file, List<String> overrides, Path out, Settings settings) {
        return open(file, overrides, List.of(), out, settings);
    }

    /** The same, with policies and estimators of your own beside the methods that the file asks for. */
    public static Study open(
            Path file, List<String> overrides, List<? extends Entrant> own, Path out, Settings settings) {
        Study study = new Study(YamlFile.read(file), file, overrides, own, out, settings);
        study.hashes.put(file, Instance.sha256(file));
        return study.planned();
    }

    /** The same, from the text of a study file, whose paths lead from a folder. */
    public static Study parse(
            String text, Path from, List<String> overrides, List<? extends Entrant> own, Path out, Settings settings) {
        return new Study(
                        YamlFile.parse(text, "", line -> "study"), from.resolve("study"), overrides, own, out, settings)
                .planned();
    }

    private Study planned() {
        Map<String, OutputFolder.Content> generated = new LinkedHashMap<>();
        spec.generated().forEach((name, text) -> {
            if (StoredLogs.cutApart(out.resolve("instances").resolve(name), text)) {
                warnings.add(StoredLogs.KEPT);
            } else {
                generated.put("instances/" + name, OutputFolder.Content.of(text));
            }
        });
        folder().check(List.of());
        folder().add(generated);
        plan();
        folder().check(List.of("runs.csv", "report.html", "report.md", "report.tex", "result.json"));
        return this;
    }

    private void plan() {
        Set<String> asked =
                spec.methods().stream().map(Field::text).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> offered = new TreeSet<>();
        List<RuntimeException> failures = new ArrayList<>();
        for (Instance instance : spec.instances()) {
            try {
                ModelFile model = instance.read();
                warnings.addAll(instance.file().startsWith(out) ? List.of() : model.warnings());
                List<String> inputs =
                        Lists.map(model.inputs(), input -> hashes.computeIfAbsent(input, Instance::sha256));
                Predicate<String> wanted = method -> {
                    offered.add(method);
                    return asked.isEmpty() || asked.contains(method);
                };
                String hash = Json.compact(List.of(inputs, instance.overrides()));
                jobs.addAll(new JobPlan(instance, wanted, !asked.isEmpty(), seeds, hash, spec.terms())
                        .jobs(model.model(), spec.rules(model), entrants));
            } catch (InputException | LimitException failure) {
                failures.add(failure);
                List<String> methods = asked.isEmpty() ? List.of("") : List.copyOf(asked);
                jobs.add(new Job(
                        instance, Role.EXACT, methods, OptionalLong.empty(), String.valueOf(failure.getMessage())));
            }
            if (jobs.size() > StudyFile.MOST_RUNS) {
                String problem = "the study is over the limit of " + Text.count(StudyFile.MOST_RUNS, "run")
                        + ". Use fewer seeds, or split it.";
                throw new InputException(file.toString(), problem);
            }
        }
        if (!failures.isEmpty() && failures.size() == spec.instances().size()) {
            throw failures.get(0);
        }
        entrants.forEach(own -> admit(own, offered));
        spec.legend().check(offered);
        Lists.first(spec.methods(), method -> !offered.contains(method.text())).ifPresent(method -> {
            throw method.error(Text.quote(method.text()) + " applies to none of the models. "
                    + Names.suggest(method.text(), offered));
        });
    }

    private void admit(Entrant own, Set<String> names) {
        if (!names.add(own.name())) {
            String problem =
                    "the study already has a method called " + Text.quote(own.name()) + ". Give yours another name.";
            throw new InputException(file.toString(), problem);
        }
        if (Lists.all(jobs, job -> job.own().filter(own::equals).isEmpty())) {
            String problem = Text.quote(own.name()) + " applies to none of the models. It needs one with "
                    + (own instanceof OwnEstimator ? "a log." : "known rates, and one action for each state.");
            throw new InputException(file.toString(), problem);
        }
    }

    public String name() {
        return spec.name();
    }

    /** Returns what the readers of its models found suspect. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public OutputFolder folder() {
        // Stored jobs show that the folder is a study's, even if no report has been recorded there.
        OutputFolder folder = new OutputFolder(out, List.copyOf(hashes.keySet()));
        return Files.isDirectory(out.resolve("runs")) ? folder.claimed() : folder;
    }

    public int jobs() {
        return jobs.size();
    }

    /** Runs one share of the jobs, counted from 1, except those stored with an answer; returns how many it ran. */
    public int run(int shard, int shards) {
        Predicate<RunRow> failed = row -> row.outcome().status().equals(Outcome.FAILED);
        List<Job> due = IntStream.range(0, jobs.size())
                .filter(index -> index % shards == shard - 1)
                .mapToObj(jobs::get)
                .filter(job -> job.own().filter(own -> own.version().isEmpty()).isPresent()
                        || stored(job).map(rows -> Lists.any(rows, failed)).orElse(true))
                .toList();
        Settings each = settings.withThreads(1);
        OutputFolder runs = new OutputFolder(out.resolve("runs"), List.of());
        String machine = "Overhaul " + Machine.version() + ", " + Machine.libraries() + ", on " + Machine.describe();
        AtomicInteger done = new AtomicInteger();
        Consumer<Job> runAndStore = job -> {
            Map<String, Object> record = Fields.of("format", RUN_FORMAT)
                    .and("model", job.instance().describe())
                    .and("machine", machine)
                    .and("outcomes", Lists.map(job.run(each, spec.terms()), Outcome::fields));
            runs.add(Map.of(job.key(settings) + ".json", OutputFolder.Content.of(Json.pretty(record))));
            int finished = done.incrementAndGet();
            settings.progress().update("study", () -> finished + " of " + due.size() + " jobs");
        };
        Predicate<Job> alone = job -> job.own().filter(own -> !own.parallel()).isPresent();
        List<Job> together = Lists.filter(due, alone.negate());
        settings.workers().forEach(together.size(), index -> runAndStore.accept(together.get(index)));
        Lists.filter(due, alone).forEach(runAndStore);
        return due.size();
    }

    // A file that cannot be read is as good as none: its job runs again.
    private Optional<List<RunRow>> stored(Job job) {
        try {
            Field record = YamlFile.read(out.resolve("runs").resolve(job.key(settings) + ".json"));
            String machine = record.get("machine").text();
            return Optional.of(rows(job, Lists.map(record.get("outcomes").items(), Outcome::read), machine))
                    .filter(rows -> record.get("format").integer() == RUN_FORMAT);
        } catch (InputException absent) {
            return Optional.empty();
        }
    }

    private static List<RunRow> rows(Job job, List<Outcome> outcomes, String machine) {
        return Lists.map(outcomes, outcome -> new RunRow(job.instance(), job.seed(), outcome, Double.NaN, machine));
    }

    /** Returns a row for each run, in the order of the study file. */
    public List<RunRow> rows() {
        Map<Instance, List<RunRow>> byInstance = new LinkedHashMap<>();
        for (Job job : jobs) {
            List<Outcome> missing =
                    job.without(Outcome.MISSING, "It has not run yet. Run the study again without --merge.");
            List<RunRow> rows = stored(job).orElseGet(() -> rows(job, missing, ""));
            byInstance.computeIfAbsent(job.instance(), any -> new ArrayList<>()).addAll(rows);
        }
        return Lists.flat(byInstance.values(), rows -> RunRow.withGaps(rows).stream());
    }

    /** Returns the comparison report of its rows. */
    public Report report(List<RunRow> rows) {
        return StudyReport.of(this, rows);
    }
}
