package org.rosterbook.intake.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.layout.Sections.Scope;
import org.rosterbook.intake.layout.TableLayout.Block;
import org.rosterbook.intake.layout.TableLayout.Owner;
import org.rosterbook.intake.words.CadreCell;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Label.Sum;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.intake.words.RowWords;
import org.rosterbook.intake.words.TotalWords;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** Finds whose figures each row of a statement gives, from the top of the table down. */
final class RowLabels {
  private final Context context;
  private final Corrections corrections;
  private final Map<Integer, Scope> scopes;
  private final RowCadres cadres;

  /** The last label in each column, for the rows that leave it blank. */
  private final Map<Integer, Label> above = new HashMap<>();

  private final Set<Measure> measuresWithParts = EnumSet.noneOf(Measure.class);
  private String departmentAbove = "";

  RowLabels(Context context, Map<Integer, Scope> scopes) {
    this.context = context;
    this.scopes = scopes;
    corrections = context.corrections();
    cadres = new RowCadres(context, new NameColumn("cadre"));
  }

  /** The block with the owners of its rows. A row that continues a total is a total too. */
  Block name(Block block) {
    block
        .labels(context.glossary())
        .filter(label -> !label.isTotal())
        .map(Label::measure)
        .filter(Objects::nonNull)
        .forEach(measuresWithParts::add);
    Map<Integer, Owner> owners = new HashMap<>();
    List<Line> lines = new ArrayList<>();
    for (Line line : block.lines()) {
      int number = line.row().number();
      if (line.is(RowKind.POSTS) || line.is(RowKind.TOTAL)) {
        context.attempt(() -> owners.put(number, owner(block.header(), line)));

      } else if (line.is(RowKind.HEADER) || line.is(RowKind.SECTION)) {
        departmentAbove = "";
        above.clear();
      }
      Owner owner = owners.get(number);
      lines.add(
          owner == null ? line : line.as(owner.stated().isTotal() ? RowKind.TOTAL : RowKind.POSTS));
    }
    return new Block(block.header(), lines, Map.copyOf(owners));
  }

  private Owner owner(Header header, Line line) {
    GridRow row = line.row();
    List<Column> labels = header.labels();
    int last =
        labels.stream()
            .mapToInt(Column::index)
            .filter(at -> !row.text(at).isEmpty())
            .max()
            .orElse(-1);
    if (last < 0 && !labels.isEmpty() && !line.label().isTotal()) {
      throw Doubt.inCell(
              row, labels.get(0).index(), "expected a label for this row's figures, found none")
          .offerCell(Phrase.message("tables.if.row-is-total"), "Total")
          .offerCell(Phrase.message("tables.if.not"), Remedy.NAME)
          .raised();
    }
    Label stated = Label.NOTHING.with(withRealSum(line.label()).sum());
    Label implied = Label.NOTHING;
    String department = "";
    for (Column column : labels) {
      int index = column.index();
      String text = row.text(index);
      boolean ditto = RowWords.isDitto(text) && above.containsKey(index);
      if (!text.isEmpty() && !ditto) {
        above.remove(index);
        Label label = read(header, line, column);
        above.put(index, label);
        stated = context.agreed(stated, label, row, index);
      } else if (ditto || index < last) {
        // A blank repeats the label above only in a row that has a label further right.
        Label carried = above.getOrDefault(index, Label.NOTHING);
        implied = implied.or(carried);
        stated = carried.isTotal() ? stated.with(carried.sum()) : stated;
      }
      if (column.is(Meaning.DEPARTMENT) && (index <= last || ditto)) {
        department = departmentAbove;
      }
    }
    implied =
        implied
            .or(requireNonNull(scopes.get(row.number())).label())
            .or(Label.NOTHING.withCadre(corrections.cadre()));
    cadres
        .slipInGivenCadre(row, Stream.ofNullable(stated.or(implied).cadre()).toList())
        .ifPresent(doubt -> context.askOnce(Input.CADRE, row, doubt));
    String given = Objects.requireNonNullElse(corrections.department(), "");
    return new Owner(department.isEmpty() ? given : department, List.of(), stated, implied, "");
  }

  private Label read(Header header, Line line, Column column) {
    GridRow row = line.row();
    int index = column.index();
    String text = row.text(index);
    Optional<Label> label = context.glossary().readTelling(text);
    if (column.is(Meaning.DEPARTMENT)) {
      departmentAbove = "";
    }
    if (column.is(Meaning.ROW_LABEL) && label.isPresent()) {
      return withRealSum(label.get());
    }
    if (line.is(RowKind.TOTAL)
        && (label.filter(Label::isTotal).isPresent() || TotalWords.startsAsTotal(text))) {
      return label.orElse(Label.NOTHING.with(TotalWords.strength(text)));
    }
    if (column.is(Meaning.ROW_LABEL)) {
      throw unknownLabel(row, index).raised();
    }
    refuseHiddenTotal(header, line, index);
    if (column.is(Meaning.DEPARTMENT)) {
      departmentAbove = NameColumn.accept(row, index, "department");
      return Label.NOTHING;
    }
    CadreCell cell = cadres.named(header, row, NameColumn.accept(row, index, "cadre"));
    if (cell.cadres().size() != 1 || cell.kind() != null || !cell.subject().isEmpty()) {
      throw cadres.notACadre(header, row, text).raised();
    }
    return Label.NOTHING.withCadre(cell.cadres().get(0));
  }

  /** "Total sanctioned" is no sum if no other row or column gives sanctioned posts. */
  private Label withRealSum(Label label) {
    return label.measure() == null || measuresWithParts.contains(label.measure())
        ? label
        : label.with(Sum.NO);
  }

  private Doubt unknownLabel(GridRow row, int index) {
    String text = row.text(index);
    String known = String.join(", ", context.vocabulary().categories());
    return Doubt.inCell(
            row, index, Phrase.message("tables.unknown-category", known, Text.quote(text)))
        .offerCell(Phrase.message("tables.if.a-category"), Placeholder.CATEGORY.name())
        .offer(corrections.leaveOut(row));
  }

  /** A statement shows no departments, so a total that passed for one would be counted unseen. */
  private void refuseHiddenTotal(Header header, Line line, int index) {
    GridRow row = line.row();
    String text = row.own(index);
    boolean vouched =
        corrections.isOwnCadre(text)
            || corrections.givesCell(row, index)
            || (index == header.department() && header.hasSerialNumber(row));
    if (TotalWords.mayBeTotal(text) && !vouched) {
      throw Doubt.inCell(
              row,
              index,
              "expected a name or a total, found " + Text.quote(text) + ", which may be either")
          .offerCell(Phrase.message("tables.if.total"), "Total")
          .offerCell(Phrase.message("tables.if.name"), text)
          .raised();
    }
  }
}
