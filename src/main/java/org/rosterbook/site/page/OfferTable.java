package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Offer;
import org.rosterbook.audit.PostCounts;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.context.PageContext;

/**
 * A cadre's posts in one cycle by department and category, as an advertisement prints them.
 *
 * @param lines every kind of post together
 * @param parts each kind by itself; empty unless there are backlog or replacement posts
 */
record OfferTable(
    String cadre, List<String> categories, List<Line> lines, Line total, List<Part> parts) {
  /** A figure is null where the table has no such column. */
  record Line(
      @Nullable Link department,
      List<Integer> posts,
      @Nullable Integer pwbdExtra,
      @Nullable Integer total,
      @Nullable Integer pwbdInside) {}

  /** The posts of one kind, such as the backlog. PwBD posts have no categories, and no total. */
  record Part(String kind, List<String> categories, List<Line> lines, Line total) {}

  static OfferTable of(PageContext context, Cycle cycle, Offer offer) {
    List<Part> parts = new ArrayList<>();
    if (cycle.notice().entry().carried().stream()
        .anyMatch(row -> row.cadre().equals(offer.cadre()))) {
      byKind(context, cycle, offer)
          .forEach((kind, lines) -> parts.add(part(context, offer, kind, lines)));
    }
    Part all = part(context, offer, "", context.byName(offer.lines(), Offer.Line::department));
    return new OfferTable(
        context.cadre(offer.cadre()), offer.categories(), all.lines(), all.total(), parts);
  }

  /**
   * The new, backlog, replacement and PwBD posts, by the name of each kind that the offer has.
   * Together they add up to the offer. A line of PwBD posts has no figures by category.
   */
  static Map<String, List<Offer.Line>> byKind(PageContext context, Cycle cycle, Offer offer) {
    Notice notice = cycle.notice().entry();
    PostCounts backlog = new PostCounts().add(notice.backlog());
    PostCounts replacements = new PostCounts().add(notice.replacements());
    List<Offer.Line> lines = context.byName(offer.lines(), Offer.Line::department);
    List<Offer.Line> newPosts = new ArrayList<>();
    List<Offer.Line> ofBacklog = new ArrayList<>();
    List<Offer.Line> ofReplacements = new ArrayList<>();
    List<Offer.Line> pwbd = new ArrayList<>();
    for (Offer.Line line : lines) {
      String department = line.department();
      List<Integer> waiting = counts(backlog, offer, department);
      List<Integer> replaced = counts(replacements, offer, department);
      List<Integer> rest = new ArrayList<>();
      for (int category = 0; category < line.posts().size(); category++) {
        rest.add(line.posts().get(category) - waiting.get(category) - replaced.get(category));
      }
      newPosts.add(new Offer.Line(department, rest, 0, 0));
      ofBacklog.add(new Offer.Line(department, waiting, 0, 0));
      ofReplacements.add(new Offer.Line(department, replaced, 0, 0));
      pwbd.add(new Offer.Line(department, List.of(), line.pwbdInside(), line.pwbdExtra()));
    }
    Map<String, List<Offer.Line>> kinds = new LinkedHashMap<>();
    kinds.put(context.messages.say("offer.new"), newPosts);
    kinds.put(context.messages.say("offer.backlog"), ofBacklog);
    kinds.put(context.messages.say("offer.replacement"), ofReplacements);
    kinds.put(context.messages.say("offer.pwbd"), pwbd);
    kinds.values().forEach(own -> own.removeIf(line -> line.total() + line.pwbdInside() == 0));
    kinds.values().removeIf(List::isEmpty);
    return kinds;
  }

  private static List<Integer> counts(PostCounts posts, Offer offer, String department) {
    List<Integer> counts = new ArrayList<>();
    for (String id : offer.categories()) {
      counts.add(posts.get(new PostCounts.Cell(offer.cadre(), department, id)));
    }
    return counts;
  }

  private static Part part(PageContext context, Offer offer, String kind, List<Offer.Line> lines) {
    Offer.Line sum = lines.stream().reduce(OfferTable::sum).orElseThrow();
    return new Part(
        kind,
        sum.posts().isEmpty() ? List.of() : offer.categories(),
        lines.stream().map(line -> line(context.department(line.department()), line, sum)).toList(),
        line(null, sum, sum));
  }

  private static Offer.Line sum(Offer.Line one, Offer.Line other) {
    List<Integer> posts = new ArrayList<>();
    for (int category = 0; category < one.posts().size(); category++) {
      posts.add(one.posts().get(category) + other.posts().get(category));
    }
    return new Offer.Line(
        "", posts, one.pwbdInside() + other.pwbdInside(), one.pwbdExtra() + other.pwbdExtra());
  }

  private static Line line(@Nullable Link department, Offer.Line line, Offer.Line sum) {
    return new Line(
        department,
        line.posts(),
        sum.pwbdExtra() > 0 ? line.pwbdExtra() : null,
        line.posts().isEmpty() ? null : line.total(),
        sum.pwbdInside() > 0 ? line.pwbdInside() : null);
  }
}
