package org.rosterbook.intake.words;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a heading, or the words beside a number, say about the posts that are counted.
 *
 * @param measure only in a table of staffing or of outcomes
 */
public record Label(
    @Nullable String cadre,
    @Nullable Kind kind,
    @Nullable String category,
    Pwbd pwbd,
    Sum sum,
    @Nullable Measure measure) {
  public static final Label NOTHING = new Label(null, null, null, Pwbd.NO, Sum.NO, null);

  /** Whether these are PwBD posts and, if that is settled, whether a category counts them too. */
  public enum Pwbd {
    NO,
    UNSETTLED,
    INSIDE,
    EXTRA
  }

  /** How strongly the words claim to sum other figures: "posts", "total" or "grand total". */
  public enum Sum {
    NO,
    POSTS,
    TOTAL,
    GRAND
  }

  /** Both labels together, unless they contradict each other. */
  public Optional<Label> and(Label other) {
    if (differ(cadre, other.cadre)
        || differ(kind, other.kind)
        || differ(measure, other.measure)
        || differ(category, other.category)
        || (isSettled() && other.isSettled() && pwbd != other.pwbd)) {
      return Optional.empty();
    }
    return Optional.of(
        new Label(
            cadre == null ? other.cadre : cadre,
            kind == null ? other.kind : kind,
            category == null ? other.category : category,
            pwbd.compareTo(other.pwbd) < 0 ? other.pwbd : pwbd,
            sum.compareTo(other.sum) < 0 ? other.sum : sum,
            measure == null ? other.measure : measure));
  }

  /** This label, with the defaults for whatever it leaves open. PwBD counts as a category. */
  public Label or(Label defaults) {
    Label categorised = hasCategoryOrPwbd() ? this : defaults;
    return new Label(
        cadre == null ? defaults.cadre : cadre,
        kind == null ? defaults.kind : kind,
        categorised.category,
        categorised.pwbd,
        sum,
        measure == null ? defaults.measure : measure);
  }

  /** The words that a person would give for it, such as "Professor SC backlog". */
  public String words() {
    String pwbdName = measure == null ? "pwbd" : "PwBD";
    String pwbdWords =
        switch (pwbd) {
          case NO -> null;
          case UNSETTLED -> pwbdName;
          case INSIDE -> pwbdName + (measure == null ? " inside" : " (inside)");
          case EXTRA -> pwbdName + (measure == null ? " extra" : " (extra)");
        };
    return Stream.of(
            measure == null ? null : measure.word(),
            cadre,
            category,
            kind == null ? null : kind.word(),
            pwbdWords,
            isTotal() ? "total" : null)
        .filter(Objects::nonNull)
        .collect(Collectors.joining(" "));
  }

  public boolean hasCategoryOrPwbd() {
    return category != null || isPwbd();
  }

  /** Whether the other's posts are among those that this label counts, PwBD apart. */
  public boolean covers(Label other) {
    return (cadre == null || cadre.equals(other.cadre))
        && (kind == null || kind == other.kind)
        && (category == null || category.equals(other.category));
  }

  public boolean isPwbd() {
    return pwbd != Pwbd.NO;
  }

  public boolean isTotal() {
    return sum == Sum.TOTAL || sum == Sum.GRAND;
  }

  /** Whether it names a kind, a category or PwBD. */
  public boolean sortsPosts() {
    return kind != null || category != null || isPwbd();
  }

  /** Whether it names a cadre, a kind, a category, PwBD or a measure. */
  public boolean narrows() {
    return cadre != null || measure != null || sortsPosts();
  }

  public Label withCadre(@Nullable String name) {
    return new Label(name, kind, category, pwbd, sum, measure);
  }

  public Label withKind(@Nullable Kind other) {
    return new Label(cadre, other, category, pwbd, sum, measure);
  }

  public Label withCategory(@Nullable String id) {
    return new Label(cadre, kind, id, pwbd, sum, measure);
  }

  public Label with(Pwbd other) {
    return new Label(cadre, kind, category, other, sum, measure);
  }

  public Label with(Sum other) {
    return new Label(cadre, kind, category, pwbd, other, measure);
  }

  public Label withMeasure(@Nullable Measure other) {
    return new Label(cadre, kind, category, pwbd, sum, other);
  }

  private boolean isSettled() {
    return pwbd == Pwbd.INSIDE || pwbd == Pwbd.EXTRA;
  }

  private static boolean differ(@Nullable Object a, @Nullable Object b) {
    return a != null && b != null && !a.equals(b);
  }
}
