package overhaul.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.model.Labels;
import overhaul.model.age.AgeAnswer;
import overhaul.model.age.AgeModel;
import overhaul.model.age.MinimalRepair;
import overhaul.model.age.Output;
import overhaul.run.Lists;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

class FieldDataTest {
    @TempDir
    Path folder;

    private static Object[] command(String line) {
        return Stream.of(line.split(" "))
                .map(word -> word.contains(".csv") || word.endsWith(".txt") || word.endsWith(".yaml")
                        ? Fixtures.trial("field/" + word)
                        : word.replace('~', ' '))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            counts.csv | 4855.65 | 494 | ''
            interval-censored.csv | 21.9636 | 0 | ''
            status-words.csv | 953.599 | 0 | ''
            spaces.txt | 953.599 | 0 | ''
            all-failed.csv | 825.733 | 0 | every life is taken to end in a failure
            blank-entry.csv | 9208.86 | 0 | ''
            na-cell.csv --skip-incomplete | 953.599 | 0 | ''
            suspension-flag.csv --columns time=hours,event=suspended --failure 0 | 953.599 | 0 | ''
            dated-log.csv --columns event=type | 83.9289 | 0 | ''
            orders.csv --columns asset=Machine,part=Component,date=Completed,event=Work~type --failure Breakdown --part seal --end 2023-12-31 | 208.4994 | 190 | ''
            """)
    void eachFormGivesTheIndependentScale(String arguments, double scale, int units, String warning) {
        JsonNode fit = Command.json(command("fit lifetimes " + arguments + " --distribution weibull"));
        assertThat(fit.get("scale").asDouble()).isCloseTo(scale, withinPercentage(0.01));
        assertThat(fit.get("warnings").toString()).contains(warning);
        assertThat(units == 0 || fit.get("units").asInt() == units).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve hidden-choice.yaml | The weibull lifetime fits the data about as well
            fit degradation curved-wear.csv --decimal-mark point | speeds up
            """)
    @Tag("slow")
    void aDoubtfulAnswerSaysSo(String line, String warning) {
        assertThat(Command.json(command(line)).get("warnings").toString()).contains(warning);
    }

    @Test
    void aFitThatFailsItsCheckGivesNoAdvice() {
        assertThat(Command.refusal(command("solve no-fit-check.yaml"))).contains("does not fit the Kaplan-Meier curve");
    }

    private Path livesWith(String words) {
        String[] cells = words.split(" ");
        return Fixtures.write(
                folder,
                "lives.csv",
                "hours,Result\n"
                        + String.join("", Lists.indexed(20, i -> (40 + 7 * i) + "," + cells[i % cells.length] + "\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"overhauled overhauled Failed", "swapped swapped swapped breakdown planned"})
    void aColumnOfEventsIsNoticedThoughItsCommonestWordIsUnknown(String words) {
        assertThat(Command.refusal("fit", "lifetimes", livesWith(words)))
                .contains("Does it say which units failed?", "event=Result");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cracked cracked worn", "M M F S", "left right north south east"})
    void aColumnThatOnlySharesAWordWithEventsIsNotTakenForThem(String words) {
        assertThat(Command.refusal("fit", "lifetimes", livesWith(words))).contains("--ignore Result");
        assertThat(Command.json("fit", "lifetimes", livesWith(words), "--ignore", "Result")
                        .get("failures")
                        .asInt())
                .isEqualTo(20);
    }

    @Test
    void aBlankCellIsNeverOfferedAsAnEvent() {
        assertThat(Command.refusal(
                        "fit", "lifetimes", livesWith("\"\""), "--columns", "event=Result", "--failure", "failed"))
                .contains("has the event 'failed'. There is none to choose from.");
        assertThat(Command.refusal(
                        "fit",
                        "lifetimes",
                        livesWith("\"\" overhauled"),
                        "--columns",
                        "event=Result",
                        "--failure",
                        "failed"))
                .contains("has the event 'failed'. Use 'overhauled'.");
    }

    @Test
    void whatCouldBeMisreadIsRefusedOrNamed() {
        assertThat(Command.refusal(command("fit lifetimes suspension-flag.csv --columns time=hours,event=suspended")))
                .contains("backwards", "--failure");
        assertThat(Command.refusal(command("fit lifetimes suspension-flag.csv --columns time=hours")))
                .contains("event=suspended --failure 0");
        assertThat(Command.refusal(command("fit lifetimes na-cell.csv")))
                .contains("na-cell.csv:2", "--skip-incomplete");
        assertThat(Command.refusal(
                        "fit",
                        "lifetimes",
                        Fixtures.write(folder, "e.csv", "asset,date,event\nA,2023-01-01,\nA,2023-03-01,\n")))
                .contains("event: the cell is empty. Which values mean a failure?");
        Path quantities = Fixtures.write(folder, "q.csv", "time,event,Qty\n10,1,3\n20,1,5\n");
        assertThat(Command.json("fit", "lifetimes", quantities).get("units").asInt())
                .isEqualTo(8);
        Path weights = Fixtures.write(folder, "w.csv", "time,event,Weight\n10,1,3\n20,1,5\n");
        assertThat(Command.refusal("fit", "lifetimes", weights)).contains("count=Weight");
    }

    @Test
    void aColumnWithNothingInItIsNamed() {
        Path lives = Fixtures.write(folder, "e.csv", "time,event,entry,count,part\n3,1,,,\n5,1,,,\n7,0,,,\n9,1,,,\n");
        assertThat(Command.json("fit", "lifetimes", lives).at("/reading/notes").toString())
                .contains("'entry' is empty in every row", "'count' is empty in every row");
        assertThat(Command.refusal("fit", "lifetimes", lives, "--part", "seal"))
                .contains("'part' is empty in every row")
                .doesNotContain("''");
        Path some = Fixtures.write(folder, "s.csv", "time,event,entry,count\n3,1,1,\n5,1,,2\n7,0,,\n9,1,,\n");
        assertThat(Command.json("fit", "lifetimes", some).get("warnings")).isEmpty();
    }

    @Test
    void aFarMaximumIsFoundAndAKnownShapeIsHeld() {
        assertThat(Command.json(command("fit lifetimes far-maximum.csv"))
                        .get("log_likelihood")
                        .asDouble())
                .isGreaterThan(-83.26);
        assertThat(Command.json(command("solve known-shape.yaml")).get("age").asDouble())
                .isCloseTo(790, withinPercentage(0.2));
    }

    @Test
    void turnbullSharesAnIntervalAmongTheFailuresInIt() {
        // The likelihood p q (p + q)^2 r^2, for the masses at 1, at 2 and beyond, is greatest at a third each.
        Lifetimes lives = new Lifetimes()
                .add(0, 1, true)
                .add(0, 2, true)
                .addBetween(0, 0, 2, 2)
                .add(0, 3, false, 2);
        assertThat(lives.kaplanMeier().get(1.0)).isCloseTo(2.0 / 3, within(1e-6));
        assertThat(lives.kaplanMeier().get(2.0)).isCloseTo(1.0 / 3, within(1e-6));
    }

    private static Lifetimes weibull(int seed, int units, boolean inspected) {
        Random random = Fixtures.random(seed);
        Lifetimes lives = new Lifetimes();
        for (int unit = 0; unit < units; unit++) {
            double life = 100 * Math.pow(random.nextExponential(), 1 / 2.5);
            double end = 15 * random.nextInt(3, 12);
            double lower = life > end ? end : inspected ? 15 * Math.floor(life / 15) : life;
            lives.addBetween(0, lower, life > end ? Double.POSITIVE_INFINITY : inspected ? lower + 15 : life, 1);
        }
        return lives;
    }

    @Test
    void aTrueFamilyIsSeldomCalledAMisfit() {
        assertThat(IntStream.range(0, 200)
                        .mapToObj(seed -> weibull(seed, 30 + 2 * seed, seed % 2 == 0))
                        .filter(lives -> Misfit.of(lives, LifetimeFit.of(lives, Family.WEIBULL))
                                .serious()))
                .hasSizeLessThan(6);
    }

    private static AgeModel unit(Lifetime lifetime, Optional<LifeData> data) {
        return new AgeModel(
                Labels.NONE,
                AgeModel.Objective.AVERAGE,
                OptionalDouble.empty(),
                lifetime,
                new AgeModel.Replacement(5, 0),
                new AgeModel.Replacement(1, 0),
                MinimalRepair.NONE,
                Output.NONE,
                data,
                Optional.empty());
    }

    private static Map<?, ?> evidence(Lifetimes lives) {
        LifetimeFit fit = LifetimeFit.of(lives, Family.WEIBULL);
        return (Map<?, ?>) Fixtures.fields(unit(fit.lifetime(), Optional.of(new LifeData("lives", lives, List.of(fit))))
                        .optimum(Fixtures.SETTINGS)
                        .result()
                        .page())
                .get("evidence");
    }

    @Test
    @Tag("slow")
    void theIntervalMostlyHoldsTheTrueAgeAndTheCurveTheTrueCost() {
        AgeAnswer truth =
                unit(new Lifetime(Family.WEIBULL, 2.5, 100), Optional.empty()).optimum(Fixtures.SETTINGS);
        assertThat(IntStream.range(0, 12)
                        .mapToObj(seed -> (List<?>) ((Optional<?>)
                                        evidence(weibull(seed, 40, false)).get("age_interval"))
                                .orElseThrow())
                        .filter(ends -> (Double) ends.get(0) <= truth.age() && truth.age() <= (Double) ends.get(1)))
                .hasSizeGreaterThanOrEqualTo(9);
        assertThat((Double) evidence(weibull(1, 2000, false)).get("empirical_cost"))
                .isCloseTo(truth.result().value(), withinPercentage(5));
    }

    @Test
    void steadyWearIsFittedWithNoise() {
        assertThat(Command.json(command("fit degradation steady-wear.csv --noise"))
                        .get("noise")
                        .asDouble())
                .isBetween(0.007, 0.01);
    }

    @Test
    void poolingManyAgesKeepsTheLikelihood() {
        Lifetime truth = new Lifetime(Family.WEIBULL, 2.5, 100);
        double[] ages = Fixtures.random(1)
                .doubles(30_000)
                .map(chance -> 100 * Math.pow(-Math.log(chance), 1 / 2.5))
                .toArray();
        Lifetimes lives = new Lifetimes();
        Arrays.stream(ages).forEach(age -> lives.add(0, age, true));
        assertThat(LifetimeFit.logLikelihood(lives, Family.WEIBULL).applyAsDouble(new double[] {2.5, 100}))
                .isCloseTo(
                        Arrays.stream(ages)
                                .map(age -> Math.log(truth.density(age)))
                                .sum(),
                        withinPercentage(1e-4));
    }

    @Test
    void aSecondFileAndALateStartGiveTheLivesThatATableDoes() {
        Path log = Fixtures.write(
                folder,
                "log.csv",
                "when,asset,part\n2019-11-01,1,a\n2019-12-22,1,a\n2020-01-21,1,a\n2020-02-10,1,a\n2020-01-01,2,a\n2020-02-05,2,a\n");
        Path failures = Fixtures.write(
                folder, "failures.csv", "when,asset,what\n2020-01-21,1,a\n2020-02-05,2,a\n2020-02-20,2,a\n");
        Path table = Fixtures.write(
                folder, "table.csv", "entry,time,event\n10,30,1\n0,20,0\n0,20,0\n0,35,1\n0,15,1\n0,10,0\n");
        JsonNode fit = Command.json(
                "fit",
                "lifetimes",
                log,
                "--columns",
                "date=when",
                "--failures",
                failures,
                "--failure-columns",
                "part=what",
                "--start",
                "2020-01-01",
                "--end",
                "2020-03-01",
                "--distribution",
                "weibull");
        assertThat(fit.get("log_likelihood").asDouble())
                .isCloseTo(
                        Command.json("fit", "lifetimes", table, "--distribution", "weibull")
                                .get("log_likelihood")
                                .asDouble(),
                        within(1e-8));
        assertThat(fit.at("/reading/notes").toString())
                .contains("1 failure is in no record", "1 renewal is followed by another before the start");
    }

    @Test
    void aLogThatOpensLongBeforeItWasWatchedIsAskedAbout() {
        Path log = Fixtures.write(
                folder,
                "log.csv",
                "time,asset,part,event\n"
                        + IntStream.range(0, 8)
                                .mapToObj(asset -> IntStream.of(asset, 200 + asset, 210, 221, 230 + asset)
                                        .mapToObj(time -> time + "," + asset + ",a,1\n")
                                        .collect(Collectors.joining()))
                                .collect(Collectors.joining()));
        assertThat(Command.refusal("fit", "lifetimes", log)).contains("no life ends before 200", "--start");
        assertThat(Command.json("fit", "lifetimes", log, "--start", 200)
                        .get("warnings")
                        .toString())
                .doesNotContain("no life ends");
    }
}
