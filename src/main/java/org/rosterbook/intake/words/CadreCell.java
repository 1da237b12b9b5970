package org.rosterbook.intake.words;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a cell in the column of cadres says. Every cadre has its own roster, so a subject or a pay
 * level that stayed in the name would start a roster of its own.
 *
 * @param cadres one, or several that a list of categories must match
 * @param subject the subject that the cell names after the cadre, or nothing
 */
public record CadreCell(List<String> cadres, @Nullable Kind kind, String subject) {
  private static final Set<String> TEACHERS =
      Tokens.keys(
          "professor, professors, prof, lecturer, reader, tutor, demonstrator, resident, प्रोफेसर,"
              + " प्रोफ़ेसर, प्राध्यापक, आचार्य, व्याख्याता");

  /** Words that make a post another post, as in Additional Professor or Professor Grade-II. */
  static final Set<String> GRADES =
      Tokens.keys(
          "assistant, asst, asstt, associate, assoc, additional, addl, senior, sr, junior, jr,"
              + " adjunct, visiting, guest, chair, research, clinical, emeritus, distinguished,"
              + " honorary, grade, gr, stage, scale, selection, higher, hag, i, ii, iii, iv, 1, 2,"
              + " 3, 4, cum, head, principal, director, dean, librarian, सह, सहायक, वरिष्ठ, अपर");

  private static final Pattern ALTERNATIVES =
      Pattern.compile("(?i)\\b(asso|assis|asst)\\p{L}*+\\.? ?(/|,|&|or|and) ?(asso|assis|asst)");
  private static final Pattern BEFORE_SUBJECT =
      Pattern.compile("(?i) ?[(\\[,:\\p{Pd}] ?| (?:of|in|for) ");
  private static final Pattern BETWEEN_CADRES = Pattern.compile(" ?[,;&] ?| and ");

  /** Reads a cell, unless it holds more than can be told apart. */
  public static Optional<CadreCell> read(String cell, Vocabulary vocabulary) {
    String text = Wording.withoutPay(cell);
    Optional<Label> label =
        vocabulary.label(text).or(() -> vocabulary.heading(text).filter(Label::sortsPosts));
    String usual = label.map(Label::cadre).orElse(null);
    if (usual != null && label.get().category() == null && !label.get().isPwbd()) {
      return Optional.of(new CadreCell(List.of(usual), label.get().kind(), ""));
    }
    if (Wording.mentionsKind(text)
        || label.filter(Label::sortsPosts).isPresent()
        || text.isEmpty()
        || NumberParser.isNil(text)
        || NumberParser.number(text).isPresent()
        || ALTERNATIVES.matcher(text).find()) {
      return Optional.empty();
    }
    if (teachers(text) == 0 || isOneCadre(text)) {
      return Optional.of(new CadreCell(List.of(Cadres.name(text)), null, ""));
    }
    List<String> listed = List.of(BETWEEN_CADRES.split(text, -1));
    if (listed.stream().allMatch(CadreCell::isOneCadre)) {
      return Optional.of(new CadreCell(listed.stream().map(Cadres::name).toList(), null, ""));
    }
    return split(text)
        .filter(found -> !Tokens.hasDigit(found.subject()))
        .filter(found -> vocabulary.maySayOnlyASubject(found.subject()));
  }

  /** The cadre that a cell holds, to offer when the whole cannot be read. */
  public static Optional<String> likely(String cell) {
    String text = Wording.withoutPay(cell);
    if (ALTERNATIVES.matcher(text).find()) {
      return Optional.empty();
    }
    Optional<String> anywhere =
        BEFORE_SUBJECT.splitAsStream(text).filter(CadreCell::isOneCadre).findFirst();
    return split(text).map(found -> found.cadres().get(0)).or(() -> anywhere.map(Cadres::name));
  }

  private static Optional<CadreCell> split(String text) {
    CadreCell found = null;
    // The last split that fits keeps the most in the cadre: Professor Grade-II (Music).
    for (Matcher gap = BEFORE_SUBJECT.matcher(text); gap.find(); ) {
      String before = text.substring(0, gap.start());
      String after = text.substring(gap.end());
      if (gap.group().matches(".*[(\\[].*")) {
        after = after.replaceFirst("^([^(\\[]*)[)\\]]", "$1");
      }
      if (isOneCadre(before) && teachers(after) == 0) {
        found = new CadreCell(List.of(Cadres.name(before)), null, after.strip());
      }
    }
    return Optional.ofNullable(found);
  }

  /** Tutor/Demonstrator is one post with two names, but two professors are two cadres. */
  private static boolean isOneCadre(String text) {
    List<String> words = Tokens.of(text.replaceFirst("(?i) of (practice|eminence)$", ""));
    long teachers = teachers(text);
    boolean professor = words.stream().anyMatch(Cadres.USUAL::containsKey);
    boolean closed = text.contains("(") == text.contains(")");
    return Cadres.USUAL.containsKey(Tokens.key(text))
        || ((teachers == 1 || (teachers > 1 && !professor && !text.contains(",")))
            && closed
            && words.stream().allMatch(word -> TEACHERS.contains(word) || GRADES.contains(word)));
  }

  private static long teachers(String text) {
    return Tokens.of(text).stream().filter(TEACHERS::contains).count();
  }
}
