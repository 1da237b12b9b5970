package org.rosterbook.audit;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Fraction;

/**
 * Something that the public should know, in a history that verifies. Its factory says what its two
 * figures mean; a part that does not apply is null.
 *
 * @param entry the number of the entry that gave rise to it
 * @param reason the institution's own words, where it gave any
 * @param restsOn the staffing, outcome or opening-balance entries that its figures come from; most
 *     kinds have none
 */
public record Finding(
    Kind kind,
    int entry,
    @Nullable String cycle,
    Subject subject,
    @Nullable Fraction found,
    @Nullable Fraction expected,
    @Nullable String reason,
    List<Basis> restsOn) {

  /** By kind, and then the newest and the widest. */
  public static final Comparator<Finding> GRAVEST_FIRST =
      Comparator.comparing(Finding::kind)
          .thenComparing(Finding::entry, Comparator.reverseOrder())
          .thenComparing(Finding::gap, Comparator.reverseOrder());

  /** What it is about. With a cadre and no department, that is the university as a whole. */
  public record Subject(
      @Nullable String cadre, @Nullable String department, @Nullable String category) {
    public static final Subject NONE = new Subject(null, null, null);

    public static Subject ofCadre(String cadre) {
      return new Subject(cadre, /* department= */ null, /* category= */ null);
    }

    /** A category in the whole of a cadre. */
    public static Subject of(String cadre, String category) {
      return new Subject(cadre, /* department= */ null, category);
    }

    public static Subject of(Vacancy vacancy) {
      return new Subject(vacancy.cadre(), vacancy.department(), /* category= */ null);
    }

    public static Subject of(Posts posts) {
      return new Subject(posts.cadre(), posts.department(), posts.category());
    }
  }

  /** An entry that a finding rests on. Its order is by date, and within a day by number. */
  public record Basis(int entry, Entry.Kind kind, LocalDate date) implements Comparable<Basis> {
    public static Basis of(ChainedEntry<? extends Entry.Dated> chained) {
      return new Basis(chained.number(), chained.entry().kind(), chained.entry().date());
    }

    @Override
    public int compareTo(Basis other) {
      return date.equals(other.date)
          ? Integer.compare(entry, other.entry)
          : date.compareTo(other.date);
    }
  }

  /** The kinds, gravest first. Their wording is in the site's messages. */
  public enum Kind {
    SOURCES_REPLACED,
    EVENT_BESIDE_BEACON,
    CYCLE_CANCELLED,
    LOOK_ALIKE_NAME,
    MIXED_SCRIPT_NAME,
    UNRESERVED_IN_DOUBT,
    UNRESERVED_CHANGED,
    LOW_RESERVATION,
    OPEN_CATEGORY_RESERVED,
    RULES_IN_DOUBT,
    SHARE_LOWERED,
    CADRE_NOT_DRAWN,
    TURNED_UNRESERVED,
    ADVERTISEMENT_DIFFERS,
    NOT_ADVERTISED,
    RESERVED_POST_WITHDRAWN,
    DOUBTFUL_POST_WITHDRAWN,
    WITHDRAWAL_MOVED_POSTS,
    SHORTFALL_LEFT,
    UNRESERVED_DESPITE_SHORTFALL,
    BACKLOG_NOT_ADVERTISED,
    SANCTIONED_BELOW_SHARE,
    LOWER_SHARE_USED,
    POSTS_REDUCED,
    BACKLOG_DROPPED,
    OUTCOME_DROPPED,
    STATEMENT_DATED_AHEAD,
    NO_LONGER_KNOWN,
    MORE_PEOPLE_THAN_POSTS,
    OVER_CEILING,
    RESERVED_ABOVE_DUE,
    PWBD_OUTSIDE_ROSTER,
    EWS_CARRIED_FORWARD,
    UNMATCHED_POSTS,
    LATE_OPENING_BALANCE,
    LATE_START,
    CADRES_MAY_OVERLAP,
    NOTICE_UNCHECKED,
    CHOSEN_START,
    PERIOD_ENDED,
    ENTITLEMENT_DROPPED,
    CLOSED_WITH_SHORTFALL,
    UNIVERSITY_QUOTA,
    DEPARTMENT_QUOTA,
    ALL_PERIODS_QUOTA,
    NET_QUOTA;

    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether an honest record has it as a matter of course. It is a finding all the same. */
    public boolean isInformation() {
      return this == CHOSEN_START || this == NOTICE_UNCHECKED || this == CADRES_MAY_OVERLAP;
    }
  }

  public Finding restingOn(List<Basis> entries) {
    return new Finding(kind, entry, cycle, subject, found, expected, reason, List.copyOf(entries));
  }

  /** How far apart the two figures are; 0 where there are not two. */
  public Fraction gap() {
    return found == null || expected == null ? Fraction.ZERO : found.minus(expected).abs();
  }

  /** As "cycle 2031, Professor, Law, SC". */
  public static String where(
      @Nullable String cycle, Subject subject, UnaryOperator<String> departmentName) {
    String department = subject.department();
    return Stream.of(
            cycle == null ? null : "cycle " + cycle,
            subject.cadre(),
            department == null ? null : departmentName.apply(department),
            subject.category())
        .filter(Objects::nonNull)
        .collect(Collectors.joining(", "));
  }

  /** A finding with no figures and no reason yet. */
  public static Finding of(Kind kind, int entry, @Nullable String cycle, Subject subject) {
    return new Finding(
        kind,
        entry,
        cycle,
        subject,
        /* found= */ null,
        /* expected= */ null,
        /* reason= */ null,
        List.of());
  }

  public Finding found(int figure) {
    return new Finding(kind, entry, cycle, subject, Fraction.of(figure), expected, reason, restsOn);
  }

  public Finding figures(int found, int expected) {
    return figures(Fraction.of(found), Fraction.of(expected));
  }

  private Finding figures(Fraction found, Fraction expected) {
    return new Finding(kind, entry, cycle, subject, found, expected, reason, restsOn);
  }

  public Finding with(Tally tally) {
    return figures(Fraction.of(tally.posts()), tally.entitlement());
  }

  public Finding inPerCent(Fraction share, Fraction other) {
    Fraction hundred = Fraction.of(100);
    return figures(share.times(hundred), other.times(hundred));
  }

  public Finding because(@Nullable String given) {
    return new Finding(kind, entry, cycle, subject, found, expected, given, restsOn);
  }
}
