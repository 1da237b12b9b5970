package org.rosterbook.intake.posts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Context;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Line;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.words.CadreTitles;
import org.rosterbook.intake.words.Part;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;

/** Checks each heading such as "Professor - 2 posts" against that cadre's posts below it. */
final class HeadedCounts {
  private static final class Claim {
    final Line heading;
    final int printed;
    long counted;

    Claim(Line heading, int printed) {
      this.heading = heading;
      this.printed = printed;
    }
  }

  private final List<Claim> claims = new ArrayList<>();
  private final Map<String, Claim> open = new HashMap<>();
  private final Map<String, Long> byCadre = new HashMap<>();

  void enter(Line section) {
    String cadre = section.label().cadre();
    if (cadre != null) {
      open.remove(cadre);
      CadreTitles.counted(section.words())
          .map(heading -> new Claim(section, heading.posts()))
          .ifPresent(
              claim -> {
                claims.add(claim);
                open.put(cadre, claim);
              });
    }
  }

  void add(List<Part> parts) {
    for (Part part : parts) {
      byCadre.merge(part.label().cadre(), (long) part.posts(), Long::sum);
      Claim claim = open.get(part.label().cadre());
      if (claim != null) {
        claim.counted += part.posts();
      }
    }
  }

  /** Checks a number that stands above a table of one cadre, outside its rows. */
  Optional<Doubt> againstAll(String source, int printed) {
    return byCadre.entrySet().stream()
        .filter(counted -> byCadre.size() == 1 && counted.getValue() != printed)
        .findAny()
        .map(
            counted ->
                Doubt.inTable(
                        source, Phrase.message("tables.heading-count", counted.getValue(), printed))
                    .offer(Remedy.anotherFigure())
                    .offer(
                        Phrase.message("tables.if.heading-count"),
                        Input.CADRE.with(counted.getKey())));
  }

  void finish(Context context) {
    for (Claim claim : claims) {
      if (claim.counted != claim.printed) {
        GridRow row = claim.heading.row();
        context.ask(
            Doubt.inRow(row, Phrase.message("tables.heading-count", claim.counted, claim.printed))
                .offer(Remedy.anotherFigure())
                .offer(
                    Remedy.words(
                        Phrase.message("tables.if.heading-count"),
                        row,
                        claim.heading.label().words())));
      }
    }
  }
}
