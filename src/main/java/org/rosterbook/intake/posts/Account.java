package org.rosterbook.intake.posts;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Context;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.layout.RowRanges;
import org.rosterbook.intake.posts.VacancyTable.Row;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Label.Pwbd;
import org.rosterbook.intake.words.Part;
import org.rosterbook.io.Input;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** The posts of one department, cadre and kind, gathered from all the rows that give them. */
record Account(String department, String cadre, Kind kind, List<Item> items) {
  /**
   * Posts as one row gives them.
   *
   * @param subject what tells them from other rows' posts of the same account, or nothing
   * @param column where a correction would go
   */
  record Item(GridRow row, Part part, String subject, int column) {
    Input.Mention correction() {
      return Remedy.setCell(row.number(), column, Remedy.POSTS);
    }
  }

  /**
   * Tells rows that are to be added up from those that may give the same posts twice. Two rows are
   * different posts if they differ in subject or in category.
   */
  void checkRepeats(Context context) {
    Map<List<String>, GridRow> firsts = new HashMap<>();
    boolean byCategory = items.stream().noneMatch(item -> item.part().isBare());
    for (Item item : items) {
      Label label = item.part().label();
      if (context.corrections().addsRepeats() || label.pwbd() == Pwbd.INSIDE) {
        continue;
      }
      String category = byCategory ? Objects.requireNonNullElse(label.category(), "PwBD") : "";
      GridRow first = firsts.putIfAbsent(List.of(category, item.subject()), item.row());
      if (first != null && !first.equals(item.row())) {
        String posts = (category + " " + kind.word() + " " + cadre).strip();
        context.ask(
            Doubt.inRow(
                    item.row(),
                    Phrase.message("tables.repeat", first.number(), posts, Text.quote(department)))
                .offerFlag(Phrase.message("tables.if.add-rows"), Input.ADD_REPEATS)
                .offer(
                    context
                        .corrections()
                        .leaveOut(Phrase.message("tables.if.repeat"), item.row())));
        return;
      }
    }
    List<Integer> numbers = items.stream().map(item -> item.row().number()).distinct().toList();
    if (numbers.size() > 1) {
      String others = RowRanges.inWords(numbers.stream().skip(1));
      context.noteRow(items.get(0).row(), "was added up with " + others + ".");
    }
  }

  /** The sums, which leave out the categories unless those are the account's own. */
  Row row(Context context, boolean ownCategories) {
    Map<String, Integer> categories = new LinkedHashMap<>();
    context.vocabulary().categories().forEach(id -> categories.put(id, 0));
    int own = 0;
    long inside = 0;
    int extra = 0;
    for (Item item : items) {
      Part part = item.part();
      inside += part.label().pwbd() == Pwbd.INSIDE ? part.count() : 0;
      extra += part.label().pwbd() == Pwbd.EXTRA ? part.count() : 0;
      own += part.label().isPwbd() ? 0 : part.count();
      if (part.label().category() != null && ownCategories) {
        categories.merge(part.label().category(), part.count(), Integer::sum);
      }
    }
    Optional<Item> bare = items.stream().filter(item -> item.part().isBare()).findFirst();
    categories.values().removeIf(count -> count == 0 || bare.isPresent());
    Item first = items.get(0);
    if (own + extra > Limits.POSTS_IN_A_ROW) {
      String expected = "expected at most " + Limits.POSTS_IN_A_ROW + " posts in a row";
      context.ask(Doubt.inRow(first.row(), expected + ", found " + (own + extra)));
    }
    if (inside > own) {
      String expected =
          "expected at most " + own + " PwBD posts among the " + own + " " + inWords();
      context.ask(
          Doubt.inRow(first.row(), expected + ", found " + inside)
              .offer(Phrase.message("tables.if.this-figure"), first.correction()));
    }
    Doubt lack =
        kind != Kind.NEW && own > 0 && categories.isEmpty() ? noCategory(bare.orElse(first)) : null;
    return new Row(
        department, cadre, kind, own, categories, (int) inside, extra, first.row().place(), lack);
  }

  private Doubt noCategory(Item item) {
    Phrase cause = Phrase.message("tables.uncategorised", kind.word(), Text.quote(department));
    return Doubt.inCell(item.row(), item.column(), cause)
        .offer(Phrase.message("tables.if.categories-known"), item.correction());
  }

  private String inWords() {
    return kind.word() + " " + cadre + " posts of " + Text.quote(department);
  }
}
