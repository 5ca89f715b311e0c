package overhaul.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import overhaul.testing.Command;

/**
 * A whole process, measured from outside.
 * @param secondsToRule until a terminal would have shown a comparison's rule, or NaN
 * @param peakBytes its peak resident memory, which needs Linux
 */
record Launch(String out, double seconds, double secondsToRule, double peakBytes) {
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s+(\\d+) kB");

    static Launch of(Object... command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("overhaul-bench", ".txt");
        Path err = Files.createTempFile("overhaul-bench", ".txt");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(command).map(Object::toString).toList())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().merge("JAVA_OPTS", " -Doverhaul.terminal=true", String::concat);
        long started = System.nanoTime();
        Process process = builder.start();
        double peak = 0;
        double toRule = Double.NaN;
        while (!process.waitFor(10, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peak(process));
            if (Double.isNaN(toRule)
                    && Files.readString(err, StandardCharsets.ISO_8859_1).contains("The checks go on")) {
                toRule = (System.nanoTime() - started) / 1e9;
            }
        }
        Launch launch = new Launch(Files.readString(out), (System.nanoTime() - started) / 1e9, toRule, peak);
        String said = Files.readString(err);
        Files.delete(out);
        Files.delete(err);
        if (process.exitValue() != 0) {
            throw new IOException(List.of(command) + " ended with exit " + process.exitValue() + ": " + said);
        }
        return launch;
    }

    private static double peak(Process process) {
        try {
            Matcher line = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return line.find() ? 1024.0 * Long.parseLong(line.group(1)) : 0;
        } catch (IOException ended) {
            return 0;
        }
    }

    /** Returns the run with the median time. */
    static Launch median(int runs, Object... command) throws IOException, InterruptedException {
        List<Launch> launches = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            launches.add(of(command));
        }
        launches.sort(Comparator.comparingDouble(Launch::seconds));
        return launches.get(runs / 2);
    }

    /** Returns the seconds that a solve reports, after checking that it is proven. */
    double solveSeconds() {
        JsonNode result = Command.parse(out);
        assertThat(result.get("status").asText()).isEqualTo("optimal");
        return result.get("seconds").asDouble();
    }
}
