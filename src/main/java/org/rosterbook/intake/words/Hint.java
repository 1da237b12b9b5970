package org.rosterbook.intake.words;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words in a heading that suggest what its column holds, if its cells bear that out. */
public enum Hint {
  CADRE("post, posts, designation, cadre, position, positions, rank, पद, पदनाम"),
  KIND("type, nature, status, kind"),
  CATEGORY(
      "turn, category, categories, reservation, reserved, community, communal, roster, quota,"
          + " rotation, caste, श्रेणी, आरक्षण"),
  REFERENCE("item, point, points, ref, reference, advt, notification, job, sl, sr, serial"),
  COUNT("posts, vacancies, vacant, total"),
  DEPARTMENT(
      "institute, college, programme, program, course, area, stream, division, trade,"
          + " specialisation, specialization"),
  POST_DETAIL("code, specialisation, specialization"),
  TOTAL("total");

  private final String words;

  private static final Map<Hint, Set<String>> KEYS =
      Stream.of(values()).collect(Collectors.toMap(each -> each, each -> Tokens.keys(each.words)));

  Hint(String words) {
    this.words = words;
  }

  public boolean isIn(String heading) {
    return !Collections.disjoint(KEYS.getOrDefault(this, Set.of()), Tokens.of(heading));
  }
}
