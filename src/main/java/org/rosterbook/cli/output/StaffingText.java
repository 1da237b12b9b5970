package org.rosterbook.cli.output;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Due;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Statement;
import org.rosterbook.audit.Statement.Line;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.StaffRow;
import org.rosterbook.history.StaffTotals;
import org.rosterbook.io.Text;

/** What commands say about who holds the posts. */
public final class StaffingText {
  private record Heading(String word, Function<Line, @Nullable Integer> figure) {}

  private static final List<Heading> HEADINGS =
      List.of(
          new Heading("sanctioned", line -> line.row().sanctioned()),
          new Heading("filled", line -> line.row().filled()),
          new Heading("vacant", line -> line.row().vacant()),
          new Heading("due", Line::due),
          new Heading("by reservation", line -> line.row().byReservation()),
          new Heading("shortfall", Line::shortfall),
          new Heading("backlog", line -> line.row().backlog()));

  private StaffingText() {}

  /** The statements of the last entry, and what they do to the earlier ones. */
  public static void recorded(Terminal terminal, Ledger ledger) {
    Report report = ledger.report();
    int entry = report.history().last().number();
    for (Statement statement : report.statements()) {
      if (statement.entry().number() == entry) {
        table(statement).print(terminal);
        terminal.say(vacancies(statement));
        explainDue(terminal, statement, ledger);
        explainPlace(terminal, statement, report);
        terminal.say("");
      }
    }
  }

  /** Each cadre's latest statement in a line. */
  public static void latest(Terminal terminal, Report report) {
    report.latestStatements().forEach(statement -> terminal.say(vacancies(statement)));
  }

  /** The cadres that have no statement, as a clause. */
  public static Optional<String> unstated(Report report) {
    if (report.latestStatements().isEmpty()) {
      return Optional.of("no staffing statement is recorded");
    }
    String others = String.join(", ", report.cadresWithoutStatement());
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of("no staffing statement is recorded for " + others);
  }

  private static TextTable table(Statement statement) {
    List<Line> lines =
        Stream.concat(
                statement.lines().stream().filter(line -> line.row().wholeCadre()),
                statement.categoryLines().stream())
            .toList();
    List<Heading> known =
        HEADINGS.stream()
            .filter(heading -> lines.stream().anyMatch(line -> heading.figure.apply(line) != null))
            .toList();
    TextTable table =
        new TextTable(1).row(statement.cadre(), known.stream().map(Heading::word).toList());
    for (Line line : lines) {
      table.row(
          label(line.row()),
          known.stream().map(heading -> Objects.toString(heading.figure.apply(line), "")).toList());
    }
    return table;
  }

  private static String label(StaffRow row) {
    if (row.wholeCadre()) {
      return "whole cadre";
    }
    return row.label() + (row.addsToTotal() ? "" : " (inside)");
  }

  private static String vacancies(Statement statement) {
    String opening =
        "%s on %s (entry %s): %s"
            .formatted(
                statement.cadre(),
                statement.date(),
                statement.entry().number(),
                totals(statement.totals()));
    if (statement.rows().stream().allMatch(StaffRow::wholeCadre)) {
      return opening + "; no figures by category.";
    }
    return opening
        + (statement.omitted().isEmpty()
            ? ""
            : ", with no figures for " + String.join(", ", statement.omitted()))
        + "; reserved posts vacant: "
        + reservedVacant(statement)
        + ".";
  }

  private static String totals(StaffTotals totals) {
    Integer posts = totals.sanctioned();
    if (totals.vacant() != null) {
      return totals.vacant()
          + " vacant"
          + (posts == null ? "" : " of " + Text.counted(posts, "post"));
    }
    if (posts != null) {
      return Text.counted(posts, "post") + ", vacant not known";
    }
    return totals.filled() == null
        ? "vacant not known"
        : totals.filled() + " filled, vacant not known";
  }

  private static String reservedVacant(Statement statement) {
    List<StaffRow> reserved =
        statement.categoryLines().stream()
            .filter(line -> line.reserved() && line.row().addsToTotal())
            .map(Line::row)
            .toList();
    Integer all = StaffTotals.sum(reserved, StaffRow::empty);
    if (all != null) {
      return all.toString();
    }
    int known = StaffTotals.sumOfKnown(reserved, StaffRow::empty);
    return known > 0 ? "at least " + known : "not known";
  }

  private static void explainDue(Terminal terminal, Statement statement, Ledger ledger) {
    if (statement.strength() == null) {
      terminal.say(
          "No due is worked out: with %s left out, the size of the cadre is not known."
              .formatted(
                  statement.totals().sanctioned() == null ? "sanctioned posts" : "a category"));
    } else if (!statement.givesDue()) {
      terminal.say(
          "No due is worked out: in a cadre of fewer than "
              + Due.LEAST_STRENGTH
              + " posts, the categories take turns.");
    } else if (statement.lines().stream().allMatch(line -> line.shortfall() == null)) {
      terminal.say("No shortfall is worked out: that needs the posts filled by reservation.");
    }
    if (!statement.rules().shares().sameAs(ledger.rules(statement.cadre()).shares())) {
      terminal.say("The shares are those of that date: " + statement.rules().shares() + ".");
    }
  }

  private static void explainPlace(Terminal terminal, Statement statement, Report report) {
    List<Statement> others =
        report.statements().stream()
            .filter(other -> other.cadre().equals(statement.cadre()) && !other.equals(statement))
            .toList();
    Optional<Integer> sameDay =
        others.stream()
            .filter(other -> other.date().equals(statement.date()))
            .map(other -> other.entry().number())
            .reduce((older, newer) -> newer);
    if (sameDay.isPresent()) {
      terminal.say(
          "This corrects all that entry %s says of the cadre on that date. Both entries stay."
              .formatted(sameDay.get()));
    }
    for (Statement other : others) {
      if (other.status() == Statement.Status.LATEST) {
        terminal.say("The cadre's latest statement is still that of " + other.date() + ".");
      }
    }
  }
}
