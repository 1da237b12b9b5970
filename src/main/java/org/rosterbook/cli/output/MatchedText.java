package org.rosterbook.cli.output;

import java.util.List;
import java.util.Set;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.register.MatchedTable;

/** What commands say about a table whose names have been matched with the history's. */
public final class MatchedText {
  private MatchedText() {}

  /** Says how to choose an id, where a new department's name gives none that can be read. */
  public static void offerIds(Terminal terminal, MatchedTable matched) {
    List<Department> unreadable = matched.names().unreadablyAddressed();
    if (!unreadable.isEmpty()) {
      Department first = unreadable.get(0);
      String option = OptionNames.word(Phrase.of(Input.DEPARTMENT_ID.with(first.name() + "=ID")));
      terminal.say(
          "The site's address for %s is \"%s\". A new department takes a readable one with %s."
              .formatted(first.name(), first.id(), option));
    }
  }

  /** The table as it was understood. */
  public static void show(Terminal terminal, MatchedTable matched) {
    List<VacancyTable.Row> rows = matched.table().rows();
    List<String> categories =
        rows.stream().flatMap(row -> row.categories().keySet().stream()).distinct().toList();
    Set<Department> newcomers = Set.copyOf(matched.names().newcomers());
    TextTable table =
        new TextTable(3)
            .row("department", "cadre", "kind", categories, "posts", "PwBD inside", "PwBD extra");
    for (VacancyTable.Row row : rows) {
      Department department = matched.names().find(row.department()).orElseThrow();
      table.row(
          department.name() + (newcomers.contains(department) ? " (new)" : ""),
          matched.names().cadre(row.cadre()),
          row.kind().word(),
          categories.stream().map(id -> row.categories().getOrDefault(id, 0)).toList(),
          row.posts(),
          row.pwbdInside(),
          row.pwbdExtra());
    }
    table.print(terminal);
  }
}
