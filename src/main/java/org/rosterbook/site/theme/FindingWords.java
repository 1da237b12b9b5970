package org.rosterbook.site.theme;

import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Basis;
import org.rosterbook.audit.Finding.Kind;
import org.rosterbook.audit.Report;
import org.rosterbook.rounding.Fraction;

/** Words a finding. Its one wording for people is the message {@code finding.KIND.text}. */
public final class FindingWords {
  private static final Messages ENGLISH = Messages.builtInEnglish();

  /** Programs may match what release 1.0.0 wrote for its kinds. Never add to this, or change it. */
  private static final Map<Kind, String> FROZEN_FOR_PROGRAMS =
      Map.ofEntries(
          entry(
              Kind.SOURCES_REPLACED,
              "the draw's sources were replaced, which gave a choice of outcomes"),
          entry(
              Kind.TURNED_UNRESERVED,
              "the advertisement has {0} in place of {1}, and more unreserved posts"),
          entry(
              Kind.ADVERTISEMENT_DIFFERS,
              "the advertisement printed {0} where the allocation, less any withdrawals, gives"
                  + " {1}"),
          entry(
              Kind.NOT_ADVERTISED, "{0} allocated, but no recorded advertisement covers the cadre"),
          entry(
              Kind.RESERVED_POST_WITHDRAWN,
              "reserved posts withdrawn: {0}, of which still owed: {1}"),
          entry(
              Kind.UNMATCHED_POSTS,
              "{0} called backlog or replacement, but earlier posts account for {1}"),
          entry(
              Kind.LATE_OPENING_BALANCE,
              "an opening balance of {0} was declared after the first notice"),
          entry(Kind.LATE_START, "a starting point of {0} was chosen after the period began"),
          entry(Kind.PERIOD_ENDED, "new rules ended a period, and counts start again at zero"),
          entry(
              Kind.ENTITLEMENT_DROPPED, "the period ended with {0} against an entitlement of {1}"),
          entry(
              Kind.CLOSED_WITH_SHORTFALL,
              "the department closed with {0} against an entitlement of {1}"),
          entry(
              Kind.UNIVERSITY_QUOTA,
              "outside university quota, with {0} against an entitlement of {1}"),
          entry(
              Kind.DEPARTMENT_QUOTA,
              "outside department quota, with {0} against an entitlement of {1}"),
          entry(
              Kind.ALL_PERIODS_QUOTA,
              "outside quota over all periods, with {0} against an entitlement of {1}"),
          entry(
              Kind.NET_QUOTA,
              "outside quota net of withdrawals, with {0} against an entitlement of {1}"));

  private FindingWords() {}

  /** What a page says, after the finding's place. */
  public static String sentence(Messages messages, Finding finding) {
    return messages.say(
        key(finding), finding.found(), finding.expected(), posts(messages, finding.found()));
  }

  /** The same as one line of English, with its place, its exact figures and its reason. */
  public static String line(Report report, Finding finding) {
    String sentence = ENGLISH.say(key(finding));
    return line(report, finding, sentence.replace('’', '\'').replaceFirst("\\.$", ""));
  }

  /** The {@code message} in the JSON verdict and in {@code findings.csv}. */
  public static String forPrograms(Report report, Finding finding) {
    String frozen = FROZEN_FOR_PROGRAMS.get(finding.kind());
    return frozen == null ? line(report, finding) : line(report, finding, frozen);
  }

  private static String line(Report report, Finding finding, String wording) {
    String where =
        Finding.where(finding.cycle(), finding.subject(), id -> report.department(id).name());
    String found = String.valueOf(finding.found());
    String expected = String.valueOf(finding.expected());
    String what = ENGLISH.fill(wording, found, expected, posts(ENGLISH, finding.found()));
    String from = finding.restsOn().stream().map(FindingWords::words).collect(joining("; "));
    return where
        + ": "
        + what
        + (from.isEmpty() ? "" : " (from " + from + ")")
        + (finding.reason() == null ? "" : " (reason given: " + finding.reason() + ")");
  }

  private static String key(Finding finding) {
    return "finding." + finding.kind().id() + ".text";
  }

  private static String posts(Messages messages, @Nullable Fraction found) {
    return found == null ? "" : messages.say("posts", found.numerator().intValueExact());
  }

  private static String words(Basis basis) {
    String kind = basis.kind().id().replace('-', ' ');
    return "entry " + basis.entry() + ", the " + kind + " of " + basis.date();
  }
}
