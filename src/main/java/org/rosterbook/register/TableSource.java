package org.rosterbook.register;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.Reading;
import org.rosterbook.intake.TableReader;
import org.rosterbook.intake.figures.FigureReading;
import org.rosterbook.intake.figures.FigureTable;
import org.rosterbook.intake.figures.Topic;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.MarkedGrid;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problem;
import org.rosterbook.io.Text;

/**
 * A table that a user gave, with the user's answers about how to read it.
 *
 * @param name what messages call it
 * @param file is asked only when the table is read
 * @param hint what a refusal adds for a user who cannot see the grid
 */
public record TableSource(
    String name,
    Supplier<TableFile> file,
    List<Input.Mention> answers,
    Function<MarkedGrid, Optional<String>> hint) {
  /** The answers that are not corrections to the grid. */
  private static final Set<Input> OTHERS =
      Set.of(
          Input.SHEET, Input.ENCODING, Input.SAME_NAME, Input.DEPARTMENT_ID, Input.PRINTED_TOTAL);

  /** A table that has no file, from the text that {@code TypedRows} makes of a person's rows. */
  public static TableSource typed(String name, String text, List<Input.Mention> answers) {
    return new TableSource(
        name,
        () -> new TableFile(name, text.getBytes(StandardCharsets.UTF_8)),
        answers,
        shownAsTyped -> Optional.empty());
  }

  /** A matcher that starts from the known names, and holds the user's answers about others. */
  public NameMatcher names(Known known) {
    return new NameMatcher(
            known.departments(), known.cadres(), all(Input.NEW_NAME), all(Input.SAME_NAME))
        .withIds(all(Input.DEPARTMENT_ID));
  }

  /**
   * The reading, with any doubts that it has.
   *
   * @param wholeNames cadres that are not to be split, beside those that the answers confirm
   */
  public Reading examine(Known known, List<String> wholeNames) {
    Reading reading = TableReader.examine(file.get(), options(known, wholeNames));
    String total = first(Input.PRINTED_TOTAL);
    return total == null ? reading : reading.checkedAgainst(printedTotal(total));
  }

  private static int printedTotal(String typed) {
    return NumberParser.number(typed.strip())
        .orElseThrow(
            () ->
                new BadInputException(
                    Input.PRINTED_TOTAL,
                    Phrase.message("files.total-not-a-number", Text.quote(typed))));
  }

  /** As {@link #examine}, for a table of staffing or of outcomes. */
  public FigureReading examineFigures(Topic topic, Known known, List<String> wholeNames) {
    if (first(Input.PRINTED_TOTAL) != null) {
      throw new BadInputException(
          Input.PRINTED_TOTAL, Phrase.message("files.total-only-for-posts"));
    }
    return TableReader.examineFigures(file.get(), topic, options(known, wholeNames));
  }

  MatchedTable read(Known known, NameMatcher names) {
    Reading reading = examine(known, names.wholeNames());
    requireNoDoubt(reading.marked());
    return new MatchedTable(reading.table(), names, known.categories());
  }

  /** Reads it as a table of staffing or of outcomes, and has the matcher admit its names. */
  FigureTable readFigures(Topic topic, Known known, NameMatcher names) {
    FigureReading reading = examineFigures(topic, known, names.wholeNames());
    requireNoDoubt(reading.marked());
    names.admit(reading.table());
    return reading.table();
  }

  private TableReader.Options options(Known known, List<String> wholeNames) {
    List<Input.Mention> corrections = new ArrayList<>(answers);
    corrections.removeIf(answer -> OTHERS.contains(answer.input()));
    wholeNames.forEach(whole -> corrections.add(Input.NEW_NAME.with(whole)));
    return new TableReader.Options(
        known.categories(),
        known.unreserved(),
        new Corrections(corrections),
        first(Input.ENCODING),
        first(Input.SHEET));
  }

  private void requireNoDoubt(MarkedGrid marked) {
    if (!marked.doubts().isEmpty()) {
      List<Problem> problems = new ArrayList<>(marked.problems());
      hint.apply(marked).ifPresent(text -> problems.add(new Problem(name, text)));
      throw new BadInputException(problems);
    }
  }

  private List<String> all(Input input) {
    return answers.stream()
        .filter(answer -> answer.input() == input)
        .flatMap(answer -> Stream.ofNullable(answer.value()))
        .toList();
  }

  private @Nullable String first(Input input) {
    return all(input).stream().findFirst().orElse(null);
  }
}
