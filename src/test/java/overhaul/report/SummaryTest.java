package overhaul.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import overhaul.compare.Comparison;
import overhaul.document.Block;
import overhaul.document.Document;
import overhaul.document.Fact;
import overhaul.document.Page;
import overhaul.document.Plot;
import overhaul.document.Scale;
import overhaul.document.Section;
import overhaul.document.Series;
import overhaul.document.TerminalText;
import overhaul.io.ModelFile;
import overhaul.model.Model;
import overhaul.model.Result;
import overhaul.process.Criterion;
import overhaul.run.Status;
import overhaul.solver.Figure;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

class SummaryTest {
    @ParameterizedTest
    @ValueSource(strings = {"wear", "inspection", "opportunistic", "system", "chance-constrained", "age", "mdp"})
    @Tag("slow")
    void aSummaryLeadsWithTheRuleAndItsCostInPlainWords(String kind, @TempDir Path folder) {
        Model model = ModelFile.read(
                        Fixtures.write(folder, "m.yaml", ModelFile.starter(kind)),
                        kind.equals("inspection") ? new String[] {"levels=8"} : new String[0])
                .model();
        Document document =
                CompareReport.of(Comparison.of(model, Fixtures.SETTINGS)).document();
        assertThat(document.lead())
                .extracting(Fact::label)
                .filteredOn(label -> !label.isEmpty())
                .hasSizeLessThanOrEqualTo(5)
                .startsWith("Rule", "Cost")
                .endsWith(kind.equals("mdp") ? "Proof" : "How sure");
        assertThat(TerminalText.of(document).lines().takeWhile(line -> !line.equals("In more detail")))
                .hasSizeLessThanOrEqualTo(Document.FIRST_SCREEN + 1);
        assertThat(document.summary()).extracting(Fact::label).contains("Proof");
        assertThat(document.lead())
                .extracting(Fact::text)
                .allSatisfy(text -> assertThat(text)
                        .matches("[A-Z].*\\.")
                        .doesNotContainPattern("[\\[{=]|jumps|\\d\\.\\d{6}|[1-9]\\d\\.\\d{3}")
                        .doesNotContainPattern(kind.equals("inspection") ? "level \\d" : "^$"));
        assertThat(document.lead().size() + document.details().size())
                .isEqualTo(document.summary().size());
    }

    @Test
    void whatMustLeadTakesTheRoomOfWhatMay() {
        List<Fact> facts = List.of(
                new Fact("a", ""),
                new Fact("b", "word ".repeat(90), Fact.Rank.IF_ROOM),
                new Fact("c", "", Fact.Rank.IF_ROOM),
                new Fact("", "more of c"),
                new Fact("d", "", Fact.Rank.DETAIL),
                new Fact("e", ""),
                new Fact("", "more of e", Fact.Rank.DETAIL),
                new Fact("f", ""),
                new Fact("g", ""));
        Document document = new Document("", facts, List.of(), List.of());
        assertThat(document.lead()).extracting(Fact::label).containsExactly("a", "b", "e", "f", "g");
        assertThat(document.details()).extracting(Fact::label).containsExactly("c", "", "d", "e");
    }

    @Test
    void aSeriesKeepsItsLookFromPlotToPlot() {
        Function<String, Block> plot = names -> new Plot(
                "",
                Scale.linear(""),
                Scale.linear(""),
                Stream.of(names.split(" "))
                        .map(name -> new Series(name, Series.Style.LINE, List.of()))
                        .toList());
        Palette palette = new Palette(new Document(
                "",
                List.of(),
                List.of(),
                List.of(new Section(
                        "", Stream.of("a b", "c", "c b a", "d").map(plot).toList()))));
        assertThat(Stream.of("a", "b", "c", "d").map(palette::number)).containsExactly(0, 1, 2, 0);
    }

    private static String lead(String... arguments) {
        return Command.of((Object[]) arguments).out().replaceAll("\\s+", " ").split("In more detail", -1)[0];
    }

    @ParameterizedTest
    @CsvSource({"93.379, 100, 6.63%", "88.859, 100, 11.15%", "54.99999999998, 55, 0.01%", "69, 69, 0%", "0, 0, 0%"})
    void theMostThatCanBeSavedIsNeverRoundedDown(double lower, double upper, String shown) {
        Result result = new Result(
                Fixtures.example(Model.class, "engine"),
                Criterion.Words.AVERAGE,
                "",
                Status.FEASIBLE,
                Figure.proven(upper, lower, upper),
                0,
                0,
                new Page());
        assertThat(result.mostSaved()).isEqualTo("so no policy saves more than " + shown + " on this one.");
    }

    @Test
    void aWideToleranceIsNotCalledOptimal() {
        assertThat(lead("solve", "models/engine.yaml", "--method=value-iteration", "--epsilon=5"))
                .contains("a total of about", "within the tolerance that you set")
                .doesNotContain("is optimal");
    }

    @Test
    void aCostAndAProofNameWhatStandsInForTheSystem() {
        assertThat(lead("solve", "models/inspection.yaml", "--set=levels=3"))
                .contains("On the grid of 3 levels the policy costs 7.503", "optimal on the grid of 3 levels");
        assertThat(lead("solve", "models/gears.yaml", "--set=estimate.evaluations=20000"))
                .contains("On the estimated rates the policy costs", "optimal on the estimated rates");
    }
}
