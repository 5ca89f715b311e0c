package overhaul.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import overhaul.estimate.Estimate;
import overhaul.estimate.Estimator;
import overhaul.estimate.Milestone;
import overhaul.io.Machine;
import overhaul.model.wear.WearHistory;
import overhaul.process.DecisionProcess;
import overhaul.run.Memory;
import overhaul.run.Settings;
import overhaul.run.Text;
import overhaul.solver.Method;
import overhaul.testing.Fixtures;

/** Runs every benchmark, and rewrites the measured part of docs/performance.md. */
public final class PerformancePage {
    private static final Path PAGE = Path.of("docs/performance.md");
    private static final Pattern MEASURED = Pattern.compile("(?s)(?<=<!-- measured -->\n).*(?=<!-- end -->)");
    private static final Map<String, Integer> COMPONENTS =
            Map.of("pumps-5", 5, "pumps-6", 6, "pumps-7", 7, "engine-8", 8);

    private final Map<String, Double> warm = new HashMap<>();
    private final List<String> targets = new ArrayList<>();
    private final List<String> times = new ArrayList<>();
    private String peerVersion = "not installed";

    private PerformancePage() {}

    public static void main(String[] arguments) throws Exception {
        PerformancePage page = new PerformancePage();
        page.runJmh(new OptionsBuilder().include("Benchmarks"));
        page.runJmh(new OptionsBuilder()
                .include("Benchmarks.stream")
                .param("model", "pumps-7", "engine-8")
                .param("threads", "1"));
        page.againstPeer("engine-6", 30, true);
        page.againstPeer("pumps-4", 300, false);
        page.againstPeer(Cases.RANDOM, 1.5, false);
        page.large("pumps-7");
        page.large("engine-8");
        Launch inspection = solve("inspection-4", 2);
        page.atMost(
                "`inspection-4`: optimal in " + Text.number(inspection.solveSeconds(), 2) + " s; peak memory (GB)",
                inspection.peakBytes() / 1e9,
                1);
        page.flatness();
        page.annealing();
        page.startUp();
        page.reading();
        Files.writeString(
                PAGE, MEASURED.matcher(Files.readString(PAGE)).replaceFirst(Matcher.quoteReplacement(page.text())));
    }

    private void runJmh(ChainedOptionsBuilder options) throws RunnerException {
        for (RunResult result : new Runner(options.shouldFailOnError(true).build()).run()) {
            String name = result.getParams().getBenchmark().replaceFirst(".*\\.", "");
            String threads = Objects.requireNonNullElse(result.getParams().getParam("threads"), "2");
            warm.put(
                    name + " " + result.getParams().getParam("model") + " " + threads,
                    result.getPrimaryResult().getStatistics().getPercentile(50));
        }
    }

    private double warm(String benchmark, String model) {
        return warm.get(benchmark + " " + model + " 2");
    }

    private static Launch solve(String model, int threads) throws IOException, InterruptedException {
        return Launch.of("bin/overhaul", "solve", Cases.file(model), "--json", "--threads", threads);
    }

    private void atLeast(String what, double measured, double target) {
        targets.add(row(
                what,
                Text.number(measured, 3),
                "at least " + Text.number(target, 3),
                measured >= target ? "yes" : "**no**"));
    }

    private void atMost(String what, double measured, double target) {
        targets.add(row(
                what,
                Text.number(measured, 3),
                "at most " + Text.number(target, 3),
                measured <= target ? "yes" : "**no**"));
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private void againstPeer(String model, double target, boolean alsoCold) throws IOException, InterruptedException {
        DecisionProcess process = Cases.process(model);
        double value =
                Method.POLICY_ITERATION.solve(process, Settings.defaults()).value();
        assertThat(new ExplicitBaseline(process).solve()).isCloseTo(value, withinPercentage(1e-4));
        double ours = warm("structured", model);
        String peer = "not measured";
        String python = System.getenv("QUANTECON_PYTHON");
        if (python != null) {
            Launch theirs = Launch.of(python, "bench/quantecon_peer.py", Cases.forPeer(model), 1e-6 * value);
            String[] reply = theirs.out().strip().split(" ");
            assertThat(Double.parseDouble(reply[0])).isCloseTo(value, withinPercentage(1e-4));
            double seconds = Double.parseDouble(reply[1]);
            peer = Text.number(seconds, 3) + " s, " + Memory.describe(theirs.peakBytes());
            peerVersion = reply[2];
            atLeast("`" + model + "`: speed over QuantEcon's, warm", seconds / ours, target);
            if (alsoCold) {
                Launch cold = Launch.median(5, "bin/overhaul", "solve", Cases.file(model), "--json", "--threads", 2);
                atLeast("`" + model + "`: the same, in a cold JVM", seconds / cold.solveSeconds(), 15);
                atMost("`" + model + "`: peak memory over QuantEcon's", cold.peakBytes() / theirs.peakBytes(), 0.1);
            }
        }
        times.add(row(
                "`" + model + "`",
                Text.count(process.states()),
                Text.number(ours, 3) + " s",
                Text.number(warm("explicit", model), 3) + " s",
                Text.number(warm("explicit", model) / ours, 3),
                peer));
    }

    private void large(String model) throws IOException, InterruptedException {
        Launch two = solve(model, 2);
        atMost(
                "`" + model + "`: optimal in " + Text.number(two.solveSeconds(), 2) + " s; peak memory (GB)",
                two.peakBytes() / 1e9,
                4);
        atMost(
                "`" + model + "`: a sweep over streaming once a pass",
                warm("sweep", model) / (2 * COMPONENTS.get(model) * warm("stream", model)),
                3);
        double streaming = warm.get("stream " + model + " 1") / warm("stream", model);
        atLeast(
                "`" + model + "`: two threads over one (streaming gains " + Text.number(streaming, 3) + ")",
                solve(model, 1).solveSeconds() / two.solveSeconds(),
                Math.min(1.6, streaming));
    }

    private void flatness() {
        double[] nanos = Stream.of("pumps-5", "pumps-6", "pumps-7")
                .mapToDouble(model ->
                        1e9 * warm("sweep", model) / Math.pow(10, COMPONENTS.get(model)) / COMPONENTS.get(model))
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(nanos).summaryStatistics();
        String each =
                Arrays.stream(nanos).mapToObj(time -> Text.number(time, 2)).collect(Collectors.joining(", "));
        atMost(
                "A sweep per state and component at 10^5, 10^6 and 10^7 states (" + each + " ns): slowest over fastest",
                range.getMax() / range.getMin(),
                2);
    }

    // The first round warms both up. Each of our runs is timed to the moment it first reaches the paper variant's mean.
    private void annealing() {
        WearHistory log = Fixtures.example(WearHistory.class, "gears-1", "estimate.evaluations=400000");
        for (int round = 0; round < 2; round++) {
            List<Estimate> paper = runs(Estimator.ANNEALING_PAPER, log);
            double mean = paper.stream()
                    .mapToDouble(run -> run.fit().orElseThrow().objective())
                    .average()
                    .orElseThrow();
            double ours = runs(Estimator.ANNEALING, log).stream()
                    .mapToDouble(run -> run.errors().stream()
                            .filter(step -> step.value() <= mean)
                            .mapToDouble(Milestone::seconds)
                            .min()
                            .orElseThrow())
                    .sum();
            if (round == 1) {
                atMost(
                        "`annealing`: time to reach " + Text.number(mean, 4)
                                + ", the mean of 20 runs of `annealing-paper`, over theirs",
                        ours / paper.stream().mapToDouble(Estimate::seconds).sum(),
                        0.1);
            }
        }
    }

    private static List<Estimate> runs(Estimator estimator, WearHistory log) {
        return LongStream.rangeClosed(1, 20)
                .mapToObj(seed -> estimator.estimate(
                        log, Settings.defaults().withThreads(2).withSeed(seed)))
                .toList();
    }

    private void startUp() throws IOException, InterruptedException {
        double small = Launch.median(11, "bin/overhaul", "solve", "models/inspection.yaml")
                .seconds();
        atMost(
                "`solve models/inspection.yaml` over `--version`, as whole processes",
                small / Launch.median(11, "bin/overhaul", "--version").seconds(),
                2);
    }

    private void reading() throws IOException {
        for (LongTable table : LongTable.values()) {
            double small = table.secondsToRead(100_000);
            double large = table.secondsToRead(1_000_000);
            atMost(
                    "Reading " + table.description + " of 100,000 and 1,000,000 rows (" + Text.number(small, 2)
                            + " and " + Text.number(large, 2) + " s): growth of the time a row",
                    large / small / 10,
                    2);
        }
    }

    private String text() {
        return "Measured on " + Machine.describe() + ". QuantEcon: " + peerVersion + ".\n\n"
                + row("Figure", "Measured", "Target", "Met") + row("---", "---", "---", "---")
                + String.join("", targets) + "\n"
                + row(
                        "Case",
                        "States",
                        "Overhaul, 2 threads",
                        "Explicit baseline, 1 thread",
                        "Ratio",
                        "QuantEcon, 1 thread")
                + row("---", "---", "---", "---", "---", "---") + String.join("", times);
    }
}
