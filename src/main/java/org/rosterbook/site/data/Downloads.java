package org.rosterbook.site.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rosterbook.audit.Report;
import org.rosterbook.method.Books;
import org.rosterbook.method.Method;
import org.rosterbook.rounding.RosterBook;

/** The files under {@code data/}. */
public final class Downloads {
  public static final String HISTORY = "data/history.json";
  public static final String PACKAGE = "data/datapackage.json";

  private Downloads() {}

  /** The CSV files that a history has: none that could only be empty under its methods. */
  public static List<Dataset> datasets(List<StatedRules> rules) {
    List<Method> methods = rules.stream().map(stated -> stated.rules().method()).toList();
    return Stream.of(Dataset.values())
        .filter(
            dataset ->
                switch (dataset) {
                  case TICKETS, TICKET_OUTCOMES -> methods.contains(Method.BALANCED_LOTTERY);
                  case DRIFT, ODDS -> methods.contains(Method.DEPARTMENT_LOTTERY);
                  case BOOK_COLUMNS -> methods.stream().anyMatch(Method::usesBook);
                  case FIXED_ROSTERS -> methods.stream().anyMatch(Method::usesFixedRoster);
                  case ORDER -> methods.stream().anyMatch(Method::poolsDepartments);
                  default -> true;
                })
        .toList();
  }

  /** The books that the rules name, by digest, oldest first. */
  public static Map<String, RosterBook> books(List<StatedRules> rules) {
    Map<String, RosterBook> books = new LinkedHashMap<>();
    for (StatedRules stated : rules) {
      if (stated.rules().book() != null) {
        books.putIfAbsent(stated.rules().book(), Books.of(stated.rules().shares()));
      }
    }
    return books;
  }

  public static String bookPath(String digest) {
    return "data/books/" + digest + ".txt";
  }

  /** The way to make each file but the data package, by path. */
  public static Map<String, Supplier<byte[]>> files(
      Report report, List<StatedRules> rules, Analyses analyses) {
    Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
    files.put(HISTORY, () -> report.history().text().getBytes(UTF_8));
    books(rules)
        .forEach((digest, book) -> files.put(bookPath(digest), () -> book.text().getBytes(UTF_8)));
    PostRows posts = new PostRows(report);
    RecordRows record = new RecordRows(report, rules);
    OddsRows odds = new OddsRows(report, analyses);
    for (Dataset dataset : datasets(rules)) {
      files.put(
          dataset.path(),
          () -> {
            Csv csv = new Csv(dataset);
            switch (dataset) {
              case ALLOCATIONS -> posts.allocations(csv);
              case OFFERS -> posts.offers(csv);
              case VACANCIES -> posts.vacancies(csv);
              case OTHER_POSTS -> posts.otherPosts(csv);
              case POINTS -> posts.points(csv);
              case TOTALS -> posts.totals(csv);
              case STANDINGS -> posts.standings(csv);
              case TICKETS -> posts.tickets(csv);
              case TICKET_OUTCOMES -> posts.ticketOutcomes(csv);
              case FINDINGS -> record.findings(csv);
              case CHECKS -> record.checks(csv);
              case RULES -> record.rules(csv);
              case BOOK_COLUMNS -> record.bookColumns(csv);
              case FIXED_ROSTERS -> record.fixedRosters(csv);
              case ORDER -> record.order(csv);
              case ENTRIES -> record.entries(csv);
              case DRIFT -> odds.drift(csv);
              case ODDS -> odds.odds(csv);
              case COMPARISON -> odds.comparison(csv);
              case COMPARISON_POSTS -> odds.comparisonPosts(csv);
              case LEFT_OUT -> odds.leftOut(csv);
              case ADVERSARY -> odds.adversary(csv);
            }
            return csv.finish();
          });
    }
    return files;
  }
}
