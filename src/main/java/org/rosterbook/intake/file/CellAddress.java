package org.rosterbook.intake.file;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rosterbook.io.Limits;

/**
 * A cell as a spreadsheet names it, such as C7. Addresses sort in reading order.
 *
 * @param row the row's number, from 1
 * @param column the column's index, from 0 for A
 */
public record CellAddress(int row, int column) implements Comparable<CellAddress> {
  private static final Pattern LETTERS = Pattern.compile("[A-Za-z]{1,2}");
  private static final Pattern ADDRESS = Pattern.compile("([A-Za-z]++)([1-9][0-9]{0,8})");
  private static final Comparator<CellAddress> READING_ORDER =
      Comparator.comparingInt(CellAddress::row).thenComparingInt(CellAddress::column);

  /** The cell that the text names, if it names one within the limits of a sheet. */
  public static Optional<CellAddress> parse(String text) {
    Matcher parts = ADDRESS.matcher(text.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    OptionalInt column = parseColumn(parts.group(1));
    int row = Integer.parseInt(parts.group(2));
    return column.isPresent() && row <= Limits.TABLE_ROWS
        ? Optional.of(new CellAddress(row, column.getAsInt()))
        : Optional.empty();
  }

  /** The index of the column that the letters name, if a sheet may have that column. */
  public static OptionalInt parseColumn(String letters) {
    if (!LETTERS.matcher(letters.strip()).matches()) {
      return OptionalInt.empty();
    }
    int number = 0;
    for (char letter : letters.strip().toUpperCase(Locale.ROOT).toCharArray()) {
      number = 26 * number + letter - 'A' + 1;
    }
    return number <= Limits.TABLE_COLUMNS ? OptionalInt.of(number - 1) : OptionalInt.empty();
  }

  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  @Override
  public int compareTo(CellAddress other) {
    return READING_ORDER.compare(this, other);
  }

  @Override
  public String toString() {
    return letters(column) + row;
  }
}
