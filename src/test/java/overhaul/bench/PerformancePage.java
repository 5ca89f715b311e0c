package overhaul.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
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
import overhaul.run.Run;
import overhaul.run.Text;
import overhaul.solver.Method;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

/** Runs every benchmark, and rewrites the measured part of docs/performance.md. */
public final class PerformancePage {
    private static final Path PAGE = Path.of("docs/performance.md");
    /** The random kernel's lead over QuantEcon is small enough for noise to matter. */
    private static final int RUNS_OF_A_CLOSE_CASE = 3;

    private final Map<String, Double> warm = new HashMap<>();
    private final WholeCommands whole = new WholeCommands();
    private final List<String> ratios = new ArrayList<>();
    private final List<String> times = new ArrayList<>();
    private String peerVersion = "not installed";

    private PerformancePage() {}

    public static void main(String[] arguments) throws Exception {
        PerformancePage page = new PerformancePage();
        page.runJmh(new OptionsBuilder().include("Benchmarks.(structured|explicit)"));
        page.againstPeer("engine-6", true);
        page.againstPeer("pumps-4", false);
        page.againstPeer(Cases.RANDOM, false);
        for (int repeat = 1; repeat < RUNS_OF_A_CLOSE_CASE; repeat++) {
            page.runJmh(new OptionsBuilder().include("Benchmarks.structured").param("model", Cases.RANDOM));
            page.againstPeer(Cases.RANDOM, false);
        }
        page.linearProgram();
        page.caps();
        page.annealing();
        page.reading();
        page.environments();
        page.whole.measure();
        rewrite("measured", page.text());
        FactoredSpeed.main(arguments);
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

    private void ratio(String what, double measured) {
        ratios.add(row(what, Text.number(measured, 3)));
    }

    static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private void againstPeer(String model, boolean alsoCold) throws IOException, InterruptedException {
        DecisionProcess process = Cases.process(model);
        double value = Method.POLICY_ITERATION.solve(process, Run.unlimited()).value();
        assertThat(new ExplicitBaseline(process).solve()).isCloseTo(value, withinPercentage(1e-4));
        double ours = warm("structured", model);
        String peer = "not measured";
        String lead = "";
        String python = System.getenv("QUANTECON_PYTHON");
        if (python != null) {
            Launch theirs = Launch.of(python, "bench/quantecon_peer.py", Cases.forPeer(model), 1e-6 * value);
            String[] reply = theirs.out().strip().split(" ");
            assertThat(Double.parseDouble(reply[0])).isCloseTo(value, withinPercentage(1e-4));
            double seconds = Double.parseDouble(reply[1]);
            peer = Text.number(seconds, 3) + " s, " + Memory.describe(theirs.peakBytes());
            peerVersion = reply[2];
            lead = Text.number(seconds / ours, 3);
            if (alsoCold) {
                Launch cold = Launch.median(5, "bin/overhaul", "solve", Cases.file(model), "--json", "--threads", 2);
                ratio("`" + model + "`: speed over QuantEcon's in a cold JVM", seconds / cold.solveSeconds());
                ratio("`" + model + "`: peak memory over QuantEcon's", cold.peakBytes() / theirs.peakBytes());
            }
        }
        times.add(row(
                "`" + model + "`",
                Text.count(process.states()),
                Text.number(ours, 3) + " s",
                Text.number(warm("explicit", model), 3) + " s",
                peer,
                lead));
    }

    private void linearProgram() throws IOException, InterruptedException {
        double[] seconds = new double[2];
        for (int i = 0; i < 2; i++) {
            seconds[i] = Launch.median(
                            3,
                            "bin/overhaul",
                            "solve",
                            Fixtures.trial("rules/gears-random.yaml"),
                            "--set=parts.0.limit=300",
                            "--set=parts.1.limit=300",
                            "--json",
                            "--method",
                            i == 0 ? "lp" : "policy-iteration")
                    .solveSeconds();
        }
        ratio(
                "`gears-random.yaml` with limits of 300 (90,000 states): the time of `lp` over that of `policy-iteration`, both cold",
                seconds[0] / seconds[1]);
    }

    // Each cap lies 11% below what the optimum with no caps has, and both bind.
    private void caps() throws IOException, InterruptedException {
        Path model = Cases.file("pumps-6");
        double plain =
                Launch.median(3, "bin/overhaul", "solve", model, "--json").solveSeconds();
        Launch capped =
                Launch.median(3, "bin/overhaul", "solve", model, "--json", "--set=caps={stops: 0.3, failures: 0.038}");
        assertThat(Command.parse(capped.out()).get("status").asText()).isEqualTo("optimal");
        ratio(
                "`pumps-6` (a million states): the time with two caps that bind over that with none, both cold",
                capped.solveSeconds() / plain);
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
                ratio(
                        "`annealing`: time to reach " + Text.number(mean, 4)
                                + ", the mean of 20 runs of `annealing-paper`, over theirs",
                        ours / paper.stream().mapToDouble(Estimate::seconds).sum());
            }
        }
    }

    private static List<Estimate> runs(Estimator estimator, WearHistory log) {
        return LongStream.rangeClosed(1, 20)
                .mapToObj(seed ->
                        estimator.estimate(log, Run.unlimited().withThreads(2).withSeed(seed)))
                .toList();
    }

    private void reading() throws IOException {
        for (LongTable table : LongTable.values()) {
            double small = table.secondsToRead(100_000);
            double large = table.secondsToRead(1_000_000);
            ratio(
                    "Reading " + table.description + " of 100,000 and 1,000,000 rows (" + Text.number(small, 2)
                            + " and " + Text.number(large, 2) + " s): growth of the time a row",
                    large / small / 10);
        }
    }

    private void environments() throws IOException, InterruptedException {
        String python = System.getenv("OVERHAUL_PYTHON");
        if (python != null) {
            String[] rates = Launch.of(
                            "env", "PYTHONPATH=src/main/python", python, "bench/env_steps.py", "models/station.yaml")
                    .out()
                    .strip()
                    .split(" ");
            List<String> what = List.of(
                    "steps a second of 1,000 environments of `station.yaml`",
                    "steps a second of one",
                    "evaluations a second of an estimator on `gears-1.yaml`");
            for (int i = 0; i < what.size(); i++) {
                ratios.add(row(
                        "From Python: " + what.get(i), Text.count((long) Text.round(Double.parseDouble(rates[i]), 3))));
            }
        }
    }

    static String table(List<String> rows, String... header) {
        return row(header) + "|---".repeat(header.length) + "|\n" + String.join("", rows);
    }

    private String text() {
        return String.join(
                "\n",
                "Measured on " + Machine.describe() + ". QuantEcon: " + peerVersion + ".\n",
                table(
                        times,
                        "Warm solve",
                        "States",
                        "Overhaul, 2 threads",
                        "Explicit baseline, 1 thread",
                        "QuantEcon, 1 thread",
                        "Speed over QuantEcon's"),
                whole.text(),
                table(ratios, "Other figures", "Measured"));
    }

    /** Replaces the part of the page that follows a comment with a name. */
    static void rewrite(String name, String text) throws IOException {
        Pattern part = Pattern.compile("(?s)(?<=<!-- " + name + " -->\n).*?(?=<!-- end -->)");
        Files.writeString(PAGE, part.matcher(Files.readString(PAGE)).replaceFirst(Matcher.quoteReplacement(text)));
    }
}
