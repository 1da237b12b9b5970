package org.rosterbook.site.theme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.audit.Tally;
import org.rosterbook.io.BadInputException;

/** What a designer can write in a template, and what a stranger cannot. It needs no report. */
class TemplatesTest {
  record Item(String name, int posts, String note) {}

  record Sample(
      String title,
      List<Item> items,
      List<Item> none,
      LocalDate date,
      Tally foreign,
      AtomicBoolean object) {}

  private static final Messages ENGLISH = Messages.all(Theme.builtIn()).get(0);
  private static final Sample PAGE =
      new Sample(
          "A & B",
          List.of(new Item("Law", 1, null), new Item("Urdu", 123_456, "new")),
          List.of(),
          LocalDate.of(2024, 3, 1),
          Tally.ZERO,
          new AtomicBoolean());

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          ${page.title}                                               ¦ A &amp; B
          ${page.title()}                                             ¦ A &amp; B
          ${page.items[1].name} + ${page.items.get(0).name()}         ¦ UrduLaw
          ${page.items[page.items.size() - 1].name}                   ¦ Urdu
          ${page.items.size} + ${#lists.size(page.none)}              ¦ 2
          ${page.none.isEmpty() and page.none.empty}                  ¦ true
          ${#lists.isEmpty(page.items)}                               ¦ false
          ${#lists.isEmpty(null) and #strings.isEmpty('')}            ¦ true
          ${page.items.size() > 1 && 1 >= 1 && 1 lt 2 && 2 <= 2}      ¦ true
          ${page.items.size()} > 2                                    ¦ false
          ${page.title == 'A & B' and page.title != 'it''s'}          ¦ true
          ${page.title} == 'A'                                        ¦ false
          ${1 + 2 * 3 - (4 - 2) - -1}                                 ¦ 6
          ${7 / 2} + ' ' + ${7 % 4} + ' ' + ${7 / 2.0}                ¦ 3 3 3.5
          ${page.items[0].posts} * 3 + 1                              ¦ 4
          ${'No. ' + page.items[0].posts}                             ¦ No. 1
          ${page.none.empty ? 'none' : 'some'}                        ¦ none
          ${page.items.empty} ? 'none' : 'some'                       ¦ some
          ${page.items[0].note ?: 'no note'}                          ¦ no note
          ${page.items[0].note} ?: ${page.items[1].note}              ¦ new
          ${page.items[0].note?.length() == null}                     ¦ true
          ${not page.none.empty or !true || false}                    ¦ false
          not ${page.items.empty} and (${false} or ${true})           ¦ true
          ${!page.none.empty and page.none[0].posts > 0}              ¦ false
          ${page.title.startsWith('A') and page.title.contains('&')}  ¦ true
          ${#strings.toUpperCase('title')}                            ¦ TITLE
          |${{page.items[1].posts}} on ${{page.date}}|                ¦ 1,23,456 on 1 March 2024
          `#{period(${page.title}, ${page.items[1].posts})}`          ¦ A &amp; B, period 1,23,456
          |#{posts(${1})}, #{posts(${page.items.size})}|              ¦ 1 post, 2 posts
          |@{/checks.html} @{~/data/a.csv} @{b.html(c=1)}|            ¦ ../checks.html ../../data/a.csv b.html?c=1
          """)
  void anEverydayExpressionWorks(String expression, String text) {
    assertThat(render("<th:block th:text=\"" + expression + "\"/>")).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          <i th:each="item, s : ${page.items}">[[${s.index}]][[${s.count}]][[${s.size}]]</i>      ¦ <i>012</i><i>122</i>
          <i th:each="item : ${page.items}" th:if="${itemStat.last and itemStat.even}">[[${itemStat.current.name}]]</i> ¦ <i>Urdu</i>
          <i th:each="item, s : ${page.items}" th:if="${s.first and s.odd}">[[${item.name}]]</i>  ¦ <i>Law</i>
          <i th:object="${page.items[0]}">[[*{name}]] [[*{posts() + 1}]] [[${page.title}]]</i>    ¦ <i>Law 2 A &amp; B</i>
          <i th:text="*{page.title}"></i>                                                         ¦ <i>A &amp; B</i>
          <i th:with="a=${page.items[0]}, b=${a.posts * 2}" th:text="${b}"></i>                   ¦ <i>2</i>
          <p th:switch="${page.items.size}"><i th:case="1">a</i><i th:case="2">b</i><i th:case="*">c</i></p> ¦ <p><i>b</i></p>
          [(${page.title})] [[${page.title}]]                                                     ¦ A & B A &amp; B
          <script th:inline="javascript">f([[${page.items[0].name}]], [[${2}]])</script>          ¦ <script>f("Law", 2)</script>
          <tr rb:each="item : ${page.items}" class="a" rb:cells="words=${item.name}"></tr>        ¦ <tr class="a"><td class="text">Law</td></tr>\\n<tr class="a"><td class="text">Urdu</td></tr>\\n
          <p th:with="item=7"><i rb:each="item : ${page.items}" rb:cells="sum=${null}"></i>[[${item}]]</p> ¦ <p><i></i>\\n<i></i>\\n7</p>
          <tr rb:cells="sum=${page.items[1].posts}, sum=${null}, words=${page.title}"></tr>       ¦ <tr><td class="sum">1,23,456</td><td class="text">A &amp; B</td></tr>
          <tr rb:cells="sum=${1}"><td>[[${page.title}]]</td></tr>                                 ¦ <tr><td class="sum">1</td><td>A &amp; B</td></tr>
          <tr rb:cells="words=${'[' + '[1]' + ']'}"><td>x</td></tr>                               ¦ <tr><td class="text">[[1]]</td><td>x</td></tr>
          <tr th:object="${page}" rb:each="item : *{items}" rb:cells="sum=${1}"><td th:text="${item.name}"></td></tr> ¦ <tr><td class="sum">1</td><td>Law</td></tr><tr><td class="sum">1</td><td>Urdu</td></tr>
          <tr rb:each="item : ${page.items}" rb:cells="sum=${null}" th:aria-label="${item.name}"></tr> ¦ <tr aria-label="Law"></tr><tr aria-label="Urdu"></tr>
          <th:block rb:each="item : ${page.items}" rb:cells="sum=${1}"></th:block>                ¦ <td class="sum">1</td><td class="sum">1</td>
          <tr rb:each="item : ${page.items}" rb:cells="sum=${1}"/>                                ¦ <tr><td class="sum">1</td></tr><tr><td class="sum">1</td></tr>
          <i rb:each="item : ${page.items}">[[${item.name}]]</i>                                  ¦ <i>Law</i><i>Urdu</i>
          """)
  void anEverydayAttributeWorks(String template, String html) {
    assertThat(render(template)).isEqualTo(html.replace("\\n", "\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          ${nothing}                          ¦ expected a known variable, found nothing
          ${page.items[2]}                    ¦ expected an index below 2, found 2
          ${page.title - 1}                   ¦ expected a number, found "A & B"
          ${1 / 0}                            ¦ Division by zero
          ${page.title +}                     ¦ found the end
          ${page.class}                       ¦ found class
          ${page.getClass()}                  ¦ found getClass
          ${page.hashCode()}                  ¦ found hashCode
          ${page.title.getClass()}            ¦ found getClass
          ${page.title.bytes}                 ¦ found bytes
          ${page.title.repeat(9)}             ¦ found repeat(...)
          ${page.items.clear()}               ¦ found clear
          ${page['class']}                    ¦ found get(...)
          ${page.date.chronology}             ¦ found chronology
          ${page.foreign.posts}               ¦ expected one of the fields [], found posts
          ${page.object.set(true)}            ¦ found set(...)
          ${@java.lang.Math@abs(1)}           ¦ found "@"
          ${T(java.lang.Math).abs(1)}         ¦ found "java"
          ${new java.lang.String('a')}        ¦ found "java"
          ${page = 1}                         ¦ found "="
          ${#ctx}                             ¦ found "#ctx"
          ${#execInfo.now}                    ¦ found "#execInfo"
          ${#lists.sort(page.items)}          ¦ found sort
          __${'$'}__{page.class}              ¦ found class
          """)
  void anythingElseIsRefusedWithItsLine(String expression, String cause) {
    assertThatThrownBy(() -> render("\n<p th:text=\"" + expression + "\"></p>"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("templates/sample.html, line 2: ")
        .hasMessageContaining(cause);
    assertThat(PAGE.object()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          <p th:insert="~{../site/columns}"></p>                        ¦ no such file
          <p th:insert="~{'file:/nowhere/page'}"></p>                   ¦ no such file
          <p th:with="f=~{footer}" th:text="${f.templateModel}"></p>    ¦ found templateModel
          <p rb:cells="nothing=${1}"></p>                               ¦ expected a fragment of fragments/cells.html
          """)
  void onlyTheThemesTemplatesCanBeReached(String template, String cause) {
    assertThatThrownBy(() -> render(template))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"item : ${page.title}", "item, status : ${page.items}"})
  void rowsAreRepeatedOnlyForAListAndWithNoStatus(String loop) {
    assertThatThrownBy(() -> render("<tr rb:each=\"" + loop + "\" rb:cells=\"sum=${1}\"></tr>"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("templates/sample.html, line 1")
        .hasMessageContaining("expected one name and a list in rb:each");
  }

  @Test
  void aReusedCellStillHasEachPagesLanguageAndLinks() {
    String cells =
        """
        <i th:fragment="plain" th:text="${{plain}}"></i>
        <a th:fragment="link" th:href="@{~/x}" th:text="${link}"></a>
        <b th:fragment="outer" rb:cells="plain=${outer}, link=${outer}"></b>
        <u th:fragment="mixed" th:text="${mixed == 1} ? 'one' : #{language.name}"></u>
        """;
    String page = "<p rb:cells=\"plain=${1000}, outer=${1000}, mixed=${1}, mixed=${2}\"></p>";
    Templates templates =
        new Templates(
            Theme.of(
                new TreeMap<>(
                    Map.of(
                        "templates/fragments/cells.html",
                        cells.getBytes(UTF_8),
                        "templates/sample.html",
                        page.getBytes(UTF_8)))));
    for (Messages language : Messages.all(Theme.builtIn())) {
      for (String root : List.of("", "../", "")) {
        assertThat(templates.render("sample", new Place(language, "", root), Map.of()))
            .hasToString(
                "<p><i>1,000</i><b><i>1,000</i><a href=\"%sx\">1000</a></b><u>one</u><u>%s</u></p>",
                root, language.say("language.name"));
      }
    }
  }

  @Test
  void aScriptGetsAnObjectAsTextAndNotItsGetters() {
    assertThat(render("<script th:inline=\"javascript\">[[${page.object}]]</script>"))
        .isEqualTo("<script>\"false\"</script>");
  }

  @Test
  void anExpressionNestedTooDeeplyIsRefused() {
    assertThatThrownBy(() -> render("[[${" + "(".repeat(50_000) + "}]]"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("nested too deeply");
  }

  private static String render(String template) {
    Theme theme =
        Theme.of(new TreeMap<>(Map.of("templates/sample.html", template.getBytes(UTF_8))));
    return new Templates(theme)
        .render("sample", new Place(ENGLISH, "../", "../../"), Map.of("page", PAGE))
        .toString();
  }
}
