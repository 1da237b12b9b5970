package org.rosterbook.desk.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.http.Form;
import org.rosterbook.desk.task.Journey;
import org.rosterbook.desk.task.Task;
import org.rosterbook.desk.task.Workplace;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.register.Cautions;
import org.rosterbook.site.page.EntriesPage;

/**
 * The first page: the state of the record, and what can be done with it now.
 *
 * @param summary null if the folder has no history; then every task is among the usual ones
 */
public record HomePage(
    String folder,
    @Nullable Summary summary,
    List<Offered> usual,
    List<Offered> mistakes,
    List<Offered> copies,
    List<Offered> rare) {
  private static final int ENTRIES_SHOWN = 8;
  private static final int CYCLES_SHOWN = 3;

  /**
   * A history at a glance.
   *
   * @param pending the cycle that awaits its draw
   * @param papers the tables of the latest cycles, newest first, and each cadre's register
   * @param latest the last entries, newest first
   * @param language the folder of the site's pages in this page's language
   */
  record Summary(
      String method,
      boolean demonstration,
      @Nullable String pending,
      List<String> cautions,
      List<Position> positions,
      List<Paper> papers,
      List<Linked> latest,
      String language) {}

  /** An entry, and the path in the preview of the page that shows it. */
  record Linked(String text, String page) {}

  public static Screen of(FormWords words, Workplace place, @Nullable Ledger ledger) {
    String folder = place.folder().toAbsolutePath().normalize().toString();
    Journey start = new Journey(Task.START, Form.EMPTY, place, ledger);
    if (ledger == null) {
      List<Offered> all = Offered.from(start, Task.Group.values());
      return Screen.alone(
          "home",
          words.say("desk.home"),
          new HomePage(folder, null, all, List.of(), List.of(), List.of()));
    }
    return Screen.alone(
        "home",
        ledger.history().institution().name(),
        new HomePage(
            folder,
            summary(words, place, ledger, requireNonNull(start.report())),
            Offered.from(start, Task.Group.USUAL),
            Offered.from(start, Task.Group.MISTAKE),
            Offered.from(start, Task.Group.COPY),
            Offered.from(start, Task.Group.RARE)));
  }

  private static Summary summary(FormWords words, Workplace place, Ledger ledger, Report report) {
    return new Summary(
        ledger.rules(null).method().id(),
        report.institution().demonstration(),
        ledger.pending().map(Cycle::id).orElse(null),
        Cautions.standing(ledger, place.clock().instant()).stream()
            .map(caution -> words.statement(caution.words()))
            .toList(),
        Position.all(words, ledger),
        papers(words, report),
        newestFirst(report.history().entries())
            .limit(ENTRIES_SHOWN)
            .map(entry -> linked(words, report, entry))
            .toList(),
        words.messages().folder());
  }

  private static List<Paper> papers(FormWords words, Report report) {
    return Stream.concat(
            newestFirst(report.cycles())
                .filter(cycle -> cycle.result() != null)
                .limit(CYCLES_SHOWN)
                .map(cycle -> Paper.advertisement(words, cycle)),
            Paper.registers(words, report.history()).stream())
        .toList();
  }

  private static Linked linked(FormWords words, Report report, ChainedEntry<?> entry) {
    return new Linked(
        words.entry(entry), words.messages().folder() + EntriesPage.routeOf(report, entry).path());
  }

  private static <T> Stream<T> newestFirst(List<T> oldestFirst) {
    List<T> reversed = new ArrayList<>(oldestFirst);
    Collections.reverse(reversed);
    return reversed.stream();
  }
}
