package org.rosterbook.site.download;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Listing;
import org.rosterbook.audit.Offer;
import org.rosterbook.audit.Tally;
import org.rosterbook.method.Award;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Table;

/** The rows of the downloads that count posts. */
final class PostRows {
  private PostRows() {}

  record AllocationRow(
      String cycle,
      String cadre,
      Listing department,
      String category,
      int posts,
      int cumulative,
      Fraction entitlement) {}

  static void allocations(Figures figures, Consumer<AllocationRow> rows) {
    for (Allocation allocation : figures.report().allocations()) {
      String cycle = figures.report().cycleOf(allocation).id();
      Table table = allocation.cumulative();
      List<String> categories = table.shares().categories();
      Map<Long, Fraction> entitlements = new HashMap<>();
      for (int row = 0; row < table.rows(); row++) {
        Listing department = figures.report().department(table.departments().get(row));
        int added = allocation.posts().rowOf(department.id());
        for (int category = 0; category < categories.size(); category++) {
          int posts = added < 0 ? 0 : allocation.posts().posts(added, category);
          Fraction entitlement =
              entitlements.computeIfAbsent(
                  table.scaledEntitlement(row, category),
                  scaled -> Fraction.of(scaled, table.shares().denominator()));
          rows.accept(
              new AllocationRow(
                  cycle,
                  allocation.cadre(),
                  department,
                  categories.get(category),
                  posts,
                  table.posts(row, category),
                  entitlement));
        }
      }
    }
  }

  record OfferRow(
      String cycle, String cadre, Listing department, @Nullable String category, int count) {}

  static void offers(Figures figures, Consumer<OfferRow> rows) {
    for (Cycle cycle : figures.report().cycles()) {
      for (Offer offer : cycle.offers()) {
        for (Offer.Line line : offer.lines()) {
          Listing department = figures.report().department(line.department());
          for (int category = 0; category < offer.categories().size(); category++) {
            String id = offer.categories().get(category);
            rows.accept(
                new OfferRow(
                    cycle.id(), offer.cadre(), department, id, line.posts().get(category)));
          }
          if (line.pwbdExtra() > 0) {
            rows.accept(
                new OfferRow(cycle.id(), offer.cadre(), department, null, line.pwbdExtra()));
          }
        }
      }
    }
  }

  record VacancyRow(
      String cycle, String cadre, Listing department, int vacancies, @Nullable Integer start) {}

  static void vacancies(Figures figures, Consumer<VacancyRow> rows) {
    for (Cycle cycle : figures.report().cycles()) {
      for (Vacancy row : cycle.notice().entry().vacancies()) {
        Listing department = figures.report().department(row.department());
        rows.accept(
            new VacancyRow(
                cycle.id(), row.cadre(), department, row.posts(), unlessZero(row.start())));
      }
    }
  }

  static void others(Figures figures, Consumer<OtherPosts> rows) {
    OtherPosts.of(figures.report()).forEach(rows);
  }

  record PointRow(
      String cycle,
      String cadre,
      Listing department,
      @Nullable Integer roster,
      @Nullable Integer firstPoint,
      String categories) {}

  static void points(Figures figures, Consumer<PointRow> rows) {
    for (Allocation allocation : figures.report().allocations()) {
      String cycle = figures.report().cycleOf(allocation).id();
      List<String> ids = allocation.rules().shares().categories();
      for (Award award : allocation.outcome().awards()) {
        rows.accept(
            new PointRow(
                cycle,
                allocation.cadre(),
                figures.report().department(award.department()),
                unlessZero(award.roster()),
                unlessZero(award.firstPoint()),
                award.categories().stream().map(ids::get).collect(joining(" "))));
      }
    }
  }

  record TotalRow(
      String cycle,
      String cadre,
      int period,
      String category,
      int posts,
      int cumulative,
      Fraction entitlement,
      Fraction deviation) {}

  static void totals(Figures figures, Consumer<TotalRow> rows) {
    for (Allocation allocation : figures.report().allocations()) {
      String cycle = figures.report().cycleOf(allocation).id();
      Table table = allocation.cumulative();
      for (int category = 0; category < table.shares().size(); category++) {
        rows.accept(
            new TotalRow(
                cycle,
                allocation.cadre(),
                allocation.period(),
                table.shares().categories().get(category),
                allocation.posts().totalPosts(category),
                table.totalPosts(category),
                table.totalEntitlement(category),
                table.totalDeviation(category)));
      }
    }
  }

  record StandingRow(
      String cadre,
      String counted,
      @Nullable Listing department,
      String category,
      int count,
      Fraction entitlement,
      Fraction deviation) {}

  static void standings(Figures figures, Consumer<StandingRow> rows) {
    for (List<Reckoning> ways : Reckoning.byCadre(figures.report()).values()) {
      for (Reckoning way : ways) {
        addStanding(rows, way, null, way.standing().university());
        way.standing()
            .departments()
            .forEach(
                (id, tallies) -> addStanding(rows, way, figures.report().department(id), tallies));
      }
    }
  }

  private static void addStanding(
      Consumer<StandingRow> rows,
      Reckoning way,
      @Nullable Listing department,
      List<Tally> tallies) {
    for (int category = 0; category < tallies.size(); category++) {
      Tally tally = tallies.get(category);
      rows.accept(
          new StandingRow(
              way.standing().cadre(),
              way.counted().id(),
              department,
              way.standing().categories().get(category),
              tally.posts(),
              tally.entitlement(),
              tally.deviation()));
    }
  }

  private static @Nullable Integer unlessZero(int number) {
    return number == 0 ? null : number;
  }
}
