package org.rosterbook.site.page;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Listing;
import org.rosterbook.audit.Standing;
import org.rosterbook.audit.Tally;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.DepartmentChange;
import org.rosterbook.site.answer.NewPostsAnswer;
import org.rosterbook.site.chart.PointStrip;
import org.rosterbook.site.context.Balance;
import org.rosterbook.site.context.Balances;
import org.rosterbook.site.context.CycleLink;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.download.OtherPosts;
import org.rosterbook.site.download.Reckoning;

/**
 * A department: its reserved posts, and then all its posts in order, against what each category's
 * share comes to.
 *
 * @param reserved null until a cycle gives it a post
 * @param answer who is short here; null until a new post here has a category
 * @param widest null unless a reserved category is below its share
 * @param awaited its vacancies in the {@code pending} cycle
 */
public record DepartmentPage(
    String name,
    @Nullable ReservedPosts reserved,
    @Nullable String answer,
    @Nullable Widest widest,
    List<String> formerNames,
    List<Change> changes,
    @Nullable CycleLink pending,
    int awaited,
    FindingList findings,
    List<Cadre> cadres,
    List<PostsLine> otherPosts) {
  private static final int FINDINGS_SHOWN = 100;

  /** The reserved category that is furthest below its share. */
  record Widest(String category, String cadre, Balance balance) {}

  /** One that neither closes nor reopens the department renames it. */
  record Change(LocalDate date, String reason, boolean closes, boolean reopens) {}

  /** The department's new posts in one cadre: cycle by cycle, and in each way of counting. */
  record Cadre(String name, int posts, List<CyclePosts> cycles, List<StandingTable> tables) {}

  record CyclePosts(String id, PointStrip strip) {}

  public static DepartmentPage of(PageContext context, DepartmentIndex index, String id) {
    Listing listing = context.report.department(id);
    List<Cadre> cadres =
        context.site.reckonings.values().stream()
            .filter(ways -> ways.get(0).standing().departments().containsKey(id))
            .map(ways -> cadre(context, index, id, ways))
            .toList();
    boolean withdrawals =
        index.otherPosts(id).stream().anyMatch(row -> row.kind() == OtherPosts.Kind.WITHDRAWN);
    return new DepartmentPage(
        context.department(id).text(),
        ReservedPosts.of(context, index, id),
        cadres.isEmpty() ? null : NewPostsAnswer.ofDepartment(context, id, withdrawals),
        widest(context, id),
        listing.formerNames(),
        changes(listing),
        context.pendingCycle(),
        index.awaited(id),
        FindingList.of(context, index.findings(id), FINDINGS_SHOWN),
        cadres,
        index.otherPosts(id).stream().map(row -> PostsLine.of(context, row)).toList());
  }

  /** The first table is over all periods. Another is shown only where it differs from that. */
  private static Cadre cadre(
      PageContext context, DepartmentIndex index, String id, List<Reckoning> ways) {
    Standing standing = ways.get(0).standing();
    List<Tally> overall = requireNonNull(standing.departments().get(id));
    List<StandingTable> tables = new ArrayList<>();
    for (Reckoning way : ways) {
      List<Tally> tallies = way.standing().departments().get(id);
      if (tallies != null && (tables.isEmpty() || !tallies.equals(overall))) {
        tables.add(StandingTable.of(context, way, context.site.balances.of(tallies)));
      }
    }
    List<CyclePosts> cycles = new ArrayList<>();
    for (DepartmentIndex.Given given : index.awards(id)) {
      if (given.allocation().cadre().equals(standing.cadre())) {
        PointStrip strip =
            PointStrip.of(given.award().categories(), given.points(), given.allocation().rules());
        cycles.add(new CyclePosts(context.report.cycleOf(given.allocation()).id(), strip));
      }
    }
    return new Cadre(context.cadre(standing.cadre()), Balances.posts(overall), cycles, tables);
  }

  private static @Nullable Widest widest(PageContext context, String id) {
    Widest widest = null;
    for (Standing standing : context.report.standings()) {
      List<Tally> tallies = standing.departments().getOrDefault(id, List.of());
      for (int index = 0; index < tallies.size(); index++) {
        Balance balance = context.site.balances.of(tallies.get(index));
        String category = standing.categories().get(index);
        if (balance.below()
            && (widest == null || balance.gap().compareTo(widest.balance().gap()) > 0)
            && context.report.isReserved(standing.cadre(), category)) {
          widest = new Widest(category, context.cadre(standing.cadre()), balance);
        }
      }
    }
    return widest;
  }

  private static List<Change> changes(Listing listing) {
    List<Change> changes = new ArrayList<>();
    boolean wasClosed = false;
    for (ChainedEntry<DepartmentChange> chained : listing.changes()) {
      DepartmentChange change = chained.entry();
      changes.add(
          new Change(
              change.date(),
              change.reason(),
              change.closed() && !wasClosed,
              wasClosed && !change.closed()));
      wasClosed = change.closed();
    }
    return changes;
  }
}
