package overhaul.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import overhaul.input.Reading;
import overhaul.io.ModelFile;
import overhaul.run.Lists;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

class ReadingTest {
    private static final String ORDERS =
            " --columns asset=Pump,date=Completed,event=Work~type --part seal --end 2025-12-31";

    @TempDir
    Path folder;

    private static Object[] command(String line) {
        return Stream.of(line.replace(" ORDERS", ORDERS).split(" "))
                .map(word -> word.matches("[\\w-]+\\.(csv|xlsx|yaml)")
                        ? Fixtures.trial("reading/" + word)
                        : word.replace('~', ' '))
                .toArray();
    }

    private Object[] on(String table, String line) {
        Path file = Fixtures.write(folder, "t.csv", table.replace(";", "\n") + "\n");
        return Stream.of(line.split(" "))
                .map(word -> word.equals("FILE") ? file : word)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            meter-log.csv                                            | 0.916614 | 1204.043 | log-by-meter
            own-end.csv                                              | 3.415772 | 3149.793 | log-by-meter
            no-renewal.csv --failure Breakdown --end 2020-05-22      | 3.330718 | 381.3432 | log-by-date
            bounds-status.csv                                        | 1.668939 | 46.03434 | intervals
            left-censored.csv --failure Left                         | 2.415862 | 22.78625 | lives
            left-censored.csv                                        | 2.415862 | 22.78625 | lives
            open-lower.csv                                           | 1.211428 | 16.98943 | intervals
            two-dates.csv                                            | 2.431389 | 907.5285 | date-pairs
            two-dates.csv --columns entry=Installed,time=Removed     | 2.431389 | 907.5285 | date-pairs
            inspections.csv ORDERS --failure Breakdown               | 2.524534 | 0        | log-by-date
            cancelled-wo-status.csv ORDERS --leave-out WO~Status=CAN | 2.524534 | 0        | log-by-date
            asset-late-zeros.csv ORDERS --accept names               | 2.524534 | 0        | log-by-date
            grouped-asset-blank.csv ORDERS                           | 2.524534 | 0        | log-by-date
            dates-from-1904.xlsx ORDERS                              | 2.524534 | 0        | log-by-date
            life-units-heading.csv                                   | 2.320776 | 0        | lives
            life-weibullpp.csv                                       | 2.408304 | 0        | lives
            """)
    void eachShapeGivesTheIndependentFit(String arguments, double shape, double scale, String takenFor) {
        JsonNode fit = Command.json(command("fit lifetimes " + arguments + " --distribution weibull"));
        assertThat(fit.get("shape").asDouble()).isCloseTo(shape, withinPercentage(0.01));
        assertThat(scale == 0 || Math.abs(fit.get("scale").asDouble() / scale - 1) < 1e-4)
                .isTrue();
        assertThat(fit.at("/reading/shape").asText()).isEqualTo(takenFor);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fit degradation dated-wear.csv --columns time=date       | shape_rate    | 0.0319641
            fit degradation dated-wear.csv                           | scale         | 0.1744263
            fit degradation wear-years.csv                           | shape_rate    | 2.381775
            fit degradation thickness.csv                            | shape_rate    | 0.05137034
            fit lifetimes no-failures.csv --shape 2                  | scale         | 6039.868
            fit lifetimes life-average-noevent.csv                   | units         | 31
            fit lifetimes bounds-status.csv                          | failures      | 23
            fit lifetimes two-parts-one-order.csv ORDERS             | failures      | 140
            fit lifetimes inspections.csv ORDERS --leave-out Work~type=Inspection | rows_left_out | 72
            solve meter-log.yaml                                     | value         | 0.0039858
            solve own-end-plan.yaml                                  | value         | 68.45747
            """)
    void eachFigureIsTheIndependentOne(String line, String field, double value) {
        JsonNode result = Command.json(command(line));
        assertThat(result.get(field).asDouble()).isCloseTo(value, withinPercentage(0.01));
        assertThat(result.get("reading").has("columns")).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            trend.csv --end 2024-03-22     | as good as new
            no-failures.csv --shape 2      | at least 3490 with 95%
            asset-late-zeros.csv ORDERS    | differs from '0001
            asset-retired.csv ORDERS       | :101: 'P-101' has no renewal
            null-date-1900.csv ORDERS      | :384: Completed: '1900-01-01'
            cancelled-wo-status.csv ORDERS | --leave-out 'WO Status=CAN'
            """)
    void aFlawIsNamed(String arguments, String words) {
        assertThat(Command.of(command("fit lifetimes " + arguments + " --distribution weibull"))
                        .err())
                .contains(words);
    }

    @Test
    void everyRowAndColumnIsAccountedFor() {
        JsonNode reading =
                Command.json(command("fit lifetimes inspections.csv ORDERS")).get("reading");
        assertThat(reading.get("columns").findValuesAsText("use"))
                .containsExactly("not used", "the asset", "the part", "the date", "the event");
        assertThat(reading.get("events").findValuesAsText("count")).containsExactly("24", "139", "14", "72");
        assertThat(reading.get("left_out").findValuesAsText("count")).containsExactly("205", "72");
        assertThat(reading.get("rows").asInt()).isEqualTo(24 + 139 + 14 + 72 + 205);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lifetimes   | 3 | asset,time,event;A,10,1;A,25,1;B,12,1;B,30,0
            lifetimes   | 2 | Pump,time,event;1,0,new;1,10,F;1,25,F;2,0,new;2,12,F;2,30,S
            lifetimes   | 2 | date,Age,event;2020-01-01,30,1;2020-02-01,50,1;2020-04-05,20,0;2020-05-05,45,1
            lifetimes   | 3 | time,suspended;10,0;20,1;30,0;35,0;40,1
            lifetimes   | 2 | time,event;10,F;20,Kaputt;30,S;35,F
            lifetimes   | 1 | Lauf,event;10,F;20,F;30,S;NA,F;35,F
            lifetimes   | 2 | asset,date,event;A,01/02/2020,F;A,03/04/2020,F;A,05/09/2020,F
            lifetimes   | 1 | time,event;10,S;20,S
            degradation | 2 | unit,time,wear;A,5000,0.1;A,5010,1.2;A,5020,2.0;A,5030,3.3
            degradation | 1 | Belt,time,wear;a,1,1;a,2,2.5;b,1,1.2;b,2,2.1
            """)
    @Tag("slow")
    void aRefusalGivesCommandsThatWork(String kind, int offers, String table) {
        List<String> commands = Command.refusal(on(table, "fit " + kind + " FILE"))
                .lines()
                .filter(line -> line.startsWith("  overhaul "))
                .toList();
        assertThat(commands).hasSize(offers);
        commands.forEach(line ->
                Command.json((Object[]) line.substring("  overhaul ".length()).split(" ")));
    }

    @Test
    void aModelIsRefusedWithTheSettingThatReadsIt() {
        Fixtures.write(folder, "t.csv", "asset,time,event\nA,10,1\nA,25,1\nB,12,1\nB,30,0\n");
        Path model = Fixtures.write(
                folder,
                "m.yaml",
                "kind: age\nfailure_cost: 5\npreventive_cost: 1\nlifetime: {distribution: weibull, data: t.csv}\n");
        assertThat(Command.refusal("solve", model)).contains("--set lifetime.data.read_as=lives");
        assertThat(Command.json("solve", model, "--set", "lifetime.data.read_as=lives")
                        .at("/reading/shape")
                        .asText())
                .isEqualTo("lives");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            asset,time,event;A,0,0;A,10,1;A,30,1;A,35,0;B,0,0;B,15,1;B,22,0                                     |
            asset,time,event;A,10,1;A,30,1;A,35,0;B,15,1;B,22,0                                                 | --read-as new-at-zero
            asset,Odometer,event;B,122,sold;A,0,new;A,30,F;A,10,F;A,35,running;B,100,new;B,115,F                |
            asset,time,event;A,0,new;A,10,F;A,0,new;A,20,F;A,0,new;A,5,S;B,0,new;B,15,F;B,0,new;B,7,S            |
            Installed (h),Removed (h),Status;0,10,F;10,30,F;30,35,S;100,115,F;115,122,S                         |
            lower,upper,event;10,NA,1;20,NA,1;15,NA,1;5,NA,0;7,NA,0                                             |
            time,event;10,1;20,1;15,1;5,0;7,0;57,                                                               |
            """)
    void theSameFiveLivesInOtherForms(String table, String options) {
        JsonNode fit = Command.json(
                on(table, ("fit lifetimes FILE --distribution exponential " + Objects.toString(options, "")).strip()));
        assertThat(fit.get("scale").asDouble()).isCloseTo(57.0 / 3, within(1e-6));
    }

    @Test
    void aMistypedLastYearDoesNotLengthenEveryLife() {
        String log = "asset,date,event;"
                + IntStream.range(0, 60)
                        .mapToObj(i ->
                                "A" + i % 6 + "," + LocalDate.of(2020, 1, 1).plusDays(17L * i + i % 7) + ",F;")
                        .collect(Collectors.joining());
        assertThat(Command.refusal(on(log + "A1,2032-10-01,F", "fit lifetimes FILE")))
                .contains("t.csv:62", "--end 2022-10-03");
    }

    @Test
    @Tag("slow")
    void aRetiredAssetIsNotWatchedOrDue() {
        Fixtures.write(folder, "t.csv", """
                asset,part,date,event
                A,seal,2020-01-01,installed
                A,seal,2020-01-11,failed
                A,,2020-01-16,sold
                B,seal,2020-01-01,installed
                B,seal,2020-01-21,failed
                B,seal,2020-02-05,failed
                """);
        assertThat(Command.json(
                                "fit",
                                "lifetimes",
                                folder.resolve("t.csv"),
                                "--part",
                                "seal",
                                "--distribution",
                                "exponential")
                        .get("scale")
                        .asDouble())
                .isCloseTo(50.0 / 3, within(1e-6));
        Path model = Fixtures.write(
                folder,
                "m.yaml",
                "kind: opportunistic\ncriterion: average\nsetup_cost: 1\nperiod: 2\nhistory: t.csv\n"
                        + "components: [{name: seal, cost: 1, corrective_cost: 9, lifetime: {distribution: weibull}}]\n");
        Command.json("compare", model, "--out", folder.resolve("out"));
        assertThat(Fixtures.read(folder.resolve("out/due.csv")).lines().skip(1))
                .singleElement()
                .asString()
                .startsWith("B,");
    }

    @Test
    void aWearLogLeavesOutWhatReplacesNothing() {
        Path log = Fixtures.write(
                folder,
                "t.csv",
                "part,time,Work type\n1,18,failure\n2,20,failure\n1,25,Inspection\n1,36,planned\n2,41,failure\n");
        ModelFile file = ModelFile.read(
                Path.of("models/gears.yaml"), List.of("parts.0.name=1", "parts.1.name=2"), Optional.of(log));
        assertThat(file.readings().get(0).leftOut())
                .containsExactly(new Reading.LeftOut("of events that replace nothing", 1, 4));
        assertThat(Lists.map(file.readings().get(0).events(), Reading.Event::meaning))
                .containsExactly("a replacement at the limit", "no replacement", "a planned replacement");
    }

    @Test
    void wearThatStartsAgainIsNamed() {
        assertThat(Command.refusal(on(
                        "time,wear;1,1;2,2.1;3,2.9;4,4.2;5,5;6,0.4;7,1.5;8,2.6;9,3.3;10,4.6;11,5.8",
                        "fit degradation FILE")))
                .contains("line 7", "as after a replacement");
    }
}
