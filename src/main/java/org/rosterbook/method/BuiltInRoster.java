package org.rosterbook.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Rosters for the central shares that need no file. A history stores their points, so it verifies
 * without them. Name the source wherever one is named.
 */
public enum BuiltInRoster {
  CENTRAL_200("central-200", 200),
  /** The rotation for a cadre that is too small to have dues. */
  CENTRAL_14("central-14", 14);

  private static final String SOURCE =
      "Annexure 2 of AIIMS New Delhi's Notice 67/2024 of 6 June 2024, not checked against the"
          + " gazette";

  private static final List<String> POINTS =
      List.of(
          """
          UR UR UR OBC UR UR SC OBC UR EWS UR OBC UR ST SC OBC UR UR OBC SC
          EWS UR OBC UR UR OBC SC ST UR OBC EWS UR UR OBC SC UR UR OBC UR ST
          SC OBC EWS UR OBC UR SC UR OBC EWS UR OBC UR SC ST OBC UR UR UR OBC
          SC EWS OBC UR UR UR OBC SC ST EWS OBC UR UR SC OBC UR UR OBC UR ST
          SC OBC EWS UR UR OBC SC UR OBC EWS UR UR OBC SC ST UR OBC EWS SC OBC
          UR UR UR OBC UR UR SC ST OBC EWS UR OBC UR SC OBC UR UR UR OBC ST
          SC EWS OBC UR UR OBC SC UR UR OBC EWS UR UR OBC SC ST UR OBC UR SC
          OBC EWS UR UR OBC UR SC ST OBC EWS UR OBC UR SC UR OBC UR UR UR ST
          OBC SC OBC EWS UR UR OBC SC UR EWS OBC UR UR SC ST OBC UR OBC UR SC
          EWS OBC UR UR UR OBC SC ST OBC EWS UR UR OBC SC UR EWS OBC ST SC OBC
          """
              .strip()
              .split("\\s"));

  private final String id;
  private final int length;

  BuiltInRoster(String id, int length) {
    this.id = id;
    this.length = length;
  }

  public static Optional<BuiltInRoster> named(String id) {
    return Arrays.stream(values()).filter(each -> each.id.equals(id)).findAny();
  }

  public String id() {
    return id;
  }

  public List<String> points() {
    return POINTS.subList(0, length);
  }

  /** In English. */
  public String source() {
    return length == POINTS.size() ? SOURCE : "the first " + length + " points of " + SOURCE;
  }
}
