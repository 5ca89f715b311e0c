package overhaul.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Tools;

/** Submits to stand-ins for Slurm's commands, which record what they are asked. */
class SlurmTest {
    @TempDir
    Path folder;

    private void program(String name, String body) {
        assertThat(Fixtures.write(folder, name, "#!/bin/sh\n" + body + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private Command submit(String sbatch, String... options) {
        Tools.require("sh");
        program("sbatch", "echo \"$*\" >>'" + folder.resolve("calls") + "'\n" + sbatch);
        program("scontrol", "echo 'MaxArraySize            = 4'");
        ProcessBuilder command = Tools.overhaul(
                List.of("-Doverhaul.cache=" + folder, "-Doverhaul.terminal=true"),
                Stream.concat(
                                Stream.of(
                                        "study",
                                        "models/studies/setup-cost.yaml",
                                        "--slurm=50",
                                        "--out=" + folder.resolve("out")),
                                Stream.of(options))
                        .toArray());
        command.environment().merge("PATH", folder.toString(), (old, first) -> first + File.pathSeparator + old);
        command.environment().put("LC_ALL", "xx_XX.UTF-8");
        return Tools.run(command);
    }

    @Test
    void onlyTheShardsGetAnArrayAndItFitsTheCluster() {
        assertThat(submit("echo 7", "--sbatch=--array=1-3%2", "--sbatch=-d", "--sbatch=after:3", "--sbatch=--account=a")
                        .exit())
                .isZero();
        List<String> calls = Fixtures.read(folder.resolve("calls")).lines().toList();
        assertThat(calls.get(0)).contains("--array=1-3 ", "--array=1-3%2 -d after:3 --account=a");
        assertThat(calls.get(1))
                .contains("--dependency=afterany:7", "--account=a")
                .doesNotContain("--array", "after:3");
    }

    @Test
    void aRefusedMergeNamesTheArrayThatIsQueued() {
        Command run = submit("case $* in *afterany*) echo 'job limit'; exit 1;; esac; echo 41");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).contains("job limit", "job array 41", "scancel 41", "--merge");
    }

    @ParameterizedTest
    @CsvSource({"SLURM_MEM_PER_NODE, 900", "SLURM_MEM_PER_CPU, 1800"})
    @Tag("slow")
    void aJobKeepsThePropertiesAndGetsAWorkingLocaleAndItsOwnMemory(String variable, int megabytes) {
        submit("echo 7");
        program("job", Fixtures.read(folder.resolve("out/slurm/job.sh")).replace("exec ", "locale charmap; echo "));
        ProcessBuilder job = new ProcessBuilder(folder.resolve("job").toString());
        job.environment().putAll(Map.of(variable, "900", "SLURM_CPUS_ON_NODE", "2", "SLURM_ARRAY_TASK_ID", "2"));
        assertThat(Tools.run(job).out())
                .startsWith("UTF-8")
                .contains("-XX:MaxRAM=" + megabytes + "m", "-Doverhaul.cache=" + folder, "--shard=2/3")
                .doesNotContain("overhaul.terminal");
    }
}
