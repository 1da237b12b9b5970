package org.rosterbook.intake.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.layout.Sections.Scope;
import org.rosterbook.intake.name.Names;
import org.rosterbook.intake.words.CadreCell;
import org.rosterbook.intake.words.CadreRun;
import org.rosterbook.intake.words.CadreSpelling;
import org.rosterbook.intake.words.Cadres;
import org.rosterbook.intake.words.PostsParser;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** Finds the cadre of each row of posts, from the top of a table down. */
final class RowCadres {
  private static final CadreCell NAMED_WITH_THE_POSTS = new CadreCell(List.of(), null, "");

  private final Context context;
  private final Corrections corrections;
  private final NameColumn names;
  private final Map<String, Optional<CadreCell>> cells = new HashMap<>();
  private final Map<String, Optional<String>> spellings = new HashMap<>();

  RowCadres(Context context, NameColumn names) {
    this.context = context;
    this.names = names;
    corrections = context.corrections();
  }

  /** The cadres that the row's cells of posts name, as {@code Professor-1, Reader-2} does. */
  static List<String> besidePosts(Header header, GridRow row, PostsParser parser) {
    return header.counts().stream()
        .map(column -> row.own(column.index()))
        .filter(text -> parser.readByCadre(text).isPresent())
        .flatMap(text -> CadreRun.in(text).stream().map(CadreRun::cadre))
        .toList();
  }

  /** The row's cadres, or nothing if neither the table nor a person names any. */
  Optional<CadreCell> read(Header header, GridRow row, Scope scope) {
    if (header.hasCadreColumns()) {
      return Optional.of(NAMED_WITH_THE_POSTS);
    }
    int column = header.column(Meaning.CADRE);
    if (!besidePosts(header, row, context.parser()).isEmpty()) {
      refuseCadreBeside(row, column);
      names.restart("");
      return Optional.of(NAMED_WITH_THE_POSTS);
    }
    String implied = scope.cadre() == null ? corrections.cadre() : scope.cadre();
    if (row.text(column).isEmpty() && implied != null) {
      return Optional.of(new CadreCell(List.of(implied), null, ""));
    }
    return column < 0 ? Optional.empty() : Optional.of(fromCell(header, row, column));
  }

  private static void refuseCadreBeside(GridRow row, int column) {
    if (!row.text(column).isEmpty()) {
      String expected = "expected a blank, since the row's posts name their cadres";
      throw Doubt.inCell(row, column, expected + ", found " + Text.quote(row.text(column)))
          .offerCell(Phrase.message("tables.if.cadres-in-posts"), "")
          .raised();
    }
  }

  private CadreCell fromCell(Header header, GridRow row, int column) {
    boolean continues = header.has(Meaning.DEPARTMENT) && row.own(header.department()).isEmpty();
    return named(header, row, names.read(row, column, continues));
  }

  /** What the text in the column of cadres says. A slip, or more than a cadre, is asked about. */
  CadreCell named(Header header, GridRow row, String text) {
    int column = header.column(Meaning.CADRE);
    if (corrections.isOwnCadre(text)) {
      return new CadreCell(List.of(Cadres.name(text)), null, "");
    }
    if (!context.hasMeasures()) {
      new StackedCadres(header, row, context.parser()).refuse();
    }
    refuseSlip(row, column, text);
    return cells
        .computeIfAbsent(text, unused -> CadreCell.read(text, context.vocabulary()))
        .orElseThrow(() -> notACadre(header, row, text).raised());
  }

  private void refuseSlip(GridRow row, int column, String text) {
    String mended = mended(text).orElse(null);
    if (mended != null) {
      throw Doubt.inCell(row, column, Phrase.message("tables.misspelt", Text.quote(text)))
          .offerCell(Phrase.message("tables.if.means", Text.quote(mended)), mended)
          .offer(ownRoster(text))
          .recurringAs(Doubt.Recurrence.SAME_TEXT)
          .raised();
    }
  }

  /**
   * A list of one cadre's posts may slip in another's, as "Associate Professor (Nursing)". Refuses
   * a department's cell that holds a cadre other than those named for the row.
   */
  void refuseStray(Header header, GridRow row, List<String> named) {
    int column = header.department();
    String text = row.own(column);
    if (named.isEmpty() || !Cadres.areMentionedIn(text) || corrections.givesCell(row, column)) {
      return;
    }
    CadreCell other = CadreCell.read(text, context.vocabulary()).orElse(null);
    if (other == null || other.subject().isEmpty() || other.cadres().equals(named)) {
      return;
    }
    String cadre = other.cadres().get(0);
    int cadreColumn =
        header.has(Meaning.CADRE) ? header.column(Meaning.CADRE) : header.columns().size();
    String expected = "expected a department with posts of " + named.get(0);
    throw Doubt.inCell(row, column, expected + ", found " + Text.quote(text))
        .offer(
            Phrase.message("tables.if.cadre-is", cadre),
            Remedy.setCell(row.number(), column, other.subject()),
            Remedy.setCell(row.number(), cadreColumn, cadre),
            Remedy.setColumn(cadreColumn, "cadre"))
        .offerCell(Phrase.message("tables.if.whole-name"), text)
        .raised();
  }

  /** The doubt about a cadre that a person typed for the whole table, if the row takes it. */
  Optional<Doubt> slipInGivenCadre(GridRow row, List<String> named) {
    String given = corrections.cadre();
    if (given == null || !named.contains(given) || corrections.isOwnCadre(given)) {
      return Optional.empty();
    }
    return mended(given)
        .map(
            mended ->
                Phrase.message(
                    "tables.misspelt-given", Input.CADRE.with(given), Text.quote(mended)))
        .map(cause -> Doubt.inRow(row, cause).offer(ownRoster(given)));
  }

  /** A near miss of a cadre that the history has is left for the matching of names to ask about. */
  private Optional<String> mended(String text) {
    return spellings
        .computeIfAbsent(text, unused -> CadreSpelling.mended(text, context.vocabulary()))
        .filter(mended -> !(corrections.isOwnCadre(mended) && Names.nearMiss(text, mended)));
  }

  Doubt notACadre(Header header, GridRow row, String text) {
    int column = header.column(Meaning.CADRE);
    Doubt doubt = Doubt.inCell(row, column, Phrase.message("tables.not-a-cadre", Text.quote(text)));
    if (CadreRun.in(text).size() > 1 && header.counts().size() == 1 && !context.hasMeasures()) {
      doubt =
          doubt.offer(
              Phrase.message("tables.if.posts-by-cadre"),
              Remedy.setCell(row.number(), column, ""),
              Remedy.setCell(row.number(), header.counts().get(0).index(), Remedy.POSTS));
    }
    return doubt
        .offerCell(
            Phrase.message("tables.if.rest-idle"), CadreCell.likely(text).orElse(Remedy.NAME))
        .offer(ownRoster(text));
  }

  private static Remedy ownRoster(String text) {
    return new Remedy(Phrase.message("tables.if.own-roster"), List.of(Input.NEW_NAME.with(text)));
  }
}
