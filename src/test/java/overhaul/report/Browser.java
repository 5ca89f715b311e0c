package overhaul.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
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
        driver.get(report.toUri().toString());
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
