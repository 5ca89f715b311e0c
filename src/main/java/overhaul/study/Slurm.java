package overhaul.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import overhaul.input.InputException;
import overhaul.io.OutputFolder;

/** Submits a study to Slurm: a job array of shards, and a job that merges them once all have ended. */
public final class Slurm {
    private static final String SCRIPT = "slurm/job.sh";

    private static final int USUAL_ARRAY_SIZE = 1001;

    /** The options for an array or a dependency, which sbatch lets one shorten, with their value if it is attached. */
    private static final Pattern SHARDS_ONLY = Pattern.compile("(?s)(?:-[ad]|--ar(?:ray|ra|r)?|--dep[a-z]*)(.*)");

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
        int count = Math.max(1, Math.min(Math.min(shards, study.jobs()), highestIndex()));
        study.folder().add(Map.of(SCRIPT, OutputFolder.Content.of(SlurmScript.of(mainClass, arguments, count))));
        Path script = study.folder().path().resolve(SCRIPT).toAbsolutePath();
        String array = sbatch(script, List.of("--array=1-" + count, "--output=shard-%a.log"), options, "");
        String merge = sbatch(
                script,
                List.of("--dependency=afterany:" + array, "--output=merge.log"),
                forTheMerge(options),
                " The shards are already queued as job array " + array
                        + ": when they have ended, run the study with --merge, or cancel them with 'scancel " + array
                        + "'.");
        return List.of(array, merge);
    }

    // An array would make the merge a shard, and another dependency would replace its wait for the shards.
    private static List<String> forTheMerge(List<String> options) {
        List<String> kept = new ArrayList<>();
        for (int i = 0; i < options.size(); i++) {
            Matcher own = SHARDS_ONLY.matcher(options.get(i));
            if (!own.matches()) {
                kept.add(options.get(i));
            } else if (own.group(1).isEmpty()) {
                i++;
            }
        }
        return kept;
    }

    // Indices must stay below the cluster's MaxArraySize.
    private static int highestIndex() {
        try {
            Matcher size = Pattern.compile("(?m)^MaxArraySize\\s*=\\s*(\\d{1,9})")
                    .matcher(run(List.of("scontrol", "show", "config")).text());
            return (size.find() ? Integer.parseInt(size.group(1)) : USUAL_ARRAY_SIZE) - 1;
        } catch (IOException absent) {
            return USUAL_ARRAY_SIZE - 1;
        }
    }

    private record Reply(String text, int exit) {}

    private static Reply run(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().remove("SBATCH_ARRAY_INX");
        Process process = builder.start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        return new Reply(text, process.onExit().join().exitValue());
    }

    private static String sbatch(Path script, List<String> own, List<String> options, String ifRefused) {
        List<String> command = new ArrayList<>(
                List.of("sbatch", "--parsable", "--job-name=overhaul", "--chdir=" + script.getParent()));
        command.addAll(own);
        command.addAll(options);
        command.add(script.toString());
        try {
            Reply reply = run(command);
            Matcher job = Pattern.compile("(?m)^(\\d+)(;.*)?$").matcher(reply.text());
            if (reply.exit() != 0 || !job.find()) {
                String problem = "sbatch refused the job: " + reply.text()
                        + ". Pass what it needs with --sbatch=OPTION." + ifRefused;
                throw new InputException("--slurm", problem);
            }
            return job.group(1);
        } catch (IOException absent) {
            throw new InputException(
                    "--slurm",
                    "sbatch could not be started. Run this on a login node of the cluster, or use --shard I/N.");
        }
    }
}
