package org.rosterbook.intake.words;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Text;

/** The ways in which tables name a cadre. */
public final class Cadres {
  /** The three teaching cadres, by the key of each usual spelling. */
  public static final Map<String, String> USUAL = usual();

  private static final Set<String> POST_WORDS =
      Tokens.keys(
          "professor, professors, prof, lecturer, lecturers, reader, readers, librarian, tutor,"
              + " tutors, demonstrator, resident, residents, registrar, principal, director,"
              + " instructor, officer, assistant, clerk, प्रोफेसर, प्राध्यापक, आचार्य, व्याख्याता");

  private static final Set<String> RANKS =
      Tokens.keys(
          "senior, sr, junior, jr, deputy, associate, additional, addl, adjunct, visiting,"
              + " chief, medical, section, guest");

  /** Last words that a post's name may have, and a department's never has. */
  private static final Pattern OTHER_POST =
      Pattern.compile(
          "(?i)(?!.*\\bof\\b)(.* )?(librarian|officer|clerk|analyst|programmer|physicist"
              + "|पुस्तकालयाध्यक्ष|अधिकारी)");

  private Cadres() {}

  /** The full English name of one of the three teaching cadres; any other name, tidied. */
  public static String name(String typed) {
    return USUAL.getOrDefault(Tokens.key(typed), Text.tidy(typed));
  }

  /** Whether the whole text is the name of a post, such as Deputy Librarian. */
  public static boolean isPost(String text) {
    return areMentionedIn(text)
        && Tokens.of(text).stream()
            .allMatch(word -> POST_WORDS.contains(word) || RANKS.contains(word));
  }

  /** Whether a name in a list of subjects is that of a post, such as Sports Officer. */
  public static boolean isOtherPost(String name) {
    return name.length() <= Limits.NAME_LENGTH && OTHER_POST.matcher(name).matches();
  }

  /** Whether the text holds a word that names a post. */
  public static boolean areMentionedIn(String text) {
    return !Collections.disjoint(POST_WORDS, Tokens.of(text));
  }

  private static Map<String, String> usual() {
    Map<String, String> cadres = new HashMap<>();
    Set<String> professors =
        Tokens.keys("professor, professors, prof, profs, प्रोफेसर, प्रोफ़ेसर, प्राध्यापक, आचार्य");
    Set<String> associates = Tokens.keys("associate, assoc, asso, सह, एसोसिएट");
    Set<String> assistants =
        Tokens.keys("assistant, asst, asstt, assist, astt, सहायक, असिस्टेंट, असिस्टेन्ट");
    for (String professor : professors) {
      cadres.put(professor, "Professor");
      associates.forEach(rank -> cadres.put(rank + professor, "Associate Professor"));
      assistants.forEach(rank -> cadres.put(rank + professor, "Assistant Professor"));
    }
    return Map.copyOf(cadres);
  }
}
