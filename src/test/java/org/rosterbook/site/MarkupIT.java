package org.rosterbook.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.site.theme.Theme;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.Script;
import org.w3c.dom.NodeList;

class MarkupIT {

  @ParameterizedTest
  @MethodSource("org.rosterbook.site.Built#all")
  void noLinkOrAnchorDanglesAndEveryPageCanBeReached(Built site) {
    site.assertLinksHold();
  }

  @Test
  void theLanguageSwitchLeadsToTheSamePageWithTheSameAnchors() {
    Built site = Built.eventful();
    for (String path : site.paths("(?!hi/).*\\.html")) {
      Document english = site.page(path);
      Document hindi = site.page("hi/" + path);
      assertThat(URI.create(path).resolve(english.selectFirst(".languages a").attr("href")))
          .hasPath("hi/" + path);
      assertThat(URI.create("hi/" + path).resolve(hindi.selectFirst(".languages a").attr("href")))
          .hasPath(path);
      assertThat(hindi.select("[id]").eachAttr("id"))
          .isEqualTo(english.select("[id]").eachAttr("id"));
      assertThat(hindi.selectFirst("html").attr("lang")).isEqualTo("hi");
      assertThat(hindi.select("footer").text()).contains("भाषा मॉडल का अनुवाद");
    }
  }

  @Test
  void oddTextStaysTextOnEveryPage() {
    Built site = Built.eventful();
    for (String path : site.pages()) {
      Document page = site.page(path);
      assertThat(page.select(".brand strong").text()).isEqualTo("University " + Histories.ODD);
      assertThat(page.title()).contains(Histories.ODD);
      assertThat(page.select("b:not(.panels > div > b)")).as(path).isEmpty();
      // Wherever the text begins, the whole of it follows, unless a chart has cut it short.
      page.select("svg text").remove();
      String text = page.text() + page.select("[aria-label]").eachAttr("aria-label");
      assertThat(text.replace(Histories.ODD, "")).as(path).doesNotContain("Dean's");
    }
    assertThat(site.page("departments/con_.html").select("h1").text()).isEqualTo(Histories.ODD);
    assertThat(site.page("deviations.html").select("svg text").eachText())
        .contains(Histories.ODD.substring(0, 17).stripTrailing() + "…");
  }

  @Test
  void theFeedAndTheSitemapAreXmlThatLeadsToRealPages() throws Exception {
    Built site = Built.eventful();
    assertThat(texts(site, "sitemap.xml", "loc"))
        .containsExactlyInAnyOrderElementsOf(
            site.pages().stream().map(path -> Built.BASE + path).toList());
    assertThat(texts(site, "feed.xml", "title").get(0))
        .isEqualTo("Demonstration: Reserved posts: University " + Histories.ODD);
    assertThat(texts(site, "hi/feed.xml", "id"))
        .hasSize(site.report().history().entries().size())
        .doesNotHaveDuplicates();
    assertThat(texts(site, "feed.xml", "summary").get(0))
        .contains(site.report().history().digest());
    assertThat(Jsoup.parse(site.text("hi/feed.xml")).select("link").eachAttr("href"))
        .allMatch(address -> site.files().containsKey(address.replace(Built.BASE, "")));
    assertThat(site.page("hi/cycles/1.html").select("meta[property=og:url]").attr("content"))
        .isEqualTo(Built.BASE + "hi/cycles/1.html");
  }

  @Test
  void withNoBaseAddressThereIsNoFeedOrPreview() {
    Built site =
        Built.of(new Script(Method.DEPARTMENT_ROSTER).history(), Theme.of(new TreeMap<>()), null);
    assertThat(site.paths(".*\\.xml")).isEmpty();
    assertThat(site.text("index.html") + site.text("downloads.html"))
        .doesNotContain("og:", "feed.xml", "canonical");
  }

  @Test
  void oddIdsGetPagesOfTheirOwn() {
    Script script =
        new Script(
            "U",
            Rules.of(Method.DEPARTMENT_ROSTER, Shares.parse("UR=50%,sc=25%,CON=25%"), "UR", null));
    List<Vacancy> vacancies =
        Stream.of("index", "con", "lpt1").map(id -> new Vacancy("../x", id, 2)).toList();
    script
        .cycle(vacancies)
        .append(
            new NewRules(
                Script.DATE,
                "Case",
                null,
                Rules.of(
                    Method.DEPARTMENT_ROSTER,
                    Shares.parse("UR=25%,SC=25%,sc_=25%,con_=25%"),
                    "UR",
                    null),
                /* correction= */ false))
        .cycle(vacancies)
        .append(
            new Advertisement(
                "C2",
                Script.DATE,
                "Advt.",
                List.of(),
                List.of(new Posts("Other", "con", "Unknown", 1))));
    Built site = Built.of(script.history());
    assertThat(site.paths("departments/.*"))
        .containsExactly(
            "departments/con_.html", "departments/index_.html", "departments/lpt1_.html");
    assertThat(
            site.paths("categories/.*").stream().map(path -> site.page(path).select("h1").text()))
        .containsExactlyInAnyOrder(
            "Unreserved (UR)", "sc", "CON", "Scheduled Castes (SC)", "sc_", "con_");
    assertThat(site.files().keySet()).allMatch(path -> path.matches("[a-z0-9_/-]+\\.[a-z]+"));
    site.assertLinksHold();
  }

  @Test
  void theBytesDoNotDependOnTheLocaleOrTheTimeZone() {
    Map<String, byte[]> usual = Built.eventful().files();
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("mr-IN"));
      TimeZone.setDefault(TimeZone.getTimeZone("America/Adak"));
      Map<String, byte[]> again = Built.of(Histories.eventful()).files();
      assertThat(again.keySet())
          .isEqualTo(usual.keySet())
          .allMatch(path -> Arrays.equals(again.get(path), usual.get(path)));
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  private static List<String> texts(Built site, String path, String element) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(site.files().get(path)))
            .getElementsByTagName(element);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(index -> nodes.item(index).getTextContent())
        .toList();
  }
}
