package org.rosterbook.intake.words;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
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

  private static final Set<String> GENDERS =
      Tokens.keys("male, female, men, women, m, f, transgender, पुरुष, महिला");
  private static final Set<String> OTHER_GENDERS = Tokens.keys("other, others, अन्य");

  private static final Pattern STAFF_GROUP =
      Pattern.compile(
          "(?i)(non[ -]?)?(faculty|teaching)(?: (?:faculty|staff|posts?|positions?))*+");

  private static final Set<String> INSTITUTIONS =
      Tokens.keys(
          "university, universities, institution, institutions, institute, institutes, college,"
              + " colleges, iit, iim, nit, iiit, iiser, aiims, विश्वविद्यालय, संस्थान,"
              + " महाविद्यालय");
  private static final Set<String> BESIDE_INSTITUTIONS =
      Tokens.keys("name, names, of, the, central, state, का, नाम, केंद्रीय, केन्द्रीय");

  private static final Set<String> STANDING_EMPTY =
      Tokens.keys("vacant, lying vacant, posts vacant, posts lying vacant, रिक्त");

  private HeadingWords() {}

  /** Whether the headings, from the left, divide people by gender. */
  public static boolean areGenders(List<String> headings) {
    List<String> keys = headings.stream().map(Tokens::key).toList();
    return keys.size() > 1
        && GENDERS.contains(keys.get(0))
        && keys.stream().allMatch(key -> GENDERS.contains(key) || OTHER_GENDERS.contains(key));
  }

  /** The name of the group of staff that the heading is for, such as Non-Faculty. */
  public static Optional<String> staffGroup(String heading) {
    Matcher group = STAFF_GROUP.matcher(heading);
    if (!group.matches()) {
      return Optional.empty();
    }
    String name = group.group(2).equalsIgnoreCase("faculty") ? "Faculty" : "Teaching";
    return Optional.of(group.group(1) == null ? name : "Non-" + name);
  }

  public static boolean headsInstitutions(String heading) {
    return mentionsAnInstitution(heading)
        && Tokens.of(heading).stream()
            .allMatch(word -> INSTITUTIONS.contains(word) || BESIDE_INSTITUTIONS.contains(word));
  }

  public static boolean mentionsAnInstitution(String text) {
    return !Collections.disjoint(INSTITUTIONS, Tokens.of(text));
  }

  /**
   * Whether the heading says "vacant" as a statement does, where an advertisement has "vacancies".
   */
  public static boolean saysVacant(String heading) {
    return STANDING_EMPTY.contains(Tokens.key(heading));
  }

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
