package overhaul.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.io.ModelFile;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

/** Tables that can be misread. The right values are SciPy's or NumPy's, from the lives or the wear that made each file. */
class DoubtfulTablesTest {
    @TempDir
    Path folder;

    private static Object[] command(String line) {
        return Stream.of((line + (line.startsWith("fit lifetimes") ? " --distribution weibull" : "") + " --json")
                        .split(" "))
                .map(word -> word.matches(".*\\.(csv|yaml|xlsx)") ? Fixtures.trial("tables/" + word) : word)
                .toArray();
    }

    private static boolean gives(Command run, String figures, double share) {
        return run.exit() == 0
                && Stream.of(figures.split(" "))
                        .map(figure -> figure.split("="))
                        .allMatch(figure -> Math.abs(Command.parse(run.out())
                                                        .at("/" + figure[0])
                                                        .asDouble()
                                                / Double.parseDouble(figure[1])
                                        - 1)
                                < share);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    solve bearing.yaml                               | age=166.5031                     | 1e-3
    fit lifetimes harmless.csv                       | shape=2.756097 scale=867.4927    | 1e-4
    fit lifetimes table-09.csv                       | shape=2.176416 scale=542.0739    | 1e-4
    fit lifetimes table-09.csv --by-cause            | causes/Leak/shape=1.094691 causes/Erosion/shape=5.181519 | 1e-4
    fit lifetimes table-15.csv                       | shape=2.8408 scale=4758.659      | 1e-4
    fit lifetimes table-21.csv                       | shape=1.919879 scale=3337.14     | 1e-4
    fit repairs table-04.csv                         | shape=1.501993 scale=2183.642 machines=6 | 1e-4
    fit repairs table-05.csv                         | shape=2.558276 scale=609.972     | 1e-4
    fit repairs table-16.csv                         | shape=1.383418 scale=465.744     | 1e-4
    fit repairs table-17.csv --start 2005-01-01      | shape=3.079547 scale=13167.27    | 0.04
    fit ratings table-11.csv                         | mean=7.1539                      | 0.03
    fit ratings table-18.csv                         | transitions/0/0=0.902174         | 1e-3
    """)
    void whatIsOrdinaryIsRead(String line, String figures, double share) {
        Command run = Command.of(command(line));
        assertThat(gives(run, figures, share)).as(run.out() + run.err()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    fit lifetimes pump.csv                              | Pump          | shape=4.134772 scale=407.2628 | 1e-4
    fit lifetimes befund.csv                            | Befund        | shape=2.947998 scale=8197.373 | 1e-4
    fit lifetimes flag.csv                              | Broken        | shape=2.947998 scale=8197.373 | 1e-4
    fit lifetimes units.csv                             | units         | shape=2.880593 scale=4828.019 | 1e-4
    fit lifetimes pcs.csv                               | pcs           | shape=2.880593 scale=4828.019 | 1e-4
    fit lifetimes open.csv --end 2023-06-24             | WO Status     | shape=3.671608 scale=409.7508 | 1e-4
    fit lifetimes seals.csv --part seal --end 2023-06-24 | seals        | shape=2.942345 scale=379.5265 | 1e-4
    fit lifetimes n9999.csv                             | 9999          | shape=3.115097 scale=966.2243 | 1e-4
    fit lifetimes hidden.xlsx                           | hidden row    | shape=2.947998                | 1e-4
    fit lifetimes table-02.csv --failure retubed        | boiler        | shape=2.185815 scale=519.9204 | 1e-4
    fit lifetimes table-03.csv --end 2019-10-31         | Turbine_ID    | shape=2.438357 scale=304.5091 | 5e-3
    fit lifetimes table-07.csv                          | counts        | shape=2.073611 scale=21.80463 | 1e-4
    fit lifetimes table-08.csv                          | in_study_swap | shape=3.232989 scale=298.1678 | 1e-4
    fit lifetimes table-19.csv                          | left-censored | shape=1.759728 scale=5474.715 | 1e-4
    fit lifetimes table-22.csv                          | a log         | shape=2.613696 scale=553.9191 | 1e-4
    fit repairs table-01.csv                            | crane         | shape=2.084133 scale=444.0473 | 1e-4
    solve fleet-as-one.yaml                             | crane         | age=1029.13                   | 1e-3
    solve mdp.yaml                                      | reward        | value=-20                     | 1e-4
    forecast known.yaml --ages retired.csv --ahead 8760 | scrapped      | failures=2.907                | 0.03
    estimate word.yaml --method likelihood              | Proactive     | log_likelihood=-52.7597       | 1e-2
    """)
    void aDoubtIsAskedAndOneAnswerIsRight(String line, String question, String figures, double share) {
        assertThat(Command.refusal(command(line))).contains(question);
        assertThat(Command.of(command(line)).offers())
                .anyMatch(offer -> gives(Command.of(offer.toArray()), figures, share));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    solve noend.yaml                                   | how long
    solve polish.yaml                                  | CSV UTF-8
    fit ratings blank-ratings.csv                      | no rating
    fit lifetimes table-06.csv                         | generator
    fit lifetimes table-10.csv --skip-incomplete       | survivors
    fit lifetimes table-12.csv                         | BREAK_REPORTED
    fit repairs table-13.csv --leave-out event=Reseal  | no row is left
    fit repairs table-14.csv --columns event=STATUS    | REPAIR COMPLETED
    fit repairs table-20.csv                           | no maximum
    """)
    void aRefusalNamesTheCause(String line, String cause) {
        assertThat(Command.refusal(command(line))).contains(cause);
    }

    @Test
    void noOfferIsOneThatTheFileSpeaksAgainst() {
        assertThat(Command.of(command("fit lifetimes table-19.csv")).offers())
                .noneMatch(offer -> offer.contains("--failure"));
        assertThat(Command.of(command("fit lifetimes table-10.csv")).offers()).isEmpty();
        assertThat(Command.refusal(command("fit lifetimes pump.csv")))
                .contains("8 assets, 29 failures and 7 survivors");
    }

    @Test
    void aDoubtThatHardlyMovesTheFitIsOnlyNoted() {
        String lives = Fixtures.read(Fixtures.trial("tables/harmless.csv"))
                .replace("Remarks", "WO state")
                .replaceAll("(?m)(?<=\\d),[a-z ]*$", ",closed");
        JsonNode fit = Command.json(
                "fit", "lifetimes", Fixtures.write(folder, "lives.csv", lives + "S1,5,running,A,1.00,open\n"));
        assertThat(fit.at("/reading/notes").toString()).contains("hardly move", "'open'");
        assertThat(fit.get("warnings")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Time_to_Failure_hours, days, 24",
        "years, months, 0.0833333333",
        "Age [h], hours, 1",
        "life in weeks, days, 0.142857143"
    })
    void aUnitInAHeadingIsTurnedIntoTheModels(String heading, String unit, double length) {
        Fixtures.write(
                folder,
                "bearing.csv",
                Fixtures.read(Fixtures.trial("tables/bearing.csv")).replace("Age (hours)", heading));
        Path model = Fixtures.write(folder, "m.yaml", Fixtures.read(Fixtures.trial("tables/bearing.yaml")));
        assertThat(length
                        * Command.json("solve", model, "--set", "time_unit=" + unit)
                                .get("age")
                                .asDouble())
                .isCloseTo(3996.075, withinPercentage(0.1));
        assertThat(Command.refusal("solve", model, "--set", "time_unit=miles")).contains("cannot be counted");
    }

    @Test
    void aColumnOfUnitsIsAskedAbout() {
        List<String> rows = Fixtures.read(Fixtures.trial("tables/bearing.csv"))
                .lines()
                .skip(1)
                .map(row -> row.contains("5")
                        ? Integer.parseInt(row.split(",")[0]) / 24.0 + "," + row.split(",")[1] + ",days"
                        : row + ",hours")
                .toList();
        Command run = Command.of(
                "fit",
                "lifetimes",
                Fixtures.write(folder, "mixed.csv", "time,event,in\n" + String.join("\n", rows)),
                "--distribution",
                "weibull",
                "--json");
        assertThat(run.offers()).anyMatch(offer -> gives(Command.of(offer.toArray()), "shape=2.947998", 1e-4));
    }

    @Test
    void aUnitWhoseFirstReadingIsZeroWasNewThen() {
        String readings = "unit,time,wear\nA,%d,0\nA,%d,1.2\nA,%d,2.1\nA,%d,3.5\n";
        JsonNode late = Command.json(
                "fit", "degradation", Fixtures.write(folder, "late.csv", readings.formatted(30, 40, 50, 60)));
        JsonNode plain = Command.json(
                "fit", "degradation", Fixtures.write(folder, "plain.csv", readings.formatted(0, 10, 20, 30)));
        assertThat(late.get("shape_rate")).isEqualTo(plain.get("shape_rate"));
    }

    private Path draft(String file, UnaryOperator<String> edit) {
        Command init = Command.of("init", "--from", Fixtures.trial(file).toAbsolutePath());
        assertThat(Command.refusal("solve", Fixtures.write(folder, "m.yaml", init.out())))
                .isNotEmpty();
        return Fixtures.write(
                folder,
                "m.yaml",
                edit.apply(init.out()
                        .replaceAll("(failure|corrective)_cost:", "$0 2400 ")
                        .replaceAll("(preventive_|setup_| )cost:", "$0 450 ")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tables/harmless.csv",
                "tables/table-09.csv",
                "tables/table-15.csv",
                "tables/table-18.csv",
                "reading/two-dates.csv",
                "reading/own-end-plan.csv",
                "field/orders.csv"
            })
    void aDraftLacksOnlyItsCosts(String file) {
        assertThat(ModelFile.read(draft(file, text -> text)).readings()).hasSize(1);
    }

    @Test
    void aDraftSettlesNoOpenQuestion() {
        assertThat(Command.refusal("solve", draft("tables/befund.csv", text -> text)))
                .contains("Befund");
        assertThat(Command.json(
                                "solve",
                                draft("tables/befund.csv", text -> text.replaceAll("# (.*only 'defekt' means)", "$1")),
                                "--set",
                                "lifetime.distribution=weibull")
                        .get("age")
                        .asDouble())
                .isCloseTo(3996.075, withinPercentage(0.1));
    }

    @Test
    void aColumnIsKnownByMoreThanItsPlaceOrItsFirstCell() {
        String readings = Fixtures.read(Path.of("models/liners.csv")).replace("2,0.84", "2,about 0.84");
        assertThat(Command.refusal("fit", "degradation", Fixtures.write(folder, "dirty.csv", readings)))
                .contains("about 0.84");
        String ratings = Fixtures.read(Fixtures.trial("tables/table-18.csv")).replaceAll("(?m)^([^,]*),(.*)$", "$2,$1");
        assertThat(gives(
                        Command.of("fit", "ratings", Fixtures.write(folder, "last.csv", ratings), "--json"),
                        "transitions/0/0=0.902174",
                        1e-3))
                .isTrue();
    }
}
