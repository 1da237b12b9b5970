package org.rosterbook.site.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.rosterbook.audit.Report;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.History;
import org.rosterbook.method.Books;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;

/** The files under {@code data/}. */
public final class Downloads {
  private Downloads() {}

  public static void write(Report report, BiConsumer<String, byte[]> sink) {
    sink.accept("data/history.json", report.history().text().getBytes(UTF_8));
    Csv allocations = new Csv(Dataset.ALLOCATIONS);
    new PostRows(report).allocations(allocations);
    sink.accept(Dataset.ALLOCATIONS.path(), allocations.finish());
    List<Rules> rules = new ArrayList<>(List.of(report.institution().rules()));
    for (History.Link link : report.history().links()) {
      if (link.entry() instanceof NewRules change) {
        rules.add(change.rules());
      }
    }
    Set<String> books = new HashSet<>();
    for (Rules each : rules) {
      if (each.book() != null && books.add(each.book())) {
        sink.accept(
            "data/books/" + each.book() + ".txt", Books.of(each.shares()).text().getBytes(UTF_8));
      }
    }
    if (rules.stream().anyMatch(each -> each.method() == Method.BALANCED_LOTTERY)) {
      Csv tickets = new Csv(Dataset.TICKETS);
      new PostRows(report).tickets(tickets);
      sink.accept(Dataset.TICKETS.path(), tickets.finish());
    }
  }
}
