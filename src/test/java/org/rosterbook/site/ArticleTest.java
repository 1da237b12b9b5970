package org.rosterbook.site;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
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

  @Test
  void twoSectionsAreNotWorthListing() {
    String sections = "<h2 id=\"a\">A</h2><h2 id=\"b\">B</h2>";
    assertThat(
            Article.of(Html.of("<nav class=\"contents\"></nav>" + sections), links -> "list")
                .html())
        .hasToString(sections);
  }

  @Test
  void theFirstReleasesTemplatesGetAllOfAPageWhoseShapeTheyDoNotKnow() {
    LegacyPage page = LegacyPage.of(Article.of(Html.of(TOP + "<aside>New</aside>"), links -> ""));
    assertThat(List.of(page.blocks(), page.printed(), page.about()))
        .allSatisfy(
            blocks -> assertThat(blocks.get(0).value().strip()).isEqualTo("<aside>New</aside>"));
  }
}
