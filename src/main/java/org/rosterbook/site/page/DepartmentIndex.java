package org.rosterbook.site.page;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Matter;
import org.rosterbook.audit.Offer;
import org.rosterbook.audit.Report;
import org.rosterbook.method.Award;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.site.chart.PointStrip;
import org.rosterbook.site.download.OtherPosts;

/** The report sorted by department once, for all the departments' pages. */
public final class DepartmentIndex {
  /** A department's part of an allocation, with the roster point of each post that has one. */
  record Given(Allocation allocation, Award award, List<Integer> points) {}

  /** A department's row in one cadre's table for an advertisement. */
  record Offered(Cycle cycle, Offer offer, Offer.Line line) {}

  private final Map<String, List<Offered>> newestOffers = new HashMap<>();
  private final Map<String, List<Given>> awards;
  private final Map<String, List<Matter>> findings = new HashMap<>();
  private final Map<String, List<OtherPosts>> otherPosts;
  private final Map<String, Integer> awaited;

  public DepartmentIndex(Report report, List<Matter> matters) {
    awards =
        report.periods().stream()
            .flatMap(period -> period.allocations().stream())
            .flatMap(DepartmentIndex::given)
            .collect(groupingBy(given -> given.award().department()));
    for (Cycle cycle : report.cycles()) {
      newestOffers.putAll(
          cycle.offers().stream()
              .flatMap(offer -> offer.lines().stream().map(line -> new Offered(cycle, offer, line)))
              .collect(groupingBy(offered -> offered.line().department())));
    }
    for (Matter matter : matters) {
      matter
          .byDepartment()
          .forEach((id, own) -> findings.computeIfAbsent(id, absent -> new ArrayList<>()).add(own));
    }
    otherPosts =
        OtherPosts.of(report).stream()
            .filter(row -> row.kind() != OtherPosts.Kind.ADVERTISED)
            .collect(groupingBy(row -> row.department().id()));
    awaited =
        report.pending().stream()
            .flatMap(cycle -> cycle.notice().entry().vacancies().stream())
            .collect(Collectors.toMap(Vacancy::department, Vacancy::posts, Integer::sum));
  }

  private static Stream<Given> given(Allocation allocation) {
    List<Award> awards = allocation.outcome().awards();
    Rules rules = allocation.rules();
    if (!rules.method().placesNearest()) {
      return awards.stream()
          .map(
              award ->
                  new Given(
                      allocation,
                      award,
                      PointStrip.run(award.firstPoint(), award.categories().size(), rules)));
    }
    Map<String, List<Integer>> points =
        TakenPoint.in(allocation).stream()
            .collect(groupingBy(TakenPoint::department, mapping(TakenPoint::point, toList())));
    return awards.stream()
        .map(
            award ->
                new Given(allocation, award, points.getOrDefault(award.department(), List.of())));
  }

  List<Given> awards(String id) {
    return awards.getOrDefault(id, List.of());
  }

  /** Its rows in the newest cycle that gave it posts. */
  List<Offered> newestOffers(String id) {
    return newestOffers.getOrDefault(id, List.of());
  }

  List<Matter> findings(String id) {
    return findings.getOrDefault(id, List.of());
  }

  List<OtherPosts> otherPosts(String id) {
    return otherPosts.getOrDefault(id, List.of());
  }

  /** Its new vacancies in the cycle that awaits its result. */
  int awaited(String id) {
    return awaited.getOrDefault(id, 0);
  }
}
