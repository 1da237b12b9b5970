package org.rosterbook.site.download;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Listing;
import org.rosterbook.audit.Report;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.history.Entry.Withdrawal;

/**
 * Posts that take no roster point, or a later statement about posts that did: a row of {@code
 * other-posts.csv} and of the pages' tables of such posts.
 *
 * @param cycle null for an opening balance
 * @param category null for PwBD posts
 */
public record OtherPosts(
    int entry,
    Kind kind,
    @Nullable String cycle,
    String cadre,
    Listing department,
    @Nullable String category,
    int count) {

  /** What the posts are. */
  public enum Kind {
    OPENING_BALANCE,
    BACKLOG,
    REPLACEMENT,
    PWBD_INSIDE,
    PWBD_EXTRA,
    WITHDRAWN,
    ADVERTISED;

    /** Its name in the download and in the messages. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** In the order of their entries, without those of cancelled cycles. */
  public static List<OtherPosts> of(Report report) {
    return report.history().entries().stream()
        .filter(
            chained ->
                !(chained.entry() instanceof Entry.OfCycle member)
                    || report.cycle(member.cycle()).isPresent())
        .flatMap(chained -> of(report, chained).stream())
        .toList();
  }

  /** Those that one entry states. */
  public static List<OtherPosts> of(Report report, ChainedEntry<?> chained) {
    Entry entry = chained.entry();
    Rows rows =
        new Rows(
            report,
            chained.number(),
            entry instanceof Entry.OfCycle member ? member.cycle() : null);
    return switch (entry.kind()) {
      case OPENING_BALANCE -> rows.of(Kind.OPENING_BALANCE, ((OpeningBalance) entry).posts());
      case WITHDRAWAL -> rows.of(Kind.WITHDRAWN, ((Withdrawal) entry).posts());
      case ADVERTISEMENT -> rows.of(Kind.ADVERTISED, ((Advertisement) entry).posts());
      case NOTICE -> rows.of((Notice) entry);
      case INSTITUTION,
          NEW_SOURCES,
          RESULT,
          NEW_RULES,
          DEPARTMENT_CHANGE,
          STAFFING,
          OUTCOME,
          CANCELLATION ->
          List.of();
    };
  }

  /** Makes one entry's rows. */
  private record Rows(Report report, int entry, @Nullable String cycle) {
    List<OtherPosts> of(Kind kind, List<Posts> posts) {
      return posts.stream()
          .map(each -> row(kind, each.cadre(), each.department(), each.category(), each.count()))
          .toList();
    }

    List<OtherPosts> of(Notice notice) {
      List<OtherPosts> rows = new ArrayList<>(of(Kind.BACKLOG, notice.backlog()));
      rows.addAll(of(Kind.REPLACEMENT, notice.replacements()));
      for (Pwbd each : notice.pwbd()) {
        rows.add(row(Kind.PWBD_INSIDE, each.cadre(), each.department(), null, each.inside()));
        rows.add(row(Kind.PWBD_EXTRA, each.cadre(), each.department(), null, each.extra()));
      }
      rows.removeIf(row -> row.count() == 0);
      return rows;
    }

    private OtherPosts row(
        Kind kind, String cadre, String department, @Nullable String category, int count) {
      return new OtherPosts(
          entry, kind, cycle, cadre, report.department(department), category, count);
    }
  }
}
