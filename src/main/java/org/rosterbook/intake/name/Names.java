package org.rosterbook.intake.name;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rosterbook.intake.words.Cadres;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.io.Text;

/** When two typed names are the same name, and when a person must be asked. */
public final class Names {
  /** A name, then several parts in brackets. The groups are the name and the last part. */
  private static final Pattern SEVERAL_BRACKETS =
      Pattern.compile("([^()]++)(?:\\([^()]*+\\) ?)+(\\([^()]*+\\))");

  private Names() {}

  /** Equal for the same name: case, spacing, punctuation, "&amp;" and "and" do not count. */
  public static String key(String name) {
    String key = Tokens.key(name);
    return key.isEmpty() ? Tokens.plain(Text.tidy(name)) : key + Tokens.symbols(name);
  }

  /** Whether the names have different keys, yet may well mean one department. */
  public static boolean nearMiss(String a, String b) {
    return new Likeness(a).isNear(new Likeness(b));
  }

  /** For each name that has one, in order, the first of the others that is a near miss. */
  public static Map<String, String> nearMisses(List<String> names, List<String> others) {
    Likeness[] candidates = others.stream().map(Likeness::new).toArray(Likeness[]::new);
    Map<String, String> misses = new LinkedHashMap<>();
    for (String name : names) {
      Likeness likeness = new Likeness(name);
      for (int at = 0; at < candidates.length; at++) {
        if (likeness.isNear(candidates[at])) {
          misses.put(name, others.get(at));
          break;
        }
      }
    }
    return Collections.unmodifiableMap(misses);
  }

  /**
   * For each name that has one, the first of the others that differs by an inner part in brackets,
   * as "Farming (Trade)" does from "Farming (Food) (Trade)". Such a part may have come from the row
   * above, when a cell that spans both rows was corrected.
   */
  public static Map<String, String> bracketMisses(List<String> names, List<String> others) {
    Map<String, String> misses = new LinkedHashMap<>();
    for (String other : others) {
      withoutInnerBrackets(other, names).forEach(name -> misses.putIfAbsent(name, other));
    }
    for (String name : names) {
      withoutInnerBrackets(name, others).forEach(other -> misses.putIfAbsent(name, other));
    }
    return Collections.unmodifiableMap(misses);
  }

  /** The candidates that are, or nearly are, the name without its inner parts in brackets. */
  private static List<String> withoutInnerBrackets(String name, List<String> candidates) {
    Matcher parts = SEVERAL_BRACKETS.matcher(name);
    if (!parts.matches()) {
      return List.of();
    }
    String shorter = parts.group(1) + parts.group(2);
    return candidates.stream()
        .filter(candidate -> key(candidate).equals(key(shorter)) || nearMiss(candidate, shorter))
        .toList();
  }

  /** The full English name of one of the three teaching cadres; any other name, tidied. */
  public static String cadre(String typed) {
    return Cadres.name(typed);
  }
}
