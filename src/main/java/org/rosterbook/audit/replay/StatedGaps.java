package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.rosterbook.audit.Finding.Basis;
import org.rosterbook.audit.Statement;
import org.rosterbook.history.PwbdPlace;
import org.rosterbook.history.StaffRow;

/** A statement with the size of each gap that it gives (specification, section 13, "Gaps"). */
final class StatedGaps {
  /** One gap of one category, or of PwBD. */
  record Question(String category, Gap gap) {}

  final Statement statement;
  final Basis basis;
  private final Map<String, Statement.Line> lines = new LinkedHashMap<>();
  private final Map<Question, Integer> sizes = new LinkedHashMap<>();

  StatedGaps(Statement statement) {
    this.statement = statement;
    this.basis = Basis.of(statement.entry());
    for (Statement.Line line : statement.lines()) {
      StaffRow row = line.row();
      boolean shadowed = row.pwbd() != null && statement.row(PwbdPlace.LABEL).isPresent();
      if (line.reserved() && !RuleChecks.isOpen(row.label()) && !shadowed) {
        lines.put(row.label(), line);
        for (Gap gap : Gap.values()) {
          Integer size = gap.in(row, line.due());
          if (size != null) {
            sizes.put(new Question(row.label(), gap), size);
          }
        }
      }
    }
  }

  /** By category, and then in the order of the gaps. */
  Set<Question> given() {
    return sizes.keySet();
  }

  boolean gives(Question question) {
    return sizes.containsKey(question);
  }

  boolean shows(Question question) {
    return gives(question) && size(question) > 0;
  }

  int size(Question given) {
    return requireNonNull(sizes.get(given));
  }

  Statement.Line line(Question given) {
    return requireNonNull(lines.get(given.category));
  }

  /** Whether a notice's posts, by category, would take the category well above its due. */
  boolean hasSurplus(Question question, Map<String, Integer> noticePosts) {
    int added = noticePosts.getOrDefault(question.category, 0);
    if (question.gap != Gap.RESERVATION || !gives(question) || added == 0) {
      return false;
    }
    Statement.Line line = line(question);
    return requireNonNull(line.row().byReservation()) + added
        >= requireNonNull(line.due()) + Gap.BEYOND_ROUNDING;
  }
}
