package org.rosterbook.intake.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosterbook.intake.file.found.CellText;
import org.rosterbook.intake.file.found.FoundFile.Form;
import org.rosterbook.intake.file.found.NoTable;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problem;
import org.rosterbook.io.Text;

/**
 * Chooses among the sheets of a workbook, or the tables of a page or a document. A table keeps its
 * number among all the file's tables, whichever are left out.
 */
final class TableChoice {
  private static final String SAVE_ALONE = "; save the list as a file of its own";
  private static final Pattern NUMBERS = Pattern.compile("\\d{1,4}(?: ?, ?\\d{1,4})++");

  /** How like the sought table one is, the likest first. */
  private enum Rank {
    FITS,
    MAY_FIT,
    HAS_COUNTS,
    UNCLEAR,
    NO_COUNTS,
    EMPTY
  }

  private final FileTables tables;
  private final Sought sought;
  private final boolean canName;
  private final boolean isWorkbook;

  /**
   * @param canName whether the user has a way to name a table
   */
  TableChoice(FileTables tables, Sought sought, boolean canName) {
    this.tables = tables;
    this.sought = sought;
    this.canName = canName;
    isWorkbook = tables.form() == Form.WORKBOOK;
  }

  /** The table that is likest the sought one. If several are as like, a person must choose. */
  Grid likely(List<String> notes) {
    if (isWorkbook && tables.count() == 1) {
      return tables.grid(0);
    }
    List<Rank> ranks = all().map(index -> rank(tables.grid(index))).toList();
    Rank best = ranks.stream().min(Comparator.naturalOrder()).orElseThrow();
    // A table that could not be made out may be the sought one, or a part of it.
    List<Integer> found =
        all()
            .filter(index -> ranks.get(index) == best || ranks.get(index) == Rank.UNCLEAR)
            .toList();
    // A workbook's only sheet was made for the purpose, so advice on its cells helps more.
    if (best == Rank.NO_COUNTS && !(isWorkbook && found.size() == 1)) {
      throw NoTable.NO_POSTS.refusal(
          tables.source(), Phrase.message("files.no-counts", Input.SHEET, names(found)));
    }
    if (found.size() > 1 && best != Rank.EMPTY) {
      return noted(requireParts(found, ranks), notes);
    }
    List<Integer> parts = withSequels(found.get(0), ranks);
    if (parts.size() > 1) {
      throw askIfSequel(parts);
    }
    return noted(found.subList(0, 1), notes);
  }

  /** The table that a person named, or the tables that they listed, one under another. */
  Grid named(String wanted, List<String> notes) {
    String key = key(wanted);
    if (isWorkbook || !NUMBERS.matcher(key).matches()) {
      return noted(List.of(find(key, wanted)), notes);
    }
    Stream<String> numbers = Arrays.stream(key.split(" ?, ?")).distinct();
    return noted(numbers.map(number -> find(number, wanted)).toList(), notes);
  }

  /** Several tables are read unasked only as the parts of one, with none of its parts missing. */
  private List<Integer> requireParts(List<Integer> found, List<Rank> ranks) {
    List<TableList.Entry> entries = found.stream().map(tables::entry).toList();
    boolean together = !isWorkbook && reads(() -> tables.stack(found));
    if (together
        && sought.areParts().test(entries)
        && found.stream().allMatch(part -> found.containsAll(withSequels(part, ranks)))) {
      return found;
    }
    Input.Mention answer = together ? Input.SHEET.with(tables.list(found)) : null;
    throw askWhich(found, new TableList(entries, answer, ranks.contains(Rank.FITS)));
  }

  private Rank rank(Grid grid) {
    if (grid.lines().isEmpty()) {
      return Rank.EMPTY;
    }
    if (grid.doubts().stream().anyMatch(cell -> cell.reason().equals(CellText.UNCLEAR_TABLE))) {
      return Rank.UNCLEAR;
    }
    if (sought.fits().test(grid)) {
      // Its counts may be in the very cells that could not be read.
      return !grid.doubts().isEmpty() || hasCounts(grid) ? Rank.FITS : Rank.NO_COUNTS;
    }
    if (!hasCounts(grid)) {
      return Rank.NO_COUNTS;
    }
    return sought.mayFit().test(grid) ? Rank.MAY_FIT : Rank.HAS_COUNTS;
  }

  private BadInputException askWhich(List<Integer> found, TableList list) {
    Phrase several =
        isWorkbook
            ? Phrase.message("files.several-sheets", names(found))
            : Phrase.message("files.several-tables", names(found));
    if (!canName) {
      return new BadInputException(tables.source(), several, SAVE_ALONE);
    }
    Phrase advice = Phrase.message("files.choose", Input.SHEET);
    return refusal(list, several, "; ", advice, list.lines());
  }

  /** A table that can be read is never left out, even if only a person's answers give it counts. */
  private boolean hasCounts(Grid grid) {
    return sought.hasCounts().test(grid) || reads(() -> grid);
  }

  private boolean reads(Supplier<Grid> grid) {
    try {
      return sought.reads().test(grid.get());
    } catch (BadInputException refused) {
      return false;
    }
  }

  /** The table, and the tables after it that may be its rest, with no header of their own. */
  private List<Integer> withSequels(int chosen, List<Rank> ranks) {
    if (tables.form() != Form.DOCUMENT) {
      return List.of(chosen);
    }
    int width = tables.grid(chosen).width();
    List<Integer> parts = new ArrayList<>(List.of(chosen));
    for (int index = chosen + 1; index < tables.count(); index++) {
      if (ranks.get(index) != Rank.EMPTY) {
        Grid next = tables.grid(index);
        if (next.width() != width && !next.headings().isEmpty()) {
          break;
        }
        if (ranks.get(index) != Rank.NO_COUNTS) {
          parts.add(index);
        }
      }
    }
    return parts;
  }

  private BadInputException askIfSequel(List<Integer> parts) {
    List<TableList.Entry> entries = parts.stream().map(tables::entry).toList();
    TableList.Entry first = entries.get(0);
    TableList.Entry next = entries.get(1);
    Phrase question = Phrase.message("files.sequel", next.name(), next.description(), first.name());
    if (!canName) {
      return new BadInputException(tables.source(), question, SAVE_ALONE);
    }
    // Here the tables together are the only true reading, even if they then need more answers.
    Input.Mention together = Input.SHEET.with(tables.list(parts));
    return refusal(
        new TableList(entries, together, /* recognised= */ true),
        question,
        "; ",
        Phrase.message("files.sequel-advice", together, first.answer()));
  }

  private BadInputException refusal(TableList list, Object... message) {
    return new BadInputException(List.of(new Problem(tables.source(), message).with(list)));
  }

  private Grid noted(List<Integer> chosen, List<String> notes) {
    if (chosen.size() < tables.count()) {
      String read = names(chosen) + (chosen.size() == 1 ? " was read." : " were read.");
      notes.add("Of " + tables.count() + (isWorkbook ? " sheets" : " tables") + ", only " + read);
    }
    return chosen.size() == 1 ? tables.grid(chosen.get(0)) : tables.stack(chosen);
  }

  /** A name beats a number, as a sheet may be called 2. */
  private int find(String key, String wanted) {
    List<Integer> found = all().filter(index -> key(tables.name(index)).equals(key)).toList();
    if (found.isEmpty()) {
      found = all().filter(index -> Integer.toString(index + 1).equals(key)).toList();
    }
    if (found.size() != 1) {
      throw new BadInputException(
          Input.SHEET,
          Phrase.message("files.no-such-table", names(all().toList()), Text.quote(wanted)));
    }
    return found.get(0);
  }

  private Stream<Integer> all() {
    return IntStream.range(0, tables.count()).boxed();
  }

  private String names(List<Integer> indexes) {
    return TableList.quoted(indexes.stream().map(tables::name).toList());
  }

  /** The name in lower case, with the digits of any script as 0 to 9. */
  private static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (char character : Text.tidy(name).toLowerCase(Locale.ROOT).toCharArray()) {
      int digit = Character.digit(character, 10);
      key.append(digit < 0 ? character : Character.forDigit(digit, 10));
    }
    return key.toString();
  }
}
