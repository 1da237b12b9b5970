package org.rosterbook.site;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.theme.Html;

class ArticleTest {
  private static final String TOP =
      "<h1 class=\"x\">A &amp; <i>B</i></h1>\n<p class=\"wide lead\">\n  One.\n  Two.\n</p>";

  @Test
  void theTemplateGivesTheTitleTheDescriptionAndTheContents() {
    String sections =
        "<h2 id=\"a\" class=\"unlisted\">A</h2><h2>B</h2><h2 id=\"c\">C &lt;</h2><h2>D</h2>";
    Article article =
        Article.of(
            "page",
            Html.of(TOP + "<nav class=\"contents\"></nav>" + sections),
            links -> links.stream().map(link -> link.text() + link.href()).collect(joining(" ")));
    assertThat(article.title()).isEqualTo("A & B");
    assertThat(article.description()).isEqualTo("One. Two.");
    assertThat(article.html())
        .hasToString(
            TOP
                + "B#part-1 C <#c D#part-3"
                + sections
                    .replace("<h2>B", "<h2 id=\"part-1\">B")
                    .replace("<h2>D", "<h2 id=\"part-3\">D"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<h1>A</h1><p class='lead'>B</p>",
        "<H1 title='x > y'>A</H1 ><P CLASS = lead>B<p>Other",
        "<!-- <h1>Old</h1> --><h1>A</h1><p class='not-lead'>Other</p><p\nclass=\"lead\">B</p>",
        "<script>'<h1>Old</h1>'</script><h2>A</h2><div class=lead>B</div>",
        "<h2>Other</h2><h1>A</h1><div class=answer><p class=lead>B</p><p>Other</p></div>"
      })
  void anyValidSpellingGivesTheTitleAndTheDescription(String page) {
    Article article = Article.of("page", Html.of(page), links -> "");
    assertThat(List.of(article.title(), article.description(), article.html().toString()))
        .containsExactly("A", "B", page);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          <nav class='contents'> </nav>                  ¦ <nav class="contents" aria-label="Contents"> #a#part-2#part-3</nav>
          <NAV aria-label=Here class=contents></NAV>     ¦ <nav class="contents" aria-label="Here">#a#part-2#part-3</nav>
          <nav class="wide contents"><h2>In</h2></nav>   ¦ <nav class="contents wide" aria-label="Contents"><h2>In</h2>#a#part-2#part-3</nav>
          <nav class="contents"><a href="#a">A</a></nav> ¦ <nav class="contents"><a href="#a">A</a></nav>
          """)
  void theContentsKeepWhatTheTemplateGaveThem(String slot, String filled) {
    String sections = "<h2 id='a'>A</h2><H2 title='unlisted'>B</H2><h2 data-id=\"c\">C</h2>";
    Article article =
        Article.of(
            "page",
            Html.of("<h1>हिंदी 𝔸</h1>\r\n" + slot + sections),
            links ->
                links.stream()
                    .map(Link::href)
                    .collect(
                        joining("", "<nav class=\"contents\" aria-label=\"Contents\">", "</nav>")));
    assertThat(article.html().toString())
        .startsWith("<h1>हिंदी 𝔸</h1>\r\n" + filled + "<h2 id='a'>");
  }

  @Test
  void twoSectionsAreNotWorthListing() {
    String sections = "<h2 id=\"a\">A</h2><h2 id=\"b\">B</h2>";
    assertThat(
            Article.of(
                    "page", Html.of("<nav class=\"contents\"></nav>" + sections), links -> "list")
                .html())
        .hasToString(sections);
  }

  @Test
  void theFirstReleasesTemplatesGetAllOfAPageWhoseShapeTheyDoNotKnow() {
    LegacyPage page =
        LegacyPage.of(Article.of("page", Html.of(TOP + "<aside>New</aside>"), links -> ""));
    assertThat(List.of(page.blocks(), page.printed(), page.about()))
        .allSatisfy(
            blocks -> assertThat(blocks.get(0).value().strip()).isEqualTo("<aside>New</aside>"));
  }
}
