package org.rosterbook.intake.layout;

import java.util.Locale;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Label.Sum;

/**
 * A column and what it means.
 *
 * @param label what the heading says about the posts of a column that gives or sums posts. A column
 *     whose cells name measures has the first of them
 * @param given whether a person said what the column means
 */
public record Column(int index, String heading, Meaning meaning, Label label, boolean given) {
  /** A person's last word for a column whose posts are in no other, so that it sums none. */
  public static final String SEPARATE = " separate";

  /** What a column holds. */
  public enum Meaning {
    DEPARTMENT,
    /** A subject, a specialisation or a post's code. Rows that differ in it are different posts. */
    SUBJECT,
    /** The right half of a department's cell, where a row splits that cell. */
    SUBDIVISION,
    CADRE,
    KIND,
    /** Cells that name categories, as in a table with a row for each post. */
    CATEGORY,
    /** One category for the whole row, beside a column of posts for each cadre. */
    ROW_CATEGORY,
    /** A category or a measure, such as "Sanctioned", for all the figures of a statement's row. */
    ROW_LABEL,
    /** Posts or, in a statement, any figures. */
    POSTS,
    /** Figures that only sum other columns. */
    TOTAL,
    /** Men or women, whom the next column of figures counts together. */
    ONE_GENDER,
    /** In a statement of several institutions. */
    INSTITUTION,
    SERIAL,
    IGNORED,
    /** Not read, and so not allowed to hold figures. */
    UNKNOWN
  }

  Column as(Meaning other) {
    return new Column(index, heading, other, label, given);
  }

  Column as(Meaning other, Label said) {
    return new Column(index, heading, other, said, given);
  }

  /** The column as a spreadsheet names it. */
  public String letters() {
    return CellAddress.letters(index);
  }

  public boolean is(Meaning other) {
    return meaning == other;
  }

  /** Whether a person or its heading tells what it holds. */
  boolean isKnown() {
    return given || (!heading.isEmpty() && !is(Meaning.UNKNOWN));
  }

  /** Whether its cells say whose figures a statement's row gives. */
  boolean labelsRows() {
    return is(Meaning.DEPARTMENT) || is(Meaning.CADRE) || is(Meaning.ROW_LABEL);
  }

  public boolean givesPosts() {
    return is(Meaning.POSTS) || is(Meaning.CATEGORY);
  }

  /** The meaning in the words that a person would give for it, such as "Professor SC backlog". */
  public String word() {
    return switch (meaning) {
      case DEPARTMENT, SUBJECT, CADRE, KIND, INSTITUTION -> meaning.name().toLowerCase(Locale.ROOT);
      case SUBDIVISION, ONE_GENDER, SERIAL, IGNORED, UNKNOWN -> "ignore";
      case CATEGORY, ROW_CATEGORY -> "category";
      case ROW_LABEL -> label.measure() == null ? "category" : "measure";
      case POSTS, TOTAL -> postsInWords();
    };
  }

  private String postsInWords() {
    String words = label.with(is(Meaning.TOTAL) ? Sum.TOTAL : Sum.NO).words();
    return words.isEmpty() ? "vacancies" : words;
  }
}
