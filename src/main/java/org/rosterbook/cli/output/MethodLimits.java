package org.rosterbook.cli.output;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Unexamined;
import org.rosterbook.method.Method;
import org.rosterbook.method.Vacancy;

/** What a replay leaves unproved under a method, because the registrar or Rosterbook chose it. */
record MethodLimits(Report report) {
  List<String> notProved() {
    List<String> lines = new ArrayList<>();
    List<String> published = cadresUnder(Method::keepsPublished, report.cycles());
    if (!published.isEmpty()) {
      lines.add(
          "That any rule shared out the posts of "
              + listed(published)
              + ". The registrar stated each post's category (as-published), and replay only adds"
              + " them up.");
    }
    List<String> totalled = cadresUnder(Method::statesTotals, report.cycles());
    if (!totalled.isEmpty()) {
      lines.add(
          "That the totals by category of "
              + listed(totalled)
              + " are those that the law requires. The registrar stated them (post-based), and"
              + " replay checks only which department got which post.");
    }
    if (!cadresUnder(Method::placesNearest, report.cycles()).isEmpty()) {
      lines.add(
          "That the institution's rules allow the nearest placing of posts in departments. That"
              + " step is Rosterbook's own, and promises no quota.");
    }
    for (Cycle draw : report.draws()) {
      List<String> chosen =
          cadresUnder(method -> method.keepsPublished() || method.statesTotals(), List.of(draw));
      if (!chosen.isEmpty()) {
        lines.add(
            "THAT ALL OF CYCLE "
                + draw.id()
                + " WAS DRAWN. The registrar chose the categories in "
                + listed(chosen)
                + ", and neither the draw nor a witness vouches for that choice.");
      }
    }
    List<Unexamined> unexamined = Unexamined.in(report);
    if (unexamined.contains(Unexamined.NEEDS)
        || (unexamined.contains(Unexamined.STAFFING) && !totalled.isEmpty())) {
      lines.add(
          "That new posts met any shortfall, in cycles that no fresh staffing statement came"
              + " before.");
    }
    return lines;
  }

  /** The cadres that had vacancies in these cycles under such a method. */
  private static List<String> cadresUnder(Predicate<Method> such, List<Cycle> cycles) {
    return cycles.stream()
        .flatMap(
            cycle ->
                cycle.notice().entry().vacancies().stream()
                    .map(Vacancy::cadre)
                    .filter(cadre -> such.test(requireNonNull(cycle.rules().get(cadre)).method())))
        .distinct()
        .toList();
  }

  private static String listed(List<String> cadres) {
    return String.join(", ", cadres);
  }
}
