package org.rosterbook.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.cli.output.ReadingText;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.register.TableSource;
import picocli.CommandLine.Option;

/** How to read a table, and the answers to questions about its names. */
public final class TableOptions {
  @Option(
      names = "--cadre",
      paramLabel = "CADRE",
      description = "The cadre, for a table that names none.")
  @Nullable String cadre;

  @Option(
      names = "--department",
      paramLabel = "NAME",
      description = "The department, for a table that names none.")
  @Nullable String department;

  @Option(
      names = "--institution",
      paramLabel = "NAME",
      description = "The institution to read, in a staffing table that lists several.")
  @Nullable String institution;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "For a table that does not say: new, backlog or replacement.")
  @Nullable String kind;

  @Option(
      names = "--column",
      paramLabel = "B=MEANING",
      description =
          "What a column holds: department, cadre, kind, category, vacancies, total, pwbd, ignore,"
              + " or a category such as SC. For staffing and outcomes, also a heading such as"
              + " filled.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--rows",
      paramLabel = "4-40",
      description = "The rows to count, such as 4-40 or 2-6,8-. Headers and headings still apply.")
  List<String> rows = new ArrayList<>();

  @Option(
      names = "--cell",
      paramLabel = "C7=TEXT",
      description = "Read this text in place of a cell's own.")
  List<String> cells = new ArrayList<>();

  @Option(
      names = "--add-repeats",
      description = "Add up rows or columns that give the same department's posts twice.")
  boolean addRepeats;

  @Option(
      names = "--rest-unreserved",
      description = "New posts for which the table names no category are unreserved.")
  boolean restUnreserved;

  @Option(
      names = "--printed-total",
      paramLabel = "POSTS",
      description = "The advertisement's own total, as a check on rows that you typed.")
  @Nullable String printedTotal;

  @Option(
      names = "--sheet",
      paramLabel = "SHEET",
      description =
          "A workbook's sheet by name or number, or the number of a table in a page or document.")
  @Nullable String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a file that is not Unicode, such as windows-1252.")
  @Nullable String encoding;

  @Option(
      names = "--new",
      paramLabel = "NAME",
      description = "Confirm a new department or cadre whose name is like another's.")
  List<String> confirmed = new ArrayList<>();

  @Option(
      names = "--same",
      paramLabel = "TYPED=KNOWN",
      description = "Read a name in the table as one that is known.")
  List<String> same = new ArrayList<>();

  @Option(
      names = "--id",
      paramLabel = "NAME=ID",
      description =
          "A new department's id, which is its address on the site. Default: from its name.")
  List<String> ids = new ArrayList<>();

  /** The file, to be read as these options say. */
  public TableSource table(Path file) {
    return table(file.toString(), () -> TableFile.read(file));
  }

  /** The same, for a file that is to be read more than once. */
  public TableSource table(TableFile file) {
    return table(file.name(), () -> file);
  }

  private TableSource table(String name, Supplier<TableFile> file) {
    List<Input.Mention> given = corrections();
    Stream.ofNullable(sheet).map(Input.SHEET::with).forEach(given::add);
    Stream.ofNullable(encoding).map(Input.ENCODING::with).forEach(given::add);
    confirmed.stream().map(Input.NEW_NAME::with).forEach(given::add);
    same.stream().map(Input.SAME_NAME::with).forEach(given::add);
    ids.stream().map(Input.DEPARTMENT_ID::with).forEach(given::add);
    return new TableSource(name, file, given, ReadingText::understood);
  }

  public boolean correctsATable() {
    return !corrections().isEmpty();
  }

  /** Refuses the options that point into one table, where several tables are read. */
  public void requireNoneForOneTable() {
    List<Input> given = corrections().stream().map(Input.Mention::input).toList();
    for (Input input : List.of(Input.CELL, Input.ROWS, Input.PRINTED_TOTAL)) {
      if (given.contains(input)) {
        throw new BadInputException(
            input,
            "expected one table to correct, found several; write each one's plain table with"
                + " rosterbook read --out, and give those");
      }
    }
  }

  private List<Input.Mention> corrections() {
    List<Input.Mention> given = new ArrayList<>();
    Stream.ofNullable(cadre).map(Input.CADRE::with).forEach(given::add);
    Stream.ofNullable(department).map(Input.DEPARTMENT::with).forEach(given::add);
    Stream.ofNullable(institution).map(Input.TABLE_INSTITUTION::with).forEach(given::add);
    Stream.ofNullable(printedTotal).map(Input.PRINTED_TOTAL::with).forEach(given::add);
    Stream.ofNullable(kind).map(Input.KIND::with).forEach(given::add);
    columns.stream().map(Input.COLUMN::with).forEach(given::add);
    rows.stream().map(Input.ROWS::with).forEach(given::add);
    cells.stream().map(Input.CELL::with).forEach(given::add);
    if (addRepeats) {
      given.add(new Input.Mention(Input.ADD_REPEATS, null));
    }
    if (restUnreserved) {
      given.add(new Input.Mention(Input.REST_UNRESERVED, null));
    }
    return given;
  }
}
