package org.rosterbook.site.page;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Offer;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.site.answer.CatchingUp;
import org.rosterbook.site.context.Addresses;
import org.rosterbook.site.context.CycleLink;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.context.PageContext;

/**
 * A cycle: its tables for the advertisement, which are all that prints, and then the workings.
 *
 * @param digest that of the notice
 * @param vacancies the new ones, which have no category yet; null once the cycle has its result
 * @param carried its backlog, replacement and PwBD posts
 * @param spreadsheet the address of the tables as a file, which exists once there is a result
 * @param takenInOrder whether the departments of some cadre take a roster's points in their order
 * @param order null unless the order of departments decides posts
 */
public record CyclePage(
    CycleLink cycle,
    @Nullable Link source,
    @Nullable String note,
    String digest,
    @Nullable ByCadre<Link, Started> vacancies,
    List<PostsLine> carried,
    List<OfferTable> offers,
    int posts,
    int reservedPosts,
    String spreadsheet,
    @Nullable PwbdShare pwbd,
    @Nullable OutcomeTable outcomes,
    Caveats caveats,
    FindingList findings,
    List<CadreRules> rules,
    List<ExplainedPosts> withdrawals,
    List<Printed> advertisements,
    List<String> catchingUp,
    List<WorksheetTable> worksheets,
    List<RunningAccount> accounts,
    boolean takenInOrder,
    @Nullable List<Rank> order) {
  private static final int FINDINGS_SHOWN = 10;

  record CadreRules(String cadre, String method, String shares) {}

  /** What an advertisement printed. */
  record Printed(LocalDate date, boolean corrigendum, String reference, List<PostsLine> posts) {}

  record Rank(Link department, Position place) {}

  /** A place in the order, and whether its department is new to the order or has moved in it. */
  record Position(int number, boolean newcomer, boolean moved) {}

  public static CyclePage of(PageContext context, Cycle cycle) {
    Notice notice = cycle.notice().entry();
    List<Method> pooled =
        cycle.rules().values().stream()
            .map(Rules::method)
            .filter(Method::poolsDepartments)
            .toList();
    return new CyclePage(
        context.cycle(cycle),
        notice.source() == null ? null : Addresses.link(notice.source()),
        notice.note(),
        cycle.notice().digest(),
        cycle.result() == null ? vacancies(context, notice.vacancies()) : null,
        PostsLine.statedBy(context, cycle.notice()),
        cycle.offers().stream().map(offer -> OfferTable.of(context, cycle, offer)).toList(),
        cycle.postsOffered(),
        cycle.offers().stream().mapToInt(offer -> reservedPosts(cycle, offer)).sum(),
        context.spreadsheet(),
        PwbdShare.of(cycle),
        OutcomeTable.of(context, cycle, /* byDepartment= */ true),
        Caveats.of(cycle.rules().values()),
        FindingList.matching(
            context, finding -> cycle.id().equals(finding.cycle()), FINDINGS_SHOWN),
        rules(context, cycle),
        cycle.withdrawals().stream()
            .map(
                each ->
                    new ExplainedPosts(
                        each.entry().date(),
                        each.entry().reason(),
                        PostsLine.statedBy(context, each)))
            .toList(),
        advertisements(context, cycle),
        CatchingUp.in(context, cycle),
        cycle.suggestions().stream()
            .map(each -> WorksheetTable.of(context.messages, each, notice))
            .toList(),
        cycle.allocations().stream().map(each -> RunningAccount.of(context, each)).toList(),
        pooled.stream().anyMatch(method -> !method.placesNearest()),
        pooled.isEmpty() ? null : order(context, cycle));
  }

  /** With the PwBD posts that are extra to the categories. */
  private static int reservedPosts(Cycle cycle, Offer offer) {
    String unreserved = requireNonNull(cycle.rules().get(offer.cadre())).unreserved();
    return offer.total().total() - OpenPosts.count(offer, offer.total(), unreserved);
  }

  private static ByCadre<Link, Started> vacancies(PageContext context, List<Vacancy> vacancies) {
    List<String> cadres = vacancies.stream().map(Vacancy::cadre).distinct().toList();
    Map<String, List<Vacancy>> byDepartment =
        vacancies.stream().collect(groupingBy(Vacancy::department));
    List<Row<Link, Started>> rows = new ArrayList<>();
    for (String id : context.byName(byDepartment.keySet())) {
      List<Started> cells = new ArrayList<>(Collections.nCopies(cadres.size(), new Started(0, 0)));
      for (Vacancy vacancy : requireNonNull(byDepartment.get(id))) {
        cells.set(cadres.indexOf(vacancy.cadre()), new Started(vacancy.posts(), vacancy.start()));
      }
      rows.add(new Row<>(context.department(id), cells));
    }
    return new ByCadre<>(cadres.stream().map(context::cadre).toList(), rows);
  }

  private static List<CadreRules> rules(PageContext context, Cycle cycle) {
    List<CadreRules> all = new ArrayList<>();
    for (Map.Entry<String, Rules> each : cycle.rules().entrySet()) {
      String shares = each.getValue().shares().toString().replace(",", ", ").replace("=", " ");
      all.add(new CadreRules(context.cadre(each.getKey()), each.getValue().method().id(), shares));
    }
    return all;
  }

  private static List<Printed> advertisements(PageContext context, Cycle cycle) {
    List<Printed> all = new ArrayList<>();
    for (ChainedEntry<Advertisement> each : cycle.advertisements()) {
      all.add(
          new Printed(
              each.entry().date(),
              cycle.isCorrigendum(all.size()),
              each.entry().reference(),
              PostsLine.statedBy(context, each)));
    }
    return all;
  }

  private static List<Rank> order(PageContext context, Cycle cycle) {
    List<String> before =
        context.report.cycles().stream()
            .filter(earlier -> earlier.number() < cycle.number())
            .reduce((older, newer) -> newer)
            .map(Cycle::order)
            .orElse(List.of());
    Set<String> veterans = new HashSet<>(before);
    Iterator<String> earlierOrder = before.iterator();
    List<Rank> ranks = new ArrayList<>();
    for (String id : cycle.order()) {
      boolean veteran = veterans.contains(id);
      boolean moved = veteran && !earlierOrder.next().equals(id);
      ranks.add(
          new Rank(
              context.department(id),
              new Position(ranks.size() + 1, !veteran && !before.isEmpty(), moved)));
    }
    return ranks;
  }
}
