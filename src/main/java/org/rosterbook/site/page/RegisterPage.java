package org.rosterbook.site.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Cycle;
import org.rosterbook.method.Rules;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.theme.Messages;

/**
 * A cadre's register, to print and sign: point by point under a fixed roster, and totalled after
 * each year (the Department of Personnel and Training's Brochure, paragraph 5.3).
 *
 * @param pointColumns the headings over a point's cells
 * @param signatories who signs under each year
 * @param years oldest first
 */
public record RegisterPage(
    String cadre,
    String spreadsheet,
    List<String> pointColumns,
    List<String> signatories,
    List<Year> years,
    Caveats caveats) {
  /**
   * The cycles announced in one calendar year. New rules divide a year, since counts start again.
   *
   * @param points the last three cells of each are empty, for the office to fill in
   * @param account a figure for each category, and then the total
   */
  record Year(
      String name,
      String method,
      @Nullable RosterLink roster,
      List<Row<Integer, String>> points,
      List<String> categories,
      List<Row<String, Object>> account) {}

  /** Period 0 comes before the cadre's first vacancy. */
  private record Span(int year, int period) {}

  public static RegisterPage of(PageContext context, String cadre) {
    Map<Span, List<Cycle>> spans = new LinkedHashMap<>();
    for (Cycle cycle : context.report.cycles()) {
      if (cycle.offers().stream().anyMatch(offer -> offer.cadre().equals(cadre))) {
        int period = YearAccount.allocation(cycle, cadre).map(Allocation::period).orElse(0);
        Span span = new Span(cycle.notice().entry().date().getYear(), period);
        spans.computeIfAbsent(span, absent -> new ArrayList<>()).add(cycle);
      }
    }
    Messages messages = context.messages;
    List<Year> years = new ArrayList<>();
    List<Rules> used = new ArrayList<>();
    spans.forEach(
        (span, cycles) -> {
          Rules rules = requireNonNull(cycles.get(cycles.size() - 1).rules().get(cadre));
          used.add(rules);
          String year = Integer.toString(span.year());
          YearAccount account = new YearAccount(context, cadre, cycles);
          years.add(
              new Year(
                  span.period() > 1 ? messages.say("period", year, span.period()) : year,
                  rules.method().id(),
                  RosterLink.of(context, rules),
                  points(context, cadre, cycles),
                  account.categories(),
                  account.rows()));
        });
    return new RegisterPage(
        context.cadre(cadre),
        context.spreadsheet(),
        List.of(
            messages.say("column.category"),
            messages.say("column.department"),
            messages.say("column.cycle"),
            messages.say("register.person"),
            messages.say("register.filled-as"),
            messages.say("register.signature")),
        List.of(
            messages.say("register.prepared"),
            messages.say("register.checked"),
            messages.say("register.authority")),
        years,
        Caveats.of(used));
  }

  private static List<Row<Integer, String>> points(
      PageContext context, String cadre, List<Cycle> cycles) {
    List<Row<Integer, String>> points = new ArrayList<>();
    for (Cycle cycle : cycles) {
      String title = context.messages.say("cycle.title", cycle.id());
      for (TakenPoint taken :
          YearAccount.allocation(cycle, cadre).map(TakenPoint::in).orElse(List.of())) {
        String department = context.department(taken.department()).text();
        points.add(
            new Row<>(taken.point(), List.of(taken.category(), department, title, "", "", "")));
      }
    }
    return points;
  }
}
