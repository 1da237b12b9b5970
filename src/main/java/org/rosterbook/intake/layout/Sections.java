package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.words.CadreCell;
import org.rosterbook.intake.words.Cadres;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Label.Sum;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.intake.words.Wording;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/**
 * Finds the cadre and the kind that headings put in force for each row of posts. A heading that
 * names one governs the rows below. A line that only might is a doubt.
 *
 * @param titles the words above the first header, which a new page may repeat
 */
record Sections(Context context, Set<String> titles) {
  /**
   * What the headings so far have named.
   *
   * @param spansCadres whether the kind stood above a cadre's heading, and so covers the next cadre
   */
  record Scope(Label label, boolean spansCadres) {
    @Nullable String cadre() {
      return label.cadre();
    }

    @Nullable Kind kind() {
      return label.kind();
    }
  }

  /** The lines between two rows of posts, with the header of the second. */
  private record Gap(List<Line> lines, Header header, boolean amidRows) {
    boolean anyAfter(int at, Predicate<Line> test) {
      return lines.subList(at + 1, lines.size()).stream().anyMatch(test);
    }

    boolean opensWith(int at) {
      return amidRows && lines.subList(0, at).stream().noneMatch(line -> line.is(RowKind.SECTION));
    }
  }

  /** The scope of each row of posts, by the row's number. */
  Map<Integer, Scope> scopes(List<TableLayout.Block> blocks, Scope opening) {
    Map<Integer, Scope> scopes = new HashMap<>();
    Scope scope = opening;
    List<Line> between = new ArrayList<>();
    for (TableLayout.Block block : blocks) {
      for (Line line : block.lines()) {
        if (line.is(RowKind.POSTS) || (line.is(RowKind.TOTAL) && context.hasMeasures())) {
          scope = after(scope, new Gap(between, block.header(), !scopes.isEmpty()));
          scopes.put(line.row().number(), scope);
          between = new ArrayList<>();
        } else {
          between.add(line);
        }
      }
    }
    return scopes;
  }

  private Scope after(Scope before, Gap gap) {
    Scope scope = before;
    for (int at = 0; at < gap.lines().size(); at++) {
      if (gap.lines().get(at).is(RowKind.SECTION)) {
        scope = enter(scope, gap, at);
      }
    }
    for (int at = 0; at < gap.lines().size(); at++) {
      Line line = gap.lines().get(at);
      if (context.hasMeasures()) {
        refuseUnknownHeading(line);
      } else if (line.is(RowKind.NOTE) || line.is(RowKind.TITLE)) {
        weigh(scope, gap, at);
      }
    }
    return scope;
  }

  private Scope enter(Scope scope, Gap gap, int at) {
    Line line = gap.lines().get(at);
    Label named = line.label().with(Sum.NO).or(scope.label());
    String cadre = named.cadre();
    if (line.label().kind() != null) {
      return new Scope(named, false);
    }
    Kind kind = scope.kind();
    boolean spans = scope.spansCadres() || (kind != null && !gap.opensWith(at));
    if (kind != null
        && kind != Kind.NEW
        && !spans
        && !gap.header().namesKinds()
        && !gap.anyAfter(at, Line::namesKind)) {
      String cause = "the kind of posts that is named above may or may not go on under this cadre";
      insist(
          Doubt.inRow(line.row(), cause)
              .offer(
                  Remedy.words(
                      Phrase.message("tables.if.so"), line.row(), cadre + " " + kind.word()))
              .offer(Remedy.words(Phrase.message("tables.if.new"), line.row(), cadre + " new")));
    }
    return new Scope(named, spans);
  }

  /** In a statement, any words among the figures may change what those below them count. */
  private void refuseUnknownHeading(Line line) {
    String text = line.words();
    if (line.is(RowKind.NOTE)
        && !text.isEmpty()
        && !titles.contains(text)
        && !Wording.isFootnote(text)
        && context.corrections().rows().reachesBelow(line.row().number())) {
      String cause = "expected figures, or a heading that names a cadre, found " + Text.quote(text);
      context.ask(
          Doubt.inRow(line.row(), cause)
              .offer(Phrase.message("tables.if.heads-cadre"), Input.NEW_NAME.with(text))
              .offer(
                  context
                      .corrections()
                      .leaveOut(Phrase.message("tables.if.heading-idle"), line.row())));
    }
  }

  /** Asks about a line of words that might bear on the rows below it. */
  private void weigh(Scope scope, Gap gap, int at) {
    Line line = gap.lines().get(at);
    GridRow row = line.row();
    String text = line.words();
    String quoted = Text.quote(text);
    boolean heading =
        !text.isEmpty()
            && gap.opensWith(at)
            && !titles.contains(text)
            && !Wording.isFootnote(text)
            && !gap.anyAfter(at, Line::namesCadre);
    boolean mayEndSection = heading && !RowWords.namesSchool(text);
    boolean kindIsOpen = !gap.header().namesKinds();
    boolean cadreIsOpen = !gap.header().namesCadres();
    Remedy idle = Remedy.words(Phrase.message("tables.if.idle"), row, "");
    if (Wording.mentionsKind(text) && gap.anyAfter(at, Line::namesKind)) {
      return;
    }
    if (Wording.mentionsKind(text)
        && kindIsOpen
        && (heading || (scope.kind() == null && context.corrections().kind() == null))) {
      String kind = Wording.kindMentioned(text).word();
      String risk =
          " may make the posts below it backlog or replacements; add a column headed Kind";
      Remedy all = Remedy.words(Phrase.message("tables.if.all-of-kind", kind), row, kind);
      context.ask(Doubt.inRow(row, quoted + risk).offer(all).offer(idle));
    } else if (cadreIsOpen
        && ((heading && Cadres.areMentionedIn(text)) || (mayEndSection && scope.cadre() != null))) {
      insist(
          Doubt.inRow(row, quoted + " may name the cadre of the rows below it")
              .offer(
                  Remedy.words(
                      Phrase.message("tables.if.so"), row, CadreCell.likely(text).orElse("CADRE")))
              .offer(idle));
    } else if (mayEndSection && kindIsOpen && scope.kind() != null && scope.kind() != Kind.NEW) {
      insist(
          Doubt.inRow(row, quoted + " may end the kind of posts that is named above")
              .offer(Remedy.words(Phrase.message("tables.if.new-below"), row, "new"))
              .offer(idle));
    } else if (heading
        && !gap.anyAfter(at, later -> later.is(RowKind.HEADER))
        && Tokens.hasDigit(RowWords.withoutEnumerator(text))) {
      context.ask(
          Doubt.inRow(row, quoted + " may be a row of posts; give each figure its own cell")
              .offer(idle));
    }
  }

  /** Leaving out a line that may end a section would let that section run on unseen. */
  private void insist(Doubt doubt) {
    if (context.corrections().rows().reachesBelow(doubt.row())) {
      context.insist(doubt);
    }
  }
}
