package overhaul.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import overhaul.io.ModelFile;
import overhaul.model.DecisionModel;
import overhaul.process.DecisionProcess;
import overhaul.solver.Method;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Tools;

class FaultsTest {
    @TempDir
    Path folder;

    private Map<String, String> contents() {
        return Stream.of(folder.toFile().list())
                .collect(Collectors.toMap(name -> name, name -> Fixtures.read(folder.resolve(name))));
    }

    @Test
    @Tag("slow")
    void anInterruptWhileWritingLeavesTheEarlierResultsWhole() throws Exception {
        Command.json("solve", "models/machine.yaml", "--out", folder);
        Map<String, String> before = contents();
        Process solving = Tools.overhaul(List.of(), "solve", "bench/models/engine-6.yaml", "--out", folder)
                .start();
        while (solving.isAlive() && folder.toFile().list().length < before.size() + 2) {
            Thread.sleep(2);
        }
        solving.destroy();
        assertThat(solving.waitFor()).isNotZero();
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void anUnwritableFolderOrAnInputInTheWayIsRefusedBeforeTheWork() {
        Path file = Fixtures.write(folder, "policy.csv", Fixtures.read(Path.of("models/machine.csv")));
        assertThat(Command.refusal("solve", "models/machine.yaml", "--out", file.resolve("below")))
                .contains("cannot write here");
        assertThat(Command.refusal("solve", "models/machine.yaml", "--set", "transitions=" + file, "--out", folder))
                .contains("would replace an input");
    }

    @Test
    @Tag("slow")
    void withoutTheNativeLibraryTheOtherMethodsStillWork() {
        Function<List<String>, Command> run = arguments -> Tools.run(Tools.overhaul(
                List.of("-Djava.io.tmpdir=" + folder.resolve("absent"), "-Doverhaul.cache=pom.xml"),
                arguments.toArray()));
        Command lp = run.apply(List.of("solve", "models/machine.yaml", "--method", "lp"));
        assertThat(lp.exit()).isEqualTo(2);
        assertThat(lp.err())
                .contains("native library did not load", "java.io.tmpdir")
                .doesNotContain("\tat ");
        assertThat(run.apply(List.of("solve", "models/gears-rates.yaml")).out())
                .contains("lp was passed over", "Optimal by policy-iteration");
        assertThat(run.apply(List.of("compare", "models/machine.yaml", "--out", folder.toString()))
                        .out())
                .contains("Skipped", "Optimal by");
    }

    @Test
    @Tag("slow")
    void theLocaleAndTheTimeZoneChangeNothing() {
        Path log = Fixtures.write(
                folder,
                "log.csv",
                "PART;DATE\n1;25 APRIL 2024 02:30\n2;2024-03-31 02:30\n1;2024-03-10 02:30\n2;2024-04-20\n");
        Object[] command = {"solve", "models/gears-rates.yaml", "--history", log, "--method", "POLICY-ITERATION"};
        String plain = Command.of(command).out();
        assertThat(plain).contains("The log cost");
        for (String place : List.of("tr TR Europe/Berlin", "ar EG America/New_York")) {
            String[] parts = place.split(" ");
            List<String> options = List.of(
                    "-Duser.language=" + parts[0],
                    "-Duser.country=" + parts[1],
                    "-Duser.timezone=" + parts[2],
                    "-Dfile.encoding=ISO-8859-1");
            assertThat(Tools.run(Tools.overhaul(options, command)).out()).endsWith(plain);
        }
    }

    @Test
    void namesStayTextInAPolicyAndComeBackFromIt() {
        Path model = Fixtures.write(
                folder,
                "m.yaml",
                ModelFile.starter("mdp").replace(": good", ": '=1+1'").replace(": repair", ": '@<script>, \"50%_&\"'"));
        Command.json("solve", model, "--out", folder.resolve("out"));
        assertThat(Fixtures.read(folder.resolve("out/policy.csv")))
                .contains("\n'=1+1,run,", "\"'@<script>, \"\"50%_&\"\"\"");
        assertThat(Command.json("evaluate", model, "--policy", folder.resolve("out/policy.csv"))
                        .get("gap")
                        .asDouble(-1))
                .isZero();
    }

    @Test
    @Tag("slow")
    void aThousandLinearProgramsDoNotGrowTheProcess() {
        Assumptions.assumeTrue(Files.exists(Path.of("/proc/self/status")), "needs Linux to read its memory");
        ProcessBuilder command = Tools.overhaul(
                List.of("-Xms64m", "-Xmx64m", "-XX:+AlwaysPreTouch", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.command().set(command.command().size() - 1, ManySolves.class.getName());
        Command run = Tools.run(command);
        assertThat(run.exit()).as(run.out()).isZero();
        // One leaked program of this size would be about 100 kB, and a thousand of them 100 MB.
        assertThat(Long.parseLong(run.out().strip())).isLessThan(10_000);
    }

    /** Prints the kilobytes by which a thousand solves grow the process, after two hundred to warm it up. */
    static final class ManySolves {
        public static void main(String[] arguments) {
            DecisionProcess process = Fixtures.example(
                            DecisionModel.class, "gears-rates", "parts.0.limit=12", "parts.1.limit=12")
                    .process();
            IntFunction<Long> after = solves -> {
                IntStream.range(0, solves).forEach(i -> Method.LP.solve(process, Fixtures.SETTINGS));
                return Long.valueOf(
                        Fixtures.read(Path.of("/proc/self/status")).replaceFirst("(?s).*VmRSS:\\s+(\\d+).*", "$1"));
            };
            long warm = after.apply(200);
            System.out.println(after.apply(1000) - warm);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    @Tag("slow")
    void aStepThatCannotStopIsEndedAtTheTimeLimit(@TempDir Path scratch) {
        // Opening a pipe that nothing writes to never returns.
        Path pipe = scratch.resolve("lives.csv");
        assertThat(Tools.run(new ProcessBuilder("mkfifo", pipe.toString())).exit())
                .isZero();
        Command run = Tools.run(Tools.overhaul(List.of(), "fit", "lifetimes", pipe, "--time-limit", 0.1));
        assertThat(run.exit()).as(run.out()).isEqualTo(3);
        assertThat(run.out()).contains("The time limit of 0.1 s passed");
    }
}
