package overhaul.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.document.Document;
import overhaul.document.Fact;
import overhaul.io.ModelFile;
import overhaul.model.Labels;
import overhaul.model.wear.FitOptions;
import overhaul.model.wear.LostRecords;
import overhaul.model.wear.Part;
import overhaul.model.wear.RateTables;
import overhaul.model.wear.ReplacementLog;
import overhaul.model.wear.WearHistory;
import overhaul.model.wear.WearModel;
import overhaul.model.wear.WearSystem;
import overhaul.process.Criterion;
import overhaul.process.Policy;
import overhaul.report.CompareReport;
import overhaul.report.Report;
import overhaul.run.Progress;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;
import overhaul.testing.Logs;

class RecommendationTest {
    private static WearHistory trial(String name) {
        return (WearHistory)
                ModelFile.read(Fixtures.trial("wear/" + name + ".yaml")).model();
    }

    private static double trueSaving(WearModel truth, Policy policy) {
        return 1 - truth.averageCost(policy) / truth.averageCost(truth.runToLimit());
    }

    @Test
    @Tag("slow")
    void theSavingOnTheMeshLogComesTrue() {
        Recommendation advice = Recommendation.of(trial("mesh-log"), Fixtures.SETTINGS);
        WearModel truth = (WearModel)
                ModelFile.read(Fixtures.trial("wear/mesh-true.yaml")).model();
        assertThat(advice.supported()).isTrue();
        assertThat(truth.averageCost(advice.policy())).isLessThan(1.02 * 14.84818732);
        assertThat(List.of(0.15, trueSaving(truth, advice.policy())))
                .allMatch(saving -> advice.savings().low() <= saving
                        && saving <= advice.savings().high());
        assertThat(advice.savings().high()).isLessThan(0.26);
    }

    @ParameterizedTest
    @CsvSource({"unrelated, NOTHING_TO_SAVE", "long-first-gaps, MISFIT"})
    @Tag("slow")
    void unrelatedPartsRunToTheirLimits(String name, Recommendation.Verdict verdict) {
        Recommendation advice = Recommendation.of(trial(name), Fixtures.SETTINGS);
        assertThat(advice.verdict()).isEqualTo(verdict);
        assertThat(advice.saving()).isEqualByComparingTo(verdict == Recommendation.Verdict.MISFIT ? Double.NaN : 0);
        assertThat(IntStream.range(0, 8100))
                .allMatch(state -> advice.policy().action(state)
                        == advice.model().runToLimit().action(state));
    }

    @ParameterizedTest
    @CsvSource({
        "PLAIN, true",
        "MARKED_OPPORTUNISM, true",
        "UNLIKE_DISPERSIONS, true",
        "OPPORTUNISM, false",
        "IDLE_SPELLS, false",
        "RISING_LOAD, false",
        "WEEKLY_ROUNDS, false"
    })
    @Tag("slow")
    void nothingElseThatLinksTheLivesPassesForDependence(Logs.Practice practice, boolean fits) {
        Recommendation advice = Recommendation.of(Logs.unrelated(practice, 200, 1), Fixtures.SETTINGS);
        assertThat(advice.fit().dependence().shown()).isFalse();
        assertThat(advice.verdict())
                .isEqualTo(fits ? Recommendation.Verdict.NOTHING_TO_SAVE : Recommendation.Verdict.MISFIT);
    }

    @Test
    @Tag("slow")
    void aFailureCostCanBeSavedWithoutDependence() {
        WearHistory plain = Logs.unrelated(Logs.Practice.PLAIN, 100, 1);
        WearSystem dear = new WearSystem(
                Labels.NONE, List.of(new Part("a", 30, 100, 500), new Part("b", 30, 300)), 400, Criterion.average());
        Recommendation advice =
                Recommendation.of(new WearHistory(dear, plain.log(), plain.options()), Fixtures.SETTINGS);
        WearModel truth = new WearModel(dear, new RateTables(new double[][] {{2.1}}, new double[][] {{1.5}}, 0.6));
        assertThat(advice.supported()).isTrue();
        assertThat(trueSaving(truth, advice.policy()))
                .isCloseTo(advice.saving(), within(0.05))
                .isGreaterThan(0.4);
    }

    @Test
    @Tag("slow")
    void lostRecordsAreLeftOutAndTheThreadsChangeNothing() {
        WearModel truth = Logs.oneWay(6, 1);
        ReplacementLog.Asset asset = truth.randomLog(40, 2).assets().get(0);
        List<Double> first = new ArrayList<>(asset.first());
        // A life that began with both parts new is never taken for lost, so these two follow single replacements.
        assertThat(asset.second()).doesNotContain(first.get(27), first.get(9));
        first.remove(28);
        first.remove(10);
        WearHistory history =
                new WearHistory(truth.system(), ReplacementLog.of(first, asset.second()), FitOptions.DEFAULTS);
        assertThat(new LostRecords(history).places()).containsExactly("asset 1, record 11", "asset 1, record 28");
        Recommendation one = Recommendation.of(history, Fixtures.SETTINGS.withThreads(1));
        Recommendation three = Recommendation.of(history, Fixtures.SETTINGS.withThreads(3));
        assertThat(trueSaving(truth, one.policy()))
                .isPositive()
                .isBetween(one.savings().low(), one.savings().high());
        assertThat(List.of(three.model(), three.savings())).containsExactly(one.model(), one.savings());
    }

    @Test
    @Tag("slow")
    void aLogKeptInHoursIsSolvedByLikelihoodAndRefusedByTheTables() {
        Path hours = Fixtures.trial("wear/hours.yaml");
        JsonNode solved = Command.json("solve", hours);
        assertThat(solved.get("average_cost").asDouble()).isBetween(0.12, 0.1412);
        // Running to the limits costs about what the log did, though its chain is a slow cycle.
        assertThat(solved.at("/recommended/run_to_limit_cost").asDouble()).isCloseTo(0.1412, withinPercentage(3));
        assertThat(Command.refusal("estimate", hours))
                .contains("no whole rates can fit", "'time_unit: weeks'", "a limit of at least");
    }

    @Test
    void livesShorterThanAPeriodAreRefusedWithAUnitThatWorks() {
        assertThat(Command.refusal("solve", Fixtures.trial("wear/hours.yaml"), "--set", "time_unit=years"))
                .contains("no rates can fit", "'time_unit: weeks'");
    }

    @Test
    @Tag("slow")
    void theSummaryOfTheFirstExampleLeadsWithTheRuleAndItsSaving() {
        List<String> early = new ArrayList<>();
        Progress listener = new Progress() {
            @Override
            public void update(String task, Supplier<String> detail) {}

            @Override
            public void found(Supplier<String> answer) {
                early.add(answer.get());
            }
        };
        Report report = CompareReport.of(
                Comparison.of(Fixtures.example(WearHistory.class, "gears"), Fixtures.SETTINGS.withProgress(listener)));
        Document document = report.document();
        assertThat(early).singleElement().asString().contains("Replace part 1").isSubstringOf(report.text());
        List<Fact> summary = document.lead();
        // Its first life is long because both parts were new, and no record is missing.
        assertThat(document.warnings()).isEmpty();
        assertThat(summary.stream().map(Fact::label).filter(label -> !label.isEmpty()))
                .containsExactly("Rule", "Cost", "Saving", "How sure", "Methods");
        assertThat(document.details()).extracting(Fact::label).contains("Assumed", "Paper", "Bounds");
        assertThat(summary.toString()).contains("90% interval", "takes measuring both wears");
        assertThat(document.details().toString()).contains("shows that the parts' wear is linked");
    }

    @Test
    void aTimeLimitRecommendsNothingThatItCouldNotTest() {
        assertThat(Recommendation.of(trial("mesh-log"), Fixtures.SETTINGS.withTimeLimit(0))
                        .verdict())
                .isEqualTo(Recommendation.Verdict.OUT_OF_TIME);
    }
}
