package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Room;
import org.rosterbook.audit.Suggestion;
import org.rosterbook.audit.Worksheet;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.rounding.Shares;
import org.rosterbook.site.theme.Messages;

/**
 * A cadre's worksheet in words and figures, for a cycle's page and for the desk.
 *
 * @param verdict whether the notice's totals are the suggestion, or why there is no worksheet
 * @param caption null with no worksheet, and then the lists are empty
 * @param lines for each category: due, held, carried, need, suggested, and the notice's total
 * @param cautions what may make the needs wrong
 */
public record WorksheetTable(
    String cadre,
    String verdict,
    @Nullable String caption,
    List<Row<String, Integer>> lines,
    List<Step> steps,
    List<String> cautions) {
  /** It is {@code own} if it is Rosterbook's, and comes from no rule that we could read. */
  record Step(String text, boolean own) {}

  /** The notice is the one that states the totals, whether or not it is on record yet. */
  public static WorksheetTable of(Messages messages, Suggestion suggestion, Notice notice) {
    String cadre = messages.find("cadre." + suggestion.cadre()).orElse(suggestion.cadre());
    Map<String, Integer> stated = notice.totalsOf(suggestion.cadre());
    if (suggestion instanceof Suggestion.None none) {
      String verdict =
          messages.say("worksheet.stated", inWords(stated))
              + " "
              + whyNone(messages, none.obstacle());
      return new WorksheetTable(cadre, verdict, null, List.of(), List.of(), List.of());
    }
    Worksheet sheet = (Worksheet) suggestion;
    return new WorksheetTable(
        cadre,
        sheet.isFollowedBy(notice)
            ? messages.say("worksheet.followed")
            : messages.say("worksheet.not-followed"),
        messages.say(
            "worksheet.table",
            cadre,
            messages.say("new-posts", sheet.posts()),
            sheet.statement().date()),
        lines(sheet, stated),
        steps(messages, sheet),
        cautions(messages, sheet));
  }

  private static String whyNone(Messages messages, Suggestion.Obstacle obstacle) {
    return switch (obstacle) {
      case NO_STATEMENT -> messages.say("worksheet.none.no-statement");
      case NO_STRENGTH -> messages.say("worksheet.none.no-strength");
      case SMALL_CADRE -> messages.say("worksheet.none.small-cadre");
      case STALE -> messages.say("worksheet.none.stale");
      case NO_HOLDERS -> messages.say("worksheet.none.no-holders");
    };
  }

  private static List<Row<String, Integer>> lines(Worksheet sheet, Map<String, Integer> stated) {
    List<Row<String, Integer>> lines = new ArrayList<>();
    for (Worksheet.Line line : sheet.lines()) {
      Worksheet.Need need = line.need();
      int total = stated.getOrDefault(need.category(), 0);
      lines.add(
          new Row<>(
              need.category(),
              List.of(
                  need.due(), need.held(), need.carried(), need.posts(), line.suggested(), total)));
    }
    int total = stated.getOrDefault(sheet.unreserved(), 0);
    lines.add(
        new Row<>(
            sheet.unreserved(),
            Arrays.asList(null, null, null, null, sheet.unreservedPosts(), total)));
    return lines;
  }

  private static List<Step> steps(Messages messages, Worksheet sheet) {
    Room room = sheet.room();
    String ceiling =
        messages.say(
            "worksheet.step.room",
            messages.say("new-posts", room.postsInYear()),
            Integer.toString(room.year()),
            Shares.spell(room.ceiling()),
            room.limit(),
            room.reservedEarlier(),
            room.left());
    String rest =
        messages.say("worksheet.step.rest", messages.say("posts", sheet.unreservedPosts()));
    Worksheet.Line ews =
        sheet.lines().stream().filter(line -> !line.underCeiling()).findAny().orElse(null);
    if (ews != null) {
      String id = ews.need().category();
      ceiling += " " + messages.say("worksheet.step.room.ews", id);
      rest = messages.say("worksheet.step.ews", id, sheet.ewsLimit(), ews.suggested()) + " " + rest;
    }
    return List.of(
        new Step(
            messages.say("worksheet.step.need", messages.say("posts", sheet.strength())),
            /* own= */ false),
        new Step(ceiling, /* own= */ false),
        new Step(division(messages, sheet), /* own= */ true),
        new Step(rest, /* own= */ true));
  }

  private static String division(Messages messages, Worksheet sheet) {
    List<Worksheet.Line> lines =
        sheet.lines().stream().filter(Worksheet.Line::underCeiling).toList();
    int needs = lines.stream().mapToInt(line -> line.need().posts()).sum();
    if (sheet.needsFit()) {
      return messages.say("worksheet.step.fit", needs);
    }
    Map<String, Integer> before = new LinkedHashMap<>();
    lines.forEach(line -> before.put(line.need().category(), line.inPeriod()));
    int met = lines.stream().mapToInt(Worksheet.Line::suggested).sum();
    return messages.say("worksheet.step.divided", needs, met, inWords(before));
  }

  private static List<String> cautions(Messages messages, Worksheet sheet) {
    List<String> cautions = new ArrayList<>();
    List<String> allInPost =
        sheet.lines().stream()
            .map(Worksheet.Line::need)
            .filter(need -> !need.byReservation() && need.held() > 0)
            .map(Worksheet.Need::category)
            .toList();
    if (!allInPost.isEmpty()) {
      cautions.add(messages.say("worksheet.all-in-post", String.join(", ", allInPost)));
    }
    if (sheet.awaitingOutcome() > 0) {
      cautions.add(
          messages.say("worksheet.awaiting", messages.say("posts", sheet.awaitingOutcome())));
    }
    cautions.add(messages.say("worksheet.caveat"));
    return cautions;
  }

  /** As "UR 5, SC 2". */
  private static String inWords(Map<String, Integer> counts) {
    return counts.entrySet().stream()
        .map(each -> each.getKey() + " " + each.getValue())
        .collect(Collectors.joining(", "));
  }
}
