package org.rosterbook.intake.words;

import java.util.List;
import java.util.regex.Pattern;

/** The ways in which tables speak of persons with benchmark disabilities. */
public final class PwbdWords {
  private static final List<String> NAMES =
      List.of(
          "pwbd",
          "pwbds",
          "pwd",
          "pwds",
          "divyang",
          "divyangs",
          "divyangjan",
          "persons with disabilities",
          "persons with benchmark disabilities",
          "persons with benchmark disability",
          "physically handicapped",
          "दिव्यांग",
          "दिव्यांगजन");

  /** These mean PwBD only among posts: in a remark, Ph is more likely a degree. */
  private static final List<String> CODES = List.of("pd", "ph", "oh", "vh", "hh");

  static final String SPELLINGS = String.join(", ", NAMES) + ", " + String.join(", ", CODES);

  private static final Pattern NAME =
      Pattern.compile("(?i)(?<![\\p{L}\\p{M}])(?:" + String.join("|", NAMES) + ")(?![a-z])");

  /** These mean PwBD only in a heading, since Disability Studies is a subject. */
  private static final Pattern STEM = Pattern.compile("(?i)disabilit|handicap");

  /** The kinds of disability, and the clauses (a) to (e) of section 34 of the 2016 Act. */
  private static final Pattern DISABILITY =
      Pattern.compile(
          "(?i)\\b(?:cat(?:egory)?|[a-e]|ld|vi|hi|oa|ol|oal|ba|lv|md|mi|id|sld|asd|cp"
              + "|lc|dw|aav|ldcp|blind|deaf|low vision"
              + "|(?:locomotor|visual(?:ly)?|hearing|ortho\\p{L}*+|multiple)"
              + "(?: (?:disabilit|impair|handicap)\\p{L}*+)?)\\b");

  private static final Pattern CLAUSE =
      Pattern.compile("(?i)cat(?:egory|\\.)? ?\\(?[a-e]\\)?(?: ?(?:&|,|and) ?\\(?[a-e]\\)?)?");

  private PwbdWords() {}

  public static boolean areMentionedIn(String text) {
    return NAME.matcher(text).find();
  }

  public static boolean mayHeadPwbd(String heading) {
    return areMentionedIn(heading) || STEM.matcher(heading).find();
  }

  /** Whether the heading has the form "Category (a)", as the Act's clauses are cited. */
  public static boolean citesAClause(String heading) {
    return CLAUSE.matcher(heading).matches();
  }

  static String withDisabilitiesAs(String word, String text) {
    return DISABILITY.matcher(text).replaceAll(word);
  }
}
