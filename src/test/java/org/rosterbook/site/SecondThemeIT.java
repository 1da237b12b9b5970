package org.rosterbook.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.site.theme.Theme;
import org.rosterbook.testing.SecondRelease;

/** An institution's copies of release 1.1.0's files still build, and still show the whole page. */
class SecondThemeIT {
  private static String oldTemplates;

  @BeforeAll
  static void readTheOldTemplates() throws IOException {
    oldTemplates =
        SecondRelease.theme().tailMap("templates/").values().stream()
            .map(content -> new String(content, UTF_8))
            .collect(joining());
  }

  /** Old pages meet new fragments, old fragments meet new pages, and both meet old messages. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        ".*",
        "site/.*",
        "site/pages/.*/glossary.md",
        "site/pages/.*/methods.md",
        "templates/[^/]*",
        "templates/pages/.*",
        "templates/fragments/.*",
        "templates/fragments/cells.html",
        "templates/fragments/(charts|notes|findings).html",
        "templates/fragments/(tables|staffing|headline).html"
      })
  void theseFilesGiveWholePages(String keys) throws IOException {
    SortedMap<String, byte[]> files = SecondRelease.theme();
    files.keySet().removeIf(key -> !key.matches(keys));
    assertThat(files).isNotEmpty();
    for (Built usual : List.of(Built.eventful(), Built.staffed())) {
      Built site = Built.of(usual.report().history(), Theme.of(files), Built.BASE);
      assertThat(site.files().keySet()).isEqualTo(usual.files().keySet());
      site.paths("(?!hi/|verifier).*\\.html")
          .forEach(path -> assertWhole(path, site.page(path), usual.page(path)));
    }
  }

  /** The page has its opening, its contents, and each kind of table that the release knew. */
  private static void assertWhole(String path, Document page, Document usual) {
    assertThat(page.select("main h1").eachText()).as(path).hasSize(1);
    assertThat(page.select("meta[name=description]").attr("content"))
        .as(path)
        .endsWith(page.expectFirst(".lead, .answer").text());
    assertThat(page.select("nav.contents")).as(path).allMatch(Element::hasText);
    assertThat(page.select("main p:not([role=status]), main h2, main th[scope=row]"))
        .as(path)
        .filteredOn(each -> !each.hasText())
        .isEmpty();
    for (String table : usual.select("[data-table]").eachAttr("data-table")) {
      if (oldTemplates.contains("data-table=\"" + table + '"')) {
        assertThat(page.select("[data-table=" + table + "] tbody tr"))
            .as("%s in %s", table, path)
            .hasSameSizeAs(usual.select("[data-table=" + table + "] tbody tr"));
      }
    }
  }
}
