package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.CycleNeeds;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Basis;
import org.rosterbook.audit.Finding.Kind;
import org.rosterbook.audit.Finding.Subject;
import org.rosterbook.audit.Room;
import org.rosterbook.audit.Statement;
import org.rosterbook.audit.Worksheet.Need;
import org.rosterbook.method.Rules;

/**
 * Sets a cycle's new posts beside the cadre's needs and room (specification, section 11). It checks
 * only what has a source, and so not how the room was divided.
 */
final class NeedChecks {
  final List<Finding> findings = new ArrayList<>();
  final List<CycleNeeds> needs = new ArrayList<>();

  NeedChecks(List<CycleLog> cycles, List<Statement> statements) {
    for (int index = 0; index < cycles.size(); index++) {
      CycleLog cycle = cycles.get(index);
      for (Allocation allocation : cycle.allocations) {
        if (allocation.vacancies().isEmpty()) {
          continue;
        }
        CadreNeeds cadre =
            new CadreNeeds(
                allocation.cadre(),
                allocation.rules(),
                cycle.notice.entry(),
                cycle.notice.number(),
                cycles.subList(0, index),
                statements);
        if (allocation.rules().method().statesTotals()) {
          findings.addAll(againstRoom(cycle, allocation.cadre(), cadre.room()));
        }
        if (cadre.obstacle().isEmpty()) {
          needs.add(new CycleNeeds(cycle.id(), allocation.cadre(), cadre.needs()));
          List<Basis> restsOn = List.of(Basis.of(requireNonNull(cadre.statement()).entry()));
          againstNeeds(cycle, allocation, cadre)
              .forEach(finding -> findings.add(finding.restingOn(restsOn)));
        }
      }
    }
  }

  private static List<Finding> againstRoom(CycleLog cycle, String cadre, Room room) {
    int reserved = CadreNeeds.reservedIn(cycle, cadre);
    return reserved <= room.left()
        ? List.of()
        : List.of(
            at(cycle, Kind.OVER_CEILING, Subject.ofCadre(cadre))
                .figures(room.reservedEarlier() + reserved, room.limit()));
  }

  private static List<Finding> againstNeeds(
      CycleLog cycle, Allocation allocation, CadreNeeds needs) {
    String cadre = allocation.cadre();
    Rules rules = allocation.rules();
    boolean couldReserveMore =
        cycle.newPosts(cadre, rules.unreserved()) > 0
            && CadreNeeds.reservedIn(cycle, cadre) < needs.room().left();
    List<Finding> findings = new ArrayList<>();
    for (Need need : needs.needs()) {
      Subject subject = Subject.of(cadre, need.category());
      int given = cycle.newPosts(cadre, need.category());
      if (couldReserveMore
          && given < need.posts()
          && CadreNeeds.isUnderCeiling(rules, need.category())) {
        findings.add(at(cycle, Kind.SHORTFALL_LEFT, subject).figures(given, need.posts()));
      }
      int reached = need.held() + need.carried() + given;
      if (given > 0 && need.byReservation() && reached - need.due() >= Gap.BEYOND_ROUNDING) {
        findings.add(at(cycle, Kind.RESERVED_ABOVE_DUE, subject).figures(reached, need.due()));
      }
    }
    return findings;
  }

  private static Finding at(CycleLog cycle, Kind kind, Subject subject) {
    return Finding.of(kind, cycle.notice.number(), cycle.id(), subject);
  }
}
