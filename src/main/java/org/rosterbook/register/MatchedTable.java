package org.rosterbook.register;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rosterbook.audit.PostCounts;
import org.rosterbook.audit.PostCounts.Cell;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.intake.PostsTable;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.intake.posts.VacancyTable.Row;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problems;
import org.rosterbook.io.Text;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.register.NameMatcher.Typed;
import org.rosterbook.rounding.Shares;

/** A table whose departments and cadres have been matched, as the rows that entries hold. */
public final class MatchedTable {
  private final VacancyTable table;
  private final NameMatcher names;
  private final List<String> categoryOrder;

  /**
   * Has the matcher admit the table's names.
   *
   * @param categoryOrder the categories of the rules, in the order in which to show them
   */
  public MatchedTable(VacancyTable table, NameMatcher names, List<String> categoryOrder) {
    this.categoryOrder = List.copyOf(categoryOrder);
    this.table = table;
    this.names = names;
    names.admit(
        table.rows().stream().map(row -> new Typed(row.department(), row.place())).toList(),
        table.rows().stream().map(row -> new Typed(row.cadre(), row.place())).toList());
    names.requireIdsUsed();
  }

  public VacancyTable table() {
    return table;
  }

  public NameMatcher names() {
    return names;
  }

  /** The posts under the history's names, with every category that the table gives. */
  public PostsTable shown() {
    Set<Department> newcomers = Set.copyOf(names.newcomers());
    List<PostsTable.Line> lines = new ArrayList<>();
    for (Row row : table.rows()) {
      Department department = names.find(row.department()).orElseThrow();
      lines.add(
          PostsTable.Line.of(row, department.name(), newcomers.contains(department), cadre(row)));
    }
    return new PostsTable(categoryOrder, lines);
  }

  /** The posts as a notice records them: new posts have categories only under as-published. */
  public PostsTable shownForNotice(Function<String, Rules> rulesOf) {
    return shown().leavingToMethod(cadre -> !rulesOf.apply(cadre).method().keepsPublished());
  }

  /**
   * The new posts.
   *
   * @param keepsCategories whether a cadre's figures by category are kept as published
   */
  public List<Vacancy> vacancies(Predicate<String> keepsCategories) {
    List<Vacancy> vacancies = new ArrayList<>();
    for (Row row : rows(Kind.NEW)) {
      Map<String, Integer> published =
          keepsCategories.test(cadre(row)) ? row.categories() : Map.of();
      vacancies.add(new Vacancy(cadre(row), id(row), row.posts(), published, /* start= */ 0));
    }
    return List.copyOf(vacancies);
  }

  /** Every post by category, of whatever kind. */
  public List<Posts> allPosts() {
    List<Posts> posts = posts(Kind.values());
    if (posts.isEmpty()) {
      throw new BadInputException(table.rows().get(0).place(), Phrase.message("files.only-pwbd"));
    }
    return posts;
  }

  public List<Posts> onlyNewPosts() {
    Problems problems = new Problems();
    for (Row row : table.rows()) {
      if (row.kind() != Kind.NEW || row.pwbdExtra() > 0) {
        problems.add(row.place(), Phrase.message("files.only-new-posts"));
      }
    }
    problems.throwIfAny();
    return allPosts();
  }

  /** The posts of these kinds by category, added together. */
  List<Posts> posts(Kind... kinds) {
    Problems problems = new Problems();
    requireCategories(rows(kinds), problems, "");
    problems.throwIfAny();
    PostCounts counts = new PostCounts();
    for (Row row : rows(kinds)) {
      row.categories()
          .forEach((category, count) -> counts.add(new Cell(cadre(row), id(row), category), count));
    }
    return counts.rows();
  }

  List<Pwbd> pwbd() {
    Map<List<String>, Pwbd> sums = new LinkedHashMap<>();
    for (Row row : table.rows()) {
      if (row.pwbdInside() + row.pwbdExtra() > 0) {
        Pwbd own = new Pwbd(cadre(row), id(row), row.pwbdInside(), row.pwbdExtra());
        sums.merge(List.of(own.cadre(), own.department()), own, MatchedTable::sum);
      }
    }
    return List.copyOf(sums.values());
  }

  private static Pwbd sum(Pwbd one, Pwbd other) {
    return new Pwbd(
        one.cadre(), one.department(), one.inside() + other.inside(), one.extra() + other.extra());
  }

  /** Under as-published, every new post needs a category of its cadre's shares. */
  void checkPublished(Function<String, Rules> rulesOf, Problems problems) {
    List<Row> published = rows(Kind.NEW).stream().filter(row -> isPublished(row, rulesOf)).toList();
    requireCategories(
        published,
        problems,
        Phrase.of("\n  ", Phrase.message("files.another-method", Input.METHOD)));
    for (Row row : published) {
      Shares shares = rulesOf.apply(cadre(row)).shares();
      for (String category : row.categories().keySet()) {
        if (!shares.categories().contains(category)) {
          problems.add(
              row.place(),
              Phrase.message("files.category-outside-shares", shares.toString(), category));
        }
      }
    }
  }

  /** Whether a method will put aside figures by category that the table gives for new posts. */
  public boolean hasUnusedCategories(Function<String, Rules> rulesOf) {
    return rows(Kind.NEW).stream()
        .anyMatch(row -> !row.categories().isEmpty() && !isPublished(row, rulesOf));
  }

  private boolean isPublished(Row row, Function<String, Rules> rulesOf) {
    return rulesOf.apply(cadre(row)).method().keepsPublished();
  }

  /** Refuses once for all the new posts that are only a number, since they have one cause. */
  private void requireCategories(List<Row> rows, Problems problems, Object advice) {
    List<Row> bare = rows.stream().filter(row -> row.categories().isEmpty()).toList();
    if (bare.isEmpty()) {
      return;
    }
    Row first = bare.get(0);
    Doubt reason = table.uncategorised();
    if (reason != null && first.kind() == Kind.NEW) {
      problems.add(
          reason.place(),
          Phrase.message("files.categories-in-doubt", reason.problem().what()),
          advice);
      return;
    }
    if (first.kind() != Kind.NEW) {
      bare.stream()
          .flatMap(row -> Stream.ofNullable(row.noCategory()))
          .forEach(doubt -> problems.add(doubt.problem()));
      return;
    }
    problems.add(
        first.place(),
        Phrase.message("files.only-totals", bare.size(), Text.quote(first.department())),
        "\n  ",
        Phrase.message("files.write-categories", Input.CELL.with("C7=1 UR, 1 SC")),
        advice);
  }

  private List<Row> rows(Kind... kinds) {
    List<Kind> wanted = List.of(kinds);
    return table.rows().stream()
        .filter(row -> row.posts() > 0 && wanted.contains(row.kind()))
        .toList();
  }

  private String cadre(Row row) {
    return names.cadre(row.cadre());
  }

  private String id(Row row) {
    return names.departmentId(row.department());
  }
}
