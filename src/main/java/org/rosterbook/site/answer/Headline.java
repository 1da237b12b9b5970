package org.rosterbook.site.answer;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Kind;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.theme.Messages;

/**
 * A page's answer to "who is short, and by how many posts?".
 *
 * @param answer one sentence
 * @param more the paragraphs that follow it
 */
public record Headline(String answer, List<String> more) {
  /** What is known of who holds the posts leads, and the new posts follow. */
  public static Headline of(PageContext context) {
    List<String> staffing = StaffingAnswer.ofReserved(context);
    if (staffing.isEmpty()) {
      return of(refilledWhileShort(context), newPosts(context));
    }
    return of(staffing, NewPostsAnswer.ofReserved(context));
  }

  /** For a page that is about new posts alone. */
  public static Headline ofNewPosts(PageContext context) {
    return of(newPosts(context), List.of());
  }

  public static Headline ofCategory(PageContext context, String id) {
    List<String> staffing = StaffingAnswer.ofCategory(context, id);
    List<String> newPosts = NewPostsAnswer.ofCategory(context, id);
    return staffing.isEmpty() && newPosts.isEmpty()
        ? new Headline(context.messages.say("short.unknown", id), List.of())
        : of(staffing, newPosts);
  }

  /** Null with no statement on record. */
  public static @Nullable Headline ofStaffing(PageContext context) {
    List<String> staffing = StaffingAnswer.ofReserved(context);
    return staffing.isEmpty() ? null : of(staffing, List.of());
  }

  private static Headline of(List<String> leading, List<String> following) {
    List<String> all = Stream.concat(leading.stream(), following.stream()).toList();
    return new Headline(all.get(0), all.subList(1, all.size()));
  }

  /** Never empty: until a new post has a category, it says why none has. */
  private static List<String> newPosts(PageContext context) {
    List<String> paragraphs = NewPostsAnswer.ofReserved(context);
    if (!paragraphs.isEmpty()) {
      return paragraphs;
    }
    Messages messages = context.messages;
    if (context.report.cycles().isEmpty()) {
      return List.of(messages.say("verdict.no-cycle"));
    }
    Cycle pending = context.report.pending().orElse(null);
    return List.of(
        pending == null
            ? messages.say("verdict.no-posts")
            : messages.say("verdict.only-pending", pending.id()));
  }

  /** With no statement, only an opening balance can show who holds the posts. */
  private static List<String> refilledWhileShort(PageContext context) {
    Set<Finding.Subject> seen = new HashSet<>();
    Map<String, Integer> missing = new LinkedHashMap<>();
    for (Finding finding : context.report.findings()) {
      if (finding.kind() == Kind.UNRESERVED_DESPITE_SHORTFALL && seen.add(finding.subject())) {
        missing.merge(
            requireNonNull(finding.subject().category()),
            finding.gap().numerator().intValueExact(),
            Integer::sum);
      }
    }
    if (missing.isEmpty()) {
      return List.of();
    }
    String counts = StaffingAnswer.largestFirst(context, missing, /* fullNames= */ true);
    return List.of(context.messages.say("short.opening-balance", counts));
  }
}
