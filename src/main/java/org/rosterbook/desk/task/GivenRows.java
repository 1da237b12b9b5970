package org.rosterbook.desk.task;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rosterbook.desk.http.Form;
import org.rosterbook.desk.http.Refusal;
import org.rosterbook.desk.http.Uploads;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.TypedRows;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.io.Text;

/**
 * The answer to a question that takes a table: typed, pasted or chosen as a file. Each way ends as
 * an upload, so the register reads all three alike.
 */
public final class GivenRows {
  private final Journey journey;
  private final Question question;
  private final Uploads uploads;
  private final Sheet offered;

  public GivenRows(Journey journey, Question question, Uploads uploads) {
    this.journey = journey;
    this.question = question;
    this.uploads = uploads;
    offered = Sheets.offered(journey, question);
  }

  public String cellField(int row, int column) {
    return question.name() + "-" + new CellAddress(row, column);
  }

  /** Among the answers only while pasted text clashes with typed rows. */
  public String pasteField() {
    return question.name() + "-pasted";
  }

  /** The rows that were typed, or else those that the form offers. */
  public Sheet sheet() {
    return held()
        .map(Uploads.Held::rows)
        .filter(rows -> !rows.isEmpty())
        .map(Sheet::of)
        .orElse(offered);
  }

  public String pasted() {
    return held().map(Uploads.Held::pasted).orElse("") + journey.answers().get(pasteField());
  }

  public boolean isTyped() {
    return held().filter(file -> !file.rows().isEmpty()).isPresent();
  }

  /** Whether the answer is a file that a person chose. */
  public boolean isChosen() {
    return held().filter(file -> file.rows().isEmpty() && file.pasted().isEmpty()).isPresent();
  }

  /** The name of the file that typed or pasted rows stand for. */
  public String fileName() {
    return (question.input() == null ? "rows" : question.id()) + ".csv";
  }

  /**
   * The answers after the form was sent.
   *
   * @param clashes whether the table was given in two ways; then the typed or pasted rows are kept
   */
  public record Taken(Form answers, boolean clashes) {}

  /** Rows that the form offered give way to a file. Rows that a person typed are never dropped. */
  public Taken take(Form sent) {
    Sheet typed = typedIn(sent);
    boolean edited = !typed.rows().equals(offered.rows()) && !typed.rows().isEmpty();
    String pasted = sent.get(pasteField());
    String file = sent.get(question.name());
    if (!file.isEmpty()) {
      boolean justTyped = edited && !typed.equals(sheet());
      boolean justPasted = !pasted.isBlank() && !pasted.equals(pasted());
      return justTyped || justPasted
          ? new Taken(take(sent.without(question.name())).answers(), true)
          : new Taken(answering(file), false);
    }
    if (pasted.isBlank()) {
      boolean keepsFile = isChosen() && !edited && !sent.has("drop-" + question.name());
      boolean saysNothing = !edited && !typed.hasFigures();
      return new Taken(answering(keepsFile ? ticket() : saysNothing ? "" : hold(typed)), false);
    }
    String text = hold(pasted);
    if (journey.task() == Task.CYCLE && (edited || typed.hasFigures())) {
      Optional<Sheet> joined = joined(text, typed, edited);
      if (joined.isPresent()) {
        return new Taken(answering(hold(joined.get())), false);
      }
    }
    return edited
        ? new Taken(answering(hold(typed)).with(pasteField(), pasted), true)
        : new Taken(answering(text), false);
  }

  /** The answers with the vacancies that were read as typed rows, to which more can be added. */
  public Form retyped(VacancyTable table) {
    VacancySheet rows = new VacancySheet(journey);
    if (!hasBacklog(table)) {
      rows.withWaitingBacklog();
    }
    return TableEdits.cleared(holding(rows.with(table).sheet()));
  }

  Form holding(Sheet sheet) {
    return answering(hold(sheet));
  }

  /**
   * Pasted vacancies join the typed rows, if they can be read with no doubt. Their own backlog
   * takes the place of the backlog that the form offered.
   */
  private Optional<Sheet> joined(String pastedTicket, Sheet typed, boolean edited) {
    Form alone = TableEdits.cleared(answering(pastedTicket)).without(Steps.PRINTED_TOTAL.name());
    return Optional.ofNullable(Examined.of(journey.with(alone), uploads).posts())
        .filter(table -> edited || !hasBacklog(table))
        .map(table -> new VacancySheet(journey).with(table).sheet())
        .map(typed::joinedWith);
  }

  private static boolean hasBacklog(VacancyTable table) {
    return table.rows().stream().anyMatch(row -> row.kind() == Kind.BACKLOG);
  }

  /** The form's first row has the headings. Blank rows are left out. */
  private Sheet typedIn(Form sent) {
    Map<String, String> cells = new HashMap<>();
    sent.pairs().forEach(pair -> cells.put(pair.name(), pair.value()));
    int width = 0;
    while (cells.containsKey(cellField(1, width))) {
      width++;
    }
    List<List<String>> lines = new ArrayList<>();
    for (int number = 1; cells.containsKey(cellField(number, 0)); number++) {
      int row = number;
      lines.add(
          IntStream.range(0, width)
              .mapToObj(column -> Text.tidy(cells.getOrDefault(cellField(row, column), "")))
              .toList());
    }
    lines.removeIf(line -> line.stream().allMatch(String::isEmpty));
    if (lines.isEmpty()) {
      throw new Refusal(Refusal.Reason.MALFORMED);
    }
    return Sheet.of(lines);
  }

  /** An unchanged table keeps its ticket, and so the corrections that were made to it. */
  private String hold(Sheet typed) {
    return isTyped() && typed.equals(sheet())
        ? ticket()
        : uploads.add(fileName(), typed.asFile(offered));
  }

  /** Bare rows may leave off the columns that follow a notice's new posts. */
  private String hold(String pasted) {
    if (held().filter(file -> file.pasted().equals(pasted)).isPresent()) {
      return ticket();
    }
    String text = TypedRows.pasted(pasted, offered.headings());
    if (journey.task() == Task.CYCLE) {
      text =
          TypedRows.pasted(
              text, Sheet.byDepartment(VacancySheet.ofNewPosts(Sheets.rules(journey))));
    }
    return uploads.add(fileName(), new Uploads.Held(text.getBytes(UTF_8), List.of(), pasted));
  }

  private Form answering(String ticket) {
    return journey.answers().without(pasteField()).with(question.name(), ticket);
  }

  private String ticket() {
    return journey.answers().get(question.name());
  }

  private Optional<Uploads.Held> held() {
    return uploads.find(ticket());
  }
}
