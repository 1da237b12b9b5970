package org.rosterbook.site.page;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.EndedFinding;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Matter;
import org.rosterbook.history.Entry;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.context.Route;
import org.rosterbook.site.theme.FindingWords;
import org.rosterbook.site.theme.Messages;

/** The first few of some findings, which are the gravest. Each matter is counted once. */
record FindingList(List<Item> shown, int total, boolean onlyInformation) {
  private static final Set<Finding.Kind> ABOUT_A_DRAW =
      Set.of(Finding.Kind.SOURCES_REPLACED, Finding.Kind.EVENT_BESIDE_BEACON);
  private static final Set<Finding.Kind> ABOUT_RULES =
      Set.of(
          Finding.Kind.UNRESERVED_IN_DOUBT,
          Finding.Kind.UNRESERVED_CHANGED,
          Finding.Kind.LOW_RESERVATION,
          Finding.Kind.OPEN_CATEGORY_RESERVED,
          Finding.Kind.RULES_IN_DOUBT,
          Finding.Kind.SHARE_LOWERED);

  private static final int ENDED_SHOWN = 20;

  /** The kind of the group that gathers every {@link Matter#isLesser lesser} matter. */
  private static final String LESSER = "lesser";

  /**
   * One matter.
   *
   * @param side the id of a {@link Matter.Side}
   * @param information whether an honest record has it as a matter of course
   * @param where what it is about, leading to the page that tells most about it
   * @param reason the institution's own words
   * @param remarks what it rests on, whether it has closed, and how often the download lists it
   */
  record Item(
      String kind,
      @Nullable String side,
      boolean lesser,
      boolean information,
      Link where,
      String text,
      @Nullable String reason,
      @Nullable String remarks) {}

  /** The matters of one kind, or the lesser matters of every kind. */
  record Group(String kind, boolean lesser, FindingList findings) {}

  /** A replaced source is never cut from a list, however short. */
  static FindingList of(PageContext context, List<Matter> matters, int most) {
    long replaced =
        matters.stream()
            .takeWhile(each -> each.finding().kind() == Finding.Kind.SOURCES_REPLACED)
            .count();
    List<Item> shown =
        matters.stream().limit(Math.max(most, replaced)).map(each -> item(context, each)).toList();
    return new FindingList(
        shown,
        matters.size(),
        matters.stream().allMatch(each -> each.finding().kind().isInformation()));
  }

  /** The matters that have a finding that matches, as those findings tell them. */
  static FindingList matching(PageContext context, Predicate<Finding> wanted, int most) {
    return of(
        context,
        context.site.matters.stream().flatMap(each -> each.narrowedTo(wanted).stream()).toList(),
        most);
  }

  /** The newest of the findings that match and have ended. They are shown as lesser matters. */
  static FindingList ended(PageContext context, Predicate<Finding> wanted) {
    List<EndedFinding> ended =
        context.report.ended().stream().filter(each -> wanted.test(each.finding())).toList();
    return new FindingList(
        ended.stream().limit(ENDED_SHOWN).map(each -> item(context, each)).toList(),
        ended.size(),
        /* onlyInformation= */ false);
  }

  /** In the order of the matters. */
  static List<Group> byKind(PageContext context, List<Matter> matters, int mostOfAKind) {
    List<Group> groups = new ArrayList<>();
    matters.stream()
        .collect(
            groupingBy(
                each -> each.isLesser() ? LESSER : each.finding().kind().id(),
                LinkedHashMap::new,
                toList()))
        .forEach(
            (kind, own) ->
                groups.add(new Group(kind, kind.equals(LESSER), of(context, own, mostOfAKind))));
    return groups;
  }

  private static Item item(PageContext context, Matter matter) {
    Finding finding = matter.finding();

    return new Item(
        finding.kind().id(),
        matter.side() == null ? null : matter.side().id(),
        matter.isLesser(),
        finding.kind().isInformation(),
        new Link(subject(context, finding), context.href(page(context, finding))),
        FindingWords.sentence(context.messages, finding),
        finding.reason(),
        remarks(context, matter));
  }

  private static Item item(PageContext context, EndedFinding ended) {
    Finding finding = ended.finding();
    Messages messages = context.messages;
    LocalDate date = context.report.dateOf(ended.endedBy()).orElseThrow();
    return new Item(
        finding.kind().id(),
        /* side= */ null,
        /* lesser= */ true,
        /* information= */ false,
        new Link(subject(context, finding), context.href(Route.top("entries"))),
        FindingWords.sentence(messages, finding),
        finding.reason(),
        messages.say("findings.ended-by", messages.say("findings.entry", ended.endedBy(), date)));
  }

  private static @Nullable String remarks(PageContext context, Matter matter) {
    Messages messages = context.messages;
    List<String> remarks = new ArrayList<>();
    List<String> entries =
        matter.finding().restsOn().stream()
            .map(basis -> messages.say("findings.entry", basis.entry(), basis.date()))
            .toList();
    if (!entries.isEmpty()) {
      remarks.add(messages.say("findings.rests-on", context.list(entries)));
    }
    if (matter.closed()) {
      remarks.add(messages.say("findings.closed"));
    }
    if (matter.findings().size() > 1) {
      remarks.add(messages.say("findings.repeated", matter.findings().size()));
    }
    return remarks.isEmpty() ? null : String.join(" ", remarks);
  }

  private static String subject(PageContext context, Finding finding) {
    Finding.Subject subject = finding.subject();
    StringJoiner names = new StringJoiner(" · ");
    String department = subject.department();
    String owner =
        department == null ? context.messages.say("whole") : context.department(department).text();
    // The link needs words, even where the owner goes without saying and nothing else is named.
    names.setEmptyValue(owner);
    boolean goesWithoutSaying =
        department == null
            ? subject.category() == null
            : context.route.equals(Route.department(department));
    if (!goesWithoutSaying) {
      names.add(owner);
    }
    if (subject.cadre() != null) {
      names.add(context.cadre(subject.cadre()));
    }
    if (subject.category() != null) {
      names.add(subject.category());
    }
    if (finding.cycle() != null) {
      names.add(context.messages.say("cycle.title", finding.cycle()));
    }
    return names.toString();
  }

  /** The page that tells most about the finding, other than the page being read. */
  private static Route page(PageContext context, Finding finding) {
    List<Route> pages = new ArrayList<>();
    if (finding.subject().department() != null) {
      pages.add(Route.department(finding.subject().department()));
    }
    if (ABOUT_RULES.contains(finding.kind())) {
      pages.add(Route.top("rules"));
    }
    if (finding.cycle() != null) {
      int number = context.site.cycle(finding.cycle()).number();
      pages.add(ABOUT_A_DRAW.contains(finding.kind()) ? Route.draw(number) : Route.cycle(number));
    }
    if (finding.restsOn().stream().anyMatch(basis -> basis.kind() == Entry.Kind.STAFFING)) {
      pages.add(Route.top("staffing"));
    }
    pages.add(Route.top(finding.expected() == null ? "entries" : "totals"));
    pages.add(Route.top("checks"));
    pages.remove(context.route);
    return pages.get(0);
  }
}
