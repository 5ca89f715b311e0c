package overhaul.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import overhaul.io.ModelFile;
import overhaul.run.Lists;
import overhaul.run.Memory;
import overhaul.run.Names;
import overhaul.run.Text;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

/** Times whole commands. If {@code EARLIER_OVERHAUL} names the launcher of an earlier release, it gives the ratios to that. */
final class WholeCommands {
    private static final String OURS = "bin/overhaul";
    private static final String HIDDEN = "solve models/k-out-of-n/imprl-2-of-4.yaml --tolerance 0.001 --threads 1";

    private final Optional<String> earlier = Optional.ofNullable(System.getenv("EARLIER_OVERHAUL"));
    private final List<String> solves = new ArrayList<>();
    private final List<String> commands = new ArrayList<>();
    private final List<String> ratios = new ArrayList<>();

    void measure() throws IOException, InterruptedException {
        solve(Cases.file("inspection-4"));
        solve(Cases.file("pumps-7"));
        solve(Cases.file("pumps-7"), "--set=criterion=average");
        solve(Cases.file("engine-8"));
        solve(Cases.file("pumps-8"));
        solve(Path.of("models/nguyen-11.yaml"));
        solve(Path.of("models/nguyen-15.yaml"));
        command(5, "solve models/inspection.yaml");
        Path starter = Fixtures.write(
                Files.createDirectories(Path.of("target/bench")),
                "inspection-starter.yaml",
                Command.of("init", "inspection").out());
        List<Object> compared = Lists.concat(
                Lists.map(
                        Names.words("gears engine pumps inspection critical-pair work-orders fans schedule nguyen-11"),
                        name -> "models/" + name + ".yaml"),
                List.of(starter, Fixtures.trial("wear/mesh-log.yaml"), Fixtures.trial("bounds/plant-20.yaml")));
        for (Object model : compared) {
            command(1, "compare " + model);
        }
        command(1, "solve " + Cases.file("rhythms"));
        command(1, HIDDEN);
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

    private static Object[] words(String launcher, String command, String... more) throws IOException {
        String[] out = command.startsWith("compare")
                ? new String[] {"--out=" + Files.createTempDirectory(Path.of("target/bench"), "out")}
                : new String[0];
        return Stream.of(new String[] {launcher}, command.split(" "), more, out, new String[] {"--json"})
                .flatMap(Stream::of)
                .toArray();
    }

    private void solve(Path model, String... options) throws IOException, InterruptedException {
        Launch ours = Launch.of(words(OURS, "solve " + model, options));
        long states = Command.parse(ours.out()).get("states").asLong();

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
            double rule = ours.secondsToRule() / theirs.secondsToRule();
            ratios.add(PerformancePage.row(
                    "`" + command + "`",
                    Double.isNaN(rule) ? "" : Text.number(rule, 2),
                    Text.number(ours.seconds() / theirs.seconds(), 2),
                    Text.number(ours.peakBytes() / theirs.peakBytes(), 2)));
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
                + PerformancePage.table(commands, "Whole command", "Time", "Peak memory")
                + (ratios.isEmpty()
                        ? ""
                        : "\n"
                                + PerformancePage.table(
                                        ratios,
                                        "Over the last release's",
                                        "Time to the rule",
                                        "Time to the end",
                                        "Peak memory"));
    }
}
