package org.rosterbook.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.history.History;
import org.rosterbook.io.BadInputException;
import org.rosterbook.method.Method;
import org.rosterbook.method.Vacancy;
import org.rosterbook.site.theme.Theme;
import org.rosterbook.testing.Script;

class OverridesIT {
  private static final History HISTORY =
      new Script(Method.DEPARTMENT_ROSTER)
          .department("law", "Law", Map.of("ta", "சட்டம்"))
          .cycle(List.of(new Vacancy("Professor", "law", 4)))
          .history();

  @TempDir Path folder;

  @Test
  void settingsGiveTheNameLogoColourAndContact() {
    Built site =
        Built.of(
            HISTORY,
            Map.of(
                "site/settings.properties",
                String.join(
                    "\r\n",
                    "\uFEFFname=A & B",
                    "name.hi=क और ख",
                    "publisher=<i>Registrar",
                    "contact=office@example.edu",
                    "colour=#FFCC00",
                    "logo=Crest.svg"),
                "site/Crest.svg",
                "<svg/>"));
    Document page = site.page("hi/cycles/1.html");
    assertThat(page.select(".brand strong").text()).isEqualTo("क और ख");
    assertThat(page.select(".brand img").attr("src")).isEqualTo("../../assets/logo.svg");
    assertThat(page.select("footer dd").first().text()).isEqualTo("<i>Registrar");
    assertThat(page.select("footer dd a").attr("href")).isEqualTo("mailto:office@example.edu");
    assertThat(site.page("index.html").title()).isEqualTo("Reserved posts: A & B");
    assertThat(site.page("entries.html").select("tbody").text()).contains("Test University");
    assertThat(site.text("assets/logo.svg")).isEqualTo("<svg/>");
    assertThat(site.text("assets/style.css")).endsWith("--brand: #FFCC00; --on-brand: #000; }\n");
  }

  @Test
  void ownPagesAreLinkedCleanedAndFallBackToEnglish() {
    Built site =
        Built.of(
            HISTORY,
            Map.of(
                "site/pages/en/introduction.md",
                    "# Hello\n\nSee [more](about.md#who). <div class=\"answer\">All is well</div>",
                "site/pages/en/about.md",
                    "# About <us>\n\n"
                        + "## Who {#who}\n\n"
                        + "<script>alert(1)</script>\n\n"
                        + "[Law](departments/law.html) [Data](data/allocations.csv)"
                        + " [Mail](mailto:a@example.edu)",
                "site/pages/hi/index.md", "# सूची\n\nपाठ"));
    Document overview = site.page("hi/index.html");
    assertThat(overview.select(".prose[lang=en] a").attr("href")).isEqualTo("pages/about.html#who");
    assertThat(overview.select(".answer")).hasSize(1);
    assertThat(overview.select("footer a[href^=pages/]").eachText())
        .containsExactly("About <us>", "सूची");
    Document about = site.page("hi/pages/about.html");
    assertThat(about.select("main script")).isEmpty();
    assertThat(about.select(".prose").text()).contains("<script>alert(1)</script>");
    assertThat(about.select(".prose a").eachAttr("href"))
        .containsExactly(
            "../departments/law.html", "../../data/allocations.csv", "mailto:a@example.edu");
    assertThat(site.page("pages/index_.html").select(".prose[lang=hi]").text()).isEqualTo("पाठ");
  }

  @Test
  void aFurtherLanguageIsOnlyFiles() {
    Built site =
        Built.of(
            HISTORY,
            Map.of(
                "site/messages/ta/site.properties", "language.name=தமிழ்\npage.departments=துறைகள்",
                "site/pages/ta/checking.md", "# சரிபார்ப்பு\n\nஉரை"));
    assertThat(site.paths("ta/.*")).hasSameSizeAs(site.paths("hi/.*"));
    assertThat(site.page("hi/index.html").select(".languages a").eachText())
        .containsExactly("English", "தமிழ்");
    assertThat(site.page("ta/departments.html").select("h1, tbody a, thead th:eq(0)").eachText())
        .containsExactly("துறைகள்", "Department", "சட்டம்");
    assertThat(site.page("ta/checking.html").select("h1").text()).isEqualTo("சரிபார்ப்பு");
  }

  @Test
  void oneTemplateOrMessageCanBeReplaced() {
    Built site =
        Built.of(
            HISTORY,
            Map.of(
                "templates/pages/cycle.html",
                    "<h1 th:text=\"|Ours: #{cycle.title(${page.cycle.id})}|\"></h1>",
                "site/messages/en/site.properties", "cycle.title=Round {0}",
                "site/assets/extra.css", "h1 { color: red }"));
    assertThat(site.page("cycles/1.html").select("main").text()).isEqualTo("Ours: Round C1");
    assertThat(site.page("cycles/1.html").title()).isEqualTo("Ours: Round C1 – Test University");
    assertThat(site.page("cycles.html").select("h1").text()).isEqualTo("Cycles");
    assertThat(site.text("assets/extra.css")).isEqualTo("h1 { color: red }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          site/settings.properties         ¦ colour=red; } body { x: y                    ¦ colour: expected six hex digits
          site/settings.properties         ¦ color=#123456                                ¦ found the key "color"
          site/settings.properties         ¦ logo=../history.json                         ¦ logo: expected the name of a PNG
          site/settings.properties         ¦ name=\\u12                                   ¦ expected four hex digits
          site/pages/en/a.md               ¦ No title                                     ¦ expected a first line
          site/pages/en/introduction.md    ¦ [x](nowhere.html)                            ¦ found "nowhere.html"
          site/pages/en/introduction.md    ¦ [x](methods.md#nothing)                      ¦ found "methods.md#nothing"
          site/pages/en/introduction.md    ¦ [x](javascript:alert(1))                     ¦ found "javascript:alert(1)"
          site/pages/en/introduction.md    ¦ [x](//example.edu/a)                         ¦ found "//example.edu/a"
          site/pages/en/introduction.md    ¦ ![x](https://example.edu/a.png)              ¦ found the image
          site/pages/ta/introduction.md    ¦ Text                                         ¦ expected one of the languages [en, hi]
          templates/pages/cycles.html      ¦ <p th:text="${page.nothing}"></p>            ¦ line 1: expected one of the fields [
          templates/pages/cycles.html      ¦ <p th:text="#{no.such.key}"></p>             ¦ found "no.such.key"
          templates/pages/cycles.html      ¦ <p th:insert="~{missing}"></p>               ¦ templates/missing.html: no such file
          templates/pages/cycles.html      ¦ <tr rb:cell="sum=${1}"></tr>                 ¦ line 1: expected rb:cells or rb:each, found rb:cell
          templates/pages/cycles.html      ¦ <tr rb:cells="sum=${1}" th:text="1"></tr>    ¦ line 1: expected only one of rb:cells, th:text
          templates/pages/cycles.html      ¦ <h1>Cycles<p>Text</p>                        ¦ expected </h1> to close each <h1>
          templates/pages/cycles.html      ¦ <nav class="contents"/><h2>A</h2>            ¦ expected </nav> to close each <nav>
          templates/layout.html            ¦ <main></main>                                ¦ expected an element with th:utext="${content}"
          """)
  void aBadOverrideIsRefusedWithItsPlaceAndCause(String key, String content, String cause) {
    assertThatThrownBy(() -> Built.of(HISTORY, Map.of(key, content)))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(key)
        .hasMessageContaining(cause);
  }

  @Test
  void imagesAndFontsArePublishedToTheByte() throws IOException {
    byte[] binary = {(byte) 0x89, 0, 13, 10, (byte) 0xFF};
    List<String> paths = List.of("assets/Campus_1.jpg", "assets/fonts/body.woff2");
    for (String path : paths) {
      Files.createDirectories(folder.resolve("site/" + path).getParent());
      Files.write(folder.resolve("site/" + path), binary);
    }
    Built site = Built.of(HISTORY, Theme.beside(folder), null);
    assertThat(paths).allSatisfy(path -> assertThat(site.files().get(path)).isEqualTo(binary));
    assertThat(site.text("index.html")).contains("font-src 'self'");
  }

  @Test
  void aTemplateThatIncludesItselfIsRefused() {
    assertThatThrownBy(
            () ->
                Built.of(
                    HISTORY,
                    Map.of("templates/pages/cycle.html", "<p th:insert=\"~{pages/cycle}\"></p>")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("recursive template inclusion");
  }

  @Test
  void twoFilesWithOnePathAreRefused() {
    assertThatThrownBy(
            () ->
                Built.of(
                    HISTORY,
                    Map.of(
                        "site/messages/pt-BR/site.properties",
                        "",
                        "site/messages/pt-br/site.properties",
                        "")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("two of the site's files");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "example.edu",
        "ftp://example.edu/",
        "https://example.edu/?a=b",
        "https://example.edu/a b"
      })
  void aBadBaseAddressIsRefused(String address) {
    assertThatThrownBy(() -> Built.of(HISTORY, Theme.of(new TreeMap<>()), address))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("base address: expected");
  }

  @Test
  void onlyTheKindsOfFileThatASiteUsesAreRead() throws IOException {
    assertThat(Theme.beside(folder).overrides()).isEmpty();
    List<String> used =
        List.of(
            "site/logo.png",
            "site/pages/en/about.md",
            "site/settings.properties",
            "templates/cycle.html");
    for (String name :
        Stream.concat(
                used.stream(),
                Stream.of(
                    "site/registrar.secret",
                    "site/.env",
                    "site/pages/en/.draft.md",
                    "site/notes.txt",
                    "private/en/a.md"))
            .toList()) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), name);
    }
    Files.createSymbolicLink(
        folder.resolve("site/pages/en/leak.md"), folder.resolve("site/registrar.secret"));
    Files.createSymbolicLink(folder.resolve("site/pages/hi"), folder.resolve("private/en"));
    assertThat(Theme.beside(folder).overrides().keySet()).containsExactlyElementsOf(used);
    Files.write(folder.resolve("site/logo.png"), new byte[(1 << 20) + 1]);
    assertThatThrownBy(() -> Theme.beside(folder))
        .hasMessageContaining("logo.png: expected at most 1048576 bytes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "site/pages/en/About Us.md",
        "site/../history.json",
        "site/a.secret",
        "/etc/a.html"
      })
  void aFileThatNoSiteUsesIsRefused(String key) {
    assertThatThrownBy(() -> Theme.of(new TreeMap<>(Map.of(key, new byte[0]))))
        .hasMessageContaining("expected a file that a site uses");
  }

  @Test
  void onlySettingsTheLogoAndOwnPagesLeaveThePresentationAlone() {
    assertThat(
            List.of(
                "site/settings.properties",
                "site/logo.png",
                "site/pages/hi/introduction.md",
                "site/assets/fonts/body.woff2",
                "site/pages/en/about.md"))
        .noneMatch(Theme::changesPresentation);
    assertThat(
            List.of(
                "templates/cycle.html",
                "site/assets/site.js",
                "site/assets/style.css",
                "site/verifier/a.js",
                "site/messages/ta/site.properties",
                "site/pages/en/methods.md",
                "site/pages/ta/checking.md",
                "anything/else"))
        .allMatch(Theme::changesPresentation);
  }
}
