package org.rosterbook.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.FluentWait;
import org.rosterbook.testing.Chromium;

/** A clerk in Chromium, who finds things by their words. Pictures go to target/desk. */
final class BrowsingClerk implements AutoCloseable {
  private static final Path PICTURES = Path.of("target", "desk");
  private static final String AXE =
      """
      const done = arguments[0];
      axe.run({runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'], resultTypes: ['violations'], preload: false}).then(
          result => done(result.violations.map(v => v.id + ' ' + v.nodes[0].html).join('\\n')),
          failure => done(String(failure)));
      """;

  final ChromeDriver driver = Chromium.start();
  private final Path downloads;
  private final String axe;
  private int screens;

  BrowsingClerk(Path downloads) throws IOException {
    this.downloads = downloads;
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 1280, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    try (InputStream in = getClass().getResourceAsStream("/axe.min.js")) {
      axe = new String(in.readAllBytes(), UTF_8);
    }
    Files.createDirectories(PICTURES);
  }

  /** The pages shown so far, apart from those that {@link #look} asks for. */
  int screens() {
    return screens;
  }

  BrowsingClerk open(OpenDesk open) {
    driver.get(open.desk.address());
    screens++;
    return this;
  }

  /** Clicks a link or a button, and waits for the next page. */
  BrowsingClerk click(String text) {
    return leaveBy(() -> named(text).click());
  }

  BrowsingClerk doubleClick(String text) {
    return leaveBy(() -> new Actions(driver).doubleClick(named(text)).perform());
  }

  BrowsingClerk back() {
    return leaveBy(() -> driver.navigate().back());
  }

  BrowsingClerk pressEnterIn(String label) {
    return leaveBy(() -> field(label).sendKeys(Keys.ENTER));
  }

  private BrowsingClerk leaveBy(Runnable action) {
    WebElement left = driver.findElement(By.tagName("html"));
    action.run();
    await(
        () ->
            !left.equals(driver.findElement(By.tagName("html")))
                && "complete".equals(driver.executeScript("return document.readyState")));
    screens++;
    return this;
  }

  /** Reads a page that opens in a tab of its own, and closes that tab. */
  String readBeside(String link) {
    String desk = driver.getWindowHandle();
    named(link).click();
    await(() -> driver.getWindowHandles().size() == 2);
    driver.getWindowHandles().stream()
        .filter(tab -> !tab.equals(desk))
        .forEach(driver.switchTo()::window);
    await(() -> !driver.findElements(By.tagName("footer")).isEmpty());
    String text = text("main");
    driver.close();
    driver.switchTo().window(desk);
    screens++;
    return text;
  }

  /** Clicks a link that gives a file, and moves the file out of the way of the next. */
  Path download(String link, String name) throws IOException {
    named(link).click();
    await(() -> Files.exists(downloads.resolve(name)));
    return Files.move(
        downloads.resolve(name), Files.createTempDirectory(downloads, "").resolve(name));
  }

  BrowsingClerk type(String label, String text) {
    WebElement field = field(label);
    field.clear();
    field.sendKeys(text);
    return this;
  }

  /** Tabs go into the field, as they do when rows are pasted. */
  BrowsingClerk paste(String label, String text) {
    field(label).click();
    driver.executeCdpCommand("Input.insertText", Map.of("text", text));
    return this;
  }

  BrowsingClerk attach(String label, Path file) {
    field(label).sendKeys(file.toString());
    return this;
  }

  BrowsingClerk choose(String label) {
    field(label).click();
    return this;
  }

  String value(String label) {
    return String.valueOf(field(label).getDomProperty("value"));
  }

  String text(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .collect(Collectors.joining(" "))
        .replaceAll("\\s+", " ");
  }

  /** Checks the page with axe and takes its picture, in English and then in Hindi. */
  BrowsingClerk look(String name) throws IOException {
    int before = screens;
    for (String language : List.of("en", "hi")) {
      assertThat(driver.findElement(By.tagName("html")).getDomAttribute("lang"))
          .isEqualTo(language);
      Files.write(PICTURES.resolve(name + "-" + language + ".png"), wholePage());
      driver.executeCdpCommand("Runtime.evaluate", Map.of("expression", axe + "\n;0"));
      assertThat(String.valueOf(driver.executeAsyncScript(AXE))).as(name).isEmpty();
      click(language.equals("en") ? "हिन्दी" : "English");
    }
    screens = before;
    return this;
  }

  private byte[] wholePage() {
    Object height = driver.executeScript("return document.documentElement.scrollHeight");
    Map<String, Object> clip = Map.of("x", 0, "y", 0, "width", 1280, "height", height, "scale", 1);
    Object data =
        driver
            .executeCdpCommand(
                "Page.captureScreenshot", Map.of("captureBeyondViewport", true, "clip", clip))
            .get("data");
    return Base64.getDecoder().decode(String.valueOf(data));
  }

  private WebElement named(String text) {
    return driver.findElement(By.xpath("(//a|//button)[normalize-space()='" + text + "']"));
  }

  /** The first field in view whose label starts so. */
  private WebElement field(String label) {
    String path =
        "//*[@aria-label='%1$s'][self::input or self::textarea] |"
            + " //*[@id=//label[starts-with(normalize-space(), '%1$s')]/@for]";
    return driver.findElements(By.xpath(path.formatted(label))).stream()
        .filter(WebElement::isDisplayed)
        .findFirst()
        .orElseThrow(() -> new AssertionError("no field " + label + " in: " + text("main")));
  }

  private static void await(Supplier<Boolean> condition) {
    new FluentWait<>(condition)
        .withTimeout(Duration.ofMinutes(2))
        .pollingEvery(Duration.ofMillis(50))
        .ignoring(WebDriverException.class)
        .until(Supplier::get);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
