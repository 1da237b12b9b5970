package org.rosterbook.intake.words;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a heading, or the words beside a number, say about the posts that are counted. */
public record Label(
    @Nullable String cadre, @Nullable Kind kind, @Nullable String category, Pwbd pwbd, Sum sum) {
  public static final Label NOTHING = new Label(null, null, null, Pwbd.NO, Sum.NO);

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
            sum.compareTo(other.sum) < 0 ? other.sum : sum));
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

  /** Whether it says more of its posts than their cadre. */
  public boolean sortsPosts() {
    return kind != null || category != null || isPwbd();
  }

  /** Whether it says anything of its posts, if only their cadre. */
  public boolean narrows() {
    return cadre != null || sortsPosts();
  }

  public Label withCadre(@Nullable String name) {
    return new Label(name, kind, category, pwbd, sum);
  }

  public Label withKind(@Nullable Kind other) {
    return new Label(cadre, other, category, pwbd, sum);
  }

  public Label withCategory(@Nullable String id) {
    return new Label(cadre, kind, id, pwbd, sum);
  }

  public Label with(Pwbd other) {
    return new Label(cadre, kind, category, other, sum);
  }

  public Label with(Sum other) {
    return new Label(cadre, kind, category, pwbd, other);
  }

  private boolean isSettled() {
    return pwbd == Pwbd.INSIDE || pwbd == Pwbd.EXTRA;
  }

  private static boolean differ(@Nullable Object a, @Nullable Object b) {
    return a != null && b != null && !a.equals(b);
  }
}
