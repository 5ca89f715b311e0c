package overhaul.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.io.ModelFile;
import overhaul.model.Fleet;
import overhaul.model.Model;
import overhaul.model.SimpleRule;
import overhaul.run.Lists;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

class ForecastTest {
    private static final Path SEAL = Fixtures.trial("lives/seal.yaml");
    private static final String PAIR = """
        kind: opportunistic
        time_unit: days
        criterion: average
        setup_cost: 10
        components:
          - {name: seal, cost: 1, corrective_cost: 20, lifetime: {distribution: weibull, shape: 3, scale: 100}}
          - {name: fan, cost: 2, corrective_cost: 30, lifetime: {distribution: exponential, scale: 400}}
        """;

    @TempDir
    Path folder;

    private static Model model(String text) {
        return ModelFile.parse(text, Path.of(""), List.of()).model();
    }

    private static Forecast forecast(Model model, ForecastOptions options) {
        return Forecast.of(model, options, Fixtures.SETTINGS);
    }

    private JsonNode pair(String ages) {
        return Command.json(
                "forecast",
                Fixtures.write(folder, "pair.yaml", PAIR),
                "--ahead",
                20,
                "--rule",
                "{stop: {seal: 60}}",
                "--ages",
                Fixtures.write(folder, "ages.csv", ages));
    }

    // The trial's figures come from 400,000 fleets that were simulated independently.
    @Test
    void theSealsNeedWhatTheTrialSaysAndTheFilesAgree() {
        JsonNode result = Command.json(
                "forecast", SEAL, "--ages", Fixtures.trial("lives/ages.csv"), "--ahead", 365, "--out", folder);
        assertThat(result.get("failures").asDouble()).isCloseTo(1.9045, withinPercentage(1));
        assertThat(result.get("planned").asDouble()).isCloseTo(23.315, withinPercentage(0.1));
        assertThat(result.get("cost").asDouble()).isCloseTo(4045.6, withinPercentage(0.5));
        assertThat(result.at("/parts/0/stock").asInt()).isEqualTo(27);
        assertThat(result.at("/parts/0/stock_probability").asDouble()).isCloseTo(0.974, within(0.003));
        List<String> rows =
                Fixtures.read(folder.resolve("forecast.csv")).lines().skip(1).toList();
        assertThat(rows).hasSize(12);
        assertThat(Lists.sum(rows, row -> Double.parseDouble(row.split(",")[2])))
                .isCloseTo(result.get("failures").asDouble(), within(1e-6));
        assertThat(Fixtures.read(folder.resolve("report.html"))).contains("Failures in each span of 30.4 time units");
    }

    // With a constant rate the fleet's failures are Poisson, whether it is simulated whole or in groups.
    @ParameterizedTest
    @ValueSource(ints = {3, 5000})
    void theStockOfAConstantRateIsPoissons(int assets) {
        Forecast forecast = forecast(
                model(
                        "kind: age\nfailure_cost: 5\npreventive_cost: 1\nlifetime: {distribution: exponential, scale: 10}"),
                ForecastOptions.ahead(7).withFleet(Fleet.ofAges(new double[assets])));
        PoissonDistribution truth = new PoissonDistribution(0.7 * assets);
        assertThat(forecast.whole().failures().mean())
                .isCloseTo(
                        truth.getMean(), within(2 * forecast.whole().failures().halfWidth()));
        assertThat(truth.cumulativeProbability(forecast.parts().get(0).stock())).isGreaterThanOrEqualTo(0.95);
        assertThat(truth.cumulativeProbability(forecast.parts().get(0).stock() - 1))
                .isLessThan(0.97);
    }

    @Test
    void aCalendarStartsTodayAndWhatIsOverdueIsDoneAtOnce() {
        Model sound = ModelFile.read(SEAL, "lifetime.scale=1e9").model();
        ForecastOptions year = ForecastOptions.ahead(360).withStep(90).withFleet(Fleet.ofAges(0, 500));
        assertThat(forecast(sound, year.withRule(SimpleRule.ON_FAILURE.withEvery(90)))
                        .spans())
                .extracting(span -> span.planned().mean())
                .containsExactly(2.0, 2.0, 2.0, 2.0);
        Forecast byAge = forecast(sound, year.withRule(SimpleRule.ON_FAILURE.withStop(SimpleRule.PerPart.of(200))));
        assertThat(byAge.spans()).extracting(span -> span.planned().mean()).containsExactly(1.0, 0.0, 2.0, 0.0);
        assertThat(byAge.warnings()).anyMatch(warning -> warning.contains("only 0 failures"));
    }

    @Test
    void patchedFailuresFollowTheirPowerLaw() {
        Forecast forecast = forecast(
                model("kind: age\npreventive_cost: 1e6\nminimal_repair: {cost: 2, shape: 2, scale: 10}"),
                ForecastOptions.ahead(10).withFleet(Fleet.ofAges(20)));
        assertThat(forecast.whole().repairs().mean()).isCloseTo(9 - 4, withinPercentage(1));
        assertThat(forecast.whole().cost().mean()).isCloseTo(10, withinPercentage(1));
        assertThat(forecast.parts().get(0).stock()).isZero();
    }

    @Test
    @Tag("slow")
    void overALongTimeAPlanCostsWhatItsComparisonSays() {
        Path file = Fixtures.write(folder, "pair.yaml", PAIR);
        double rate = Command.json("compare", file, "--out", folder.resolve("out"))
                .at("/plan/cost_rate")
                .asDouble();
        Forecast forecast = forecast(
                model(PAIR), ForecastOptions.ahead(40_000).withStep(20_000).withFleet(Fleet.ofAges(0)));
        assertThat(forecast.spans().get(1).cost().mean() / 20_000).isCloseTo(rate, withinPercentage(0.7));
    }

    @Test
    @Tag("slow")
    void agesMayStandInColumnsOrRowsAndInAnotherUnit() {
        JsonNode plain = pair("asset,seal,fan\nA,14,70\nB,49,7\n");
        assertThat(plain.at("/parts/1/failures").asDouble()).isCloseTo(2 * 20 / 400.0, withinPercentage(4));
        assertThat(Stream.of(
                        "Machine,Age of fan,age_seal\nA,70,14\nB,7,49\n",
                        "asset,part,age (weeks)\nA,Fan,10\nA,seal,2\nB,seal,7\nB,fan,1\nB,belt,3\n"))
                .allSatisfy(ages -> assertThat(pair(ages).get("parts")).isEqualTo(plain.get("parts")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "asset,age;A,1;a,2|already on line 2",
                "asset,age;A,-1|is not an age",
                "asset,age;A,1;B,|the cell is empty",
                "asset,age,count;A,1,0.5|is not a count",
                "asset,born;A,1|'age'"
            })
    void badAgesAreRefused(String table, String words) {
        assertThat(Command.refusal(
                        "forecast",
                        SEAL,
                        "--ahead",
                        1,
                        "--ages",
                        Fixtures.write(folder, "ages.csv", table.replace(';', '\n'))))
                .contains("ages.csv", words);
    }

    @Test
    void whatCannotBeForecastSaysWhy() {
        assertThat(Command.refusal("forecast", SEAL, "--ahead", 1)).contains("--ages");
        assertThat(Command.refusal("forecast", SEAL, "--ahead", 0)).contains("--ahead");
        assertThat(Command.refusal("forecast", "models/pumps.yaml", "--ahead", 1))
                .contains("starts from ages");
        assertThat(Command.refusal("forecast", SEAL, "--ahead", 1e12, "--ages", Fixtures.trial("lives/ages.csv")))
                .contains("less far ahead");
    }

    @Test
    void agesInAnotherUnitDrawAWarning() {
        assertThat(forecast(
                                ModelFile.read(SEAL).model(),
                                ForecastOptions.ahead(1).withFleet(Fleet.ofAges(100, 24 * 300)))
                        .warnings())
                .anyMatch(warning -> warning.contains("older than its lifetime allows"));
    }

    @Test
    @Tag("slow")
    void threadsChangeNothing() {
        Model fitted = ModelFile.read(Path.of("models/bearings.yaml")).model();
        assertThat(Forecast.of(fitted, ForecastOptions.ahead(900), Fixtures.SETTINGS.withThreads(1)))
                .isEqualTo(Forecast.of(fitted, ForecastOptions.ahead(900), Fixtures.SETTINGS.withThreads(3)));
    }

    private static double life(Random random, double age) {
        return 100 * Math.pow(Math.pow(age / 100, 2.5) - Math.log(1 - random.nextDouble()), 1 / 2.5);
    }

    private static int spares(Random random, double[] ages, double stop) {
        int count = 0;
        for (double age : ages) {
            for (double time = Math.min(stop, life(random, age)) - age;
                    time <= 80;
                    time += Math.min(stop, life(random, 0))) {
                count++;
            }
        }
        return count;
    }

    // Each fleet is fitted to 30 lives of its own, and then lives on by the true lifetime. Whether the stock suffices
    // depends
    // mostly on how long those lives happened to be, so the fleets take evenly spaced ranks among many such samples.
    @Test
    @Tag("slow")
    void theStockThatAllowsForTheFitSufficesAsOftenAsItSays() {
        int fleets = 60;
        Random drawing = Fixtures.random(-1);
        List<double[]> samples = Stream.generate(() -> Lists.doubles(30, any -> life(drawing, 0)))
                .limit(100L * fleets)
                .sorted(Comparator.comparingDouble(StatUtils::mean))
                .toList();
        double[] sufficed = new double[2];
        for (int seed = 0; seed < fleets; seed++) {
            Random random = Fixtures.random(seed);
            double[] lives = samples.get(100 * seed + 50);
            Fixtures.write(
                    folder, "lives.csv", "time,event\n" + String.join("", Lists.indexed(30, i -> lives[i] + ",1\n")));
            Model model = ModelFile.read(
                            Fixtures.write(
                                    folder,
                                    "m.yaml",
                                    "kind: age\nfailure_cost: 5\npreventive_cost: 1\nlifetime: {distribution: weibull, data: lives.csv}"))
                    .model();
            double[] ages = random.doubles(150, 0, 100).toArray();
            Forecast.Part part = Forecast.of(
                            model,
                            ForecastOptions.ahead(80)
                                    .withStep(80)
                                    .withFleet(Fleet.ofAges(ages))
                                    .withRule(SimpleRule.ON_FAILURE.withStop(SimpleRule.PerPart.of(120))),
                            Fixtures.SETTINGS.withThreads(2))
                    .parts()
                    .get(0);
            int[] needed = Lists.ints(200, any -> spares(random, ages, 120));
            sufficed[0] += Lists.sum(200, i -> needed[i] <= part.stock() ? 1 : 0) / 200 / fleets;
            sufficed[1] += Lists.sum(200, i -> needed[i] <= part.stockIfExact().orElseThrow() ? 1 : 0) / 200 / fleets;
        }
        System.out.println("The stock sufficed, with and without the fit: " + Arrays.toString(sufficed));
        assertThat(sufficed[0]).isBetween(0.92, 0.985);
        assertThat(sufficed[1]).isLessThan(sufficed[0] - 0.05);
    }
}
