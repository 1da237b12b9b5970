package org.rosterbook.intake.layout;

import java.util.List;
import java.util.stream.Stream;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.layout.Sections.Scope;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Wording;
import org.rosterbook.io.Input;
import org.rosterbook.io.Text;

/** What a sheet's name, and the headings above a table in its document, say of all its rows. */
final class Surroundings {

  private Surroundings() {}

  /** The scope in which the table opens. A person's word comes before any heading. */
  static Scope scope(Grid grid, List<TableLayout.Block> blocks, Context context) {
    List<String> headings = grid.headings();
    if (context.hasMeasures()) {
      return new Scope(
          headings.stream()
              .flatMap(text -> RowClassifier.section(text, context).stream())
              .reduce(Label.NOTHING, (farther, nearer) -> nearer.or(farther)),
          true);
    }
    String nearest = headings.isEmpty() ? "" : headings.get(headings.size() - 1);
    Label named = RowClassifier.section(nearest, context).orElse(Label.NOTHING);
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
    return new Scope(Label.NOTHING.withCadre(cadre).withKind(kind == Kind.NEW ? null : kind), true);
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
        .offer("they are all backlog", Input.KIND.with("backlog"))
        .offer("they are new, unless a cell says otherwise", Input.KIND.with("new"));
  }
}
