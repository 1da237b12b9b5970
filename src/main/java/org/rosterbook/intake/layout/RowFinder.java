package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.words.Cadres;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.NameCell;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Wording;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** Says what each row under one header is: first by its own cells, then by its neighbours. */
record RowFinder(RowClassifier classifier, Header header, Context context) {

  RowFinder(Header header, Context context) {
    this(new RowClassifier(header, context), header, context);
  }

  List<Line> titles(List<GridRow> rows) {
    List<Line> lines = new ArrayList<>();
    for (GridRow row : rows) {
      String name = row.own(header.names());
      boolean dated = RowWords.hasYear(row.joinedFrom(0));
      if (classifier.hasFigures(row)
          && !dated
          && (!name.isEmpty() || context.hasMeasures())
          && !name.endsWith(":")) {
        String cause = "expected a title, found what may be a row of posts above the header";
        Remedy idle = context.corrections().leaveOut(Phrase.message("tables.if.no-posts"), row);
        context.ask(Doubt.inRow(row, cause).offer(idle));
      }
      lines.add(classifier.ofWords(row, row.joinedFrom(0), RowKind.TITLE));
    }
    return lines;
  }

  List<Line> body(List<GridRow> rows) {
    List<Line> lines = new ArrayList<>();
    for (GridRow row : rows) {
      boolean numbers = lines.size() < 2 && classifier.numbersColumns(row);
      lines.add(numbers ? Line.of(row, RowKind.HEADER) : classifier.classify(row));
    }
    for (int at = endOfTable(lines); at < lines.size(); at++) {
      Line line = lines.get(at);
      if (line.is(RowKind.POSTS)) {
        lines.set(at, new Line(line.row(), RowKind.NOTE, line.row().joinedFrom(0), Label.NOTHING));
      }
    }
    // A statement adds its departments up, so a heading such as "On contract" must not pass for
    // one.
    if (!context.hasMeasures()) {
      findDepartmentHeadings(lines);
    }
    return lines;
  }

  private void findDepartmentHeadings(List<Line> lines) {
    boolean grouped = !lines.isEmpty() && mayHeadDepartment(lines.get(0));
    for (int at = 0; at + 1 < lines.size(); at++) {
      Line next = lines.get(at + 1);
      boolean needed =
          header.has(Meaning.DEPARTMENT)
              ? next.row().text(header.department()).isEmpty()
              : grouped && context.corrections().department() == null;
      if (needed && next.is(RowKind.POSTS) && mayHeadDepartment(lines.get(at))) {
        lines.set(at, lines.get(at).as(RowKind.DEPARTMENT));
      }
    }
  }

  /** The index at which the links and dates begin that a job site puts in the same table. */
  private int endOfTable(List<Line> lines) {
    int end = lines.size();
    for (int at = lines.size() - 1; at > 0; at--) {
      Line line = lines.get(at);
      GridRow row = line.row();
      if (classifier.hasFigures(row)) {
        break;
      }
      boolean link =
          header.figures().stream().anyMatch(each -> RowWords.isLink(row.own(each.index())))
              || RowWords.isLink(row.own(header.names()));
      if ((link && at == end - 1) || RowWords.followsTheTable(line.words())) {
        end = at;
      }
    }
    return end;
  }

  private static boolean mayHeadDepartment(Line line) {
    String words = line.words();
    return line.is(RowKind.NOTE)
        && Text.fault(words, Limits.NAME_LENGTH).isEmpty()
        && !NameCell.isMarked(words)
        && !Wording.isFootnote(words)
        && !Wording.mentionsKind(words)
        && !Cadres.areMentionedIn(words);
  }
}
