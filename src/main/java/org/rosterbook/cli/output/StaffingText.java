package org.rosterbook.cli.output;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Due;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Statement;
import org.rosterbook.audit.Statement.Line;
import org.rosterbook.audit.replay.Ledger;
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
    List<Line> lines = statement.lines();
    List<Heading> known =
        HEADINGS.stream()
            .filter(heading -> lines.stream().anyMatch(line -> heading.figure.apply(line) != null))
            .toList();
    TextTable table =
        new TextTable(1).row(statement.cadre(), known.stream().map(Heading::word).toList());
    for (Line line : lines) {
      table.row(
          line.row().label() + (line.row().addsToTotal() ? "" : " (inside)"),
          known.stream().map(heading -> Objects.toString(heading.figure.apply(line), "")).toList());
    }
    return table;
  }

  private static String vacancies(Statement statement) {
    return statement.cadre()
        + " on "
        + statement.date()
        + " (entry "
        + statement.entry().number()
        + "): "
        + statement.empty()
        + " vacant of "
        + Text.counted(statement.sanctioned(), "post")
        + (statement.omitted().isEmpty()
            ? ""
            : ", with no figures for " + String.join(", ", statement.omitted()))
        + "; reserved posts vacant: "
        + statement.emptyReserved()
        + ".";
  }

  private static void explainDue(Terminal terminal, Statement statement, Ledger ledger) {
    if (statement.strength() == null) {
      terminal.say(
          "No due is worked out: with a category left out, the size of the cadre is not known.");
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
