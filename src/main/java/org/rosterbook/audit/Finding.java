package org.rosterbook.audit;

import java.time.LocalDate;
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
 * Something that the public should know, in a history that verifies. Each kind says what its two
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

    private String words() {
      return "entry " + entry + ", the " + kind.id().replace('-', ' ') + " of " + date;
    }
  }

  /** The kinds, gravest first. In the wording, {0} is {@code found} and {1} is {@code expected}. */
  public enum Kind {
    SOURCES_REPLACED("the draw's sources were replaced, which gave a choice of outcomes"),
    EVENT_BESIDE_BEACON(
        "whoever reports the public event's digits can wait for the drand round, and then choose"
            + " the outcome"),
    LOOK_ALIKE_NAME("the name looks like another, from entry {0}, but its posts are counted apart"),
    MIXED_SCRIPT_NAME(
        "the name has letters from an unexpected script, so it could pass for another name"),
    UNRESERVED_IN_DOUBT(
        "the rules call this category unreserved, but its id suggests that it is reserved"),
    UNRESERVED_CHANGED("the rules now call this category unreserved, in place of another"),
    LOW_RESERVATION(
        "the rules reserve {0}% of posts; the central shares of SC and ST alone come to {1}%"),
    SHARE_LOWERED(
        "the cadre's rules give this category {0}%; the institution's other rules give it {1}%"),
    TURNED_UNRESERVED("the advertisement has {0} in place of {1}, and more unreserved posts"),
    ADVERTISEMENT_DIFFERS(
        "the advertisement printed {0} where the allocation, less any withdrawals, gives {1}"),
    NOT_ADVERTISED("{0} allocated, but no recorded advertisement covers the cadre"),
    RESERVED_POST_WITHDRAWN("reserved posts withdrawn: {0}, of which still owed: {1}"),
    DOUBTFUL_POST_WITHDRAWN(
        "posts withdrawn as unreserved, in a category that the rules now call reserved: {0}"),
    WITHDRAWAL_MOVED_POSTS(
        "withdrawn vacancies used points of the shared roster; reserved posts that would otherwise"
            + " have gone to other departments: {0}"),
    UNRESERVED_DESPITE_SHORTFALL(
        "the notice has unreserved replacement posts, while this category held at most {0} of the"
            + " {1} posts due to it"),
    BACKLOG_NOT_ADVERTISED("the notice lists a backlog of {0}, but the record shows {1} waiting"),
    SANCTIONED_BELOW_SHARE(
        "the staffing statement has {0} sanctioned, but the share of the cadre's posts comes to"
            + " {1}"),
    PWBD_OUTSIDE_ROSTER(
        "the notice has {0} for persons with disabilities outside the categories; such posts take"
            + " no roster point, so later turns move"),
    EWS_CARRIED_FORWARD(
        "the notice lists a backlog of {0}; under the central rules, an unfilled EWS post does not"
            + " carry forward to a later year"),
    UNMATCHED_POSTS("{0} called backlog or replacement, but earlier posts account for {1}"),
    LATE_OPENING_BALANCE("an opening balance of {0} was declared after the first notice"),
    LATE_START("a starting point of {0} was chosen after the period began"),
    CHOSEN_START(
        "the roster starts at point {0}, on the institution's word; that decides which posts are"
            + " reserved"),
    PERIOD_ENDED("new rules ended a period, and counts start again at zero"),
    ENTITLEMENT_DROPPED("the period ended with {0} against an entitlement of {1}"),
    CLOSED_WITH_SHORTFALL("the department closed with {0} against an entitlement of {1}"),
    UNIVERSITY_QUOTA("outside university quota, with {0} against an entitlement of {1}"),
    DEPARTMENT_QUOTA("outside department quota, with {0} against an entitlement of {1}"),
    ALL_PERIODS_QUOTA("outside quota over all periods, with {0} against an entitlement of {1}"),
    NET_QUOTA("outside quota net of withdrawals, with {0} against an entitlement of {1}");

    private final String wording;

    Kind(String wording) {
      this.wording = wording;
    }

    /** Its English, for the command line, the downloads and any page that has no other. */
    public String wording() {
      return wording;
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public Finding restingOn(List<Basis> entries) {
    return new Finding(kind, entry, cycle, subject, found, expected, reason, List.copyOf(entries));
  }

  /** How far apart the two figures are; 0 where there are not two. */
  public Fraction gap() {
    return found == null || expected == null ? Fraction.ZERO : found.minus(expected).abs();
  }

  /** The finding as a line of English, given the way from a department's id to its name. */
  public String message(UnaryOperator<String> departmentName) {
    String what =
        kind.wording.replace("{0}", String.valueOf(found)).replace("{1}", String.valueOf(expected));
    return where(cycle, subject, departmentName)
        + ": "
        + what
        + (restsOn.isEmpty()
            ? ""
            : restsOn.stream().map(Basis::words).collect(Collectors.joining("; ", " (from ", ")")))
        + (reason == null ? "" : " (reason given: " + reason + ")");
  }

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
