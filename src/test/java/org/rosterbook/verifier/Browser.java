package org.rosterbook.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.results.Results;
import com.deque.html.axecore.results.Rule;
import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.support.ui.WebDriverWait;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.History;
import org.rosterbook.site.Press;
import org.rosterbook.site.SiteBuilder;
import org.rosterbook.site.theme.Theme;
import org.rosterbook.testing.Chromium;

/** The verifier's page in Chromium. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  final ChromeDriver driver = Chromium.start();

  Browser() {
    driver.manage().timeouts().scriptTimeout(PATIENCE);
  }

  /** Writes the verifier's pages, and nothing else of the site, and gives the English one. */
  static Path publish(History history, Path folder) {
    return publish(history, Theme.builtIn(), folder);
  }

  static Path publish(History history, Theme theme, Path folder) {
    return publish(Ledger.replay(history).report(), theme, folder);
  }

  static Path publish(Report report, Theme theme, Path folder) {
    SiteBuilder.render(
        report,
        Press.of(theme),
        null,
        (path, content) -> {
          if (Set.of("verifier.html", "hi/verifier.html").contains(path)) {
            write(folder.resolve(path), content);
          }
        });
    return folder.resolve("verifier.html");
  }

  static Path write(Path file, byte[] content) {
    try {
      Files.createDirectories(file.getParent());
      return Files.write(file, content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void open(Path page) {
    open(page.toUri().toString());
  }

  void open(String address) {
    driver.get(address);
    awaitVerdict();
  }

  /** Opens the page in a browser that a script has changed first. */
  void openAfter(String script, Path page) {
    Map<String, Object> added =
        driver.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", script));
    try {
      open(page);
    } finally {
      driver.executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", added);
    }
  }

  void choose(Path file) {
    driver.findElement(By.id("file")).sendKeys(file.toString());
    awaitVerdictOn(file.getFileName().toString());
  }

  void awaitVerdictOn(String file) {
    patiently().until(page -> text("#subject").contains(file));
    awaitVerdict();
  }

  String text(String selector) {
    return driver.findElement(By.cssSelector(selector)).getText();
  }

  /** The state of each step that the reader can see. */
  Map<String, String> steps() {
    Map<String, String> states = new LinkedHashMap<>();
    driver.findElements(By.cssSelector(".steps strong")).stream()
        .filter(badge -> badge.isDisplayed())
        .forEach(badge -> states.put(badge.getDomAttribute("data-step"), badge.getText()));
    return states;
  }

  void assertAccessible() {
    for (String scheme : List.of("dark", "light")) {
      driver.executeCdpCommand(
          "Emulation.setEmulatedMedia",
          Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
      Results results =
          new AxeBuilder()
              .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"))
              .analyze(driver);
      assertThat(results.getPasses()).isNotEmpty();
      assertThat(results.getViolations()).as(scheme).extracting(Rule::getId).isEmpty();
    }
    String overflow = "const e = document.documentElement; return e.scrollWidth - e.clientWidth";
    assertThat(driver.executeScript(overflow)).isEqualTo(0L);
  }

  void await(String selector) {
    patiently().until(page -> page.findElement(By.cssSelector(selector)));
  }

  private void awaitVerdict() {
    patiently().until(page -> !page.findElement(By.id("progress")).isDisplayed());
  }

  private WebDriverWait patiently() {
    return new WebDriverWait(driver, PATIENCE, Duration.ofMillis(50));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
