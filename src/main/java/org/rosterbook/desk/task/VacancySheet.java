package org.rosterbook.desk.task;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.register.StartingRows;

/**
 * Lays out vacancies for typing: a row for each department and cadre, and a column for each kind of
 * post. Columns that are seldom needed appear only when they have posts.
 */
final class VacancySheet {
  static final String NEW_POSTS = "new posts";
  private static final String PWBD_INSIDE = "PwBD (inside)";
  private static final String PWBD_EXTRA = "PwBD (extra)";

  private final Ledger ledger;
  private final Report report;
  private final Set<String> figureHeadings = new LinkedHashSet<>();
  private final Map<List<String>, Map<String, Integer>> counts = new LinkedHashMap<>();

  VacancySheet(Journey journey) {
    ledger = requireNonNull(journey.ledger());
    report = requireNonNull(journey.report());
    Rules rules = ledger.rules(null);
    figureHeadings.addAll(ofNewPosts(rules));
    carriedForward(rules).forEach(id -> figureHeadings.add(heading(Kind.BACKLOG, id)));
    figureHeadings.add(PWBD_INSIDE);
  }

  /** The columns that new posts need: their categories, unless the method decides those. */
  static List<String> ofNewPosts(Rules rules) {
    return rules.method().keepsPublished() ? rules.shares().categories() : List.of(NEW_POSTS);
  }

  /** The categories whose unfilled posts become backlog. */
  static List<String> carriedForward(Rules rules) {
    return rules.shares().categories().stream().filter(rules::carriesForward).toList();
  }

  static List<String> rareHeadings(Rules rules) {
    return Stream.concat(
            Stream.of(PWBD_EXTRA),
            rules.shares().categories().stream().map(id -> heading(Kind.REPLACEMENT, id)))
        .toList();
  }

  VacancySheet withWaitingBacklog() {
    return with(Kind.BACKLOG, StartingRows.waitingBacklog(report));
  }

  private VacancySheet with(Kind kind, List<Posts> rows) {
    for (Posts row : rows) {
      add(nameOf(row.department()), row.cadre(), heading(kind, row.category()), row.count());
    }
    return this;
  }

  VacancySheet with(Notice notice) {
    for (Vacancy row : notice.vacancies()) {
      addNew(nameOf(row.department()), row.cadre(), row.posts(), row.published());
    }
    for (Pwbd row : notice.pwbd()) {
      addPwbd(nameOf(row.department()), row.cadre(), row.inside(), row.extra());
    }
    return with(Kind.BACKLOG, notice.backlog()).with(Kind.REPLACEMENT, notice.replacements());
  }

  /** With a table in which every backlog and replacement post has a category. */
  VacancySheet with(VacancyTable table) {
    for (VacancyTable.Row row : table.rows()) {
      if (row.kind() == Kind.NEW) {
        boolean kept = ledger.rules(row.cadre()).method().keepsPublished();
        addNew(row.department(), row.cadre(), row.posts(), kept ? row.categories() : Map.of());
      } else {
        row.categories()
            .forEach(
                (id, posts) -> add(row.department(), row.cadre(), heading(row.kind(), id), posts));
      }
      addPwbd(row.department(), row.cadre(), row.pwbdInside(), row.pwbdExtra());
    }
    return this;
  }

  Sheet sheet() {
    List<List<String>> rows = new ArrayList<>();
    counts.forEach(
        (names, own) -> {
          Stream<String> figures =
              figureHeadings.stream().map(own::get).map(count -> count == null ? "" : "" + count);
          rows.add(Stream.concat(names.stream(), figures).toList());
        });
    return new Sheet(Sheet.byDepartment(List.copyOf(figureHeadings)), rows);
  }

  private void addNew(String department, String cadre, int posts, Map<String, Integer> published) {
    if (published.isEmpty()) {
      add(department, cadre, NEW_POSTS, posts);
    }
    published.forEach((category, count) -> add(department, cadre, category, count));
  }

  private void addPwbd(String department, String cadre, int inside, int extra) {
    add(department, cadre, PWBD_INSIDE, inside);
    add(department, cadre, PWBD_EXTRA, extra);
  }

  private void add(String department, String cadre, String heading, int posts) {
    if (posts > 0) {
      figureHeadings.add(heading);
      counts
          .computeIfAbsent(List.of(department, cadre), row -> new LinkedHashMap<>())
          .merge(heading, posts, Integer::sum);
    }
  }

  private String nameOf(String departmentId) {
    return report.department(departmentId).name();
  }

  private static String heading(Kind kind, String category) {
    return kind.word() + " " + category;
  }
}
