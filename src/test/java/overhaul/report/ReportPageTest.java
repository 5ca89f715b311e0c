package overhaul.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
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
        browser.emulate(0, "");
    }

    // What the reader does on a page must log no error either.
    @AfterEach
    void nothingWasLogged() {
        assertThat(browser == null ? List.of() : browser.errors()).isEmpty();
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
        assertThat(browser.find("#summary").get(0).getText())
                .contains("Rule", "Replace part 1 at", "Saving", "How sure");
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
        assertThat(open("compare", Fixtures.write(folder, "m.yaml", ModelFile.starter("mdp"))))
                .contains("Cost from each state");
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
                .contains(
                        "Performance profile of time", "Performance profile of cost", "Mean gap (%) against setup cost")
                .doesNotContain("Time against size");
    }

    @Test
    void aLineShowsItsValuesOnHoverAndEveryChartHasItsData() {
        open("compare", "models/one-cycle.yaml");
        WebElement chart = browser.find(".plot .chart").get(0);
        assertThat(chart.getText()).doesNotContain("cost: ");
        browser.hover(chart);
        assertThat(chart.getDomProperty("textContent")).containsPattern("age \\(months\\): [\\d.]+\ncost: -?\\d");

        assertThat(browser.count("figure .data")).isEqualTo(browser.count("figure"));
        browser.find(".plot .data summary").get(0).click();
        browser.run("return new Promise(done => setTimeout(done))");
        assertThat(browser.count(".plot .data tr")).isEqualTo(1 + 241 + 2 + 1);
    }

    @Test
    void aMapKeepsItsFocusItsColoursAndItsFailedRow() {
        open("compare", "models/engine.yaml", "--set", "components.3.age_limit=2");
        String colours =
                "return Object.fromEntries(echarts.getInstanceByDom(document.querySelector('.policy .chart')).getOption().series.map(each => [each.name, each.itemStyle.color]))";
        Map<Object, Object> seen = new HashMap<>((Map<?, ?>) browser.run(colours));
        for (int menu : List.of(2, 3, 0, 1)) {
            browser.find(".controls select").get(menu).sendKeys(Keys.END);
            assertThat(
                            browser.run(
                                    "return [...document.querySelectorAll('.controls select')].indexOf(document.activeElement)"))
                    .isEqualTo((long) menu);
            ((Map<?, ?>) browser.run(colours))
                    .forEach((action, colour) -> assertThat(seen.computeIfAbsent(action, any -> colour))
                            .isEqualTo(colour));
        }
        assertThat(seen.values()).hasSizeGreaterThan(8).doesNotHaveDuplicates();
    }

    @Test
    void theDueListFitsAPhoneAndAFineMapLabelsItsFailedRow() {
        browser.emulate(375, "");
        open("compare", "models/work-orders.yaml", "--set", "period=21");
        assertThat(browser.find("#section-1 tbody tr").get(0).getText()).containsPattern("(?s)^P.* Replace .* now\\.");
        assertThat(
                        browser.run(
                                "return [document.documentElement, document.querySelector('#section-1 .listing')].map(box => box.scrollWidth - box.clientWidth)"))
                .isEqualTo(List.of(0L, 0L));
        assertThat(browser.find(".policy svg text").stream()
                        .map(WebElement::getText)
                        .filter("failed"::equals))
                .hasSize(2);
    }

    @Test
    void theContentsAndThePrinterOpenClosedSections() {
        open("study", "models/studies/setup-cost.yaml");
        browser.load(folder.resolve("run-0/report.html"));
        long closed = browser.count(".section:not([open])");
        assertThat(closed).isGreaterThan(1);
        browser.find("nav a:last-child").get(0).click();
        assertThat(browser.count(".section:not([open])")).isEqualTo(closed - 1);

        browser.run(
                "addEventListener('beforeprint', () => window.closedInPrint = document.querySelectorAll('details:not([open], .data)').length)");
        browser.print();
        assertThat(browser.run("return window.closedInPrint")).isEqualTo(0L);
        assertThat(browser.count(".section:not([open])")).isEqualTo(closed - 1);

        browser.emulate(0, "print");
        browser.run("dispatchEvent(new Event('beforeprint')); document.querySelector('main').style.width = '640px'");
        assertThat(
                        (List<?>)
                                browser.run(
                                        "return [...document.querySelectorAll('.chart svg, table')].map(each => each.getBoundingClientRect().width)"))
                .isNotEmpty()
                .allMatch(width -> ((Number) width).doubleValue() > 200 && ((Number) width).doubleValue() <= 640);
        assertThat(browser.run("return getComputedStyle(document.querySelector('.section > summary')).breakAfter"))
                .isEqualTo("avoid");
    }
}
