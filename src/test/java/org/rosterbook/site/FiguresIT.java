package org.rosterbook.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rosterbook.audit.Cycle;
import org.rosterbook.method.Method;

/** The numbers read back out of the HTML equal the downloads. */
class FiguresIT {
  private static final Pattern TALLY = Pattern.compile("(\\S+) (\\S+) \\((\\S+)\\)");

  /** A cell under its row's header and its column's heading. */
  private record Read(String row, String column, Element cell) {}

  static List<Built> sites() {
    return Built.all().stream().filter(site -> site.report().cycles().size() >= 3).toList();
  }

  @ParameterizedTest
  @MethodSource("sites")
  void cyclePagesShowEveryAllocationAndOffer(Built site) {
    List<String> cumulative = new ArrayList<>();
    List<String> offers = new ArrayList<>();
    for (Cycle cycle : site.report().cycles()) {
      Document page = site.page("cycles/" + cycle.number() + ".html");
      Elements tables = page.select("[data-table=cumulative]");
      for (int index = 0; index < tables.size(); index++) {
        for (Read read : read(tables.get(index), "tbody")) {
          if (!read.column().equals("Total")) {
            cumulative.add(
                line(
                    cycle.id(),
                    cycle.allocations().get(index).cadre(),
                    read.row(),
                    read.column(),
                    tally(read.cell())));
          }
        }
      }
      tables = page.select("[data-table=offer]");
      for (int index = 0; index < tables.size(); index++) {
        for (Read read : read(tables.get(index), "tbody")) {
          if (!read.column().matches("Total|PwBD, within.*")
              && !(read.column() + read.cell().text()).equals("PwBD, extra0")) {
            offers.add(
                line(
                    cycle.id(),
                    cycle.offers().get(index).cadre(),
                    read.row(),
                    read.column().replace("PwBD, extra", ""),
                    read.cell().text()));
          }
        }
        assertFootAddsUp(tables.get(index));
      }
    }
    assertThat(cumulative)
        .containsExactlyInAnyOrderElementsOf(
            lines(site, "allocations", "cycle,cadre,department,category,cumulative,entitlement"));
    assertThat(offers)
        .containsExactlyInAnyOrderElementsOf(
            lines(site, "offers", "cycle,cadre,department,category,count"));
  }

  @ParameterizedTest
  @MethodSource("sites")
  void totalsAndDeviationsShowTheirDownloads(Built site) {
    List<String> totals = new ArrayList<>();
    for (Element table : site.page("totals.html").select("[data-table=totals]")) {
      read(table, "tbody").stream()
          .filter(read -> !read.column().equals("Total"))
          .forEach(
              read ->
                  totals.add(
                      line(
                          read.row(),
                          caption(table).replaceAll("(, period \\d)?: running.*", ""),
                          read.column(),
                          tally(read.cell()))));
    }
    assertThat(totals)
        .containsExactlyInAnyOrderElementsOf(
            lines(site, "totals", "cycle,cadre,category,cumulative,entitlement"));
    List<String> standings = new ArrayList<>();
    for (Element table : site.page("deviations.html").select("[data-table=deviations]")) {
      read(table, "tbody, tfoot")
          .forEach(
              read ->
                  standings.add(
                      line(
                          counted(table),
                          read.row().replace("All departments", ""),
                          read.column(),
                          tally(read.cell()))));
    }
    assertThat(standings)
        .containsExactlyInAnyOrderElementsOf(
            lines(site, "standings", "cadre,counted,department,category,count,entitlement"));
  }

  @ParameterizedTest
  @MethodSource("sites")
  void departmentAndCategoryPagesShowTheirDownloads(Built site) {
    List<String> shown = new ArrayList<>();
    List<String> strips = new ArrayList<>();
    for (String path : site.paths("departments/.*")) {
      Document page = site.page(path);
      String name = page.selectFirst("h1").text();
      for (Element table : page.select("[data-table=standing]")) {
        for (Element row : table.select("tbody tr")) {
          shown.add(
              line(
                  counted(table),
                  name,
                  row.child(0).text(),
                  row.child(1).text(),
                  plain(row.child(2).text()),
                  plain(row.child(3).ownText())));
        }
      }
      page.select("[data-chart=points] .panels > div")
          .forEach(
              panel ->
                  strips.add(
                      line(
                          panel.selectFirst("b").text(),
                          name,
                          String.join(" ", panel.select("text.strong").eachText()))));
    }
    List<String> all =
        lines(site, "standings", "cadre,counted,department,category,count,entitlement,deviation");
    assertThat(shown)
        .isSubsetOf(all)
        .containsAll(
            all.stream().filter(line -> line.matches(".*\\|all-periods\\|[^|].*")).toList());
    assertThat(strips)
        .containsExactlyInAnyOrderElementsOf(lines(site, "points", "cycle,department,categories"));
    List<String> open = new ArrayList<>();
    for (String path : site.paths("categories/.*")) {
      for (Element table : site.page(path).select("[data-table=open-posts]")) {
        read(table, "tbody").stream()
            .filter(read -> !read.cell().ownText().equals("0"))
            .forEach(
                read ->
                    open.add(
                        line(
                            "C3",
                            read.column(),
                            read.row(),
                            caption(table).replaceAll(" .*", ""),
                            read.cell().ownText())));
      }
    }
    assertThat(open)
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            lines(site, "offers", "cycle,cadre,department,category,count").stream()
                .filter(line -> line.startsWith("C3|") && !line.endsWith("|0"))
                .toList());
  }

  @Test
  void everyTicketIsShownAndTheirMeanIsTheEntitlement() {
    Built site = Built.under(Method.BALANCED_LOTTERY);
    Document page = site.page("draws/3.html");
    Map<String, String> totals = new HashMap<>();
    site.csv("tickets").stream()
        .filter(row -> row.get("cycle").equals("C3") && row.get("cadre").equals("Professor"))
        .forEach(
            row -> totals.merge(row.get("ticket"), row.get("cumulative"), (a, b) -> a + " " + b));
    Element table = page.selectFirst("[data-table=tickets]");
    Map<String, Long> groups = new HashMap<>();
    table
        .select("tbody tr")
        .forEach(
            row ->
                groups.put(
                    row.select("td").text(),
                    Long.valueOf(row.child(0).ownText().replaceAll(" .*", ""))));
    assertThat(groups)
        .isEqualTo(
            totals.values().stream()
                .collect(Collectors.groupingBy(each -> each, Collectors.counting())));
    assertThat(table.select("tfoot tr").get(0).select("td").text())
        .isEqualTo(table.select("tfoot tr").get(1).select("td").text());
    Element chart = page.selectFirst("[data-chart=tickets]");
    assertThat(chart.select("text")).hasSize(200);
    List<String> real =
        site.csv("totals").stream()
            .filter(row -> row.get("cycle").equals("C3") && row.get("cadre").equals("Professor"))
            .map(row -> row.get("cumulative"))
            .toList();
    assertThat(totals.get(chart.select("text.reversed").text()))
        .isEqualTo(String.join(" ", real))
        .isEqualTo(table.select("th.marked ~ td").text());
  }

  @Test
  void theOddsAndTheComparisonShowTheirDownloads() {
    Built site = Built.under(Method.DEPARTMENT_LOTTERY);
    List<Map<String, String>> drifts =
        site.csv("drift").stream().filter(row -> row.get("cycle").equals("C3")).toList();
    Elements rows = site.page("odds.html").selectFirst("[data-table=drift]").select("tbody tr");
    for (int index = 0; index < 5; index++) {
      Map<String, String> drift = drifts.get(index);
      assertThat(rows.get(index).child(1).text()).isEqualTo(drift.get("cumulative"));
      assertThat(percent(rows.get(index).child(4)))
          .isEqualByComparingTo(rounded(drift.get("tail"), 3));
      assertThat(percent(rows.get(index).child(5)))
          .isEqualByComparingTo(drift.get("bound"))
          .isGreaterThan(new BigDecimal(drift.get("tail")));
    }
    rows = site.page("comparison.html").select("[data-table=gaps] tbody tr");
    assertThat(
            rows.stream()
                .map(
                    row ->
                        line(
                            row.child(1).text(),
                            plain(row.child(2).text()),
                            row.child(3).text(),
                            plain(row.child(4).text()))))
        .hasSize(16)
        .containsExactlyElementsOf(
            site.csv("comparison").stream()
                .map(
                    row ->
                        line(
                            rounded(row.get("department_rms"), 2).toString(),
                            row.get("department_worst"),
                            rounded(row.get("university_rms"), 2).toString(),
                            row.get("university_worst")))
                .toList());
  }

  @Test
  void theBooksColumnCountsAreThoseOfItsFile() {
    Built site = Built.under(Method.UNIVERSITY_LOTTERY);
    List<String[]> rosters =
        site.text(site.paths("data/books/.*").get(0))
            .lines()
            .map(line -> line.split(" ", -1))
            .toList();
    assertThat(read(site.page("rosters/1.html").selectFirst("[data-table=book-columns]"), "tbody"))
        .hasSize(1000)
        .allSatisfy(
            read ->
                assertThat(
                        rosters.stream()
                            .filter(
                                roster ->
                                    roster[Integer.parseInt(read.row()) - 1].equals(read.column()))
                            .count())
                    .hasToString(read.cell().text()));
  }

  @ParameterizedTest
  @MethodSource("org.rosterbook.site.Built#all")
  void hindiPagesHaveTheSameFigures(Built site) {
    String figures = "[data-table] td:not(.text)";
    for (String path : site.paths("(?!hi/).*\\.html")) {
      assertThat(
              site.page("hi/" + path).select(figures).stream()
                  .map(Element::ownText)
                  .sorted()
                  .toList())
          .as(path)
          .isEqualTo(
              site.page(path).select(figures).stream().map(Element::ownText).sorted().toList());
    }
  }

  private static void assertFootAddsUp(Element table) {
    for (Read total : read(table, "tfoot")) {
      assertThat(
              read(table, "tbody").stream()
                  .filter(read -> read.column().equals(total.column()))
                  .mapToInt(read -> Integer.parseInt(read.cell().text()))
                  .sum())
          .hasToString(total.cell().text());
    }
  }

  private static List<Read> read(Element table, String parts) {
    List<String> headings = table.select("thead th").eachText();
    List<Read> cells = new ArrayList<>();
    for (Element row : table.select(parts).select("tr")) {
      for (int column = 1; column < headings.size(); column++) {
        cells.add(new Read(row.child(0).text(), headings.get(column), row.child(column)));
      }
    }
    return cells;
  }

  /**
   * The posts and the entitlement, once the deviation and the marking are seen to follow from them.
   */
  private static String tally(Element cell) {
    // Stated totals are shown alone. In the downloads they are their own entitlement.
    if (cell.children().isEmpty()) {
      return line(cell.text(), cell.text());
    }
    Matcher parts = TALLY.matcher(cell.text());
    assertThat(parts.matches()).as(cell.text()).isTrue();
    BigDecimal deviation =
        new BigDecimal(parts.group(1)).subtract(new BigDecimal(plain(parts.group(2))));
    assertThat(new BigDecimal(plain(parts.group(3)))).isEqualByComparingTo(deviation);
    assertThat(cell.className())
        .isEqualTo(
            deviation.abs().compareTo(BigDecimal.ONE) < 0
                ? ""
                : deviation.signum() < 0 ? "under" : "over");
    return line(parts.group(1), plain(parts.group(2)));
  }

  /** A download's rows as a page shows them: no guarding apostrophe, and ratios to three places. */
  private static List<String> lines(Built site, String name, String columns) {
    return site.csv(name).stream()
        .map(
            row ->
                line(
                    Stream.of(columns.split(",", -1))
                        .map(row::get)
                        .map(FiguresIT::asShown)
                        .toArray(String[]::new)))
        .toList();
  }

  private static String asShown(String cell) {
    if (!cell.matches("-?\\d+/\\d+")) {
      return cell.replaceFirst("^'", "");
    }
    String[] sides = cell.split("/", -1);
    return plain(
        new BigDecimal(sides[0])
            .divide(new BigDecimal(sides[1]), 3, RoundingMode.HALF_UP)
            .toString());
  }

  private static String counted(Element table) {
    return caption(table)
        .replaceAll(", all cycles:.*", "|all-periods")
        .replaceAll(", since the rules.*", "|current-period")
        .replaceAll(", net of.*", "|net");
  }

  private static String caption(Element table) {
    return table.selectFirst("figcaption strong").text();
  }

  private static String plain(String figure) {
    return figure
        .replace('−', '-')
        .replaceAll("[≈+,]", "")
        .replaceAll("\\.0+$|(\\.\\d*[1-9])0+$", "$1");
  }

  private static BigDecimal percent(Element cell) {
    return new BigDecimal(cell.text().replace("%", "")).movePointLeft(2);
  }

  private static BigDecimal rounded(String figure, int places) {
    return new BigDecimal(figure).setScale(places, RoundingMode.HALF_UP);
  }

  private static String line(String... parts) {
    return String.join("|", parts);
  }
}
