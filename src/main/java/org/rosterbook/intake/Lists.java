package org.rosterbook.intake;

import java.nio.file.Path;
import java.util.List;

/** Reads plain CSV lists. */
public final class Lists {
  /** The point at which a department's roster starts. */
  public record Start(String department, String cadre, int point, String place) {}

  private Lists() {}

  public static List<String> roster(Path file, List<String> categories, String unreserved) {
    return TableReader.lines(file).stream().skip(1).map(cells -> cells.get(1)).toList();
  }

  public static List<String> names(Path file) {
    return TableReader.lines(file).stream().map(cells -> String.join(",", cells)).toList();
  }

  public static List<Start> starts(Path file) {
    return TableReader.lines(file).stream()
        .skip(1)
        .map(
            cells ->
                new Start(
                    cells.get(0),
                    Names.cadre(cells.get(1)),
                    Integer.parseInt(cells.get(2)),
                    file.toString()))
        .toList();
  }
}
