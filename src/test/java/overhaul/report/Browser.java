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
        for (WebElement figure : find("figure")) {
            assertThat(figure.findElements(By.cssSelector("svg path")))
                    .as(figure.getText())
                    .hasSizeGreaterThan(4);
            assertThat(figure.findElements(By.cssSelector("svg text")))
                    .as(figure.getText())
                    .hasSizeGreaterThan(3);
        }
        assertThat(errors()).isEmpty();
        assertThat(driver.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
        return find("figcaption").stream().map(WebElement::getText).toList();
    }

    List<WebElement> find(String selector) {
        return driver.findElements(By.cssSelector(selector));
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
