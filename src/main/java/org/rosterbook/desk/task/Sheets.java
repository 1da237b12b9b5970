package org.rosterbook.desk.task;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.http.Refusal;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.io.Input;
import org.rosterbook.method.Rules;
import org.rosterbook.register.RulesRequest;
import org.rosterbook.register.StartingRows;

/** The table that each form starts with, so that a clerk types only what the record lacks. */
public final class Sheets {
  private Sheets() {}

  public static Sheet offered(Journey journey, Question question) {
    Rules rules = rules(journey);
    if (question.input() == Input.BACKLOG) {
      return new Sheet(Sheet.byDepartment(VacancySheet.carriedForward(rules)), List.of());
    }
    if (question.input() == Input.STAFFING || journey.task() == Task.STAFFING) {
      return staffing(journey);
    }
    if (journey.task() == Task.COMPARE) {
      return new Sheet(Sheet.byDepartment(List.of(VacancySheet.NEW_POSTS)), List.of());
    }
    Ledger ledger = requireNonNull(journey.ledger());
    Report report = requireNonNull(journey.report());
    return switch (journey.task()) {
      case CYCLE -> new VacancySheet(journey).withWaitingBacklog().sheet();
      case ADVERTISEMENT -> Sheet.of(StartingRows.advertisement(report, cycle(journey)));
      case OUTCOME -> Sheet.of(StartingRows.outcomes(report, cycle(journey)));
      case WITHDRAWAL ->
          withoutFigures(Sheet.of(StartingRows.advertisement(report, cycle(journey))));
      default -> new Sheet(Sheet.byDepartment(ledger.categories()), List.of());
    };
  }

  /** The general rules or, in a folder with no record, the categories that the answers give. */
  static Rules rules(Journey journey) {
    Ledger ledger = journey.ledger();
    if (ledger != null) {
      return ledger.rules(null);
    }
    Invocation given = Commands.of(journey);
    return new RulesRequest(
            /* method= */ null,
            given.optional(Input.SHARES),
            given.optional(Input.UNRESERVED),
            /* roster= */ null,
            /* start= */ null,
            /* builtInRoster= */ null)
        .overDefaults();
  }

  /** The columns that a notice's form shows only when they are asked for. */
  public static Sheet rareColumns(Journey journey) {
    return new Sheet(VacancySheet.rareHeadings(rules(journey)), List.of());
  }

  /** The cadres to suggest: the record's own or, until it has any, the usual ones. */
  public static List<String> cadres(Journey journey) {
    Ledger ledger = journey.ledger();
    List<String> own = ledger == null ? List.of() : ledger.cadres();
    return Stream.concat(RuleSteps.USUAL_CADRES.stream(), own.stream()).distinct().toList();
  }

  private static Sheet staffing(Journey journey) {
    List<String> headings = new ArrayList<>(List.of("cadre", "category"));
    Stream.of(Measure.SANCTIONED, Measure.FILLED, Measure.BY_RESERVATION)
        .forEach(measure -> headings.add(measure.word()));
    Ledger ledger = journey.ledger();
    List<List<String>> rows = new ArrayList<>();
    for (String cadre : cadres(journey)) {
      Rules rules = ledger == null ? rules(journey) : ledger.rules(cadre);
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
    return new Sheet(Sheet.byDepartment(List.of()), names)
        .joinedWith(new Sheet(sheet.headings(), List.of()));
  }

  private static Cycle cycle(Journey journey) {
    return journey.cycle().orElseThrow(() -> new Refusal(Refusal.Reason.NO_PAGE));
  }
}
