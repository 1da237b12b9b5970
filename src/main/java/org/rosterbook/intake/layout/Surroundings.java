package org.rosterbook.intake.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.layout.Sections.Scope;
import org.rosterbook.intake.words.CadreTitles;
import org.rosterbook.intake.words.Cadres;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Wording;
import org.rosterbook.io.Input;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** What a sheet's name, and the headings above a table in its document, say of all its rows. */
public final class Surroundings {

  private Surroundings() {}

  /** The scope in which the table opens. */
  static Scope scope(Grid grid, List<TableLayout.Block> blocks, Context context) {
    Label label =
        context.hasMeasures() ? ofStatement(grid, context) : ofVacancies(grid, blocks, context);
    if (label.cadre() == null && context.corrections().cadre() == null && !namesCadres(blocks)) {
      label = label.withCadre(cadreInASentence(sentences(grid, blocks), context));
    }
    return new Scope(label, true);
  }

  /**
   * The number of posts that stands beside the cadre in the words above a table, if the table takes
   * its cadre from those words.
   */
  public static Optional<Integer> announcedPosts(
      Grid grid, List<TableLayout.Block> blocks, Context context) {
    return context.corrections().cadre() != null
            || namesCadres(blocks)
            || nearestSection(grid, context).filter(label -> label.cadre() != null).isPresent()
        ? Optional.empty()
        : CadreTitles.soleCount(sentences(grid, blocks));
  }

  private static Optional<Label> nearestSection(Grid grid, Context context) {
    List<String> headings = grid.headings();
    return RowClassifier.section(
        headings.isEmpty() ? "" : headings.get(headings.size() - 1), context);
  }

  /** The headings above the table, and the titles above its header. */
  static List<String> sentences(Grid grid, List<TableLayout.Block> blocks) {
    Stream<String> titles =
        TableLayout.lines(blocks).filter(line -> line.is(RowKind.TITLE)).map(Line::words);
    return Stream.concat(grid.headings().stream(), titles)
        .filter(text -> text.length() <= Limits.TEXT_LENGTH)
        .toList();
  }

  private static Label ofStatement(Grid grid, Context context) {
    return grid.headings().stream()
        .flatMap(text -> RowClassifier.section(text, context).stream())
        .reduce(Label.NOTHING, (farther, nearer) -> nearer.or(farther));
  }

  /** A person's word comes before any heading. */
  private static Label ofVacancies(Grid grid, List<TableLayout.Block> blocks, Context context) {
    List<String> headings = grid.headings();
    Label named =
        nearestSection(grid, context)
            .or(() -> countedSection(headings, context))
            .orElse(Label.NOTHING);
    boolean namesCadres = blocks.stream().anyMatch(block -> block.header().namesCadres());
    String cadre = namesCadres || context.corrections().cadre() != null ? null : named.cadre();
    if (cadre != null) {
      context.note("The heading above the table names the cadre " + cadre + ".");
    }
    Kind kind = context.corrections().kind();
    if (kind == null && !namesKinds(blocks)) {
      Stream.concat(
              Stream.of(grid.name()).filter(name -> !name.equals(grid.source())), headings.stream())
          .filter(Wording::mentionsKind)
          .findFirst()
          .ifPresent(words -> context.ask(doubt(grid, words)));
    }
    // Posts are new by default, so saying so must not contradict a cell that says backlog.
    return Label.NOTHING.withCadre(cadre).withKind(kind == Kind.NEW ? null : kind);
  }

  /** Several such headings in a row list the cadres of one table, and head nothing. */
  private static Optional<Label> countedSection(List<String> headings, Context context) {
    List<Optional<Label>> counted =
        headings.stream().map(text -> RowClassifier.countedSection(text, context)).toList();
    return counted.stream().flatMap(Optional::stream).count() == 1
        ? counted.get(counted.size() - 1)
        : Optional.empty();
  }

  private static boolean namesCadres(List<TableLayout.Block> blocks) {
    return blocks.stream().anyMatch(block -> block.header().namesCadres())
        || TableLayout.lines(blocks)
            .anyMatch(
                line ->
                    line.namesCadre()
                        || (line.is(RowKind.POSTS)
                            && Cadres.areMentionedIn(line.row().joinedFrom(0))));
  }

  private static @Nullable String cadreInASentence(List<String> sentences, Context context) {
    String cadre = CadreTitles.soleCadre(sentences).orElse(null);
    if (cadre != null) {
      String sentence = sentences.stream().filter(Cadres::areMentionedIn).findFirst().orElse(cadre);
      context.note(
          "The cadre "
              + cadre
              + " was taken from the words above the table: "
              + Text.quote(sentence)
              + ".");
    }
    return cadre;
  }

  /** Whether the table tells its own backlog from its new posts, in columns, sections or cells. */
  private static boolean namesKinds(List<TableLayout.Block> blocks) {
    return blocks.stream().allMatch(block -> block.header().namesKinds())
        || TableLayout.lines(blocks).anyMatch(line -> line.namesKind() || hasBacklog(line));
  }

  private static boolean hasBacklog(Line line) {
    return line.is(RowKind.POSTS) && RowWords.marksBacklog(line.row().joinedFrom(0));
  }

  private static Doubt doubt(Grid grid, String words) {
    return Doubt.inTable(
            grid.source(),
            Text.quote(words)
                + ", which names or heads the table, may make its posts backlog or replacements;"
                + " add a column headed Kind")
        .offer(Phrase.message("tables.if.all-backlog"), Input.KIND.with("backlog"))
        .offer(Phrase.message("tables.if.new-by-default"), Input.KIND.with("new"));
  }
}
