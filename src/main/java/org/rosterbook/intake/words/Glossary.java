package org.rosterbook.intake.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads the headings and the rows' labels of one kind of table, such as "SC posts filled". Every
 * word must be known.
 *
 * @param measures what the table's figures can count; none for a table of vacancies
 */
public record Glossary(Vocabulary vocabulary, List<Measure> measures) {
  private static final int LONGEST_PHRASE = 4;

  /** A date, a column's letter or its formula: "as on 01.04.2026", "(B)", "(A-B)". */
  private static final Pattern ASIDE =
      Pattern.compile(
          "(?i)\\(?\\bas (on|of|at) [\\d./ -]*+(\\p{L}++,? \\d{4})?\\)?"
              + "|\\(\\p{Alnum}( ?[-+=] ?\\p{Alnum})*+\\)$");

  /** "No. applicants" counts people, and is not "no applicant". */
  private static final Pattern NUMBER_SIGN = Pattern.compile("(?i)\\bno\\.");

  /** Who sanctioned the posts, as accreditation reports say. */
  private static final Pattern SANCTIONER =
      Pattern.compile(
          "(?i)(?<=^sanctioned) by (?:the"
              + " )?(?:ugc|university|state|govt|government|management|society)\\b\\P{Nd}*+");

  public static Glossary ofVacancies(Vocabulary vocabulary) {
    return new Glossary(vocabulary, List.of());
  }

  /** For telling a statement's words where vacancies were expected. */
  public static Glossary ofStrength(Vocabulary vocabulary) {
    return new Glossary(vocabulary, List.of(Measure.SANCTIONED, Measure.FILLED, Measure.VACANT));
  }

  /** Whether the table is one of staffing or of outcomes. */
  public boolean hasMeasures() {
    return !measures.isEmpty();
  }

  /** The measures as a message lists them. */
  public String measuresInWords() {
    return measures.stream().map(Measure::word).collect(Collectors.joining(", "));
  }

  public Optional<Label> read(String text) {
    return hasMeasures() ? withMeasure(text) : vocabulary.heading(text);
  }

  /** As {@link #read}, unless the words say nothing, as "No. of posts" does. */
  public Optional<Label> readTelling(String text) {
    return read(text).filter(label -> label.narrows() || label.isTotal());
  }

  /** The labels as one, unless they contradict each other. A statement has PwBD posts apart. */
  public Optional<Label> together(List<Label> labels) {
    return Vocabulary.together(labels)
        .filter(label -> !hasMeasures() || label.category() == null || !label.isPwbd());
  }

  private Optional<Label> withMeasure(String text) {
    if (Wording.isTooLong(text)) {
      return Optional.empty();
    }
    String unpaid = Wording.withoutPay(SANCTIONER.matcher(text).replaceFirst(""));
    String bare = ASIDE.matcher(unpaid).replaceAll(" ").strip();
    Optional<Label> whole = withoutMeasure(bare);
    if (Wording.hasMark(bare)) {
      return whole.filter(Label::hasCategoryOrPwbd);
    }
    List<String> words = Tokens.of(NUMBER_SIGN.matcher(bare).replaceAll("number "));
    for (int length = Math.min(LONGEST_PHRASE, words.size()); length > 0; length--) {
      for (int start = 0; start + length <= words.size(); start++) {
        Optional<Label> found = withMeasureAt(words, start, start + length);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return whole.filter(label -> words.stream().allMatch(word -> namesNoneBut(null, word)));
  }

  private Optional<Label> withMeasureAt(List<String> words, int start, int end) {
    Measure measure = measure(words.subList(start, end));
    if (measure == null) {
      return Optional.empty();
    }
    List<String> rest = new ArrayList<>(words);
    rest.subList(start, end).clear();
    if (!rest.stream().allMatch(word -> namesNoneBut(measure, word))) {
      return Optional.empty();
    }
    return (rest.isEmpty() ? Optional.of(Label.NOTHING) : withoutMeasure(String.join(" ", rest)))
        .map(label -> label.withMeasure(measure));
  }

  /** "Other" may begin "other backward classes". */
  private boolean namesNoneBut(@Nullable Measure measure, String word) {
    Measure named = measure(List.of(word));
    return named == null || named == measure || named == Measure.OTHER;
  }

  private @Nullable Measure measure(List<String> words) {
    String key = String.join("", words);
    return measures.stream().filter(each -> each.isCalled(key)).findAny().orElse(null);
  }

  private Optional<Label> withoutMeasure(String text) {
    return vocabulary
        .heading(text)
        .filter(label -> label.kind() == null)
        .flatMap(label -> together(List.of(label)))
        .map(label -> label.cadre() == null ? label : label.withCadre(Cadres.name(label.cadre())));
  }
}
