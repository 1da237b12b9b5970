package org.rosterbook.cli.inspect;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.cli.option.TableOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Excerpt;
import org.rosterbook.cli.output.ReadingJson;
import org.rosterbook.cli.output.ReadingText;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.intake.PlainTable;
import org.rosterbook.intake.PostsTable;
import org.rosterbook.intake.Reading;
import org.rosterbook.intake.figures.FigureReading;
import org.rosterbook.intake.figures.Topic;
import org.rosterbook.intake.file.Grid;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.file.TableList;
import org.rosterbook.intake.layout.MarkedGrid;
import org.rosterbook.intake.words.Tokens;
import org.rosterbook.intake.words.Vocabulary;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.OutputFiles;
import org.rosterbook.io.Text;
import org.rosterbook.register.Known;
import org.rosterbook.register.RulesRequest;
import org.rosterbook.register.TableSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "read",
    description = "Show how a table is understood, row by row. It needs no history.",
    footer = {
      "  rosterbook read advertisement.pdf",
      "  rosterbook read posts.docx --column B=department --rows 4-40 \\",
      "      --cell \"C7=1 UR\" --out posts.csv"
    })
public final class ReadCommand implements Action {
  private static final int VERY_LONG = 2_000;

  @Parameters(
      paramLabel = "FILE",
      description = "A spreadsheet, CSV, PDF, Word file or saved web page.")
  Path file;

  @Option(
      names = "--out",
      paramLabel = "TABLE.csv",
      description = "Write the plain table or, if the file is refused, its cells for you to mend.")
  @Nullable Path out;

  @Option(names = "--json", description = "Print JSON in place of tables.")
  boolean json;

  @Option(names = "--all", description = "Print every row and column of a long table.")
  boolean all;

  @Option(
      names = "--shares",
      paramLabel = "SHARES",
      description = "The categories, as in UR=77.5%%,SC=15%%,ST=7.5%%. Default: the central ones.")
  @Nullable String shares;

  @Option(
      names = "--unreserved",
      paramLabel = "CATEGORY",
      description = "The category open to all. Default: UR or its like, else the largest.")
  @Nullable String unreserved;

  @Option(
      names = "--as",
      paramLabel = "TOPIC",
      description =
          "What the table holds: vacancies, staffing or outcome. Default: by its headings.")
  @Nullable String topic;

  @Mixin TableOptions options;

  /** A reading of any topic, in the forms that this command gives. */
  private record Shown(
      MarkedGrid marked,
      boolean isOfVacancies,
      Supplier<ReadingJson> json,
      Consumer<ReadingText> text,
      Supplier<String> plain) {
    boolean isRead() {
      return marked.doubts().isEmpty();
    }
  }

  @Override
  public int run(Terminal terminal) {
    Shown shown;
    boolean mayBeStaffing;
    try {
      Known known = Known.in(new RulesRequest(null, shares, unreserved, null, null).overDefaults());
      shown = read(options.table(TableFile.read(file)), known);
      mayBeStaffing =
          topic == null
              && shown.isOfVacancies
              && !shown.isRead()
              && suits(Topic.STAFFING, shown.marked.grid(), known);
      if (out != null) {
        write(out, shown.isRead() ? shown.plain.get() : PlainTable.of(shown.marked.grid()));
      }
    } catch (BadInputException refused) {
      if (!json) {
        throw refused;
      }
      terminal.print(ReadingJson.ofUnopened(refused.problems()));
      return BAD_INPUT;
    }
    if (json) {
      terminal.print(shown.json.get());
    } else {
      shown.text.accept(new ReadingText(terminal, all ? Excerpt.WHOLE : Excerpt.SHORT));
      if (out != null) {
        terminal.say(
            shown.isRead()
                ? "Wrote the plain table to " + out + "."
                : "Wrote the cells as they were found to " + out + ", for you to mend.");
      }
      terminal.warnOfProblems(shown.marked.problems());
      if (mayBeStaffing) {
        terminal.warn(
            "If the table is a staffing statement and no advertisement, add --as staffing");
      }
    }
    return shown.isRead() ? FINE : BAD_INPUT;
  }

  /** A table is taken for vacancies unless it cannot be, and its headings suit another topic. */
  private Shown read(TableSource table, Known known) {
    if (topic != null) {
      return topic.equals("vacancies")
          ? vacancies(table, known)
          : figures(table.examineFigures(namedTopic(topic), known, List.of()));
    }
    List<BadInputException> refusals = new ArrayList<>();
    Optional<Shown> vacancies = unlessRefused(() -> vacancies(table, known), refusals);
    if (vacancies.filter(Shown::isRead).isPresent()) {
      return vacancies.get();
    }
    for (Topic each : Topic.values()) {
      if (vacancies.isPresent() && !isWorthReading(vacancies.get().marked().grid(), each, known)) {
        continue;
      }
      Optional<FigureReading> reading =
          unlessRefused(() -> table.examineFigures(each, known, List.of()), refusals)
              .filter(FigureReading::isPlainlyOfItsTopic);
      if (reading.isPresent()) {
        return figures(reading.get());
      }
    }
    return vacancies.orElseThrow(
        () ->
            refusals.stream()
                .filter(ReadCommand::listsRecognisedTables)
                .findFirst()
                .orElse(refusals.get(0)));
  }

  /** Each reading of a very long table takes seconds, so its headings must first suit the topic. */
  private static boolean isWorthReading(Grid grid, Topic topic, Known known) {
    return grid.lines().size() <= VERY_LONG || suits(topic, grid, known);
  }

  private static boolean suits(Topic topic, Grid grid, Known known) {
    return FigureReading.suits(topic, grid, new Vocabulary(known.categories(), known.unreserved()));
  }

  private static <T> Optional<T> unlessRefused(Supplier<T> step, List<BadInputException> refusals) {
    try {
      return Optional.of(step.get());
    } catch (BadInputException refused) {
      refusals.add(refused);
      return Optional.empty();
    }
  }

  /** Such a list helps more than word that the file has no table of some other topic. */
  private static boolean listsRecognisedTables(BadInputException refusal) {
    return refusal
        .problems()
        .get(0)
        .detail(TableList.class)
        .filter(TableList::recognised)
        .isPresent();
  }

  private static Topic namedTopic(String word) {
    return Stream.of(Topic.values())
        .filter(each -> each.word().equals(word))
        .findAny()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--as", "expected vacancies, staffing or outcome, found " + Text.quote(word)));
  }

  private static Shown vacancies(TableSource table, Known known) {
    Reading reading = table.examine(known, List.of()).forNotice();
    return new Shown(
        reading.marked(),
        /* isOfVacancies= */ true,
        () -> ReadingJson.of(reading),
        text -> text.print(reading, known.categories()),
        () -> PlainTable.of(PostsTable.of(reading.table(), known.categories())));
  }

  private static Shown figures(FigureReading reading) {
    return new Shown(
        reading.marked(),
        /* isOfVacancies= */ false,
        () -> ReadingJson.of(reading),
        text -> text.print(reading),
        () -> PlainTable.of(reading.table()));
  }

  private void write(Path target, String table) {
    try {
      if (Files.exists(target) && Files.isSameFile(target, file)) {
        throw new BadInputException(
            Input.OUTPUT, "expected a file other than the one that is read, found " + target);
      }
      if (Tokens.plain(target.toString()).endsWith(".json")) {
        throw new BadInputException(
            Input.OUTPUT, "expected a file for CSV, found " + target + ", which may be a history");
      }
      // Without a byte order mark, Excel shows any text beyond ASCII as nonsense.
      boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(table);
      Files.write(target, ((ascii ? "" : "\uFEFF") + table).getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw OutputFiles.unwritable(target, failure);
    }
  }
}
