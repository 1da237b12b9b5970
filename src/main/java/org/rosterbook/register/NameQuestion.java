package org.rosterbook.register;

import static org.rosterbook.io.Text.quote;

import java.util.List;
import java.util.Locale;
import org.rosterbook.audit.NameShapes;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problem;
import org.rosterbook.io.Text;

/** Asks whether a typed name is a known name that it resembles. */
public record NameQuestion(Subject subject, String typed, String known) implements Problem.Detail {
  /** What the names are names of. */
  public enum Subject {
    DEPARTMENT,
    CADRE
  }

  /** The answer that both names mean the same. */
  public Input.Mention same() {
    return Input.SAME_NAME.with(typed + "=" + known);
  }

  /** The answer that the typed name is a new department or cadre. */
  public Input.Mention another() {
    return Input.NEW_NAME.with(typed);
  }

  /** Whether the eye cannot tell the names apart. */
  public boolean lookAlike() {
    return NameShapes.lookAlike(typed, known);
  }

  /** The codes, such as U+0430, of the characters that only the typed name has. */
  public List<String> ownCharacters() {
    return typed
        .codePoints()
        .filter(character -> known.indexOf(character) < 0)
        .distinct()
        .mapToObj(Text::code)
        .toList();
  }

  /** A sentence on a difference that the eye cannot see, or nothing if the names look different. */
  String unseenDifference() {
    if (!lookAlike()) {
      return "";
    }
    return ownCharacters().isEmpty()
        ? " They look alike, but are typed differently."
        : " They look alike, but only the first has " + String.join(", ", ownCharacters()) + ".";
  }

  Problem problem(String place) {
    String noun = subject.name().toLowerCase(Locale.ROOT);
    return new Problem(
            place,
            "is " + quote(typed) + " the " + noun + " " + quote(known) + "?" + unseenDifference(),
            " If so, correct it or add ",
            same(),
            "; if it is another " + noun + ", add ",
            another())
        .with(this);
  }
}
