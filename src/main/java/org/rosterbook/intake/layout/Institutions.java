package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.layout.TableLayout.Block;
import org.rosterbook.intake.name.Names;
import org.rosterbook.intake.words.HeadingWords;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Label.Sum;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Wording;
import org.rosterbook.io.Input;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** Chooses one institution's rows in a statement of several, which a column or headings name. */
final class Institutions {
  private static final int MOST_LISTED = 200;

  private final Context context;

  /** The rows of each institution, by its name's key. */
  private final Map<String, List<Line>> rows = new LinkedHashMap<>();

  private final Map<String, String> names = new LinkedHashMap<>();
  private final List<Line> headingsAndGrandTotals = new ArrayList<>();
  private int column = -1;

  private Institutions(Context context) {
    this.context = context;
  }

  /** Leaves out the other institutions' rows, or gives the question that must come first. */
  static Optional<Doubt> choose(String source, List<Block> blocks, Context context) {
    Institutions found = new Institutions(context);
    found.gather(blocks);
    String wanted = context.corrections().institution();
    if (wanted == null) {
      return found.names.size() > 1 ? Optional.of(found.question(source)) : Optional.empty();
    }
    if (!found.names.containsKey(Names.key(wanted))) {
      return Optional.of(found.notFound(source, wanted));
    }
    found.keepOnly(Names.key(wanted));
    return Optional.empty();
  }

  private void gather(List<Block> blocks) {
    String name = "";
    for (Block block : blocks) {
      int index = block.header().column(Meaning.INSTITUTION);
      column = Math.max(column, index);
      for (Line line : block.lines()) {
        GridRow row = line.row();
        if (isGrandTotal(line, index)) {
          headingsAndGrandTotals.add(line);
        } else if (line.is(RowKind.POSTS) || line.is(RowKind.TOTAL)) {
          name =
              row.text(index).isEmpty() || RowWords.isDitto(row.text(index))
                  ? name
                  : row.text(index);
          add(name, line);
        } else if (namesOne(line)) {
          name = line.words();
          headingsAndGrandTotals.add(line);
        }
      }
    }
  }

  private void add(String name, Line line) {
    if (context.corrections().chooses(line.row())) {
      rows.computeIfAbsent(Names.key(name), unused -> new ArrayList<>()).add(line);
      if (!name.isEmpty()) {
        names.putIfAbsent(Names.key(name), name);
      }
    }
  }

  private boolean isGrandTotal(Line line, int index) {
    return line.is(RowKind.TOTAL)
        && (line.label().sum() == Sum.GRAND
            || IntStream.rangeClosed(0, index)
                .anyMatch(
                    at ->
                        context
                            .glossary()
                            .read(line.row().text(at))
                            .filter(Label::isTotal)
                            .isPresent()));
  }

  private boolean namesOne(Line line) {
    String words = line.words();
    return (line.is(RowKind.NOTE) || line.is(RowKind.TITLE))
        && context.corrections().chooses(line.row())
        && words.length() <= Limits.NAME_LENGTH
        && HeadingWords.mentionsAnInstitution(words)
        && !Wording.isFootnote(words);
  }

  private void keepOnly(String key) {
    List<Line> others = new ArrayList<>();
    rows.forEach((each, lines) -> others.addAll(each.equals(key) ? List.of() : lines));
    if (names.size() > 1) {
      others.addAll(headingsAndGrandTotals);
      others.addAll(closingTotals(key));
    }
    context.leaveOut(others.stream().map(line -> line.row().number()).toList());
    context.note("Only the rows of " + Text.quote(names.getOrDefault(key, key)) + " were read.");
  }

  /** The last institution's totals beyond as many as the first has are the whole table's. */
  private List<Line> closingTotals(String key) {
    List<String> keys = List.copyOf(rows.keySet());
    if (!key.equals(keys.get(keys.size() - 1))) {
      return List.of();
    }
    List<Line> totals = totalsAtTheEnd(key);
    return totals.subList(
        Math.min(totalsAtTheEnd(keys.get(0)).size(), totals.size()), totals.size());
  }

  private List<Line> totalsAtTheEnd(String key) {
    List<Line> lines = rows.getOrDefault(key, List.of());
    int start = lines.size();
    while (start > 0 && lines.get(start - 1).is(RowKind.TOTAL)) {
      start--;
    }
    return lines.subList(start, lines.size());
  }

  private Doubt question(String source) {
    Doubt doubt =
        offerEach(Doubt.inTable(source, Phrase.message("tables.institutions", names.size())));
    return column < 0
        ? doubt
        : doubt.offer(
            Phrase.message("tables.if.one-institution"), Remedy.setColumn(column, "department"));
  }

  private Doubt notFound(String source, String wanted) {
    return names.isEmpty()
        ? Doubt.inTable(source, Phrase.message("tables.no-institutions", Input.TABLE_INSTITUTION))
            .offer(
                Phrase.message("tables.if.some-column-institutions"),
                Remedy.setSomeColumn("institution"))
        : offerEach(
            Doubt.inTable(source, Phrase.message("tables.institution-absent", Text.quote(wanted))));
  }

  private Doubt offerEach(Doubt question) {
    Doubt doubt = question;
    for (String name : names.values().stream().limit(MOST_LISTED).toList()) {
      String safe = Text.fault(name, Limits.NAME_LENGTH).isEmpty() ? name : Remedy.NAME;
      doubt =
          doubt.offer(
              new Remedy(
                  Phrase.message("tables.if.institution", Text.quote(name)),
                  List.of(Input.TABLE_INSTITUTION.with(safe))));
    }
    return doubt;
  }
}
