package org.rosterbook.site.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Tally;
import org.rosterbook.audit.Worksheet;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Table;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.theme.Messages;

/**
 * Says when a surplus of new posts is a catching up: the category got a whole post or more above
 * its share of a cycle, and by the staffing statement it needed more than that share.
 */
public final class CatchingUp {
  private CatchingUp() {}

  /** A paragraph for each such category and cadre. Stated totals have no surplus to explain. */
  public static List<String> in(PageContext context, Cycle cycle) {
    return in(context, cycle, /* category= */ null);
  }

  /** Those of the newest cycle that has any, for one category or else for all. */
  static List<String> newest(PageContext context, @Nullable String category) {
    return context.site.completedCycles().stream()
        .map(cycle -> in(context, cycle, category))
        .filter(paragraphs -> !paragraphs.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static List<String> in(PageContext context, Cycle cycle, @Nullable String category) {
    List<String> paragraphs = new ArrayList<>();
    for (Allocation allocation : cycle.allocations()) {
      if (allocation.rules().method().statesTotals()) {
        continue;
      }
      for (Worksheet.Need need : context.report.needs(cycle.id(), allocation.cadre())) {
        if (category == null || category.equals(need.category())) {
          explain(context, cycle, allocation, need).ifPresent(paragraphs::add);
        }
      }
    }
    return paragraphs;
  }

  private static Optional<String> explain(
      PageContext context, Cycle cycle, Allocation allocation, Worksheet.Need need) {
    Table posts = allocation.posts();
    Tally got = Tally.total(posts, posts.shares().categories().indexOf(need.category()));
    if (got.deviation().compareTo(Fraction.ONE) < 0
        || Fraction.of(need.posts()).compareTo(got.entitlement()) <= 0) {
      return Optional.empty();
    }
    Messages messages = context.messages;
    String figures =
        messages.say(
            "catching-up",
            cycle.id(),
            context.cadre(allocation.cadre()),
            need.category(),
            got.posts(),
            messages.say("new-posts", posts.totalVacancies()),
            got.entitlement(),
            messages.say("posts", need.posts()));
    String verdict =
        got.posts() <= need.posts()
            ? messages.say("catching-up.whole")
            : messages.say("catching-up.part");
    return Optional.of(figures + " " + verdict);
  }
}
