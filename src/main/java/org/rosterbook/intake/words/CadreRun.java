package org.rosterbook.intake.words;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rosterbook.io.Limits;

/**
 * A cadre's name in a cell that may hold several, and the text that runs on to the next name.
 *
 * @param rest without the punctuation at its ends
 */
public record CadreRun(String cadre, String rest) {
  private static final String NAME =
      "(?<![\\p{L}\\p{M}])(?:(?:assistant|asstt?|associate|assoc|asso|additional|addl|senior|sr"
          + "|junior|jr|सहायक|सह)[. -]*+){0,2}(?:professors?|prof|lecturer|reader|tutor|प्रोफेसर"
          + "|प्राध्यापक|आचार्य)(?![\\p{L}\\p{M}])\\.?";
  static final Pattern CADRE = Pattern.compile("(?i)" + NAME);
  private static final Pattern COUNT_FIRST =
      Pattern.compile("(?i)(^|[,;&] ?|and )(\\d{1,3}) (" + NAME + ")");
  private static final Pattern ENUMERATOR =
      Pattern.compile("(?i)\\((?:[ivx]{1,4}|[a-e])\\) ?(?=" + NAME + ")");
  private static final Pattern PUNCTUATION =
      Pattern.compile("^ ?(?:[:=] ?|\\p{Pd} ?(?=[\\p{L}\\d(]))?|(?: and|[ ,;&])+$");

  /** The runs of a text that starts with a cadre, or with its count as in "2 Professors (UR)". */
  public static List<CadreRun> in(String cell) {
    if (cell.length() > Limits.TEXT_LENGTH) {
      return List.of();
    }
    Matcher enumerator = ENUMERATOR.matcher(cell);
    String bare = enumerator.lookingAt() ? enumerator.replaceAll("") : cell;
    Matcher countFirst = COUNT_FIRST.matcher(bare);
    String text = countFirst.lookingAt() ? countFirst.replaceAll("$1$3 $2") : bare;
    List<MatchResult> names = CADRE.matcher(text).results().toList();
    if (names.isEmpty() || names.get(0).start() > 0) {
      return List.of();
    }
    List<CadreRun> runs = new ArrayList<>();
    for (int at = 0; at < names.size(); at++) {
      int end = at + 1 < names.size() ? names.get(at + 1).start() : text.length();
      String rest = text.substring(names.get(at).end(), end);
      runs.add(
          new CadreRun(
              Cadres.name(names.get(at).group()), PUNCTUATION.matcher(rest).replaceAll("")));
    }
    return runs;
  }
}
