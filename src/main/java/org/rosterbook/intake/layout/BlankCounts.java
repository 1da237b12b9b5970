package org.rosterbook.intake.layout;

import java.util.List;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.words.Cadres;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.intake.words.TotalWords;
import org.rosterbook.intake.words.Vocabulary;
import org.rosterbook.intake.words.Wording;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** Tells a row whose only count was left blank from a heading, which never had one. */
final class BlankCounts {
  private static final int MOST_WORDS_IN_A_NAME = 8;

  private final Header header;
  private final List<Line> body;
  private final Vocabulary vocabulary;

  /** The first column of posts, or -1. */
  private final int count;

  private final boolean allAreNumbered;
  private final boolean lettersGroups;
  private final boolean totalAgrees;

  BlankCounts(Header header, List<Line> body, Vocabulary vocabulary) {
    this.header = header;
    this.body = body;
    this.vocabulary = vocabulary;
    count = header.counts().isEmpty() ? -1 : header.counts().get(0).index();
    List<GridRow> posts =
        body.stream().filter(line -> line.is(RowKind.POSTS)).map(Line::row).toList();
    int serial = header.column(Meaning.SERIAL);
    allAreNumbered = posts.stream().noneMatch(row -> row.own(serial).isEmpty());
    lettersGroups =
        posts.stream().noneMatch(this::isLettered)
            && !body.isEmpty()
            && isLettered(body.get(0).row());
    long sum = posts.stream().mapToLong(this::posts).sum();
    List<Line> totals = body.stream().filter(line -> line.is(RowKind.TOTAL)).toList();
    totalAgrees = sum > 0 && !totals.isEmpty() && posts(totals.get(totals.size() - 1).row()) == sum;
  }

  /** Whether the line is a name alone, in a table where a blank cannot mean "none". */
  boolean isAt(int at, int lastPosts) {
    Line line = body.get(at);
    return header.counts().size() == 1
        && line.row().cell(count).origin() != GridRow.Origin.LEFT
        && ((isLoneDepartment(line) && !isHeading(at, lastPosts)) || isLoneCadre(line));
  }

  private boolean isLoneDepartment(Line line) {
    String name = line.row().own(header.department());
    return line.is(RowKind.NOTE)
        && !name.isEmpty()
        && name.equals(line.words())
        && !Wording.isFootnote(name);
  }

  /** In a table with a row for each cadre and no departments, a cadre alone heads nothing. */
  private boolean isLoneCadre(Line line) {
    return line.is(RowKind.SECTION)
        && line.label().kind() == null
        && !header.has(Meaning.DEPARTMENT)
        && !line.row().own(header.column(Meaning.CADRE)).isEmpty();
  }

  private boolean isHeading(int at, int lastPosts) {
    Line line = body.get(at);
    String name = line.words();
    if (header.hasSerialNumber(line.row())) {
      return at < lastPosts && RowWords.namesSchool(name) && !header.isBySchool();
    }
    if (RowWords.readsAsASentence(name)
        || Tokens.of(name).size() > MOST_WORDS_IN_A_NAME
        || Cadres.areMentionedIn(name)
        || (vocabulary.label(name).filter(Label::isTotal).isPresent()
            && !TotalWords.isSumOrYoga(name))
        || Wording.mentionsKind(name)
        || (RowWords.namesSchool(name) && !header.isBySchool())
        || !line.row().own(header.column(Meaning.SERIAL)).isEmpty()) {
      return true;
    }
    if (at > lastPosts && at > 0) {
      Line above = body.get(at - 1);
      return !above.is(RowKind.POSTS) || above.row().number() + 1 < line.row().number();
    }
    if (at < lastPosts
        && (allAreNumbered || totalAgrees || (lettersGroups && isLettered(line.row())))) {
      return true;
    }
    // A table that opens with such a line goes by groups, if the line lacks more than a count.
    boolean bare = header.has(Meaning.CADRE) || line.row().width() <= count;
    return bare && body.get(0).is(RowKind.NOTE) && at < lastPosts;
  }

  private boolean isLettered(GridRow row) {
    return RowWords.isLettered(row.own(header.department()));
  }

  private int posts(GridRow row) {
    return NumberParser.number(row.own(count)).orElse(0);
  }

  Doubt doubt(GridRow row) {
    String name = Text.quote(row.joinedFrom(Math.max(header.department(), 0)));
    Phrase cause = Phrase.message("tables.blank-posts", name);
    return Doubt.inCell(row, count, cause)
        .offerCell(Phrase.message("tables.if.has-posts"), Remedy.POSTS)
        .offer(Remedy.words(Phrase.message("tables.if.none-or-heading"), row, ""));
  }
}
