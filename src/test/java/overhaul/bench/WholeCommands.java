package overhaul.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.io.ModelFile;
import overhaul.run.Memory;
import overhaul.run.Text;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

/** Times whole commands. If {@code EARLIER_OVERHAUL} names the launcher of an earlier release, it prints the ratios to that. */
final class WholeCommands {
    private static final String OURS = "bin/overhaul";

    private final Optional<String> earlier = Optional.ofNullable(System.getenv("EARLIER_OVERHAUL"));
    private final List<String> solves = new ArrayList<>();
    private final List<String> commands = new ArrayList<>();

    void measure() throws IOException, InterruptedException {
        solve(Cases.file("inspection-4"));
        solve(Cases.file("pumps-7"));
        solve(Cases.file("pumps-7"), "--set=criterion=average");
        solve(Cases.file("engine-8"));
        solve(Cases.file("pumps-8"));
        solve(Path.of("models/nguyen-11.yaml"));
        solve(Path.of("models/nguyen-15.yaml"));
        command(5, "solve models/inspection.yaml");
        for (String model : List.of("engine", "pumps", "inspection", "critical-pair", "gears")) {
            command(model.equals("gears") ? 1 : 3, "compare models/" + model + ".yaml", "--out=target/bench/" + model);
        }
        Path starter = Fixtures.write(
                Files.createDirectories(Path.of("target/bench")),
                "inspection-starter.yaml",
                Command.of("init", "inspection").out());
        for (Object model : List.of(
                "models/work-orders.yaml",
                starter,
                Fixtures.trial("wear/mesh-log.yaml"),
                Fixtures.trial("bounds/plant-20.yaml"),
                "models/nguyen-11.yaml")) {
            command(1, "compare " + model, "--out=target/bench/compared");
        }
        alone(1, "solve models/k-out-of-n/imprl-2-of-4.yaml --tolerance 0.001 --threads 1");
        for (String plant : List.of("plant-20", "plant-100")) {
            command(1, "solve " + Fixtures.trial("bounds/" + plant + ".yaml") + " --method relaxation");
        }
        command(3, "estimate src/test/resources/trials/wear/mesh-log.yaml --method likelihood");
        String fit = "fit lifetimes " + LargeFleets.lives() + " --covariates a,b,c,d,e";
        alone(3, fit + " --distribution weibull");
        alone(3, fit);
        alone(
                3,
                "forecast models/bearings.yaml --ahead 8760 --ages "
                        + LargeFleets.ages("10000-bearings.csv", List.of("age"), 4000));
        alone(
                3,
                "forecast models/work-orders.yaml --ahead 365 --ages "
                        + LargeFleets.ages("10000-pumps.csv", List.of("seal", "bearing", "coupling"), 250));
    }

    private static Object[] words(String launcher, String command, String... more) {
        return Stream.of(new String[] {launcher}, command.split(" "), more, new String[] {"--json"})
                .flatMap(Stream::of)
                .toArray();
    }

    private void solve(Path model, String... options) throws IOException, InterruptedException {
        Launch ours = Launch.of(words(OURS, "solve " + model, options));
        long states = Command.parse(ours.out()).get("states").asLong();
        if (earlier.isPresent()) {
            Launch theirs = Launch.of(words(earlier.get(), "solve " + model, options));
            System.out.println(model + String.join(" ", options) + ": "
                    + Text.number(ours.solveSeconds() / theirs.solveSeconds(), 2) + " of the earlier time, "
                    + Text.number(ours.peakBytes() / theirs.peakBytes(), 2) + " of its memory");
        }
        solves.add(PerformancePage.row(
                "`" + ModelFile.stem(model) + "`, "
                        + Command.parse(ours.out()).get("criterion").asText(),
                Text.count(states),
                Text.number(ours.solveSeconds(), 3) + " s",
                Memory.describe(ours.peakBytes())));
    }

    private void command(int runs, String command, String... options) throws IOException, InterruptedException {
        Launch ours = alone(runs, command, options);
        if (earlier.isPresent()) {
            Launch theirs = Launch.median(runs, words(earlier.get(), command, options));
            System.out.println(
                    command + ": " + Text.number(ours.seconds() / theirs.seconds(), 2) + " of the earlier time, "
                            + Text.number(ours.peakBytes() / theirs.peakBytes(), 2) + " of its memory");
        }
    }

    // A command that an earlier release may not have is timed without it.
    private Launch alone(int runs, String command, String... options) throws IOException, InterruptedException {
        Launch median = Launch.median(runs, words(OURS, command, options));
        commands.add(PerformancePage.row(
                "`" + command + "`", Text.number(median.seconds(), 3) + " s", Memory.describe(median.peakBytes())));
        return median;
    }

    String text() {
        return PerformancePage.table(solves, "Cold solve", "States", "Time", "Peak memory") + "\n"
                + PerformancePage.table(commands, "Whole command", "Time", "Peak memory");
    }
}
