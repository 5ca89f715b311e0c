package overhaul.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import overhaul.compare.OutsidePolicy;
import overhaul.run.Lists;
import overhaul.run.Progress;
import overhaul.run.Settings;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Tools;

class OwnPolicyStudyTest {
    private static final String AGE_SEVEN =
            "python3 " + Path.of("models/age-seven.py").toAbsolutePath();

    @TempDir
    Path folder;

    private Path study() {
        return Fixtures.write(
                folder,
                "study.yaml",
                "models: ['" + Path.of("models/engine.yaml").toAbsolutePath()
                        + "']\nvary: {setup_cost: [0, 2]}\nmethods: [failed-only]");
    }

    private static OutsidePolicy ageSeven() {
        return (states, periods) -> Lists.map(
                states,
                state -> Lists.map(
                        (List<?>) state, age -> ((List<?>) state).contains(8) && (Integer) age >= 7 ? "1" : "0"));
    }

    private List<Outcome> run(OwnPolicy policy) {
        Study study = Study.open(study(), List.of(), List.of(policy), folder.resolve("out"), Fixtures.SETTINGS);
        study.run(1, 1);
        return study.rows().stream()
                .map(RunRow::outcome)
                .filter(run -> run.method().equals(policy.name()))
                .toList();
    }

    @Test
    void aFactorysPolicyIsScoredAndTimed() {
        Outcome first = run(OwnPolicy.of("mine", (file, model) -> ageSeven())).get(0);

        assertThat(first.value()).isCloseTo(32.452865, within(1e-6));
        assertThat(first.gap()).isCloseTo(0.00868, within(1e-5));
        assertThat(first.figure("half_width")).isZero();
        assertThat(first.figure("seconds_per_decision")).isPositive();
    }

    @Test
    @Tag("slow")
    void aPolicyThatCrashesOrStallsIsAFailedRun() {
        OwnPolicy.Learner faulty = (file, model, seed) -> (states, periods) -> {
            if (Command.parse(file.json().get()).get("setup_cost").asInt() == 0) {
                throw new IllegalStateException("no weights");
            }
            return List.of(new CompletableFuture<List<String>>()
                    .completeOnTimeout(List.of(), 5, TimeUnit.SECONDS)
                    .join());
        };

        List<Outcome> runs = run(new OwnPolicy("mine", "", faulty, 0.5, false));

        assertThat(runs).extracting(Outcome::status).containsExactly("failed", "failed");
        assertThat(runs.get(0).note()).contains("no weights").doesNotContain("fault in Overhaul");
        assertThat(runs.get(1).note()).contains("no answer in 0.5 s");
    }

    @Test
    @Tag("slow")
    void aCommandIsResumedUntilItOrItsScriptChanges() {
        Tools.require("python3");
        Path script = Fixtures.write(folder, "rule.py", Fixtures.read(Path.of("models/age-seven.py")));
        Function<String, Integer> jobsRun = command -> Command.json(
                        "study",
                        study(),
                        "--out",
                        folder.resolve("out"),
                        "--shard",
                        "1/1",
                        "--command-folder",
                        folder,
                        "--command",
                        "mine=" + command)
                .get("jobs_run")
                .asInt();

        assertThat(jobsRun.apply("python3 rule.py 2> log")).isEqualTo(4);
        assertThat(jobsRun.apply("python3 rule.py 2> log")).isZero();
        assertThat(jobsRun.apply("python3 -u rule.py")).isEqualTo(2);
        Fixtures.write(folder, "rule.py", Fixtures.read(script).replace(">= 7", ">= 6"));
        assertThat(jobsRun.apply("python3 -u rule.py")).isEqualTo(2);
    }

    @Test
    @Tag("slow")
    void aCommandReadsTheModelInHandAndStandsInEveryTable() {
        Tools.require("python3");
        String choosy = "grep -q '\"setup_cost\":2' \"$OVERHAUL_MODEL\" && " + AGE_SEVEN;

        Command run = Command.of(
                "study",
                study(),
                "--out",
                folder.resolve("out"),
                "--command",
                "mine=" + AGE_SEVEN,
                "--command",
                "choosy=" + choosy);

        assertThat(run.exit()).isZero();
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("On 1 model in 2 settings, mine loses", "That leaves out 1 run in which choosy has no score");
        assertThat(Fixtures.read(folder.resolve("out/runs.csv")))
                .contains(",0,mine,1,feasible,32.4528649", ",0,choosy,1,failed", ",2,choosy,1,feasible");
        assertThat(Stream.of(
                        "tables/gaps-by-method.csv",
                        "tables/paired-tests.csv",
                        "tables/gap-by-instance.csv",
                        "figures/performance-profile-of-cost.svg"))
                .allSatisfy(
                        name -> assertThat(Fixtures.read(folder.resolve("out").resolve(name)))
                                .contains("mine"));
    }

    @Test
    void aNameMustBeGivenAndFree() {
        assertThat(Command.refusal("study", study(), "--out", folder, "--command", "python3 x.py"))
                .contains("not a name and a command");
        assertThat(Command.refusal("study", study(), "--out", folder, "--command", "greedy=true"))
                .contains("already has a method called 'greedy'");
    }

    @Test
    void aCancelledStudyStoresNoRun() {
        Study study = Study.open(
                study(),
                List.of(),
                folder.resolve("out"),
                Settings.defaults().withProgress(Progress.until(() -> true)));

        assertThatThrownBy(() -> study.run(1, 1)).isInstanceOf(CancellationException.class);
        assertThat(study.rows()).allMatch(RunRow::missing);
    }
}
