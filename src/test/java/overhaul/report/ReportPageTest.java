package overhaul.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;
import overhaul.io.ModelFile;
import overhaul.testing.Command;
import overhaul.testing.Fixtures;

@Tag("slow")
class ReportPageTest {
    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        browser = browser == null ? new Browser() : browser;
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private List<String> open(Object... arguments) {
        Path out = folder.resolve("run-" + folder.toFile().list().length);
        Command.json(
                Stream.concat(Stream.of(arguments), Stream.of("--out", out)).toArray());
        return browser.open(out.resolve("report.html"));
    }

    @Test
    void theMainReportDrawsEveryChart() {
        assertThat(open("compare", "models/gears.yaml"))
                .contains(
                        "The best action in each state",
                        "Replacement limits",
                        "Wear that part 1 gains per day",
                        "Wear that part 2 gains per day",
                        "Intervals of part 1",
                        "Intervals of part 2",
                        "Annealing trace",
                        "What each loses against the optimum");
        assertThat(browser.count(".policy svg path")).isGreaterThan(8100);
        assertThat(browser.find("#summary").get(0).getText()).contains("Rule", "stop at", "Saving", "How sure");
        assertThat(browser.find("#details").get(0).getDomProperty("textContent"))
                .contains("Optimal by lp");
        assertThat(browser.legendOverlapsOnAPhone()).isNotEmpty().allMatch(pixels -> pixels <= 0);
    }

    @Test
    void namesStayText() {
        String name = "</script><img src=x><b>50%_&";
        open(
                "compare",
                Fixtures.write(folder, "m.yaml", ModelFile.starter("wear")),
                "--set",
                "name='" + name + "'",
                "--set",
                "parts.0.name='" + name + "'");
        assertThat(browser.find("img, b")).isEmpty();
        assertThat(browser.find("h1").get(0).getText()).startsWith(name);
        assertThat(browser.find(".policy svg").get(0).getText()).contains("replace " + name);
    }

    @Test
    void theInspectionMapShowsWaitsAndTheGridsError() {
        assertThat(open("compare", "models/inspection.yaml", "--set", "levels=7", "--set", "max_steps=10"))
                .contains("The best action in each state", "Cost on the grid and on continuous wear");
        assertThat(browser.find(".policy svg text").stream()
                        .map(WebElement::getText)
                        .filter(text -> text.matches("\\d\\.\\d")))
                .hasSizeGreaterThan(30);
    }

    @Test
    void noTwoTextsOnAFineMapCollide() {
        open(
                "compare",
                Fixtures.write(folder, "m.yaml", ModelFile.starter("inspection")),
                "--set=levels=23",
                "--set=max_steps=1");
        assertThat(browser.collisionsOnTheMap(900)).isEmpty();
        assertThat(browser.count(".policy svg text")).isGreaterThan(23 * 23);
        assertThat(browser.collisionsOnTheMap(340)).isEmpty();
        assertThat(browser.count(".policy svg text")).isGreaterThan(100);
    }

    @Test
    void theReaderPicksTwoAxesAndFixesTheRest() {
        open("compare", "models/engine.yaml", "--set", "components.3.age_limit=2");
        assertThat(browser.find(".controls select")).hasSize(4);
        assertThat(browser.find(".policy svg").get(0).getText()).doesNotContain("replace part 3\n");
        browser.find(".controls label:nth-child(3) option:last-child").get(0).click();
        assertThat(browser.find(".policy svg").get(0).getText())
                .contains("replace part 3\n")
                .doesNotContain("replace nothing");
        browser.find(".controls label:nth-child(1) option:last-child").get(0).click();
        assertThat(browser.find(".policy svg").get(0).getText()).contains("age of part 4");
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void tablesAndEvaluationsHaveTheirCharts() {
        assertThat(open("compare", "models/machine.yaml")).contains("Cost from each state");
        assertThat(open("evaluate", "models/machine.yaml", "--policy", "models/machine-policy.csv"))
                .containsExactly("Loss by state");
    }

    @Test
    void riskAgeAndFitReportsHaveTheirCharts() {
        assertThat(open("compare", Fixtures.write(folder, "m.yaml", ModelFile.starter("chance-constrained"))))
                .contains("Cost against risk");
        assertThat(open("compare", "models/one-cycle.yaml")).contains("Cost by age of replacement");
        assertThat(open("fit", "lifetimes", "models/bearings.csv")).containsExactly("Survival against Kaplan-Meier");
        assertThat(open("fit", "degradation", "models/liners.csv"))
                .containsExactly("Readings against the fitted process");
    }

    @Test
    void aStudyHasItsProfilesAndPlots() {
        assertThat(open("study", "models/studies/setup-cost.yaml"))
                .contains("Performance profile of time", "Performance profile of cost", "Mean value by setup_cost")
                .doesNotContain("Time against size");
    }
}
