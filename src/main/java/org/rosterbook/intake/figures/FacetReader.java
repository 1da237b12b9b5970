package org.rosterbook.intake.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.words.Cadres;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.intake.words.Vocabulary;
import org.rosterbook.intake.words.Wording;

/** Reads a heading or a row's label, such as "SC posts filled". Every word of it must be known. */
record FacetReader(Topic topic, Vocabulary vocabulary) {
  private static final int LONGEST_PHRASE = 4;

  /** A date, a column's letter or its formula: "as on 01.04.2026", "(B)", "(A-B)". */
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?i)\\(?\\bas (on|of|at) [\\d./ -]*+(\\p{L}++,? \\d{4})?\\)?"
              + "|\\(\\p{Alnum}( ?[-+=] ?\\p{Alnum})*+\\)$");

  /** "No. applicants" counts people, and is not "no applicant". */
  private static final Pattern NUMBER_SIGN = Pattern.compile("(?i)\\bno\\.");

  Optional<Facets> read(String text) {
    String bare = ASIDE.matcher(Wording.withoutPay(text)).replaceAll(" ").strip();
    Optional<Facets> whole = label(bare);
    List<String> words = Tokens.of(NUMBER_SIGN.matcher(bare).replaceAll("number "));
    if (Wording.hasMark(bare)) {
      return whole.filter(Facets::hasCategory);
    }
    for (int length = Math.min(LONGEST_PHRASE, words.size()); length > 0; length--) {
      for (int start = 0; start + length <= words.size(); start++) {
        Measure measure = measure(words.subList(start, start + length));
        List<String> rest = new ArrayList<>(words);
        rest.subList(start, start + length).clear();
        if (measure != null && rest.stream().allMatch(word -> isOnly(measure, word))) {
          Optional<Facets> others =
              rest.isEmpty() ? Optional.of(Facets.NONE) : label(String.join(" ", rest));
          if (others.isPresent()) {
            return others.map(facets -> facets.withMeasure(measure));
          }
        }
      }
    }
    return whole.filter(facets -> words.stream().allMatch(word -> isOnly(null, word)));
  }

  /** Whether the word names no other measure. "Other" may begin "other backward classes". */
  private boolean isOnly(@Nullable Measure measure, String word) {
    Measure named = measure(List.of(word));
    return named == null || named == measure || named == Measure.OTHER;
  }

  private @Nullable Measure measure(List<String> words) {
    String key = String.join("", words);
    return topic.measures().stream().filter(each -> each.isCalled(key)).findAny().orElse(null);
  }

  private Optional<Facets> label(String text) {
    return vocabulary
        .heading(text)
        .filter(label -> label.kind() == null && !(label.category() != null && label.isPwbd()))
        .map(FacetReader::facets);
  }

  private static Facets facets(Label label) {
    String cadre = label.cadre() == null ? null : Cadres.name(label.cadre());
    return new Facets(cadre, null, label.category(), label.pwbd(), null, label.isTotal());
  }
}
