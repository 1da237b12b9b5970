package org.rosterbook.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.rosterbook.audit.Cycle;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.testing.Chromium;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.LocalServer;
import org.rosterbook.testing.Script;

class SiteBrowserIT {
  private static final String WATCH_POLICY =
      "window.violations = []; addEventListener('securitypolicyviolation', e =>"
          + " violations.push(e.violatedDirective + ' ' + e.blockedURI));";
  private static final String FAULTS =
      """
      const root = document.documentElement;
      const wide = root.scrollWidth > root.clientWidth;
      const styled = getComputedStyle(document.body).marginTop === '0px';
      return [...violations, ...(wide ? ['scrolls sideways'] : []), ...(styled ? [] : ['no style'])];
      """;
  private static final String AXE =
      """
      const [options, done] = arguments;
      axe.run(options).then(
          result => done(result.violations.map(v => v.id + ' ' + v.nodes[0].html)),
          failure => done([String(failure)]));
      """;
  private static final Map<String, Object> WCAG_22_AA =
      Map.of(
          "runOnly",
          List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"),
          "resultTypes",
          List.of("violations"),
          "preload",
          false);

  @TempDir static Path folder;
  private static ChromeDriver browser;
  private static LocalServer server;
  private static String axe;

  @BeforeAll
  static void start() throws IOException {
    browser = Chromium.start();
    browser.executeCdpCommand(
        "Page.addScriptToEvaluateOnNewDocument", Map.of("source", WATCH_POLICY));
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
    browser.executeCdpCommand("Emulation.setScrollbarsHidden", Map.of("hidden", true));
    Built.eventful().writeTo(folder.resolve("eventful"));
    Built.staffed().writeTo(folder.resolve("staffed"));
    Built.mended().writeTo(folder.resolve("mended"));
    Built.staffingAlone().writeTo(folder.resolve("alone"));
    Built.under(Method.AS_PUBLISHED).writeTo(folder.resolve("published"));
    Script wide =
        new Script(
            "W".repeat(200),
            Rules.of(Method.UNIVERSITY_ROSTER, Histories.REAL_SHARES.get(2), "Open", null));
    wide.department("long", "M".repeat(200), Map.of())
        .cycle(
            List.of(new Vacancy("N".repeat(200), "long", 30), new Vacancy("Professor", "law", 3)));
    Built.of(
            wide.history(),
            Map.of(
                "site/settings.properties",
                    "colour=#ffcc00\nlogo=crest.svg\ncontact=registrar@example.edu",
                "site/crest.svg",
                    "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 2 2'><circle cx='1'"
                        + " cy='1' r='1'/></svg>",
                "site/pages/en/about.md", "# About\n\nSee the [checks](checks.html).",
                "site/pages/en/introduction.md", "# Welcome\n\nText."))
        .writeTo(folder.resolve("wide"));
    server = LocalServer.of(folder);
    try (InputStream in = SiteBrowserIT.class.getResourceAsStream("/axe.min.js")) {
      axe = new String(in.readAllBytes(), UTF_8);
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
    if (server != null) {
      server.close();
    }
  }

  static Stream<String> everyKindOfPage() {
    return Stream.of(
            Built.eventful().paths("[a-z]+\\.html").stream().map(path -> "eventful/" + path),
            Stream.of(
                    "cycles/1",
                    "cycles/2",
                    "cycles/4",
                    "draws/3",
                    "draws/4",
                    "departments/con_",
                    "categories/obc",
                    "rosters/3")
                .map(name -> "eventful/" + name + ".html"),
            Stream.of(
                "staffed/index.html",
                "staffed/staffing.html",
                "staffed/categories/sc.html",
                "staffed/cycles/1.html",
                "staffed/registers/1.html",
                "mended/cycles.html",
                "mended/cycles/2.html",
                "mended/cycles/3.html",
                "mended/draws/1.html",
                "alone/index.html",
                "alone/categories.html",
                "published/cycles/1.html",
                "wide/index.html",
                "wide/cycles/1.html",
                "wide/deviations.html",
                "wide/departments/long.html",
                "wide/rosters/1.html",
                "wide/registers/1.html",
                "wide/pages/about.html"))
        .flatMap(paths -> paths);
  }

  @ParameterizedTest
  @MethodSource("everyKindOfPage")
  void isAccessibleAndFitsAPhoneFromAFileAndUnderASubPath(String english) {
    String hindi = english.replaceFirst("/", "/hi/");
    for (String address : List.of(server.address() + english, file(hindi))) {
      browser.get(address);
      assertThat(faults()).as(address).isEmpty();
    }
    // A language changes only the words and a scheme only the colours, so two runs cover all four.
    audit(file(english), "light");
    audit(server.address() + hindi, "dark");
  }

  @ParameterizedTest
  @ValueSource(strings = {"published/categories.html", "alone/staffing.html"})
  void noDigitOfAnAnswerIsCutOffBesideAScrollBar(String page) {
    browser.get(file(page));
    Object hidden =
        browser.executeScript(
            """
            document.documentElement.style.paddingRight = '15px';
            const frame = document.querySelector('.grid .scroll');
            return frame.scrollWidth - frame.clientWidth;
            """);
    assertThat(hidden).isEqualTo(0L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"staffed", "alone", "published", "mended", "staffed/hi", "published/hi"})
  void theAnswerAndItsFiguresFitAPhonesFirstScreen(String site) {
    browser.get(file(site + "/index.html"));
    Object fits =
        browser.executeScript(
            "return document.querySelector('.answer + p').getBoundingClientRect().bottom <="
                + " innerHeight");
    assertThat(fits).isEqualTo(true);
  }

  @Test
  void theChecksAboveCanFail() {
    browser.get(file("eventful/index.html"));
    browser.executeAsyncScript(
        """
        const text = document.querySelector('.answer');
        text.style.color = '#777';
        text.style.background = '#888';
        document.querySelector('footer').style.width = '500px';
        addEventListener('securitypolicyviolation', () => arguments[0]());
        text.setAttribute('onclick', 'void 0');
        text.click();
        """);
    assertThat(faults()).contains("scrolls sideways", "script-src-attr inline");
    assertThat(axe()).anyMatch(violation -> violation.startsWith("color-contrast"));
  }

  @Test
  void findsADepartmentAsYouType() {
    emulate("screen", "light");
    browser.get(file("published/departments.html"));
    WebElement box = browser.findElement(By.id("finder"));
    box.sendKeys("MENT-1");
    assertThat(visible("tbody th"))
        .containsExactly("department-1", "department-10", "department-11", "department-12");
    box.sendKeys("2");
    assertThat(visible("tbody th")).containsExactly("department-12");
    assertThat(visible("[role=status]")).containsExactly("Departments found: 1");
    box.sendKeys("\b".repeat(7));
    assertThat(visible("tbody th")).hasSize(12);
  }

  @Test
  void sortsATableByItsFiguresAndKeepsTheTotalsLast() {
    emulate("screen", "light");
    browser.get(server.address() + "published/departments.html");
    List<Integer> before = numbers("tbody td:nth-child(4)");
    WebElement button = browser.findElement(By.cssSelector("thead th:nth-child(4) button"));
    button.click();
    assertThat(numbers("tbody td:nth-child(4)"))
        .isSortedAccordingTo(Comparator.reverseOrder())
        .isNotEqualTo(before)
        .containsExactlyInAnyOrderElementsOf(before);
    button.click();
    assertThat(numbers("tbody td:nth-child(4)")).isSorted();
    assertThat(browser.findElement(By.cssSelector("[aria-sort]")).getDomAttribute("aria-sort"))
        .isEqualTo("ascending");
    browser.get(server.address() + "published/cycles/1.html");
    browser.findElement(By.cssSelector("thead th:nth-child(2) button")).click();
    assertThat(
            browser.executeScript(
                "return [...document.querySelector('table').rows].at(-1).cells[0].textContent"))
        .isEqualTo("All departments");
  }

  @Test
  void theLanguageSwitchKeepsThePlace() {
    emulate("screen", "light");
    browser.get(server.address() + "eventful/draws/3.html#redo");
    browser.findElement(By.cssSelector(".languages a")).click();
    assertThat(browser.getCurrentUrl())
        .isEqualTo(server.address() + "eventful/hi/draws/3.html#redo");
  }

  @Test
  void aCyclePrintsAsItsWholeAdvertisementWithTheNoticesDigest() {
    emulate("screen", "light");
    browser.get(file("published/cycles/1.html"));
    browser.findElement(By.id("finder")).sendKeys("no such department");
    emulate("print", "light");
    Cycle cycle = Built.under(Method.AS_PUBLISHED).report().cycles().get(0);
    assertThat(visible("table")).hasSameSizeAs(cycle.offers());
    assertThat(visible("tbody tr"))
        .hasSize(cycle.offers().stream().mapToInt(offer -> offer.lines().size()).sum());
    assertThat(visible("dd")).contains(cycle.notice().digest());
    assertThat(visible("nav, input")).isEmpty();
    assertThat(visible(".banner strong")).contains("Demonstration");
  }

  @Test
  void staffingPrintsAsAWholeReportWithTheHistorysDigest() {
    emulate("print", "light");
    browser.get(file("staffed/staffing.html"));
    assertThat(visible("tbody tr"))
        .hasSameSizeAs(Built.staffed().page("staffing.html").select("tbody tr"));
    assertThat(visible("dd")).contains(Built.staffed().report().history().digest());
    assertThat(visible("nav, .download")).isEmpty();
  }

  private static void audit(String address, String scheme) {
    emulate("screen", scheme);
    browser.get(address);
    assertThat(faults()).as(address).isEmpty();
    assertThat(axe()).as("%s, %s", address, scheme).isEmpty();
  }

  private static String file(String path) {
    return folder.resolve(path).toUri().toString();
  }

  private static void emulate(String media, String scheme) {
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of(
            "media",
            media,
            "features",
            List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
  }

  private static List<String> faults() {
    return strings(browser.executeScript(FAULTS));
  }

  private static List<String> axe() {
    browser.executeCdpCommand("Runtime.evaluate", Map.of("expression", axe + "\n;0"));
    return strings(browser.executeAsyncScript(AXE, WCAG_22_AA));
  }

  private static List<String> visible(String selector) {
    return strings(
        browser.executeScript(
            "return [...document.querySelectorAll(arguments[0])].filter(e =>"
                + " e.checkVisibility()).map(e => e.textContent.trim())",
            selector));
  }

  private static List<Integer> numbers(String selector) {
    return visible(selector).stream().map(Integer::valueOf).toList();
  }

  private static List<String> strings(Object list) {
    return ((List<?>) list).stream().map(String::valueOf).toList();
  }
}
