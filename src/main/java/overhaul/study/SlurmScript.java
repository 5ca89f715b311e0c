package overhaul.study;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import overhaul.run.Lists;
import overhaul.run.Shell;

/** The shell script that runs a shard of a study on a node, or the merge, with this Java's own options and locale. */
final class SlurmScript {
    // The launcher's rule: Java needs a locale that is installed on the node, and not plain ASCII.
    private static final String LOCALE = """
        case $(locale charmap 2>&1) in '' | *[:\\ ]* | ANSI_X3.4* | *ASCII) export LC_ALL=C.UTF-8 ;; esac
        """;

    // Without control groups Java sees the node's whole memory. Slurm counts megabytes, and 0 means all.
    private static final String MEMORY = """
        megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-1}))}
        memory=
        if [ "$megabytes" -gt 0 ]; then memory=-XX:MaxRAM=${megabytes}m; fi
        """;

    private SlurmScript() {}

    static String of(String mainClass, List<String> arguments, int shards) {
        List<String> command = new ArrayList<>();
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches("(?s)-[XD].*") && !option.startsWith("-Doverhaul.terminal"))
                .forEach(command::add);
        command.add("-cp");
        command.add(Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator)));
        command.add(mainClass);
        command.addAll(arguments);
        String locale = Stream.of("LANG", "LC_CTYPE", "LC_ALL")
                .filter(System.getenv()::containsKey)
                .map(name -> "export " + Shell.quote(name + "=" + System.getenv(name)) + "\n")
                .collect(Collectors.joining());
        return "#!/bin/sh\n" + locale + LOCALE + MEMORY
                + "if [ -n \"${SLURM_ARRAY_TASK_ID:-}\" ]; then part=\"--shard=$SLURM_ARRAY_TASK_ID/" + shards
                + "\"; else part=--merge; fi\n"
                + "exec "
                + Shell.quote(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString()) + " $memory "
                + String.join(" ", Lists.map(command, Shell::quote))
                + " --threads=\"${SLURM_CPUS_PER_TASK:-1}\" \"$part\"\n";
    }
}
