package org.rosterbook.site.answer;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Statement;
import org.rosterbook.site.answer.StaffingNews.News;
import org.rosterbook.site.context.PageContext;

/**
 * What the latest staffing statements say. One measure on one date answers. The others can seem to
 * disagree with it, so they are kept apart. Both lists are empty if no statement tells.
 *
 * @param opening one short sentence, and then its figures
 * @param further the other measures, and the other dates
 */
record StaffingAnswer(List<String> opening, List<String> further) {

  static StaffingAnswer aboutReserved(PageContext context) {
    return of(
        context,
        StaffingDay.latest(context.report).stream()
            .map(day -> StaffingNews.ofReserved(context, day))
            .toList(),
        doubts(context.report).findAny().isPresent());
  }

  static StaffingAnswer aboutCategory(PageContext context, String id) {
    List<StaffingNews> days = new ArrayList<>();
    for (StaffingDay day : StaffingDay.latest(context.report)) {
      List<Statement> own =
          day.statements().stream().filter(each -> each.line(id).isPresent()).toList();
      if (!own.isEmpty()) {
        days.add(StaffingNews.ofCategory(context, new StaffingDay(day.date(), own), id));
      }
    }
    boolean inDoubt =
        doubts(context.report)
            .map(finding -> requireNonNullElse(finding.subject().category(), id))
            .anyMatch(id::equals);
    return of(context, days, inDoubt);
  }

  /** Neither a healthy cadre with a newer date, nor good news that is in doubt, takes the lead. */
  private static StaffingAnswer of(
      PageContext context, List<StaffingNews> newestFirst, boolean inDoubt) {
    if (newestFirst.isEmpty()) {
      return new StaffingAnswer(List.of(), List.of());
    }
    List<StaffingNews> days =
        newestFirst.stream().sorted(Comparator.comparing(StaffingNews::news)).toList();
    StaffingNews gravest = days.get(0);
    List<String> opening = new ArrayList<>();
    opening.add(
        inDoubt && gravest.news() == News.NO_SHORTAGE
            ? context.messages.say("staffing.lead.in-doubt")
            : gravest.lead());
    opening.addAll(gravest.figures());
    if (inDoubt) {
      opening.add(context.messages.say("staffing.in-doubt"));
    }
    List<String> further = new ArrayList<>(gravest.otherMeasures());
    days.stream().skip(1).forEach(day -> further.add(String.join(" ", day.standingAlone())));
    return new StaffingAnswer(opening, further);
  }

  /** The findings that say why today's figures may look better than they are. */
  private static Stream<Finding> doubts(Report report) {
    Set<Integer> latest =
        report.latestStatements().stream().map(each -> each.entry().number()).collect(toSet());
    return report.findings().stream()
        .filter(
            finding ->
                switch (finding.kind()) {
                  case NO_LONGER_KNOWN, STATEMENT_DATED_AHEAD -> true;
                  case LOWER_SHARE_USED,
                      RULES_IN_DOUBT,
                      POSTS_REDUCED,
                      BACKLOG_DROPPED,
                      MORE_PEOPLE_THAN_POSTS ->
                      latest.contains(finding.entry());
                  default -> false;
                });
  }
}
