package overhaul.model.factored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.Overhaul;
import overhaul.arena.Arena;
import overhaul.arena.Lanes;
import overhaul.compare.OutsidePolicy;
import overhaul.run.Lists;
import overhaul.run.Settings;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

class FactoredModelTest {
    private static final Path SPARES = Path.of("models/factored/spares.yaml");

    @TempDir
    Path folder;

    private static JsonNode solve(String model, String... parameters) {
        Stream<String> options =
                Stream.of(parameters).filter(each -> !each.isEmpty()).map(each -> "--set=parameters." + each);
        return Command.json(Stream.concat(Stream.of("solve", "models/factored/" + model + ".yaml"), options)
                .toArray());
    }

    private static void isOptimal(JsonNode result, double value) {
        assertThat(result.get("status").asText()).isEqualTo("optimal");
        assertThat(result.get("value").asDouble()).isCloseTo(value, withinPercentage(2e-4));
    }

    // Each value was found independently, by running the statements on every state or by value iteration on arrays.
    @ParameterizedTest
    @CsvSource({
        "spares, '', 1.570041",
        "spares, n=4 most=5, 2.814951",
        "load-sharing, '', 1.604329",
        "load-sharing, sharing=0, 3.424552",
        "travel, '', 436.808413",
        "seasons, '', 3.136283",
        "seasons, swing=0, 3.341507",
        "network, '', -342.680464",
        "gear-train, '', 1357.27152"
    })
    void solvesTheSixModels(String model, String parameters, double value) {
        isOptimal(solve(model, parameters.split(" ")), value);
    }

    @ParameterizedTest
    @CsvSource({
        "spares, n=6 most=6, 3.977674, 1312500",
        "travel, n=6, 628.76944, 183750",
        "gear-train, n=5, 2314.7735, 371293"
    })
    @Tag("slow")
    void solvesTheLargeCases(String model, String parameters, double value, int states) {
        JsonNode result = solve(model, parameters.split(" "));

        isOptimal(result, value);
        assertThat(result.get("states").asInt()).isEqualTo(states);
    }

    @ParameterizedTest
    @CsvSource({"engine, engine", "gears, gears-rates", "station, station"})
    void givesTheOptimumOfEachOwnKind(String program, String own) {
        isOptimal(
                Command.json("solve", Fixtures.trial("factored/" + program + ".yaml")),
                Command.json("solve", "models/" + own + ".yaml").get("value").asDouble());
    }

    @ParameterizedTest
    @CsvSource({"spares, 1.570041, 1.794270, 1.798291", "gear-train, 1357.27152, 1720.94114, 1363.08473"})
    @Tag("slow")
    void tunesItsStrategiesExactly(String model, double optimum, double first, double second) {
        JsonNode result = Command.json("compare", "models/factored/" + model + ".yaml", "--out", folder);

        assertThat(result.get("agree").asBoolean()).isTrue();
        assertThat(result.get("exact")).hasSize(3).allSatisfy(exact -> isOptimal(exact, optimum));
        assertThat(result.at("/heuristics/0/value").asDouble()).isCloseTo(first, withinPercentage(2e-4));
        assertThat(result.at("/heuristics/1/value").asDouble()).isCloseTo(second, withinPercentage(2e-4));
        assertThat(result.at("/simulation/mean").asDouble())
                .isCloseTo(
                        optimum, within(2 * result.at("/simulation/half_width").asDouble()));
        assertThat(Fixtures.read(folder.resolve("report.html"))).contains("Where each strategy loses most");
    }

    @Test
    @Tag("slow")
    void capsLimitWhatIsRecorded() {
        JsonNode result = Command.json("solve", Fixtures.trial("factored/spares-capped.yaml"));

        isOptimal(result, 1.641354);
        assertThat(result.at("/measures/shelf").asDouble()).isCloseTo(0.5, within(1e-6));
        assertThat(Command.refusal("solve", SPARES, "--set", "caps={shelves: 1}"))
                .contains("Did you mean 'shelf'");
    }

    @ParameterizedTest
    @CsvSource({
        "out-of-range, level ends the period at 4",
        "misspelt, Did you mean 'level'",
        "no-chances, sum to 0.95",
        "not-the-language, import' is not part",
        "endless, the limit is"
    })
    void anErrorNamesItsLine(String file, String words) {
        assertThat(Command.refusal("solve", Fixtures.trial("factored/" + file + ".yaml")))
                .contains(file + ".yaml:10: ", words);
    }

    @Test
    void aChoiceAfterADrawIsRefused() {
        assertThat(Command.refusal("solve", Fixtures.trial("factored/late-choice.yaml")))
                .contains(":11: ", "only 'decide' may choose");
    }

    @Test
    void adviceReachesAStateThatTheStartDoesNot() {
        Path gears = Fixtures.trial("factored/gears.yaml");
        JsonNode own =
                Command.json("solve", "models/gears-rates.yaml", "--at", "3,77").get("at");

        assertThatThrownBy(() -> ((FactoredModel) Overhaul.load(gears).model())
                        .notation()
                        .parseState("3,77"))
                .hasMessageContaining("cannot be reached");
        assertThat(Command.json("solve", gears, "--at", "3,77").at("/at/value").asDouble())
                .isCloseTo(own.get("value").asDouble(), withinPercentage(1e-4));
        assertThat(Command.refusal("solve", SPARES, "--at", "0,0,4,4,4")).contains("allows no number");
        assertThat(Command.refusal("solve", SPARES, "--at", "0,5,0,0,0")).contains("level[1]", "from 0 to 4");
    }

    @Test
    void aPolicyOverAHorizonIsStoredAndReadBack() {
        Object[] model = {SPARES, "--set", "criterion=", "--set", "horizon=3"};
        Command.json(Stream.of(new Object[] {"solve"}, model, new Object[] {"--out", folder})
                .flatMap(Stream::of)
                .toArray());
        Path policy = Fixtures.write(
                folder, "more.csv", Fixtures.read(folder.resolve("policy.csv")) + "0,4,4,4,4,4,1,1,1,0\n");

        assertThat(Fixtures.read(policy))
                .startsWith("period,level[0],level[1],stock,due[0],due[1],replace[0],replace[1],order,value");
        assertThat(Command.json(Stream.of(new Object[] {"evaluate"}, model, new Object[] {"--policy", policy})
                                .flatMap(Stream::of)
                                .toArray())
                        .get("gap")
                        .asDouble())
                .isZero();
    }

    @Test
    void anOutsidePolicyIsScoredAsTheSameStrategyIs() {
        OutsidePolicy atTheLimit = (states, periods) ->
                Lists.map(states, state -> Lists.map((List<?>) state, wear -> wear.equals(12) ? "1" : "0"));
        Overhaul gears = Overhaul.load(Path.of("models/factored/gear-train.yaml"));

        assertThat(gears.evaluate(atTheLimit).found().score().value()).isCloseTo(1720.94114, withinPercentage(2e-4));
        assertThatThrownBy(() -> gears.evaluate((states, periods) -> Lists.map(states, any -> List.of("0", "0", "0"))))
                .hasMessageContaining("There, choose 1.");
    }

    @Test
    void itsExportedTableHasTheSameOptimum() {
        Command.json("export", "models/factored/load-sharing.yaml", "--format", "csv", "--out", folder);

        isOptimal(Command.json("solve", folder.resolve("model.yaml")), 1.604329);
    }

    @Test
    void theMasksAllowWhatAnEarlierChoiceMakesPossible() {
        Arena arena = Overhaul.load(SPARES).model().arena();
        double[] full = {4, 0, 4, 0, 0};
        int[] action = {1, 0, 4};

        assertThat(Lists.where(5, order -> arena.rules().allows(full, 2, order)))
                .containsExactly(0, 1, 2);
        assertThat(arena.mend(full, action)).isFalse();
        assertThat(action).containsExactly(1, 0, 1);
    }

    @Test
    @Tag("slow")
    void aModelThatIsTooLargeIsRefusedButSimulatedAndStepped() {
        Lanes lanes = new Lanes(Overhaul.load(SPARES, "parameters.n=40").model().arena(), 1, false);
        lanes.start(new double[0], new int[1]);
        lanes.advance(new byte[1], Lists.ints(41, slot -> slot < 40 ? 0 : 3));
        JsonNode result = Command.json("compare", SPARES, "--set=parameters.n=14", "--out", folder);

        assertThat(lanes.rows[42]).isEqualTo(3);
        assertThat(Command.refusal("solve", SPARES, "--set=parameters.n=40"))
                .contains("states", "spares.yaml:", "Reduce a count");
        assertThat(result.get("heuristics"))
                .singleElement()
                .satisfies(only -> assertThat(only.get("value").asDouble()).isPositive());
        assertThat(result.get("skipped").toString()).contains("min-max");
    }

    @Test
    void theThreadsChangeNoBit() {
        Overhaul travel = Overhaul.load(Path.of("models/factored/travel.yaml"), "parameters.n=5");

        assertThat(travel.with(Settings.defaults().withThreads(1))
                        .solve()
                        .found()
                        .result()
                        .cost())
                .isEqualTo(travel.with(Settings.defaults().withThreads(3))
                        .solve()
                        .found()
                        .result()
                        .cost());
    }
}
