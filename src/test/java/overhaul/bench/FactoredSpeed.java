package overhaul.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import overhaul.io.ModelFile;
import overhaul.model.DecisionModel;
import overhaul.run.Names;
import overhaul.run.Run;
import overhaul.run.Status;
import overhaul.run.Text;
import overhaul.solver.Solution;
import overhaul.testing.Fixtures;

/**
 * Times factored models from the file to the proof, in a warm JVM. If {@code ARRAY_BASELINE} names a command, that is given a
 * model's name and its sizes, and must print the optimum and its own seconds.
 */
public final class FactoredSpeed {
    private static final int RUNS = 7;

    private FactoredSpeed() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> large = new ArrayList<>();
        for (String model : List.of("spares n=6 most=6", "travel n=6", "gear-train n=5")) {
            large.add(againstArrays(Names.words(model)));
        }
        List<String> same = new ArrayList<>();
        for (String own : List.of("engine", "gears-rates", "station")) {
            double program = seconds(Fixtures.trial("factored/" + own.replace("-rates", "") + ".yaml"), 6 * RUNS);
            same.add(PerformancePage.row(
                    "`" + own + ".yaml`",
                    Text.number(program, 2) + " s",
                    Text.number(program / seconds(Path.of("models", own + ".yaml"), 6 * RUNS), 2)));
        }
        PerformancePage.rewrite(
                "factored",
                PerformancePage.table(
                                large,
                                "Factored model",
                                "States",
                                "Overhaul, 2 threads",
                                "NumPy, written for that model",
                                "Speed over NumPy's")
                        + "\n"
                        + PerformancePage.table(
                                same, "Written as a factored model", "Time", "Over the time of its own kind"));
    }

    private static Solution solve(Path file, String... overrides) {
        Run run = Run.unlimited().withThreads(2);
        DecisionModel model =
                (DecisionModel) ModelFile.read(file, overrides).model().prepare(run);
        Solution solution = model.exactReference().solve(model.process(), run);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        return solution;
    }

    /** Returns the median of the later half of some runs. */
    private static double seconds(Path file, int runs, String... overrides) {
        double[] seconds = new double[runs];
        for (int i = 0; i < runs; i++) {
            Run clock = Run.unlimited();
            solve(file, overrides);
            seconds[i] = clock.elapsed();
        }
        return StatUtils.percentile(Arrays.copyOfRange(seconds, runs / 2, runs), 50);
    }

    private static String againstArrays(List<String> model) throws IOException, InterruptedException {
        Path file = Path.of("models/factored", model.get(0) + ".yaml");
        String[] sizes =
                model.stream().skip(1).map(size -> "parameters." + size).toArray(String[]::new);
        Solution solution = solve(file, sizes);
        double ours = seconds(file, RUNS, sizes);
        String baseline = System.getenv("ARRAY_BASELINE");
        double[] theirs = new double[baseline == null ? 0 : 3];
        for (int i = 0; i < theirs.length; i++) {
            String[] reply = Launch.of(
                            "sh", "-c", baseline + " " + String.join(" ", model).replaceAll("\\w+=", ""))
                    .out()
                    .strip()
                    .split(" ");
            assertThat(Double.parseDouble(reply[0])).isCloseTo(solution.value(), withinPercentage(2e-4));
            theirs[i] = Double.parseDouble(reply[1]);
        }
        double median = StatUtils.percentile(theirs, 50);
        return PerformancePage.row(
                "`" + String.join(" ", model) + "`",
                Text.count(solution.process().states()),
                Text.number(ours, 3) + " s",
                baseline == null ? "not measured" : Text.number(median, 3) + " s",
                baseline == null ? "" : Text.number(median / ours, 2));
    }
}
