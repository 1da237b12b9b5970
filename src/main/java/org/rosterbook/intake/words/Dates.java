package org.rosterbook.intake.words;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/** Dates in ISO form, or as they are written in India: the day before the month. */
public final class Dates {
  private static final int FIRST_YEAR = 1900;
  private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th)?";
  private static final String MONTH_NAME = "(?<month>[\\p{L}\\p{M}]+)";
  private static final String YEAR = "(?<year>\\d{4}|\\d{2})";
  private static final String GAP = "[ ,./-]{0,3}";
  private static final String MARK = " ?[./-] ?";
  private static final List<Pattern> FORMS =
      Stream.of(
              "(?<year>\\d{4})" + MARK + "(?<month>\\d{1,2})" + MARK + "(?<day>\\d{1,2})",
              "(?<day>\\d{1,2})" + MARK + "(?<month>\\d{1,2})" + MARK + YEAR,
              DAY + "(?: of)?" + GAP + MONTH_NAME + GAP + YEAR,
              MONTH_NAME + GAP + DAY + "[ ,]{1,3}" + YEAR)
          .map(form -> Pattern.compile(form + "\\.?"))
          .toList();
  private static final List<Set<String>> MONTHS =
      Stream.of(
              "january, jan, जनवरी",
              "february, feb, फरवरी, फ़रवरी",
              "march, mar, मार्च",
              "april, apr, अप्रैल, अप्रेल",
              "may, मई",
              "june, jun, जून",
              "july, jul, जुलाई",
              "august, aug, अगस्त",
              "september, sep, sept, सितंबर, सितम्बर",
              "october, oct, अक्टूबर, अक्तूबर",
              "november, nov, नवंबर, नवम्बर",
              "december, dec, दिसंबर, दिसम्बर")
          .map(Tokens::keys)
          .toList();

  private Dates() {}

  /** The date, from 1900 to 9999. A two-digit year or a day that does not exist is refused. */
  public static LocalDate parse(String typed, String place) {
    String text = Tokens.plain(Text.tidy(typed)).replace('–', '-');
    for (Pattern form : FORMS) {
      Matcher parts = form.matcher(text);
      if (parts.matches()) {
        return date(parts, typed, place);
      }
    }
    throw refusal(Phrase.message("tables.date-form"), typed, place);
  }

  private static LocalDate date(Matcher parts, String typed, String place) {
    int year = Integer.parseInt(parts.group("year"));
    if (year < FIRST_YEAR) {
      throw refusal(Phrase.message("tables.date-year", Integer.toString(FIRST_YEAR)), typed, place);
    }
    int month = month(parts.group("month"), typed, place);
    try {
      return LocalDate.of(year, month, Integer.parseInt(parts.group("day")));
    } catch (DateTimeException impossible) {
      throw refusal(Phrase.message("tables.date-day"), typed, place);
    }
  }

  private static int month(String month, String typed, String place) {
    if (Tokens.hasDigit(month)) {
      return Integer.parseInt(month);
    }
    for (int at = 0; at < MONTHS.size(); at++) {
      if (MONTHS.get(at).contains(Tokens.key(month))) {
        return at + 1;
      }
    }
    throw refusal(Phrase.message("tables.date-month"), typed, place);
  }

  private static BadInputException refusal(Phrase expected, String typed, String place) {
    return new BadInputException(
        place, Phrase.message("tables.found", expected, Text.quote(typed)));
  }
}
