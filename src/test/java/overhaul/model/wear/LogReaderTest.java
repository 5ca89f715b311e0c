package overhaul.model.wear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.estimate.Estimator;
import overhaul.input.InputException;
import overhaul.io.ModelFile;
import overhaul.run.LimitException;
import overhaul.testing.Fixtures;

class LogReaderTest {
    private static final String MODEL = """
            kind: wear
            discount: 0.9
            joint_cost: 25
            parts: [{name: Pinion, limit: 90, cost: 10}, {name: Große Welle, limit: 90, cost: 20}]
            history: log.csv
            """;

    @TempDir
    Path folder;

    private ModelFile read(String log, String... overrides) {
        Fixtures.write(folder, "log.csv", log);
        return ModelFile.read(Fixtures.write(folder, "model.yaml", MODEL), overrides);
    }

    private List<ReplacementLog.Asset> assets(String log, String... overrides) {
        return ((WearHistory) read(log, overrides).model()).log().assets();
    }

    @Test
    void thePrintedLogOfExampleOneHasThreeLongIntervals() {
        assertThat(ModelFile.read(Path.of("models/gears-1.yaml"), "history=gears-1-printed.csv")
                        .warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("gears-1-printed.csv:17: part 1 lasted 39 days"),
                        warning -> assertThat(warning).contains("gears-1-printed.csv:45: part 1 lasted 35 days"),
                        warning -> assertThat(warning).contains("gears-1-printed.csv:31: part 2 lasted 39 days"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"models/gears.yaml", "models/gears-1.yaml"})
    void completeLogsDrawNoWarning(String model) {
        assertThat(ModelFile.read(Path.of(model)).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "gears, joint_cost=400, 25.44",
        "gears, joint_cost=350, 25",
        "gears-1, history=gears-1-printed.csv, 11.2"
    })
    void theLogsCostWhatThePaperOrItsTableSays(String name, String override, double perDay) {
        assertThat(Fixtures.example(WearHistory.class, name, override).cost()).isCloseTo(perDay, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"Pinion,Große Welle\"", "große welle + PINION", "both", "Pinion and Große Welle"})
    void oneRowCanReplaceBothParts(String both) {
        assertThat(assets("part,time\n" + both + ",20\npinion,8\n"))
                .isEqualTo(ReplacementLog.of(List.of(8.0, 20.0), List.of(20.0)).assets());
    }

    @Test
    void datesCountFromTheStartInTheTimeUnit() {
        String log = "part,date\nPinion,2024-01-15\nGroße Welle,2024-01-25 12:00\n";
        assertThat(assets(log, "start=2024-01-01"))
                .isEqualTo(ReplacementLog.of(List.of(14.0), List.of(24.5)).assets());
        assertThat(assets(log, "start=1 Jan 2024", "time_unit=weeks"))
                .isEqualTo(ReplacementLog.of(List.of(2.0), List.of(3.5)).assets());
    }

    @Test
    void withoutAStartEachAssetBeginsAtItsFirstRecord() {
        assertThat(assets("""
                asset,part,date
                B,Pinion,2024-03-11
                A,Große Welle,2024-01-09
                A,Pinion,2024-01-01
                B,both,2024-03-01
                A,Pinion,2024-01-13
                """))
                .containsExactly(
                        new ReplacementLog.Asset("A", List.of(12.0), List.of(8.0), OptionalInt.of(1)),
                        new ReplacementLog.Asset("B", List.of(10.0), List.of(), OptionalInt.empty()));
    }

    @Test
    void replacementsInOnePeriodPayTheJointCostOnTheSameAssetOnly() {
        ModelFile file = read("asset,part,time\nA,Pinion,9.2\nA,Große Welle,10\nB,Pinion,10\nC,Große Welle,10\n");
        assertThat(((WearHistory) file.model()).cost()).isCloseTo((25 + 10 + 20) / 30.0, within(1e-12));
    }

    @Test
    void anExportOfManyPartsIsReadByNamingItsColumns() {
        ModelFile file = read(
                "Order,Machine,Component,Done\n1,M1,Pinion,10\n2,M1,Belt,11\n3,M1,Große Welle,12\n4,M2,Filter,x\n",
                "history.columns={part: Component, time: Done, asset: Machine}");
        assertThat(((WearHistory) file.model()).rowsLeftOut()).isEqualTo(2);
        assertThat(((WearHistory) file.model()).cost()).isEqualTo(30 / 12.0);
    }

    @Test
    void aLifeThatNoWholeRateCanReachIsRefusedByTheTables() {
        WearHistory history =
                (WearHistory) read("part,time\nPinion,500\nGroße Welle,20\n").model();
        assertThatThrownBy(() -> Estimator.ANNEALING.estimate(history, Fixtures.SETTINGS))
                .isInstanceOf(LimitException.class)
                .hasMessageContainingAll(
                        "Pinion", "no whole rates can fit", "100 times longer", "a limit of at least 1000");
    }

    @Test
    void twoOrdersForOnePartOnOneDayAreOneRenewal() {
        ModelFile file = read(
                "part,date\nboth,2024-01-01\nPinion,2024-01-20 08:00\nPinion,2024-01-20 15:00\nboth,2024-02-09\nGroße Welle,2024-02-09\n");
        assertThat(((WearHistory) file.model()).log().records()).isEqualTo(3);
        assertThat(file.warnings())
                .singleElement()
                .asString()
                .contains("line 4, Pinion is replaced on the same day as on line 3", "the log has 2");
        assertThat(ModelFile.read(Fixtures.trial("wear/same-day.yaml"))
                        .warnings()
                        .toString())
                .contains("merged");
    }

    @Test
    void aPartThatLastsHoursMayBeReplacedTwiceADay() {
        assertThat(assets(
                                "part,date\nboth,2024-01-01 00:00\nboth,2024-01-01 06:00\nboth,2024-01-01 13:00\n",
                                "time_unit=hours")
                        .get(0)
                        .first())
                .containsExactly(6.0, 13.0);
    }

    @ParameterizedTest
    @CsvSource({"planned, failure", "Preventive maintenance, Corrective", "0, 1", "PM, ''"})
    void anEventColumnMarksPlannedReplacements(String planned, String failure) {
        ModelFile file =
                read("part,time,event\nboth,10," + failure + "\nPinion,15," + planned + "\n", "parts.0.failure_cost=7");
        WearHistory history = (WearHistory) file.model();
        assertThat(history.log().assets().get(0).firstPlanned()).containsExactly(15.0);
        assertThat(history.cost()).isCloseTo((25 + 7 + 10) / 15.0, within(1e-12));
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void anEventOfUnknownMeaningIsAskedAbout() {
        assertThatThrownBy(() -> read("part,time,event\nboth,10,0\nPinion,15,17\n"))
                .hasMessageContaining("log.csv:3: event: '17' is not an event that is known");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            part,time\\nPinion,5\\nPinon,9         | log.csv:3: part: 'Pinon' is not a part of the model
            part,time\\nPinion,-5                  | log.csv:2: time: '-5' is before the start
            part,time\\nPinion,soon                | log.csv:2: time: 'soon' is not a number
            part,time\\nPinion,NaN                 | log.csv:2: time: 'NaN' is a missing value
            part,time\\nboth,3\\nPinion,           | log.csv:3: time: the cell is empty
            part,time\\nPinion,5                   | no row replaces 'Große Welle'
            part,time                              | log.csv:1: there are no rows
            ``                                     | log.csv: the file is empty
            part,when\\nPinion,5                   | log.csv:1: no column 'time' or 'date' among 'part' and 'when'
            part,time\\nPinion,Große Welle,5       | log.csv:2: 'Pinion
            part,time\\n"Pinion,5\\nboth,7         | log.csv:2: a quote opens
            part,date\\nboth,01/02/2024            | Set history.date_order to day-first or month-first
            part,date\\nboth,2024-02-30            | log.csv:2: date: '2024-02-30' is not on the calendar
            part;time\\nboth;1,234                 | Set history.decimal_mark to point or comma
            """)
    void aBadLogIsRefusedWithItsPlace(String log, String message) {
        assertThatThrownBy(() -> read(log.replace("\\n", "\n")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
