package overhaul.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import overhaul.testing.Tools;

/** Headless Chromium, found on the PATH. */
final class Browser implements AutoCloseable {
    private final ChromeDriver driver;

    Browser() {
        File browser = Tools.require("chromium", "chromium-browser", "google-chrome");
        File service = Tools.require("chromedriver");
        ChromeOptions options = new ChromeOptions()
                .setBinary(browser)
                .addArguments(
                        "--headless", "--disable-gpu", "--disable-quic", "--disable-dev-shm-usage", "--no-first-run")
                .addArguments(
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--window-size=1200,900");
        // Chromium will not start as root with its sandbox on.
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        driver = new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(service).build(), options);
    }

    /** Opens a report, checks that every chart is drawn without an error or a download, and returns their titles. */
    List<String> open(Path report) {
        load(report);
        run("document.querySelectorAll('.section').forEach(section => section.open = true)");
        assertThat(find("figure")).isNotEmpty();
        assertThat(driver.executeScript("""
        return [...document.querySelectorAll('figure')]
          .filter(figure => figure.querySelectorAll('svg path').length <= 4 || figure.querySelectorAll('svg text').length <= 3)
          .map(figure => figure.querySelector('figcaption').textContent);""")).as("charts that are not drawn").isEqualTo(List.of());
        assertThat(errors()).isEmpty();
        assertThat(driver.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
        return find("figcaption").stream().map(WebElement::getText).toList();
    }

    /** Narrows the page to a phone's, and returns how far each legend reaches into its chart, in pixels. */
    List<Double> legendOverlapsOnAPhone() {
        List<?> overlaps = (List<?>) driver.executeScript("""
        document.querySelector('main').style.width = '340px';
        window.dispatchEvent(new Event('resize'));
        return [...document.querySelectorAll('.plot .chart, .policy .chart')].map(element => {
          const chart = echarts.getInstanceByDom(element);
          const view = chart.getViewOfComponentModel(chart.getModel().getComponent('legend')).group;
          const box = view.getBoundingRect();
          return view.y + box.y + box.height - chart.getModel().getComponent('grid').coordinateSystem.getRect().y;
        });""");
        return overlaps.stream().map(pixels -> ((Number) pixels).doubleValue()).toList();
    }

    /** Returns the pairs of texts on the policy map that run into each other at a page width. */
    List<?> collisionsOnTheMap(int width) {
        return (List<?>) driver.executeScript("""
        document.querySelector('main').style.width = `${arguments[0]}px`;
        window.dispatchEvent(new Event('resize'));
        const texts = [...document.querySelectorAll('.policy svg text')].map(text => [text.textContent, text.getBoundingClientRect()]);
        const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1
          && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;
        return texts.flatMap((a, i) => texts.slice(i + 1).filter(b => meet(a[1], b[1])).map(b => `${a[0]} | ${b[0]}`));
        """, width);
    }

    void load(Path report) {
        new Actions(driver).moveToLocation(0, 0).perform();
        driver.get(report.toUri().toString());
    }

    Object run(String script) {
        return driver.executeScript(script);
    }

    void hover(WebElement element) {
        driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
        new Actions(driver).moveToElement(element).moveByOffset(3, 3).perform();
    }

    /** Makes the screen so wide, or as it was for 0, and shows the page as a medium would. */
    void emulate(int width, String medium) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", width == 0 ? 0 : 800, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", medium));
    }

    void print() {
        driver.executeCdpCommand("Page.printToPDF", Map.of());
    }

    List<WebElement> find(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    long count(String selector) {
        return (Long) driver.executeScript("return document.querySelectorAll(arguments[0]).length", selector);
    }

    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
