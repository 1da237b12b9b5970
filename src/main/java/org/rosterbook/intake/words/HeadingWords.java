package org.rosterbook.intake.words;

import java.util.Set;
import java.util.regex.Pattern;

/** Headings that neither name a {@link Role} nor label posts, and still tell something. */
public final class HeadingWords {
  /** Words of a heading that only groups categories, as Backward Class does BCA and BCB. */
  private static final Set<String> GROUP_WORDS =
      Tokens.keys(
          "backward, other, class, classes, bc, obc, sc, scheduled, caste, castes, tribe, tribes,"
              + " nomadic, denotified, vertical, social, community, communities, reservation,"
              + " reserved, category, categories, group");

  /** Headings of figures that follow from the others. */
  private static final Pattern DERIVED =
      Pattern.compile("(?i)(?<![\\d. ] |\\d)%|^%|per ?cent|प्रतिशत|^(due|shortfall)$");

  private static final Set<String> POINT =
      Tokens.keys(
          "point, points, point no, point number, roster point, roster point no, start,"
              + " start point, starting point, बिंदु, बिन्दु, रोस्टर बिंदु");

  private static final Set<String> PERSON =
      Tokens.keys(
          "name of candidate, name of the candidate, name of applicant, name of the applicant,"
              + " candidate name, candidates name, applicant name, applicants name, fathers name,"
              + " roll no, roll number, application no, application id, registration no, date of"
              + " birth, dob, अभ्यर्थी का नाम, पिता का नाम");

  private HeadingWords() {}

  public static boolean onlyGroupsCategories(String heading) {
    return GROUP_WORDS.containsAll(Tokens.of(heading));
  }

  public static boolean isDerived(String heading) {
    return DERIVED.matcher(heading).find();
  }

  public static boolean isRosterPoint(String heading) {
    return POINT.contains(Tokens.key(heading));
  }

  /** "Post No." heads either each post's number or the number of posts. */
  public static boolean mayNumberPosts(String heading) {
    return Tokens.key(heading).equals("postno");
  }

  /** Whether the heading belongs to a list of people. */
  public static boolean describesAPerson(String heading) {
    return PERSON.contains(Tokens.key(heading));
  }
}
