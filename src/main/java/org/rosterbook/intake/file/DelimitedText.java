package org.rosterbook.intake.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rosterbook.intake.file.found.CellText;
import org.rosterbook.intake.file.found.FoundCell;
import org.rosterbook.intake.file.found.FoundCells;
import org.rosterbook.intake.file.found.FoundTable;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Problem;
import org.rosterbook.io.Text;

/** CSV and its kin. The separator is the one under which the text has the header sought. */
final class DelimitedText {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

  /** Decoded text never holds this character, so it splits nothing. */
  private static final char NO_SEPARATOR = '\0';

  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*+(?=[\\r\\n])");

  private final String text;
  private final String source;

  DelimitedText(String text, String source) {
    // DOS programs end a file with Ctrl-Z.
    this.text = text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
    this.source = source;
  }

  Grid read(Sought sought, boolean wholeLines, List<String> notes) {
    Matcher declared = DECLARATION.matcher(text);
    if (declared.lookingAt()) {
      char separator = declared.group(1).charAt(0);
      notes.add("The first line sets the separator to " + name(separator) + ".");
      return new DelimitedText(text.substring(declared.end()), source).split(separator);
    }
    List<Character> separators = separatorsByUse();
    for (Predicate<Grid> fits : List.of(sought.fits(), sought.mayFit())) {
      for (char separator : separators) {
        Grid sheet = split(separator);
        if (fits.test(sheet)) {
          if (separator != ',') {
            notes.add("Cells are separated by " + name(separator) + ".");
          }
          return sheet;
        }
      }
    }
    return split(wholeLines || separators.isEmpty() ? NO_SEPARATOR : separators.get(0));
  }

  /** The separators that the text has, the commonest first. */
  private List<Character> separatorsByUse() {
    return SEPARATORS.stream()
        .filter(separator -> text.indexOf(separator) >= 0)
        .sorted(Comparator.comparingLong(this::uses).reversed())
        .toList();
  }

  private long uses(char separator) {
    return text.chars().filter(character -> character == separator).count();
  }

  /** What goes wrong is kept as the sheet's fault, since another separator may do better. */
  private Grid split(char separator) {
    FoundCells sheet = new FoundCells(source);
    int row = 0;
    List<Problem> faults = List.of();
    try {
      for (CsvRecord record : reader(separator)) {
        for (int column = 0; column < record.getFieldCount(); column++) {
          put(sheet, row, column, record.getField(column), separator);
        }
        row++;
      }
      sheet.size(/* squared= */ false);
    } catch (BadInputException tooLarge) {
      faults = tooLarge.problems();
    } catch (CsvParseException malformed) {
      String expected =
          "expected at most "
              + Limits.TABLE_COLUMNS
              + " columns, and quotation marks that close at the end of their cell; inside"
              + " quotation marks, write one twice";
      faults = List.of(new Problem(source + ", row " + (row + 1), expected));
    }
    Grid grid = GridBuilder.build(new FoundTable(source, List.of(), sheet), /* squared= */ false);
    return new Grid(source, source, List.of(), grid.lines(), grid.doubts(), faults);
  }

  /** Two stray quotation marks would otherwise swallow the rows between them. */
  private static void put(FoundCells sheet, int row, int column, String field, char separator) {
    CellText text = CellText.of(field);
    int lineBreak = Math.max(field.indexOf('\n'), field.indexOf('\r'));
    if (lineBreak >= 0 && (separator == NO_SEPARATOR || looksLikeRows(field, separator))) {
      text.doubt(
          "expected one cell, found whole rows in quotation marks: "
              + Text.quote(Text.tidy(field))
              + "; remove the stray marks, or the cell's line breaks");
    }
    sheet.add(FoundCell.single(row, column, text));
  }

  private static boolean looksLikeRows(String field, char separator) {
    return Pattern.compile(Pattern.quote("" + separator) + "[\\p{Nd}-]++[\\r\\n]")
        .matcher(field)
        .find();
  }

  private CsvReader<CsvRecord> reader(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowUnclosedQuote(false)
        .trimWhitespacesAroundQuotes(
            text.contains(separator + " \"") || text.contains("\" " + separator))
        .ofCsvRecord(text);
  }

  private static String name(char separator) {
    return separator == '\t' ? "tabs" : Text.quote(String.valueOf(separator));
  }
}
