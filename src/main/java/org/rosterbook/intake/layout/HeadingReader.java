package org.rosterbook.intake.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.words.Glossary;
import org.rosterbook.intake.words.HeadingWords;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Label.Pwbd;
import org.rosterbook.intake.words.Label.Sum;
import org.rosterbook.intake.words.Role;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.intake.words.Wording;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Text;

/** What a column means by its headings, or by a person's word. */
record HeadingReader(Glossary glossary) {

  private static final Map<String, Meaning> WORDS =
      Map.of(
          "department", Meaning.DEPARTMENT,
          "subject", Meaning.SUBJECT,
          "cadre", Meaning.CADRE,
          "kind", Meaning.KIND,
          "category", Meaning.CATEGORY,
          "ignore", Meaning.IGNORED);

  /** A column that may name departments is a subject, until one such column is chosen. */
  Column guess(int index, List<String> headings) {
    Column column =
        new Column(index, String.join(" ", headings), Meaning.UNKNOWN, Label.NOTHING, false);
    Optional<Label> label = label(headings);
    return switch (role(headings)) {
      case DEPARTMENT, SUBJECT, UNIT, SCHOOL -> column.as(Meaning.SUBJECT);
      case CADRE -> column.as(Meaning.CADRE);
      case KIND -> column.as(Meaning.KIND);
      case SERIAL -> column.as(Meaning.SERIAL);
      case ASIDE -> column.as(Meaning.IGNORED);
      case CATEGORY -> column.as(Meaning.CATEGORY, above(headings).with(Sum.NO));
      case OTHER -> label.map(found -> column.as(Meaning.POSTS, found)).orElse(column);
    };
  }

  Role role(List<String> headings) {
    String whole = String.join(" ", headings);
    Role role = headings.isEmpty() ? Role.OTHER : Role.of(headings.get(headings.size() - 1));
    if (role == Role.OTHER && label(headings).isEmpty()) {
      role = Role.of(whole);
    }
    // "Level 10" or "SC as on date" may well head posts, though "Level" and "Date" do not.
    boolean mayHeadPosts = Tokens.hasDigit(whole) || glossary.vocabulary().mentionsPosts(whole);
    return role == Role.ASIDE && mayHeadPosts ? Role.OTHER : role;
  }

  /** The column as a person calls it. It keeps its headings' cadre and kind unless told others. */
  Column given(int index, List<String> headings, String word) {
    Column column =
        new Column(index, String.join(" ", headings), Meaning.POSTS, Label.NOTHING, true);
    Label headed =
        headings.stream()
            .flatMap(heading -> glossary.read(Wording.withoutMarks(heading)).stream())
            .map(label -> Label.NOTHING.withCadre(label.cadre()).withKind(label.kind()))
            .reduce(Label.NOTHING, (upper, lower) -> upper.and(lower).orElse(lower));
    Meaning meaning = WORDS.get(Tokens.plain(word));
    if (meaning != null) {
      return column.as(meaning, meaning == Meaning.CATEGORY ? headed : Label.NOTHING);
    }
    Label said =
        glossary
            .read(isSeparate(word) ? word.substring(0, word.lastIndexOf(' ')) : word)
            .orElse(null);
    if (said == null) {
      throw new BadInputException(
          Input.COLUMN,
          "expected department, cadre, kind, category, vacancies, total, pwbd, ignore, a cadre or"
              + " one of ",
          String.join(", ", glossary.vocabulary().categories()) + ", found " + Text.quote(word));
    }
    return column.as(
        Meaning.POSTS,
        said.withCadre(said.cadre() == null ? headed.cadre() : said.cadre())
            .withKind(said.kind() == null ? headed.kind() : said.kind()));
  }

  static boolean isSeparate(String word) {
    return Tokens.plain(word).endsWith(Column.SEPARATE);
  }

  private Label above(List<String> headings) {
    return label(headings.subList(0, headings.size() - 1)).orElse(Label.NOTHING);
  }

  Optional<Label> label(List<String> headings) {
    if (headings.isEmpty()) {
      return Optional.empty();
    }
    return together(headings)
        .or(() -> glossary.read(String.join(" ", headings)))
        .or(() -> underGroup(headings))
        .or(() -> withoutGender(headings))
        .map(
            found ->
                found.sum() == Sum.GRAND && !glossary.hasMeasures() ? found.withCadre(null) : found)
        .filter(found -> found.category() == null || found.pwbd() != Pwbd.EXTRA);
  }

  private Optional<Label> together(List<String> headings) {
    List<Label> labels =
        headings.stream().flatMap(heading -> glossary.read(heading).stream()).toList();
    return labels.size() == headings.size() ? glossary.together(labels) : Optional.empty();
  }

  private Optional<Label> withoutGender(List<String> headings) {
    return together(headings.stream().map(Wording::withoutWomen).toList())
        .or(() -> glossary.read(Wording.withoutGender(String.join(" ", headings))))
        .filter(label -> label.category() != null);
  }

  private Optional<Label> underGroup(List<String> headings) {
    String lowest = headings.get(headings.size() - 1);
    return together(
            headings.stream()
                .filter(each -> each.equals(lowest) || !HeadingWords.onlyGroupsCategories(each))
                .toList())
        .filter(label -> label.category() != null);
  }
}
