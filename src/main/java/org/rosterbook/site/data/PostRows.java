package org.rosterbook.site.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Offer;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Tally;
import org.rosterbook.method.Award;
import org.rosterbook.method.Tickets;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Table;

/** The rows of the downloads that count posts. Departments go by their current names. */
final class PostRows {
  private final Report report;

  PostRows(Report report) {
    this.report = report;
  }

  void allocations(Csv csv) {
    eachAllocation(
        (cycle, allocation) -> {
          Table table = allocation.cumulative();
          List<String> categories = table.shares().categories();
          Map<Long, Fraction> entitlements = new HashMap<>();
          for (int row = 0; row < table.rows(); row++) {
            String id = table.departments().get(row);
            String name = name(id);
            int added = allocation.posts().rowOf(id);
            for (int category = 0; category < categories.size(); category++) {
              csv.row(
                  cycle,
                  allocation.cadre(),
                  name,
                  categories.get(category),
                  added < 0 ? 0 : allocation.posts().posts(added, category),
                  table.posts(row, category),
                  entitlements.computeIfAbsent(
                      table.scaledEntitlement(row, category),
                      scaled -> Fraction.of(scaled, table.shares().denominator())));
            }
          }
        });
  }

  void tickets(Csv csv) {
    eachAllocation(
        (cycle, allocation) -> {
          Tickets tickets = allocation.outcome().tickets();
          List<String> categories = allocation.rules().shares().categories();
          for (int ticket = 1; tickets != null && ticket <= tickets.count(); ticket++) {
            for (int category = 0; category < categories.size(); category++) {
              csv.row(
                  cycle,
                  allocation.cadre(),
                  ticket,
                  categories.get(category),
                  tickets.total(ticket, category));
            }
          }
        });
  }

  void ticketOutcomes(Csv csv) {
    eachAllocation(
        (cycle, allocation) -> {
          Tickets tickets = allocation.outcome().tickets();
          for (int ticket = 1; tickets != null && ticket <= tickets.count(); ticket++) {
            csv.row(
                cycle,
                allocation.cadre(),
                ticket,
                ticket == tickets.winner(),
                tickets.isWithinQuota(ticket));
          }
        });
  }

  void offers(Csv csv) {
    for (Cycle cycle : report.cycles()) {
      for (Offer offer : cycle.offers()) {
        for (Offer.Line line : offer.lines()) {
          String name = name(line.department());
          for (int category = 0; category < offer.categories().size(); category++) {
            csv.row(
                cycle.id(),
                offer.cadre(),
                name,
                offer.categories().get(category),
                line.posts().get(category));
          }
          if (line.pwbdExtra() > 0) {
            csv.row(cycle.id(), offer.cadre(), name, null, line.pwbdExtra());
          }
        }
      }
    }
  }

  void vacancies(Csv csv) {
    for (Cycle cycle : report.cycles()) {
      for (Vacancy row : cycle.notice().entry().vacancies()) {
        csv.row(
            cycle.id(), row.cadre(), name(row.department()), row.posts(), unlessZero(row.start()));
      }
    }
  }

  void otherPosts(Csv csv) {
    for (OtherPosts row : OtherPosts.of(report)) {
      csv.row(
          row.entry(),
          row.kind().id(),
          row.cycle() == null ? null : row.cycle().id(),
          row.cadre(),
          name(row.department()),
          row.category(),
          row.count());
    }
  }

  void points(Csv csv) {
    eachAllocation(
        (cycle, allocation) -> {
          List<String> ids = allocation.rules().shares().categories();
          for (Award award : allocation.outcome().awards()) {
            csv.row(
                cycle,
                allocation.cadre(),
                name(award.department()),
                unlessZero(award.roster()),
                unlessZero(award.firstPoint()),
                String.join(" ", award.categories().stream().map(ids::get).toList()));
          }
        });
  }

  void totals(Csv csv) {
    eachAllocation(
        (cycle, allocation) -> {
          Table table = allocation.cumulative();
          for (int category = 0; category < table.shares().size(); category++) {
            csv.row(
                cycle,
                allocation.cadre(),
                allocation.period(),
                table.shares().categories().get(category),
                allocation.posts().totalPosts(category),
                table.totalPosts(category),
                table.totalEntitlement(category),
                table.totalDeviation(category));
          }
        });
  }

  void standings(Csv csv) {
    for (List<Reckoning> ways : Reckoning.byCadre(report).values()) {
      for (Reckoning way : ways) {
        standing(csv, way, null, way.standing().university());
        way.standing()
            .departments()
            .forEach((id, tallies) -> standing(csv, way, name(id), tallies));
      }
    }
  }

  private static void standing(
      Csv csv, Reckoning way, @Nullable String department, List<Tally> tallies) {
    for (int category = 0; category < tallies.size(); category++) {
      Tally tally = tallies.get(category);
      csv.row(
          way.standing().cadre(),
          way.counted().id(),
          department,
          way.standing().categories().get(category),
          tally.posts(),
          tally.entitlement(),
          tally.deviation());
    }
  }

  private static @Nullable Integer unlessZero(int number) {
    return number == 0 ? null : number;
  }

  /** Gives each allocation with its cycle's id. */
  private void eachAllocation(BiConsumer<String, Allocation> action) {
    for (Cycle cycle : report.cycles()) {
      cycle.allocations().forEach(allocation -> action.accept(cycle.id(), allocation));
    }
  }

  private String name(String department) {
    return report.department(department).name();
  }
}
