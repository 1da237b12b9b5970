package org.rosterbook.desk.view;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rosterbook.desk.task.EntryWords;
import org.rosterbook.desk.task.Question;
import org.rosterbook.desk.task.Task;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.RowRanges;
import org.rosterbook.intake.layout.RowRanges.Range;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problem;
import org.rosterbook.site.theme.Messages;

/** Words the register's and the reader's terms for a form, where each input is a field. */
public record FormWords(Messages messages) {
  String say(String key, @Nullable Object... arguments) {
    return messages.say(key, arguments);
  }

  /** A task's own message, or else the one that the tasks share. */
  Optional<String> find(String family, Task task, String id) {
    return messages
        .find("desk." + family + "." + task.id() + "." + id)
        .or(() -> messages.find("desk." + family + "." + id));
  }

  String label(Task task, Question question) {
    String subject = messages.find("cadre." + question.subject()).orElse(question.subject());
    return messages.fill(find("label", task, question.id()).orElseThrow(), subject);
  }

  /** An input that has no field at the desk is called by its own name. */
  String label(Input input) {
    String id = Question.idOf(input);
    return messages
        .find("desk.label." + id)
        .map(label -> messages.fill(label, "…"))
        .orElse(id.replace('-', ' '));
  }

  /** One of the reader's words for a row or a column, such as "ignore". Other text is kept. */
  String term(String word) {
    return messages
        .find("desk.term." + word.replace(' ', '-'))
        .or(() -> messages.find("cadre." + word))
        .orElse(word);
  }

  String choice(Task task, Question question, String value) {
    return question.input() == Input.METHOD
        ? say("method." + value)
        : find("choice", task, question.id() + "." + value).orElse(value);
  }

  /** A heading of a typed table, such as "backlog SC". */
  String heading(String words) {
    String key = words.replaceAll("[()]", "").toLowerCase(Locale.ROOT);
    int space = words.lastIndexOf(' ');
    if (!term(key).equals(key) && !words.equals(words.toUpperCase(Locale.ROOT))) {
      return term(key);
    }
    return space < 0 ? words : term(words.substring(0, space)) + words.substring(space);
  }

  /** A problem as a sentence that starts with its place. */
  String sentence(Problem problem) {
    return problem.where().worded(mention -> label(mention.input()))
        + ": "
        + advice(problem.what());
  }

  /** The language that a phrase comes out in. */
  String languageOf(Phrase phrase) {
    return phrase.isTranslatable() ? messages.language() : "en";
  }

  /** A phrase that stands alone, and so starts with a capital. */
  String statement(Phrase phrase) {
    String text = advice(phrase);
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  String advice(Phrase phrase) {
    return messages.say(phrase, mention -> "“" + field(mention) + "”");
  }

  /** Totals name their own cadre, as the label of their field does. */
  private String field(Input.Mention mention) {
    String value = mention.value();
    if (value == null) {
      return label(mention.input());
    }
    return mention.input() == Input.TOTALS ? value : label(mention.input()) + ": " + value;
  }

  /** A correction as something to do, such as "Read column B as SC". */
  String correction(Input.Mention correction) {
    String value = Objects.requireNonNullElse(correction.value(), "");
    String[] sides = (value.contains("=") ? value : value + "=").split("=", 2);
    return switch (correction.input()) {
      case COLUMN ->
          sides[1].equals("ignore")
              ? say("desk.correction.ignore", sides[0])
              : say("desk.correction.column", sides[0], term(sides[1]));
      case CELL ->
          sides[1].isEmpty()
              ? say("desk.correction.blank", sides[0])
              : say("desk.correction.cell", sides[0], sides[1]);
      case ROWS -> rows(new Corrections(List.of(correction)).rows());
      case SAME_NAME -> say("desk.correction.same", sides[0], sides[1]);
      case NEW_NAME -> say("desk.correction.new", value);
      default -> label(correction.input()) + (value.isEmpty() ? "" : ": " + term(value));
    };
  }

  /** A correction that was made, with the text that it replaced, so that no loss is hidden. */
  String correction(Input.Mention correction, Map<String, String> replacedCells) {
    String replaced =
        correction.input() == Input.CELL
            ? replacedCells.get(String.valueOf(correction.value()).split("=", 2)[0])
            : null;
    return replaced == null
        ? correction(correction)
        : say("desk.correction.replaced", correction(correction), replaced);
  }

  /** Rows that run to the table's end are easier to tell by their gaps. */
  private String rows(RowRanges counted) {
    if (!counted.contains(Integer.MAX_VALUE)) {
      return say("desk.correction.rows", counted);
    }
    List<Range> gaps = new ArrayList<>();
    int before = 0;
    for (Range range : counted.ranges()) {
      if (range.first() - 1 > before) {
        gaps.add(new Range(before + 1, range.first() - 1));
      }
      before = range.last();
    }
    return say("desk.correction.leave", new RowRanges(gaps));
  }

  /** A moment in UTC, and in India, where the desk's users are. */
  String time(Instant moment) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    return format.format(moment.atOffset(ZoneOffset.ofHoursMinutes(5, 30)))
        + " IST ("
        + format.format(moment.atOffset(ZoneOffset.UTC))
        + " UTC)";
  }

  String entry(ChainedEntry<?> chained) {
    return advice(EntryWords.of(chained));
  }
}
