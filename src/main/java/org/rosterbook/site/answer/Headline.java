package org.rosterbook.site.answer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Kind;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.theme.Messages;

/**
 * A page's answer to "who is short, and by how many posts?". One measure answers. Any other can
 * seem to disagree with it, so a page puts those further down, under a heading of their own.
 *
 * @param answer one short sentence
 * @param figures the paragraphs that bear it out
 * @param further who holds the posts, by other measures and on other dates
 * @param otherCounts the paragraphs about new posts that count in another way
 * @param more all three of those lists, for a page that is about nothing else
 */
public record Headline(
    String answer,
    List<String> figures,
    List<String> further,
    List<String> otherCounts,
    List<String> more) {
  /** What is known of who holds the posts leads, and the new posts follow. */
  public static Headline of(PageContext context) {
    StaffingAnswer held = StaffingAnswer.aboutReserved(context);
    if (held.opening().isEmpty()) {
      held = new StaffingAnswer(refilledWhileShort(context), List.of());
    }
    return held.opening().isEmpty()
        ? ofNewPosts(context)
        : ledBy(held, context, NewPostsAnswer.ofReserved(context));
  }

  /** For a page that is about new posts alone. Until one has a category, it says why none has. */
  public static Headline ofNewPosts(PageContext context) {
    return NewPostsAnswer.ofReserved(context)
        .map(Headline::of)
        .orElseGet(() -> alone(whyNoNewPosts(context)));
  }

  public static Headline ofCategory(PageContext context, String id) {
    StaffingAnswer held = StaffingAnswer.aboutCategory(context, id);
    Optional<NewPostsAnswer.Words> newPosts = NewPostsAnswer.ofCategory(context, id);
    return held.opening().isEmpty()
        ? newPosts
            .map(Headline::of)
            .orElseGet(() -> alone(context.messages.say("short.unknown", id)))
        : ledBy(held, context, newPosts);
  }

  /** Null with no statement on record. */
  public static @Nullable Headline ofStaffing(PageContext context) {
    StaffingAnswer held = StaffingAnswer.aboutReserved(context);
    return held.opening().isEmpty() ? null : ledBy(held, context, Optional.empty());
  }

  private static Headline of(NewPostsAnswer.Words newPosts) {
    return of(
        newPosts.answer(), newPosts.figures(), /* further= */ List.of(), newPosts.otherCounts());
  }

  private static Headline of(
      String answer, List<String> figures, List<String> further, List<String> otherCounts) {
    List<String> more = Stream.of(figures, further, otherCounts).flatMap(List::stream).toList();
    return new Headline(answer, figures, further, otherCounts, more);
  }

  private static Headline alone(String answer) {
    return of(answer, List.of(), List.of(), List.of());
  }

  private static Headline ledBy(
      StaffingAnswer held, PageContext context, Optional<NewPostsAnswer.Words> newPosts) {
    List<String> otherCounts = new ArrayList<>();
    if (newPosts.isPresent()) {
      otherCounts.add(context.messages.say("headline.other-measure"));
      otherCounts.addAll(of(newPosts.get()).more());
    }
    List<String> opening = held.opening();
    return of(opening.get(0), opening.subList(1, opening.size()), held.further(), otherCounts);
  }

  private static String whyNoNewPosts(PageContext context) {
    Messages messages = context.messages;
    if (context.report.cycles().isEmpty()) {
      return context.report.cancelled().isEmpty()
          ? messages.say("verdict.no-cycle")
          : messages.say("verdict.only-cancelled");
    }
    Cycle pending = context.report.pending().orElse(null);
    return pending == null
        ? messages.say("verdict.no-posts")
        : messages.say("verdict.only-pending", pending.id());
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
    String counts = StaffingNews.largestFirst(context, missing, /* fullNames= */ true);
    return List.of(
        context.messages.say("headline.refilled"),
        context.messages.say("short.opening-balance", counts));
  }
}
