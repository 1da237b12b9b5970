package org.rosterbook.testing;

import java.io.File;
import java.util.Optional;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium for browser tests, which are skipped without it. */
public final class Chromium {
  private Chromium() {}

  public static ChromeDriver start() {
    Optional<File> browser = Tools.onPath("chromium").or(() -> Tools.onPath("chromium-browser"));
    Optional<File> driver = Tools.onPath("chromedriver");
    if (browser.isEmpty() || driver.isEmpty()) {
      throw Tools.missing("chromium or chromedriver");
    }
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(browser.get())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(), options);
  }
}
