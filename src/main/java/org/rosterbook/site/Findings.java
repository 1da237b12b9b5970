package org.rosterbook.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Finding;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.site.data.Dataset;

/** Findings in a page's language. */
final class Findings {
  private Findings() {}

  /**
   * One finding as it is listed.
   *
   * @param kind null under a heading that already names it
   * @param reason the institution's own words
   */
  record Item(@Nullable String kind, Link where, String text, @Nullable String reason) {}

  /** Lists the first few, which are the gravest, and says how many it has left out. */
  static void list(View view, Body body, List<Finding> findings, int most, boolean namingKinds) {
    List<Item> items =
        findings.stream()
            .limit(shown(findings, most))
            .map(each -> item(view, each, namingKinds))
            .toList();
    if (!items.isEmpty()) {
      body.add("findings", items);
    }
    if (items.size() < findings.size()) {
      body.text(
          view.say("findings.more", items.size(), findings.size()),
          new Link(view.say("findings.download"), view.file(Dataset.FINDINGS.path())));
    }
  }

  /** How many of the findings a list of so many shows. A replaced source is never cut from one. */
  static int shown(List<Finding> findings, int most) {
    long replaced =
        findings.stream().takeWhile(each -> each.kind() == Finding.Kind.SOURCES_REPLACED).count();
    return Math.max(Math.min(most, findings.size()), (int) replaced);
  }

  /** A section of a page's own findings, if it has any. */
  static void section(View view, Body body, List<Finding> findings, int most) {
    if (!findings.isEmpty()) {
      list(view, body.heading("findings", view.say("findings")), findings, most, true);
    }
  }

  /** Gravest first. */
  static Map<Finding.Kind, List<Finding>> byKind(List<Finding> findings) {
    return findings.stream()
        .collect(Collectors.groupingBy(Finding::kind, TreeMap::new, Collectors.toList()));
  }

  static String name(View view, Finding.Kind kind) {
    return view.say("finding." + kind.id());
  }

  private static Item item(View view, Finding finding, boolean namingKind) {
    Finding.Subject subject = finding.subject();
    List<String> where = new ArrayList<>();
    if (subject.department() != null) {
      if (!view.page.equals(Page.department(subject.department()))) {
        where.add(view.department(subject.department()));
      }
    } else if (subject.category() != null) {
      where.add(view.say("whole"));
    }
    if (subject.cadre() != null) {
      where.add(view.cadre(subject.cadre()));
    }
    if (subject.category() != null) {
      where.add(subject.category());
    }
    if (finding.cycle() != null) {
      where.add(view.say("cycle.title", finding.cycle()));
    }
    return new Item(
        namingKind ? name(view, finding.kind()) : null,
        new Link(String.join(" · ", where), view.href(page(view, finding))),
        view.say(
            "finding." + finding.kind().id() + ".text",
            figure(finding.found()),
            figure(finding.expected()),
            posts(view, finding.found())),
        finding.reason());
  }

  /** The page that tells most about it, other than the one being read. */
  private static Page page(View view, Finding finding) {
    List<Page> pages = new ArrayList<>();
    if (finding.subject().department() != null) {
      pages.add(Page.department(finding.subject().department()));
    }
    if (finding.cycle() != null) {
      int number = view.site.cycle(finding.cycle()).number();
      pages.add(
          finding.kind() == Finding.Kind.SOURCES_REPLACED ? Page.draw(number) : Page.cycle(number));
    }
    pages.add(finding.expected() == null ? Page.ENTRIES : Page.TOTALS);
    pages.add(Page.CHECKS);
    pages.remove(view.page);
    return pages.get(0);
  }

  private static String posts(View view, @Nullable Fraction count) {
    return count == null ? "" : view.words.count("posts", count.numerator().intValueExact());
  }

  private static String figure(@Nullable Fraction figure) {
    return figure == null ? "" : Numbers.exact(figure);
  }
}
