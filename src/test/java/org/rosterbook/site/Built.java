package org.rosterbook.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.History;
import org.rosterbook.method.BuiltInRoster;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.site.theme.Theme;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.Script;
import org.rosterbook.testing.Staffed;

/** A site rendered in memory. */
record Built(Report report, Map<String, byte[]> files) {
  static final String BASE = "https://example.edu/roster/";

  private static final Map<String, Built> SHARED = new HashMap<>();

  static Built eventful() {
    return SHARED.computeIfAbsent("eventful", key -> of(Histories.eventful()));
  }

  /** Twelve departments, two cadres and three cycles under the method. */
  static Built under(Method method) {
    return SHARED.computeIfAbsent(
        method.id(), key -> of(Histories.random(method, Shares.CENTRAL, 12, 2, 3, 7)));
  }

  static Built staffed() {
    return SHARED.computeIfAbsent("staffed", key -> of(Staffed.eventful()));
  }

  static Built staffingAlone() {
    return SHARED.computeIfAbsent("staffing alone", key -> of(Staffed.staffingAlone()));
  }

  /** A worksheet, a built-in roster, and cycles cancelled after a result and before a draw. */
  static Built mended() {
    return SHARED.computeIfAbsent("mended", key -> of(mendedHistory()));
  }

  private static History mendedHistory() {
    Rules lottery = Rules.of(Method.UNIVERSITY_LOTTERY, Shares.CENTRAL, "UR", null);
    Rules.FixedRoster rotation = Rules.FixedRoster.of(BuiltInRoster.CENTRAL_14, 1);
    Rules small = Rules.of(Method.BALANCED_ROSTER, Shares.CENTRAL, "UR", rotation);
    List<Vacancy> vacancies =
        List.of(
            new Vacancy("Professor", "law", 7),
            new Vacancy("Professor", "urdu", 5),
            new Vacancy("Librarian", "law", 4));
    return new Script(Method.POST_BASED)
        .staffing(Script.DATE, Staffed.central("Professor", 41, 41, 15, 7, 7, 3, 27, 19, 10, 7))
        .append(new NewRules(Script.DATE, "Trial", "Reader", lottery, /* correction= */ false))
        .append(new NewRules(Script.DATE, "Small", "Librarian", small, /* correction= */ false))
        .announce(List.of(new Vacancy("Reader", "law", 2)), List.of(), List.of(), List.of(), null)
        .cancel()
        .cycle(vacancies)
        .cancel()
        .cycle(vacancies)
        .history();
  }

  static Built empty() {
    return SHARED.computeIfAbsent(
        "empty", key -> of(new Script(Method.BALANCED_LOTTERY).history()));
  }

  /**
   * The eventful history, two with staffing, the mended one, the empty one, and one for each
   * method.
   */
  static List<Built> all() {
    return Stream.concat(
            Stream.of(eventful(), staffed(), staffingAlone(), mended(), empty()),
            Stream.of(Method.values()).map(Built::under))
        .toList();
  }

  static Built of(History history) {
    return of(history, Map.of());
  }

  static Built of(History history, Map<String, String> overrides) {
    SortedMap<String, byte[]> sources = new TreeMap<>();
    overrides.forEach((key, text) -> sources.put(key, text.getBytes(UTF_8)));
    return of(history, Theme.of(sources), BASE);
  }

  static Built of(History history, Theme sources, String baseUrl) {
    Report report = Ledger.replay(history).report();
    Map<String, byte[]> files = new ConcurrentSkipListMap<>();
    SiteBuilder.render(report, Press.of(sources), baseUrl, files::put);
    return new Built(report, files);
  }

  String text(String path) {
    assertThat(files.keySet()).contains(path);
    return new String(files.get(path), UTF_8);
  }

  Document page(String path) {
    return Jsoup.parse(text(path));
  }

  /** The sentence that opens the page. */
  String answer(String path) {
    return page(path).selectFirst(".answer, .lead").text();
  }

  /** The paragraph under that sentence. */
  String figures(String path) {
    return page(path).selectFirst(".answer + p, .lead + p").text();
  }

  /** The text of each row in the bodies of the page's tables of that name. */
  List<String> rows(String path, String table) {
    return page(path).select("[data-table=" + table + "] tbody tr").eachText();
  }

  List<String> paths(String pattern) {
    return files.keySet().stream().filter(path -> path.matches(pattern)).toList();
  }

  List<String> pages() {
    return paths(".*\\.html");
  }

  /** A download's rows, each by column name. */
  List<Map<String, String>> csv(String name) {
    try (var reader = CsvReader.builder().ofNamedCsvRecord(text("data/" + name + ".csv"))) {
      return reader.stream().map(row -> row.getFieldsAsMap()).toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** No link or anchor dangles, every file can be reached, and every figure has its download. */
  void assertLinksHold() {
    Map<String, Document> pages = new HashMap<>();
    pages().forEach(path -> pages.put(path, page(path)));
    Set<String> linked = new HashSet<>();
    pages.forEach(
        (path, page) -> {
          for (Element element : page.select("[href], [src]")) {
            URI link = URI.create(element.attr(element.hasAttr("href") ? "href" : "src"));
            if (link.isAbsolute()) {
              assertThat(element.is("a, [rel=canonical], [href^=data:]"))
                  .as("%s loads %s", path, link)
                  .isTrue();
              continue;
            }
            String target =
                link.getPath().isEmpty() ? path : URI.create(path).resolve(link).getPath();
            assertThat(files.containsKey(target)).as("%s links to %s", path, link).isTrue();
            if (link.getFragment() != null) {
              assertThat(pages.get(target).getElementById(link.getFragment()))
                  .as("%s links to %s", path, link)
                  .isNotNull();
            }
            if (!target.equals(path) && element.closest(".languages") == null) {
              linked.add(target);
            }
          }
          assertThat(page.select("[data-table], [data-chart]"))
              .allMatch(figure -> figure.select(".download a[href*=data/]").size() == 1);
        });
    // With no new post on record, some pages have nothing to show, and no menu lists them.
    String unlinked =
        report.periods().isEmpty() ? "|(hi/)?(departments|totals|deviations)\\.html" : "";
    assertThat(linked).containsAll(paths("(?!sitemap" + unlinked + ").*"));
  }

  Path writeTo(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue());
    }
    return folder;
  }

  @Override
  public String toString() {
    return report.institution().rules().method().id()
        + ", "
        + report.history().entries().size()
        + " entries";
  }
}
