package org.rosterbook.intake.words;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds typing slips in a cadre's name, each of which would start a roster of its own. */
public final class CadreSpelling {
  private static final List<String> WORDS =
      List.of("Professor", "Assistant", "Associate", "Lecturer", "प्रोफेसर", "प्राध्यापक");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]{6,}+");
  private static final Pattern DOUBLED = Pattern.compile("(.)\\1++");

  private CadreSpelling() {}

  /** The text with its slips mended, if it then names another cadre than it does as it stands. */
  public static Optional<String> mended(String text, Vocabulary vocabulary) {
    String mended = WORD.matcher(text).replaceAll(word -> respelt(word.group()));
    if (mended.equals(text)) {
      return Optional.empty();
    }
    Optional<List<String>> asTyped = CadreCell.read(text, vocabulary).map(CadreCell::cadres);
    return CadreCell.read(mended, vocabulary)
        .filter(cell -> !asTyped.equals(Optional.of(cell.cadres())))
        .filter(cell -> !CadreRun.in(mended).isEmpty())
        .map(cell -> mended);
  }

  private static String respelt(String word) {
    for (String right : WORDS) {
      if (Spelling.withinOneSlip(undoubled(word), undoubled(right))
          || Spelling.withinOneSlip(Tokens.key(word), Tokens.key(right))) {
        return Cadres.areMentionedIn(word) ? word : right;
      }
    }
    return word;
  }

  private static String undoubled(String word) {
    return DOUBLED.matcher(Tokens.key(word)).replaceAll("$1");
  }
}
