package org.rosterbook.audit.replay;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rosterbook.audit.PostCounts;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.io.Limits;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;

/**
 * What the rows of notices and of later entries must satisfy (specification, section 3: rules 3 to
 * 8 of a notice, and "Sizes").
 */
final class RowRules {
  private final Departments directory;
  private final RulesInForce rules;
  private final Accounts accounts;
  private final Set<String> cadres = new LinkedHashSet<>();
  private long postsSoFar;

  RowRules(Departments directory, RulesInForce rules, Accounts accounts) {
    this.directory = directory;
    this.rules = rules;
    this.accounts = accounts;
  }

  /** Every cadre that a row has named, in the order first met. */
  Set<String> cadres() {
    return cadres;
  }

  void admitCadre(String cadre, String field, Objections objections) {
    if (cadres.add(cadre) && cadres.size() == Limits.CADRES + 1) {
      objections.expected(field, "at most " + Limits.CADRES + " cadres", "more");
    }
  }

  void checkNotice(Notice notice, Objections objections) {
    rules.markUsed();
    Set<String> placed = Set.copyOf(directory.order());
    Map<List<String>, Integer> posts = new HashMap<>();
    for (int index = 0; index < notice.vacancies().size(); index++) {
      Vacancy vacancy = notice.vacancies().get(index);
      Row row = new Row("vacancies", index, vacancy.cadre(), vacancy.department(), objections);
      row.admit(
          /* offered= */ true, vacancy.posts(), posts.put(row.key(), vacancy.posts()) == null);
      if (!placed.contains(vacancy.department())) {
        objections.expected(
            row.field("department"),
            "a department with a place in the order",
            vacancy.department());
      }
      checkAgainstMethod(vacancy, row, objections);
    }
    checkRows("backlog", notice.backlog(), /* offered= */ true, objections);
    checkRows("replacements", notice.replacements(), /* offered= */ true, objections);
    checkCategories("backlog", notice.backlog(), objections);
    checkCategories("replacements", notice.replacements(), objections);
    for (Posts row : notice.carried()) {
      posts.merge(List.of(row.cadre(), row.department()), row.count(), Integer::sum);
    }
    checkPwbd(notice.pwbd(), posts, objections);
    if (posts.isEmpty() && notice.pwbd().isEmpty()) {
      objections.expected("vacancies", "at least one post", "none");
    }
  }

  /** The posts of an entry that is no notice, which may name a closed department. */
  void checkPosts(List<Posts> rows, Objections objections) {
    checkRows("posts", rows, /* offered= */ false, objections);
  }

  private void checkRows(String list, List<Posts> rows, boolean offered, Objections objections) {
    Set<PostCounts.Cell> seen = new HashSet<>();
    for (int index = 0; index < rows.size(); index++) {
      Posts posts = rows.get(index);
      new Row(list, index, posts.cadre(), posts.department(), objections)
          .admit(offered, offered ? posts.count() : 0, seen.add(PostCounts.Cell.of(posts)));
    }
  }

  void checkCategories(String list, List<Posts> rows, Objections objections) {
    for (int index = 0; index < rows.size(); index++) {
      if (!rules.categories().contains(rows.get(index).category())) {
        objections.expected(
            list + "[" + index + "].category",
            "one of " + String.join(", ", rules.categories()),
            rows.get(index).category());
      }
    }
  }

  private void checkPwbd(List<Pwbd> rows, Map<List<String>, Integer> posts, Objections objections) {
    Set<List<String>> seen = new HashSet<>();
    for (int index = 0; index < rows.size(); index++) {
      Pwbd pwbd = rows.get(index);
      Row row = new Row("pwbd", index, pwbd.cadre(), pwbd.department(), objections);
      row.admit(/* offered= */ true, pwbd.extra(), seen.add(row.key()));
      int room = posts.getOrDefault(row.key(), 0);
      if (pwbd.inside() > room) {
        objections.expected(
            row.field("inside"), "at most the " + room + " posts of " + row.name(), pwbd.inside());
      } else if (pwbd.inside() + pwbd.extra() == 0) {
        objections.expected(row.field("extra"), "at least one PwBD post", "none");
      }
    }
  }

  private void checkAgainstMethod(Vacancy vacancy, Row row, Objections objections) {
    Rules inForce = rules.of(vacancy.cadre());
    int published = 0;
    for (Map.Entry<String, Integer> each : vacancy.published().entrySet()) {
      published += each.getValue();
      if (!inForce.shares().categories().contains(each.getKey())) {
        objections.expected(
            row.field("published"),
            "for " + row.name() + " a category of " + inForce.shares(),
            each.getKey());
      }
    }
    int expected = inForce.method().keepsPublished() ? vacancy.posts() : 0;
    if (published != expected) {
      objections.expected(
          row.field("published"),
          expected + " posts by category for " + row.name() + " under " + inForce.method().id(),
          published);
    }
    if (vacancy.start() == 0) {
      return;
    }
    if (!inForce.method().allowsOwnStarts()
        || accounts
            .continuing(vacancy.cadre(), rules)
            .filter(account -> account.hasHadVacancy(vacancy.department()))
            .isPresent()) {
      objections.expected(
          row.field("start"),
          "a starting point only with a department's first vacancy under department-roster",
          "one for " + row.name());
    } else if (vacancy.start() > inForce.fixedRoster().points().size()) {
      objections.expected(
          row.field("start"),
          "a point from 1 to " + inForce.fixedRoster().points().size(),
          vacancy.start());
    }
  }

  private final class Row {
    private final String list;
    private final int index;
    private final String cadre;
    private final String department;
    private final Objections objections;

    Row(String list, int index, String cadre, String department, Objections objections) {
      this.list = list;
      this.index = index;
      this.cadre = cadre;
      this.department = department;
      this.objections = objections;
    }

    List<String> key() {
      return List.of(cadre, department);
    }

    String field(String name) {
      return list + "[" + index + "]." + name;
    }

    String name() {
      return directory.name(department) + " (" + cadre + ")";
    }

    void admit(boolean offered, int announced, boolean firstOfItsKind) {
      directory.requireKnown(department, offered, () -> field("department"), objections);
      if (!firstOfItsKind) {
        objections.expected(field("department"), "each row once", name() + " again");
      }
      admitCadre(cadre, field("cadre"), objections);
      boolean wasWithin = postsSoFar <= Limits.POSTS_IN_A_HISTORY;
      postsSoFar += announced;
      if (wasWithin && postsSoFar > Limits.POSTS_IN_A_HISTORY) {
        objections.expected(
            field("count"), "at most " + Limits.POSTS_IN_A_HISTORY + " posts in a history", "more");
      }
    }
  }
}
