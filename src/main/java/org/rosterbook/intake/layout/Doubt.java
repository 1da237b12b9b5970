package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problem;

/**
 * Something in a table that only a person can settle.
 *
 * @param row its row's number, or 0 if it concerns the whole table
 * @param column its column's index, or -1 if it concerns a whole row
 * @param remedies the safest first
 * @param alike the other cells that the same answer settles
 */
public record Doubt(
    String place,
    int row,
    int column,
    Phrase cause,
    List<Remedy> remedies,
    Recurrence recurrence,
    List<CellAddress> alike)
    implements Problem.Detail {
  /** The ways in which one cause shows in many cells, about which a person is asked only once. */
  public enum Recurrence {
    NONE,
    /** A sign that points to a footnote. */
    MARK,
    /** Such a sign beside a number of vacancies, which it may make backlog. */
    MARK_ON_POSTS,
    /** Text that raises the same doubt wherever it stands. */
    SAME_TEXT,
    /** A figure that does not follow from the others in its row. */
    BROKEN_SUM
  }

  /** Ends the reading of one row at its first doubt. */
  public static final class Raised extends RuntimeException {
    private final Doubt doubt;

    private Raised(Doubt doubt) {
      super(doubt.cause().toString(), null, false, false);
      this.doubt = doubt;
    }
  }

  public Doubt {
    remedies = List.copyOf(remedies);
    alike = List.copyOf(alike);
  }

  private Doubt(String place, int row, int column, Phrase cause) {
    this(place, row, column, cause, List.of(), Recurrence.NONE, List.of());
  }

  /** A doubt with no remedy yet. Its cause is joined as by {@link Phrase#of}. */
  public static Doubt inCell(GridRow row, int column, Object... cause) {
    return new Doubt(row.place(column), row.number(), column, Phrase.of(cause));
  }

  public static Doubt inRow(GridRow row, Object... cause) {
    return new Doubt(row.place(), row.number(), -1, Phrase.of(cause));
  }

  public static Doubt inTable(String source, Object... cause) {
    return new Doubt(source, 0, -1, Phrase.of(cause));
  }

  /** This doubt with a further remedy, which follows those that it has. */
  public Doubt offer(Remedy remedy) {
    return offerAt(remedies.size(), remedy);
  }

  public Doubt offer(Phrase condition, Input.Mention... corrections) {
    return offer(new Remedy(condition, List.of(corrections)));
  }

  /** Offers other text for the cell that is in doubt. */
  public Doubt offerCell(Phrase condition, String text) {
    return offer(condition, Remedy.setCell(row, column, text));
  }

  /** Offers a meaning for the column of the cell that is in doubt. */
  public Doubt offerColumn(Phrase condition, String meaning) {
    return offer(condition, Remedy.setColumn(column, meaning));
  }

  public Doubt offerFlag(Phrase condition, Input flag) {
    return offer(condition, new Input.Mention(flag, null));
  }

  public Doubt offerFirst(Remedy remedy) {
    return offerAt(0, remedy);
  }

  private Doubt offerAt(int index, Remedy remedy) {
    List<Remedy> offered = new ArrayList<>(remedies);
    offered.add(index, remedy);
    return new Doubt(place, row, column, cause, offered, recurrence, alike);
  }

  /** This doubt about a sum, with the ways on in which the sum itself is right. */
  public Doubt asBrokenSum() {
    return offer(Remedy.anotherFigure())
        .offer(
            Phrase.message("tables.if.wrong-column"),
            Remedy.setSomeColumn(Placeholder.MEANING.name()))
        .recurringAs(Recurrence.BROKEN_SUM);
  }

  public Doubt recurringAs(Recurrence how) {
    return new Doubt(place, row, column, cause, remedies, how, alike);
  }

  /** One doubt at this one's place, for all the cells. It has no remedy yet. */
  public Doubt forAll(List<CellAddress> cells, Phrase sharedCause) {
    List<CellAddress> others = cells.stream().filter(cell -> !cell.equals(cell())).toList();
    return new Doubt(place, row, column, sharedCause, List.of(), Recurrence.NONE, others);
  }

  /** The cell, for a doubt that concerns one. */
  public CellAddress cell() {
    return new CellAddress(row, column);
  }

  public Raised raised() {
    return new Raised(this);
  }

  /** Runs a step, and gives the doubt that ends it. */
  public static Optional<Doubt> raisedBy(Runnable step) {
    try {
      step.run();
      return Optional.empty();
    } catch (Raised raised) {
      return Optional.of(raised.doubt);
    }
  }

  /** A refusal: the cause, then each remedy on a line of its own. */
  public Problem problem() {
    Phrase message = cause;
    for (Remedy remedy : remedies) {
      message = Phrase.of(message, "\n  ", remedy.sentence());
    }
    return new Problem(place, message).with(this);
  }
}
