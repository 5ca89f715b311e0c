package overhaul.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

/** The values of the trials are SciPy's. */
class FieldQuestionsTest {
    @TempDir
    Path folder;

    private static Path trial(String name) {
        return Fixtures.trial("lives/" + name);
    }

    private static void assertNear(JsonNode result, String pointer, double expected, double share) {
        assertThat(result.at(pointer).asDouble(Double.NaN))
                .as(pointer)
                .isCloseTo(expected, within(Math.abs(share * expected)));
    }

    private static JsonNode weibull(Path file, String... options) {
        return Command.json(
                Stream.concat(Stream.of("fit", "lifetimes", file, "--distribution", "weibull"), Stream.of(options))
                        .toArray());
    }

    private Path changed(String name, UnaryOperator<String> change) {
        return Fixtures.write(folder, name, change.apply(Fixtures.read(trial(name))));
    }

    @Test
    void covariatesMultiplyTheScaleOrTheHazard() {
        JsonNode scale = weibull(trial("sites.csv"), "--covariates", "site,load");
        assertNear(scale, "/shape", 2.762354, 1e-5);
        assertNear(scale, "/scale", 867.4301, 1e-5);
        assertNear(scale, "/coefficients/site=quarry", -0.478794, 1e-5);
        assertNear(scale, "/coefficients/load", -1.089716, 1e-5);
        assertThat(scale.get("warnings")).isEmpty();
        JsonNode hazard = weibull(trial("sites.csv"), "--covariates", "site,load", "--effect", "hazard");
        assertNear(hazard, "/coefficients/load", 2.762354 * 1.089716, 1e-5);
        assertNear(hazard, "/log_likelihood", scale.get("log_likelihood").asDouble(), 1e-9);
    }

    @Test
    void aPooledFitNamesTheColumnThatSplitsItAndLooksAhead() {
        JsonNode pooled = weibull(trial("sites.csv"), "--ahead", "90");
        assertNear(pooled, "/shape", 1.717504, 1e-5);
        assertNear(pooled, "/expected_failures", 12.03658, 1e-5);
        assertNear(pooled, "/b10", 130.9049, 1e-5);
        assertNear(
                pooled,
                "/mean",
                pooled.get("scale").asDouble()
                        * Gamma.gamma(1 + 1 / pooled.get("shape").asDouble()),
                1e-8);
        assertThat(pooled.get("warnings").toString()).contains("'site' is not used, but splits the lives");
    }

    @Test
    void eachCauseIsFittedWithTheOthersCensored() {
        JsonNode fit = weibull(trial("two-causes.csv"), "--by-cause");
        assertNear(fit, "/causes/shock/shape", 0.463124, 1e-5);
        assertNear(fit, "/causes/wear/scale", 960.3745, 1e-5);
    }

    @Test
    void repairsFollowAPowerLaw() {
        JsonNode fit = Command.json("fit", "repairs", trial("repairs.csv"));
        assertNear(fit, "/shape", 2.094990, 1e-5);
        assertNear(fit, "/scale", 603.9309, 1e-5);
        assertThat(fit.get("trend_p").asDouble()).isLessThan(0.001);
    }

    @Test
    void aRisingRateThatIsFittedAsLivesPointsToRepairs() {
        assertThat(Stream.of(trial("repairs.csv"), Path.of("models/compressors.csv")))
                .allSatisfy(log ->
                        assertThat(Command.of("fit", "lifetimes", log).err()).contains("fit repairs"));
    }

    @Test
    void aPatchedMachineIsNotToBeReplacedOnFailure() {
        assertThat(Command.json("evaluate", trial("repairs.yaml"), "--rule", "{stop: 2000}")
                        .at("/rule/words")
                        .asText())
                .isEqualTo("Patch it whenever it fails, and replace it at age 2000 time units.");
    }

    @Test
    void ratingsGiveAMatrixAndLeaveOutRepairs() {
        JsonNode fit = Command.json("fit", "ratings", trial("ratings.csv"));
        assertNear(fit, "/log_likelihood", -328.25811, 1e-7);
        assertNear(fit, "/transitions/0/0", 0.81511, 1e-4);
        assertNear(fit, "/transitions/2/3", 0.15984, 1e-4);
        assertThat(fit.get("repairs").asInt()).isEqualTo(53);
    }

    @ParameterizedTest
    @CsvSource({"sites, 77.594, 2.039153", "two-causes, 628.75, 0.0119336", "repairs, 1991.32, 3.843175"})
    @Tag("slow")
    void eachFitEndsInAnAge(String model, double age, double cost) {
        JsonNode result = Command.json("solve", trial(model + ".yaml"));
        assertNear(result, "/age", age, 1e-4);
        assertNear(result, "/value", cost, 1e-5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "kind: opportunistic\ndiscount: 0.95\nsetup_cost: 1\ncomponents: [{cost: 2, corrective_cost: 9, %s}]",
                "kind: system\ndiscount: 0.95\ndowntime_cost: 9\nsubsystems: [{actions: [{name: renew, cost: 2, to: 1}], %s}]"
            })
    void aModelTakesFromRatingsTheMatrixThatWouldBePasted(String model) {
        String printed = Command.of("fit", "ratings", trial("ratings.csv"))
                .out()
                .replaceAll("\\s+", " ")
                .replaceFirst(".*(transitions: \\[\\[.*?]]).*", "$1");
        double pasted = Command.json("solve", Fixtures.write(folder, "a.yaml", model.formatted(printed)))
                .get("value")
                .asDouble();
        String named = "transitions: {data: '" + trial("ratings.csv").toAbsolutePath() + "'}";
        assertNear(
                Command.json("solve", Fixtures.write(folder, "b.yaml", model.formatted(named))),
                "/value",
                pasted,
                1e-5);
    }

    @Test
    void collinearCovariatesAndALevelWithNoFailureAreRefused() {
        Path twice = changed(
                "sites.csv",
                text -> text.replaceAll("(?m),([^,\n]+)$", ",$1,$1").replace("load,load", "load,weight"));
        assertThat(Command.refusal("fit", "lifetimes", twice, "--covariates", "load,weight"))
                .contains("'weight'", "'load'");
        Path barren = changed("sites.csv", text -> text + "100,0,island,0.5\n200,0,island,0.6\n");
        assertThat(Command.refusal("fit", "lifetimes", barren, "--covariates", "site"))
                .contains("no unit has failed where 'site' is 'island'", "--leave-out");
    }

    @Test
    void aCauseSeenOnceGetsNoShape() {
        JsonNode fit = weibull(changed("two-causes.csv", text -> text + "500,failed,flood\n"), "--by-cause");
        assertThat(fit.at("/causes/flood").has("shape")).isFalse();
        assertThat(fit.get("warnings").toString()).contains("'flood' was seen once");
    }

    @Test
    void aGradeNeverLeftHasNoRowAndNoModel() {
        Path ratings = Fixtures.write(folder, "r.csv", "asset,time,level\nA,0,1\nA,1,2\nA,3,2\nB,0,1\nB,2,1\nB,3,3\n");
        JsonNode fit = Command.json("fit", "ratings", ratings);
        assertThat(fit.at("/transitions/1").isNull()).isTrue();
        assertThat(fit.get("warnings").toString()).contains("'2'");
        assertThat(
                        Command.refusal(
                                "solve",
                                Fixtures.write(
                                        folder,
                                        "m.yaml",
                                        "kind: opportunistic\ndiscount: 0.9\nsetup_cost: 1\ncomponents: [{cost: 1, transitions: {data: r.csv}}]")))
                .contains("was seen to leave level '2'");
    }

    @Test
    void conditionsOutsideTheDataDrawAWarningAndUnknownOnesAreRefused() {
        assertThat(weibull(trial("sites.csv"), "--covariates", "load", "--at", "load=3")
                        .get("warnings")
                        .toString())
                .contains("extrapolation");
        assertThat(Command.refusal("solve", trial("sites.yaml"), "--set", "lifetime.at.site=quary"))
                .contains("'quarry'");
    }
}
