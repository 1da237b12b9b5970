package org.rosterbook.intake.posts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.rosterbook.intake.cell.Label;
import org.rosterbook.intake.cell.Label.Pwbd;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Context;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.RowRanges;
import org.rosterbook.io.Input;

/**
 * Tells rows that are to be added up from those that may give the same posts twice.
 *
 * @param rowPerPost whether the table gives each post a row, so that rows repeat as a rule
 */
record RepeatedRows(Context context, boolean rowPerPost) {
  /** Two rows are different posts if they differ in subject or in category. */
  void check(Account account, List<RowPart> items) {
    Map<List<String>, GridRow> firsts = new HashMap<>();
    boolean byCategory = items.stream().noneMatch(item -> item.part().isBare());
    for (RowPart item : items) {
      Label label = item.part().label();
      if (rowPerPost || context.corrections().addsRepeats() || label.pwbd() == Pwbd.INSIDE) {
        continue;
      }
      String category = byCategory ? Objects.requireNonNullElse(label.category(), "PwBD") : "";
      GridRow first = firsts.putIfAbsent(List.of(category, item.subject()), item.row());
      if (first != null && !first.equals(item.row())) {
        context.ask(
            Doubt.inRow(
                    item.row(),
                    "row "
                        + first.number()
                        + " already gives the "
                        + (category + " " + account).strip())
                .offerFlag("both rows give vacancies, to be added up", Input.ADD_REPEATS)
                .offer(
                    context.corrections().leaveOut("this row only repeats the other", item.row())));
        return;
      }
    }
    List<Integer> numbers = items.stream().map(item -> item.row().number()).distinct().toList();
    if (numbers.size() > 1 && !rowPerPost) {
      context.noteRow(
          items.get(0).row(),
          "was added up with " + RowRanges.inWords(numbers.stream().skip(1)) + ".");
    }
  }
}
