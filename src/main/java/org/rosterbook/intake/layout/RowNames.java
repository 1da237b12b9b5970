package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.layout.Sections.Scope;
import org.rosterbook.intake.layout.TableLayout.Block;
import org.rosterbook.intake.layout.TableLayout.Owner;
import org.rosterbook.intake.name.Names;
import org.rosterbook.intake.words.CadreCell;
import org.rosterbook.intake.words.Cadres;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** Finds whose posts each row gives: by its cells, by the headings above, or by a person's word. */
final class RowNames {
  private final Context context;
  private final Corrections corrections;
  private final Map<Integer, Scope> scopes;
  private final NameColumn departments = new NameColumn("department");
  private final NameColumn cadres = new NameColumn("cadre");
  private final RowCadres rowCadres;
  private boolean departmentWasGiven;

  RowNames(Context context, Map<Integer, Scope> scopes) {
    this.context = context;
    this.scopes = scopes;
    corrections = context.corrections();
    rowCadres = new RowCadres(context, cadres);
  }

  /** The blocks of one table, with the owners of their rows. */
  List<Block> name(List<Block> blocks) {
    List<Block> named = new ArrayList<>();
    for (Block block : blocks) {
      Map<Integer, Owner> owners = new HashMap<>();
      departments.turnPage();
      cadres.turnPage();
      for (Line line : block.lines()) {
        GridRow row = line.row();
        if (line.is(RowKind.POSTS)) {
          context.attempt(
              () -> owner(block.header(), row).ifPresent(of -> owners.put(row.number(), of)));
        } else if (!line.words().isEmpty()) {
          boolean keeps = line.is(RowKind.SECTION) && !block.header().has(Meaning.DEPARTMENT);
          if (!keeps) {
            departments.restart(line.is(RowKind.DEPARTMENT) ? line.words() : "");
          }
          cadres.restart("");
        }
      }
      named.add(new Block(block.header(), block.lines(), Map.copyOf(owners)));
    }
    departments.finish(context);
    cadres.finish(context);
    return named;
  }

  private Optional<Owner> owner(Header header, GridRow row) {
    Scope scope = Objects.requireNonNull(scopes.get(row.number()));
    String written = writtenDepartment(header, row);
    Optional<CadreCell> cadre = rowCadres.read(header, row, scope);
    if (cadre.isEmpty()) {
      context.askOnce(Input.CADRE, row, noCadre(row));
    }
    String subject = cadre.map(CadreCell::subject).orElse("");
    String department = written.isEmpty() ? corrections.department() : written;
    if (!subject.isEmpty() && (department == null || header.isBySchool())) {
      department = subject;
    } else if (!subject.isEmpty() && corrections.chooses(row)) {
      context.noteRow(
          row, "names the subject " + Text.quote(subject) + ", which is no part of the cadre.");
    }
    if (department == null) {
      context.askOnce(Input.DEPARTMENT, row, noDepartment(header, row));
    }
    if (department == null || cadre.isEmpty()) {
      return Optional.empty();
    }
    List<String> named = cadre.get().cadres();
    rowCadres.refuseStray(header, row, named);
    rowCadres
        .slipInGivenCadre(row, named)
        .ifPresent(doubt -> context.askOnce(Input.CADRE, row, doubt));
    checkAgainst(Input.DEPARTMENT, corrections.department(), department, row);
    boolean given = corrections.givesCell(row, header.column(Meaning.CADRE));
    Stream.of(
            named.stream(),
            RowCadres.besidePosts(header, row, context.parser()).stream(),
            header.counts().stream().map(each -> each.label().cadre()))
        .flatMap(names -> names)
        .filter(name -> name != null && !given)
        .forEach(name -> checkAgainst(Input.CADRE, corrections.cadre(), name, row));
    Kind kind = kind(header, row, cadre.get().kind(), scope);
    Label stated = Label.NOTHING.withKind(kind).withCategory(category(header, row));
    return Optional.of(
        new Owner(department, named, stated, Label.NOTHING, subject + details(header, row)));
  }

  /** The department that the row's cell or a heading names, or nothing if the table names none. */
  private String writtenDepartment(Header header, GridRow row) {
    int column = header.department();
    if (column < 0 && !departments.isUnderHeading()) {
      return "";
    }
    int serial = header.column(Meaning.SERIAL);
    String name = departments.read(row, column, serial >= 0 && row.own(serial).isEmpty());
    if (!row.own(column).isEmpty()) {
      departmentWasGiven = corrections.givesCell(row, column);
    }
    if (!corrections.givesCell(row, column)) {
      refuseSplitCell(header, row, name);
    }
    if (Tokens.key(name).contains(Kind.BACKLOG.word()) && column >= 0) {
      String cause = "expected only a department, found " + Text.quote(name);
      String advice = "; say backlog in a column headed Kind, or write BL after each figure with ";
      throw Doubt.inCell(row, column, cause + advice, Input.CELL)
          .offerCell(Phrase.message("tables.if.backlog-in-figures"), Remedy.NAME)
          .raised();
    }
    return name;
  }

  /** A name that a person gave for one part is no stem for the names of the others. */
  private void refuseSplitCell(Header header, GridRow row, String name) {
    int beside = header.column(Meaning.SUBDIVISION);
    if (row.own(beside).isEmpty()) {
      return;
    }
    String part = RowWords.partName(row.own(beside));
    String own = departmentWasGiven ? Remedy.NAME : name + " (" + part + ")";
    throw Doubt.inCell(row, beside, Phrase.message("tables.split-cell", Text.quote(name)))
        .offer(
            Phrase.message("tables.if.parts-apart"),
            Remedy.setCell(row.number(), header.department(), own))
        .offerColumn(Phrase.message("tables.if.parts-together"), "subject")
        .recurringAs(Doubt.Recurrence.SAME_TEXT)
        .raised();
  }

  private static Doubt noDepartment(Header header, GridRow row) {
    Doubt doubt = Doubt.inRow(row, Phrase.message("tables.no-department"));
    for (Column column : header.columns()) {
      String text = row.own(column.index());
      // Job sites list subjects under the heading "Post Name".
      boolean mayBeSubjects =
          column.is(Meaning.UNKNOWN) || (column.is(Meaning.CADRE) && !Cadres.areMentionedIn(text));
      if (mayBeSubjects && !Tokens.key(text).isEmpty() && !Tokens.hasDigit(text)) {
        Phrase condition = Phrase.message("tables.if.is-department", Text.quote(text));
        doubt = doubt.offer(condition, Remedy.setColumn(column.index(), "department"));
      }
    }
    return doubt.offer(
        Phrase.message("tables.if.one-department"), Input.DEPARTMENT.with(Remedy.NAME));
  }

  private static Doubt noCadre(GridRow row) {

    return Doubt.inRow(row, Phrase.message("tables.no-cadre", Input.CADRE))
        .offer(Phrase.message("tables.if.one-cadre"), Input.CADRE.with(Remedy.NAME));
  }

  private @Nullable Kind kind(Header header, GridRow row, @Nullable Kind ofCadre, Scope scope) {
    int column = header.column(Meaning.KIND);
    String text = row.text(column);
    if (text.isEmpty() || NumberParser.isNil(text)) {
      Kind kind = ofCadre == null ? scope.kind() : ofCadre;
      if (column >= 0 && kind == null) {
        context.note("Posts whose kind is blank were read as new.");
      }
      return kind;
    }
    Label label =
        context
            .vocabulary()
            .label(text)
            .flatMap(Label.NOTHING.withKind(ofCadre)::and)
            .orElse(Label.NOTHING);
    if (label.kind() == null
        || label.cadre() != null
        || label.category() != null
        || label.isPwbd()) {
      String expected = "expected one of new, backlog and replacement";
      throw Doubt.inCell(row, column, expected + ", found " + Text.quote(text))
          .offerCell(Phrase.message("tables.if.new"), "new")
          .offerCell(Phrase.message("tables.if.backlog"), "backlog")
          .raised();
    }
    return label.kind();
  }

  private static String details(Header header, GridRow row) {
    return header.columns().stream()
        .filter(column -> column.is(Meaning.SUBJECT))
        .map(column -> row.text(column.index()))
        .collect(Collectors.joining(" "));
  }

  private @Nullable String category(Header header, GridRow row) {
    int column = header.column(Meaning.ROW_CATEGORY);
    if (column < 0) {
      return null;
    }
    String text = row.text(column);
    Label label = context.vocabulary().label(text).orElse(Label.NOTHING);
    if (label.category() == null
        || label.kind() != null
        || label.cadre() != null
        || label.isPwbd()) {
      throw Doubt.inCell(row, column, "expected one category, found " + Text.quote(text))
          .offerCell(Phrase.message("tables.if.known"), "CATEGORY")
          .raised();
    }
    return label.category();
  }

  /** A name given for a table that has none must not pass for a filter that picks some rows. */
  private void checkAgainst(Input input, @Nullable String given, String found, GridRow row) {
    if (given != null && !given.equals(found) && !Names.key(given).equals(Names.key(found))) {
      String clash = " says " + Text.quote(given) + ", but the table says " + Text.quote(found);
      String use = ", which is for a table that names none, or ignore the column with ";
      context.askOnce(
          input, row, Doubt.inRow(row, input, clash, "; leave out ", input, use, Input.COLUMN));
    }
  }
}
