package org.rosterbook.audit;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What the findings cannot speak of, because the history does not say it. */
public enum Unexamined {
  STAFFING("who holds the posts (no staffing statement is on record)"),
  SOME_CADRES("who holds the posts in the cadres that have no staffing statement"),
  BY_CATEGORY("who holds the posts in each category, where a statement does not say"),
  DUE("what is due in a cadre that is small, or whose size the statement does not show"),
  SHORTFALL("the shortfall, where a statement does not say who was appointed by reservation"),
  NEEDS(
      "whether new posts met a shortfall, in cycles that no fresh staffing statement came before"),
  CYCLES("how new posts were shared out (no cycle has a result)"),
  ADVERTISEMENTS("what was advertised, in cycles with no advertisement on record"),
  OUTCOMES("whether anyone was appointed, in cycles with no outcome on record"),
  TRUTH("whether the figures given are true and complete");

  private final String wording;

  Unexamined(String wording) {
    this.wording = wording;
  }

  /** Those that apply to the report. There is always at least one. */
  public static List<Unexamined> in(Report report) {
    return Stream.of(values()).filter(each -> each.appliesTo(report)).toList();
  }

  /** Its English, for the command line. */
  public String wording() {
    return wording;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private boolean appliesTo(Report report) {
    List<Statement> latest = report.latestStatements();
    Stream<Cycle> completed = report.cycles().stream().filter(cycle -> cycle.result() != null);
    return switch (this) {
      case STAFFING -> latest.isEmpty();
      case SOME_CADRES -> !latest.isEmpty() && !report.cadresWithoutStatement().isEmpty();
      case BY_CATEGORY ->
          latest.stream()
              .anyMatch(
                  statement ->
                      !statement.byCategory()
                          || statement.categoryLines().stream()
                              .anyMatch(line -> line.reserved() && line.row().held() == null));
      case DUE -> latest.stream().anyMatch(statement -> !statement.givesDue());
      case SHORTFALL ->
          latest.stream()
              .flatMap(statement -> statement.categoryLines().stream())
              .anyMatch(line -> line.reserved() && line.due() != null && line.shortfall() == null);
      case NEEDS -> !latest.isEmpty() && completed.anyMatch(cycle -> lacksNeeds(report, cycle));
      case CYCLES -> completed.findAny().isEmpty();
      case ADVERTISEMENTS ->
          completed.anyMatch(cycle -> cycle.advertisements().isEmpty() && isComputed(cycle));
      case OUTCOMES -> completed.anyMatch(cycle -> cycle.selections().isEmpty());
      case TRUTH -> true;
    };
  }

  private static boolean lacksNeeds(Report report, Cycle cycle) {
    return cycle.allocations().stream()
        .filter(allocation -> !allocation.vacancies().isEmpty())
        .anyMatch(allocation -> report.needs(cycle.id(), allocation.cadre()).isEmpty());
  }

  /** A cycle that is taken as published is its own advertisement. */
  private static boolean isComputed(Cycle cycle) {
    return cycle.rules().values().stream().anyMatch(rules -> !rules.method().keepsPublished());
  }
}
