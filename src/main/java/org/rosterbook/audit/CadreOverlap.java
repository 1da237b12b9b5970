package org.rosterbook.audit;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Whether a statement about "Faculty" counts again the posts of one about "Professor". Only the
 * names can tell, and their words are part of the format (specification, section 13).
 */
public final class CadreOverlap {
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[ \\p{Punct}]+");
  private static final Pattern CAPITALS = Pattern.compile("[A-Z]+");
  private static final Set<String> RANKS =
      words("professor professors lecturer lecturers reader readers आचार्य प्राध्यापक प्रोफेसर");
  private static final Set<String> COLLECTIVE =
      words("academic all faculty teacher teachers teaching total कुल शिक्षक शैक्षणिक संकाय सभी");
  private static final Set<String> FILLERS = words("cadre cadres members positions posts staff पद");

  private CadreOverlap() {}

  /** Whether the cadre's name seems to take in another's that is stated for the same date. */
  public static boolean mayIncludeAnother(Statement statement, List<Statement> latest) {
    return isCollective(statement.cadre())
        && latest.stream()
            .filter(other -> other.date().equals(statement.date()))
            .map(Statement::cadre)
            .filter(other -> !other.equals(statement.cadre()))
            .anyMatch(other -> isCollective(other) || isRank(other));
  }

  private static boolean isRank(String cadre) {
    return words(cadre).stream().anyMatch(RANKS::contains);
  }

  private static boolean isCollective(String cadre) {
    List<String> telling = words(cadre).stream().filter(word -> !FILLERS.contains(word)).toList();
    return !telling.isEmpty() && COLLECTIVE.containsAll(telling);
  }

  /** Only A to Z change case, so that no version of Unicode changes the answer. */
  private static Set<String> words(String name) {
    String lower = CAPITALS.matcher(name).replaceAll(run -> run.group().toLowerCase(Locale.ROOT));
    return Set.copyOf(BETWEEN_WORDS.splitAsStream(lower).filter(word -> !word.isEmpty()).toList());
  }
}
