package overhaul.estimate.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.io.ModelFile;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Logs;

class LikelihoodFitTest {
    private static LikelihoodFit fit(WearModel truth, ReplacementLog log) {
        return LikelihoodFit.of(new WearHistory(truth.system(), log, FitOptions.DEFAULTS), Fixtures.SETTINGS);
    }

    @Test
    @Tag("slow")
    void theMeshLogScoresAsComputedIndependently(@TempDir Path folder) {
        Path log = Fixtures.trial("wear/mesh.csv");
        JsonNode result = Command.json(
                "estimate",
                Fixtures.trial("wear/mesh-true.yaml"),
                "--history",
                log,
                "--method",
                "likelihood",
                "--out",
                folder);
        assertThat(result.get("given_log_likelihood").asDouble()).isCloseTo(-240.12565, within(1e-5));
        assertThat(result.get("constant_log_likelihood").asDouble()).isCloseTo(-311.91, within(0.01));
        assertThat(result.get("log_likelihood").asDouble()).isGreaterThan(-238);
        assertThat(result.get("dependence_p").asDouble()).isLessThan(1e-6);
        assertThat(result.get("dispersion").asDouble()).isBetween(0.4, 0.7);
        assertThat(result.get("least_likely").get(0).get("line").asInt()).isBetween(2, 121);
        WearHistory fitted = (WearHistory) ModelFile.read(folder.resolve("fitted.yaml"), List.of(), Optional.of(log))
                .model();
        assertThat(LikelihoodFit.logLikelihood(fitted, fitted.givenRates().orElseThrow(), Fixtures.SETTINGS)
                        .value())
                .isEqualTo(result.get("log_likelihood").asDouble());
    }

    @ParameterizedTest
    @CsvSource({"gears-1, -125.61, -56.82", "gears, -37.51, -10.91"})
    @Tag("slow")
    void bothOfThePapersLogsShowDependence(String name, double constant, double prototype) {
        LikelihoodFit fit = LikelihoodFit.of(Fixtures.example(WearHistory.class, name), Fixtures.SETTINGS);
        assertThat(fit.constantLogLikelihood().value()).isCloseTo(constant, within(0.01));
        assertThat(fit.logLikelihood().value()).isGreaterThan(prototype);
        assertThat(fit.dependence().p()).isLessThan(1e-6);
        assertThat(fit.check().fits()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.005})
    @Tag("slow")
    void findsWhichPartWearsWhichAndHowMuchAtAnyPace(double pace) {
        WearModel truth = Logs.oneWay(6, pace);
        List<Dependence.Effect> effects =
                fit(truth, truth.randomLog(150, 1)).dependence().effects();
        assertThat(effects.get(0).p()).isGreaterThan(Dependence.LEVEL);
        assertThat(effects.get(1).p()).isLessThan(Dependence.LEVEL);
        assertThat(6.0).isBetween(effects.get(1).low(), effects.get(1).high());
    }

    @Test
    @Tag("slow")
    void manyShortHistoriesWithUnknownStartsShowItToo() {
        WearModel truth = Logs.oneWay(6, 1);
        List<ReplacementLog.Asset> assets = IntStream.range(0, 50)
                .mapToObj(seed -> truth.randomLog(7, seed).assets().get(0))
                .map(asset -> {
                    double origin = asset.first().get(3);
                    Function<List<Double>, List<Double>> later = times -> times.stream()
                            .filter(time -> time > origin)
                            .map(time -> time - origin)
                            .toList();
                    return new ReplacementLog.Asset(
                            "", later.apply(asset.first()), later.apply(asset.second()), OptionalInt.of(1));
                })
                .toList();
        LikelihoodFit fit = fit(truth, new ReplacementLog(assets));
        assertThat(fit.check().fits()).isTrue();
        assertThat(fit.dependence().effects().get(1).speedUp()).isBetween(4.5, 8.0);
    }

    @Test
    @Tag("slow")
    void plannedReplacementsDoNotShortenTheLives() {
        LikelihoodFit fit =
                LikelihoodFit.of(Logs.unrelated(Logs.Practice.MARKED_OPPORTUNISM, 400, 1), Fixtures.SETTINGS);
        WearModel model = fit.independentModel();
        // Lives are 29 / 2.1 and 29 / 1.5 periods, and about 0.7 more for the overshoot.
        assertThat(model.averageCost(model.runToLimit())).isCloseTo(100 / 14.45 + 300 / 20.05, withinPercentage(4));
    }

    @Test
    @Tag("slow")
    void aWrongRecordIsListedFirst() {
        WearModel truth = Logs.oneWay(3, 1);
        ReplacementLog.Asset asset = truth.randomLog(60, 3).assets().get(0);
        List<Double> first = new ArrayList<>(asset.first());
        first.remove(20);
        LikelihoodFit fit = fit(truth, ReplacementLog.of(first, asset.second()));
        LogCheck.Surprise worst = fit.check().leastLikely().get(0);
        assertThat(List.of(worst.part(), worst.n(), worst.tooLong(), worst.stray()))
                .containsExactly(0, 20, true, true);
    }

    @Test
    void aFitThatIsStoppedClaimsNothing() {
        JsonNode result = Command.json(
                "estimate", Fixtures.trial("wear/mesh-log.yaml"), "--method", "likelihood", "--time-limit", 0);
        assertThat(result.get("dependence_p").isNull()).isTrue();
        assertThat(result.get("warnings").toString()).contains("time limit");
    }

    @Test
    @Tag("slow")
    void theLogCanContradictTheModelsOwnRates() {
        JsonNode result = Command.json(
                "estimate",
                Fixtures.trial("wear/mesh-true.yaml"),
                "--history",
                "models/gears-2.csv",
                "--method",
                "likelihood");
        assertThat(result.get("warnings").toString()).contains("contradicts the model's own rates");
    }
}
