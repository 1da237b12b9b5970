package org.rosterbook.register;

import static org.rosterbook.io.Phrase.message;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.audit.Room;
import org.rosterbook.audit.Worksheet;
import org.rosterbook.io.Phrase;
import org.rosterbook.rounding.Shares;

/** A worksheet in words, step by step, for a registrar who must decide whether to follow it. */
final class WorksheetLines {
  private WorksheetLines() {}

  static List<Phrase> of(Worksheet sheet) {
    List<Phrase> lines = new ArrayList<>();
    lines.add(
        message(
            "office.worksheet",
            sheet.cadre(),
            sheet.posts(),
            sheet.statement().date(),
            sheet.strength()));
    if (sheet.awaitingOutcome() > 0) {
      lines.add(step(message("office.worksheet.awaiting", sheet.awaitingOutcome())));
    }
    lines.add(step(message("office.worksheet.needs")));
    for (Worksheet.Line line : sheet.lines()) {
      Worksheet.Need need = line.need();
      Phrase held =
          need.byReservation()
              ? message("office.worksheet.by-reservation", need.held())
              : message("office.worksheet.in-post", need.held());
      lines.add(
          step(
              step(
                  message(
                      "office.worksheet.need",
                      need.category(),
                      need.due(),
                      held,
                      need.carried(),
                      need.posts()))));
    }
    Room room = sheet.room();
    lines.add(
        step(
            message(
                "office.worksheet.room",
                Shares.spell(room.ceiling()),
                String.valueOf(room.year()),
                room.postsInYear(),
                room.limit(),
                room.reservedEarlier(),
                room.left())));
    lines.add(
        step(
            sheet.needsFit()
                ? message("office.worksheet.fits")
                : message("office.worksheet.divided")));
    for (Worksheet.Line line : sheet.lines()) {
      if (line.underCeiling()) {
        lines.add(
            step(
                step(
                    message(
                        "office.worksheet.given",
                        line.need().category(),
                        line.suggested(),
                        line.inPeriod()))));
      }
    }
    for (Worksheet.Line line : sheet.lines()) {
      if (!line.underCeiling()) {
        lines.add(
            step(
                message(
                    "office.worksheet.ews",
                    line.need().category(),
                    sheet.ewsLimit(),
                    line.suggested())));
      }
    }
    lines.add(
        step(
            message(
                "office.worksheet.rest",
                sheet.unreservedPosts(),
                NoticeTotals.spell(sheet.totals()))));
    return lines;
  }

  private static Phrase step(Phrase line) {
    return Phrase.of("  ", line);
  }
}
