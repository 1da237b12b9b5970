package org.rosterbook.intake.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Text;

/** The rows to count, such as {@code 4-40} or {@code 2-6,8-}. */
public record RowRanges(List<Range> ranges) {
  /** Both ends are included. */
  public record Range(int first, int last) {
    @Override
    public String toString() {
      return first + (last == first ? "" : "-" + (last == OPEN ? "" : last));
    }
  }

  private static final int MOST_LISTED = 12;
  private static final int OPEN = Integer.MAX_VALUE;
  private static final Pattern RANGE = Pattern.compile("([1-9]\\d{0,8})( ?- ?(\\d{1,9})?)?");

  public static final RowRanges ALL = new RowRanges(List.of(new Range(1, OPEN)));

  public RowRanges {
    ranges = List.copyOf(ranges);
  }

  static RowRanges parse(String text) {
    List<Range> ranges = new ArrayList<>();
    for (String piece : text.split(",", -1)) {
      Matcher range = RANGE.matcher(piece.strip());
      if (!range.matches()) {
        throw refusal(text);
      }
      int first = Integer.parseInt(range.group(1));
      int open = range.group(2) == null ? first : OPEN;
      int last = range.group(3) == null ? open : Integer.parseInt(range.group(3));
      if (last < first) {
        throw refusal(text);
      }
      ranges.add(new Range(first, last));
    }
    return new RowRanges(ranges);
  }

  private static BadInputException refusal(String text) {
    return new BadInputException(
        Input.ROWS, "expected rows such as 4-40 or 2-6,8-, found " + Text.quote(text));
  }

  /** "row 3", or "rows 3, 9 and 14", cut short if there are many. */
  public static String inWords(Stream<Integer> numbers) {
    List<String> all = numbers.distinct().sorted().map(String::valueOf).toList();
    if (all.size() == 1) {
      return "row " + all.get(0);
    }
    int listed = all.size() > MOST_LISTED ? MOST_LISTED : all.size() - 1;
    String last = all.size() > MOST_LISTED ? all.size() - listed + " more" : all.get(listed);
    return "rows " + String.join(", ", all.subList(0, listed)) + " and " + last;
  }

  public boolean contains(int row) {
    return ranges.stream().anyMatch(range -> range.first() <= row && row <= range.last());
  }

  boolean reachesBelow(int row) {
    return ranges.stream().anyMatch(range -> range.last() > row);
  }

  /** The rows that are in both. */
  RowRanges within(RowRanges others) {
    List<Range> shared = new ArrayList<>();
    for (Range range : ranges) {
      for (Range other : others.ranges()) {
        shared.add(
            new Range(
                Math.max(range.first(), other.first()), Math.min(range.last(), other.last())));
      }
    }
    shared.removeIf(range -> range.first() > range.last());
    return new RowRanges(shared);
  }

  public RowRanges without(int row) {
    return within(allBut(List.of(row)));
  }

  static RowRanges allBut(List<Integer> rows) {
    List<Range> ranges = new ArrayList<>();
    int first = 1;
    for (int row : new TreeSet<>(rows)) {
      if (row > first) {
        ranges.add(new Range(first, row - 1));
      }
      first = row + 1;
    }
    ranges.add(new Range(first, OPEN));
    return new RowRanges(ranges);
  }

  @Override
  public String toString() {
    return ranges.stream().map(Range::toString).collect(Collectors.joining(","));
  }
}
