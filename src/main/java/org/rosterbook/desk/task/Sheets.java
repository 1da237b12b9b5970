package org.rosterbook.desk.task;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.io.Input;
import org.rosterbook.method.Rules;
import org.rosterbook.register.StartingRows;

/** The table that each form starts with, so that a clerk types only what the record lacks. */
public final class Sheets {
  private Sheets() {}

  public static Sheet offered(Journey journey, Question question) {
    Rules rules = journey.rules();
    if (question.input() == Input.BACKLOG) {
      return new Sheet(byDepartment(carriedForward(rules)), List.of());
    }
    if (question.input() == Input.STAFFING || journey.task() == Task.STAFFING) {
      return staffing(journey);
    }
    if (journey.task() == Task.COMPARE) {
      return new Sheet(byDepartment(VacancySheet.ofNewPosts(rules)), List.of());
    }
    Ledger ledger = requireNonNull(journey.ledger());
    return switch (journey.task()) {
      case CYCLE -> waitingBacklog(ledger).sheet();
      case ADVERTISEMENT -> Sheet.of(StartingRows.advertisement(ledger.report(), cycle(journey)));
      case OUTCOME -> Sheet.of(StartingRows.outcomes(ledger.report(), cycle(journey)));
      case WITHDRAWAL ->
          withoutFigures(Sheet.of(StartingRows.advertisement(ledger.report(), cycle(journey))));
      default -> new Sheet(byDepartment(ledger.categories()), List.of());
    };
  }

  static VacancySheet waitingBacklog(Ledger ledger) {
    return new VacancySheet(ledger)
        .with(Kind.BACKLOG, StartingRows.waitingBacklog(ledger.report()));
  }

  /** The cadres to suggest: the record's own or, until it has any, the usual ones. */
  public static List<String> cadres(Journey journey) {
    Ledger ledger = journey.ledger();
    List<String> own = ledger == null ? List.of() : ledger.cadres();
    return Stream.concat(RuleSteps.USUAL_CADRES.stream(), own.stream()).distinct().toList();
  }

  static List<String> byDepartment(List<String> figures) {
    return Stream.concat(Stream.of("department", "cadre"), figures.stream()).toList();
  }

  /** The categories whose unfilled posts become backlog. */
  static List<String> carriedForward(Rules rules) {
    return rules.shares().categories().stream().filter(rules::carriesForward).toList();
  }

  private static Sheet staffing(Journey journey) {
    List<String> headings = new ArrayList<>(List.of("cadre", "category"));
    Stream.of(Measure.SANCTIONED, Measure.FILLED, Measure.BY_RESERVATION)
        .forEach(measure -> headings.add(measure.word()));
    Ledger ledger = journey.ledger();
    List<List<String>> rows = new ArrayList<>();
    for (String cadre : cadres(journey)) {
      Rules rules = ledger == null ? journey.rules() : ledger.rules(cadre);
      rules.shares().categories().forEach(id -> rows.add(List.of(cadre, id, "", "", "")));
    }
    Sheet sheet = new Sheet(headings, rows);
    // The set-up asks for the backlog in a table of its own.
    return journey.task() == Task.STAFFING
        ? sheet.joinedWith(new Sheet(List.of(Measure.BACKLOG.word()), List.of()))
        : sheet;
  }

  private static Sheet withoutFigures(Sheet sheet) {
    List<List<String>> names = sheet.rows().stream().map(row -> row.subList(0, 2)).toList();
    return new Sheet(byDepartment(List.of()), names)
        .joinedWith(new Sheet(sheet.headings(), List.of()));
  }

  private static Cycle cycle(Journey journey) {
    return journey.cycle().orElseThrow();
  }
}
