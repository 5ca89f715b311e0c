package overhaul.study;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import overhaul.input.InputException;
import overhaul.io.OutputFolder;

/** Submits a study to Slurm: a job array of shards, and a job that merges them once all have ended. */
public final class Slurm {
    private static final String SCRIPT = "slurm/job.sh";

    private Slurm() {}

    /**
     * Returns the numbers of the array and of the merge. The jobs run this same Java and class path, so those and the
     * study's files must be on a file system that the nodes share.
     *
     * @param arguments of the study command, without a shard
     * @param options further options for sbatch
     */
    public static List<String> submit(
            Study study, String mainClass, List<String> arguments, int shards, List<String> options) {
        int count = Math.max(1, Math.min(shards, study.jobs()));
        study.folder().write(Map.of(SCRIPT, OutputFolder.Content.of(script(mainClass, arguments, count))));
        Path script = study.folder().path().resolve(SCRIPT).toAbsolutePath();
        String array = sbatch(script, options, "--array=1-" + count, "--output=shard-%a.log");
        return List.of(array, sbatch(script, options, "--dependency=afterany:" + array, "--output=merge.log"));
    }

    static String script(String mainClass, List<String> arguments, int shards) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-X"))
                .forEach(command::add);
        command.add("-cp");
        command.add(Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator)));
        command.add(mainClass);
        command.addAll(arguments);
        return "#!/bin/sh\n"
                + "if [ -n \"${SLURM_ARRAY_TASK_ID:-}\" ]; then part=\"--shard=$SLURM_ARRAY_TASK_ID/" + shards
                + "\"; else part=--merge; fi\n"
                + "exec "
                + command.stream()
                        .map(word -> "'" + word.replace("'", "'\\''") + "'")
                        .collect(Collectors.joining(" "))
                + " --threads=\"${SLURM_CPUS_PER_TASK:-1}\" \"$part\"\n";
    }

    private static String sbatch(Path script, List<String> options, String... own) {
        List<String> command = new ArrayList<>(
                List.of("sbatch", "--parsable", "--job-name=overhaul", "--chdir=" + script.getParent()));
        command.addAll(List.of(own));
        command.addAll(options);
        command.add(script.toString());
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String reply = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            Matcher job = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(reply);
            if (process.onExit().join().exitValue() != 0 || !job.find()) {
                throw new InputException(
                        "--slurm", "sbatch refused the job: " + reply + ". Pass what it needs with --sbatch=OPTION.");
            }
            return job.group(1);
        } catch (IOException absent) {
            throw new InputException(
                    "--slurm",
                    "sbatch could not be started. Run this on a login node of the cluster, or use --shard I/N.");
        }
    }
}
