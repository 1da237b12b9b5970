package org.rosterbook.cli.output;

import java.util.List;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.intake.PostsTable;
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
    show(terminal, matched.shown());
  }

  public static void show(Terminal terminal, PostsTable posts) {
    PostsText.of(posts, posts.lines()).print(terminal);
  }
}
