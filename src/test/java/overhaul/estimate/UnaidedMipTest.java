package overhaul.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.Overhaul;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.WearHistory;
import overhaul.program.Work;
import overhaul.run.Settings;
import overhaul.run.Status;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.SlowReplay;

class UnaidedMipTest {
    private static Estimate alone(String model, Settings settings, String... overrides) {
        return Estimator.MIP.estimate(Overhaul.load(Path.of(model), overrides).log(), Terms.fixedWork(40), settings);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 10})
    void fitsExampleTwoPerfectly(int modes) {
        Estimate estimate = alone("models/gears.yaml", Fixtures.SETTINGS, "estimate.modes=" + modes);

        assertThat(estimate.warmStart()).isFalse();
        assertThat(estimate.status()).isEqualTo(Status.OPTIMAL);
        assertThat(estimate.fit().orElseThrow().objective()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"MIP, planted-10", "MIP, planted-24", "ANNEALING, planted-24"})
    @Tag("slow")
    void findsPlantedTables(Estimator method, String name) {
        WearHistory log = Overhaul.load(Fixtures.trial("estimators/" + name + ".yaml"), "estimate.warm_start=false")
                .log();

        assertThat(method.estimate(log, Fixtures.SETTINGS.withTimeLimit(600))
                        .fit()
                        .orElseThrow()
                        .objective())
                .isZero();
    }

    @Test
    @Tag("slow")
    void improvesWithWorkAndIsTheSameOnAnyThreadCount() {
        WearHistory log = Fixtures.example(WearHistory.class, "gears-1");
        Estimate idle = Estimator.MIP.estimate(log, Terms.fixedWork(0), Fixtures.SETTINGS);
        Estimate one = Estimator.MIP.estimate(log, Terms.fixedWork(6), Fixtures.SETTINGS.withThreads(1));
        Estimate three = Estimator.MIP.estimate(log, Terms.fixedWork(6), Fixtures.SETTINGS.withThreads(3));

        assertThat(idle.fit().orElseThrow().objective()).isEqualTo(277);
        assertThat(one.fit().orElseThrow().objective()).isLessThan(100);
        assertThat(one.warnings()).singleElement().asString().contains("its fixed amount of work");
        assertThat(three.fit().orElseThrow().rates())
                .isEqualTo(one.fit().orElseThrow().rates());
        assertThat(three.lowerBound()).isEqualTo(one.lowerBound());
    }

    @Test
    void saysWhenItHadHelp() {
        assertThat(Command.json("estimate", "models/gears.yaml", "--method", "mip")
                        .get("warm_start")
                        .asBoolean())
                .isTrue();
        assertThat(Command.of("estimate", "models/gears.yaml", "--method", "mip")
                        .out())
                .contains("started from annealing");
    }

    @Test
    @Tag("slow")
    void theMainJobShowsEveryMethod(@TempDir Path out) {
        Command run = Command.of("compare", "models/gears.yaml", "--out", out);
        JsonNode estimation =
                Command.parse(Fixtures.read(out.resolve("result.json"))).get("estimation");

        assertThat(estimation)
                .extracting(each -> each.get("method").asText())
                .containsExactly("annealing", "annealing-paper", "mip-relaxation", "mip");
        assertThat(estimation).noneMatch(each -> each.get("warm_start").asBoolean());
        assertThat(run.out().substring(0, run.out().indexOf("In more detail")))
                .containsPattern("mip +error 0 +0 +\\S+ +proven, with no help")
                .containsPattern("lp +cost 170.769");
    }

    @Test
    @Tag("slow")
    void comparesAllMethodsByModes() {
        JsonNode rows =
                Command.json("estimate", "models/gears.yaml", "--method", "all").get("by_modes");

        assertThat(rows).extracting(row -> row.get("modes").asInt()).containsExactly(1, 2, 3, 5, 10);
        assertThat(rows).extracting(row -> row.get("least_error").asInt()).containsExactly(169, 17, 0, 0, 0);
        assertThat(rows)
                .allSatisfy(row -> assertThat(row.get("estimation"))
                        .hasSize(5)
                        .allMatch(each -> each.get("lower_bound").asDouble()
                                <= row.get("least_error").asDouble()));
    }

    @Test
    void theBestKnownTablesOfExampleOneHaveAnErrorOf69() {
        WearHistory best = Fixtures.example(WearHistory.class, "gears-1-best");
        RateTables rates = best.givenRates().orElseThrow();

        assertThat(SlowReplay.error(best, rates)).isEqualTo(69);
        assertThat(rates.monotone()).isTrue();
    }

    @Test
    @Tag("slow")
    void noTablesFitExampleOneWithAnErrorOfOne() {
        FitProblem problem = new FitProblem(Fixtures.example(WearHistory.class, "gears-1"));

        assertThat(new ScheduleRelaxation(problem, Work.unlimited(), Fixtures.SETTINGS).refutes(1))
                .isTrue();
    }
}
