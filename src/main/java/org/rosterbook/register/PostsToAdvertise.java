package org.rosterbook.register;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Offer;
import org.rosterbook.audit.PostCounts;
import org.rosterbook.audit.Report;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.intake.PostsTable;
import org.rosterbook.intake.words.Kind;

/** A completed cycle's posts as its advertisement is to print them, with each kind apart. */
public final class PostsToAdvertise {
  private PostsToAdvertise() {}

  public static PostsTable of(Report report, Cycle cycle) {
    Notice notice = cycle.notice().entry();
    PostCounts allocated = new PostCounts();
    cycle.allocations().forEach(each -> allocated.add(each.cadre(), each.posts()));
    Map<Kind, Map<List<String>, Map<String, Integer>>> byKind =
        Map.of(
            Kind.NEW, byRow(allocated.rows()),
            Kind.BACKLOG, byRow(notice.backlog()),
            Kind.REPLACEMENT, byRow(notice.replacements()));
    List<PostsTable.Line> lines = new ArrayList<>();
    for (Offer offer : cycle.offers()) {
      for (Offer.Line row : offer.lines()) {
        Map<Kind, Map<String, Integer>> own = new LinkedHashMap<>();
        for (Kind kind : Kind.values()) {
          Map<String, Integer> posts =
              byKind.getOrDefault(kind, Map.of()).get(List.of(offer.cadre(), row.department()));
          if (posts != null) {
            own.put(kind, posts);
          }
        }
        lines.addAll(lines(report.department(row.department()).name(), offer.cadre(), row, own));
      }
    }
    return new PostsTable(
        cycle.offers().stream().flatMap(offer -> offer.categories().stream()).distinct().toList(),
        lines);
  }

  /** A notice gives PwBD posts for a department as a whole, so they stand on its first line. */
  private static List<PostsTable.Line> lines(
      String department, String cadre, Offer.Line row, Map<Kind, Map<String, Integer>> byKind) {
    List<PostsTable.Line> lines = new ArrayList<>();
    (byKind.isEmpty() ? Map.of(Kind.NEW, Map.<String, Integer>of()) : byKind)
        .forEach(
            (kind, categories) ->
                lines.add(
                    new PostsTable.Line(
                        department,
                        /* isNewDepartment= */ false,
                        cadre,
                        kind,
                        categories.values().stream().mapToInt(Integer::intValue).sum(),
                        categories,
                        lines.isEmpty() ? row.pwbdInside() : 0,
                        lines.isEmpty() ? row.pwbdExtra() : 0)));
    return lines;
  }

  /** The counts by cadre and department, and then by category. */
  private static Map<List<String>, Map<String, Integer>> byRow(List<Posts> posts) {
    Map<List<String>, Map<String, Integer>> rows = new LinkedHashMap<>();
    for (Posts each : posts) {
      if (each.count() > 0) {
        rows.computeIfAbsent(List.of(each.cadre(), each.department()), row -> new LinkedHashMap<>())
            .merge(each.category(), each.count(), Integer::sum);
      }
    }
    return rows;
  }
}
