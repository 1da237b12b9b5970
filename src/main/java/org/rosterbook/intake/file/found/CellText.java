package org.rosterbook.intake.file.found;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.Text;

/** Gathers a cell's text piece by piece, with the first reason to doubt it. */
public final class CellText {
  public static final String UNSEEN =
      "this cell has text that is hidden or struck out, so it may or may not be meant";
  public static final String UNREADABLE =
      "this cell has characters that the file does not give as Unicode text";
  public static final String HOLDS_TABLE = "this cell holds a table of its own";

  public static final String UNCLEAR_TABLE =
      "this table could not be made out, though it may be sound; print only its pages to a new PDF,"
          + " or type its rows";

  private static final Pattern ORDINAL = Pattern.compile("(?i)(st|nd|rd|th)\\s*+");

  /** Texts this short are few and often repeated, so one copy of each serves a whole sheet. */
  private static final int LONGEST_SHARED = 3;

  /** A builder only while pieces are being added, since most cells have one piece. */
  private CharSequence typed = "";

  private @Nullable String tidied;
  private @Nullable String doubt;

  public static CellText of(String text) {
    return new CellText().append(text);
  }

  /** The one cell that stands for a table that could not be made out. */
  public static CellText unclearTable() {
    return of("(not made out)").doubt(UNCLEAR_TABLE);
  }

  static CellText ofTidy(String text) {
    CellText cell = of(text);
    cell.tidied = text;
    return cell;
  }

  public CellText append(String text) {
    if (typed.isEmpty()) {
      typed = text;
    } else {
      StringBuilder pieces =
          typed instanceof StringBuilder begun ? begun : new StringBuilder(typed);
      typed = pieces.append(text);
    }
    tidied = null;
    return this;
  }

  /** Adds raised text. A 1 raised after a 2 is a footnote's mark, and must not read as 21. */
  public void appendRaised(String text) {
    boolean ordinal = endsInDigit() && ORDINAL.matcher(text).matches();
    boolean wouldMerge = !text.isBlank() && Character.isLetterOrDigit(text.strip().charAt(0));
    append(wouldMerge && !ordinal ? "^" + text : text);
  }

  /** Adds lowered text, which is part of its word after a letter, as in CO2. */
  private void appendLowered(String text) {
    if (!typed.isEmpty() && Character.isLetter(typed.charAt(typed.length() - 1))) {
      append(text);
    } else {
      appendRaised(text);
    }
  }

  /** Adds text as its format shows it. */
  public void append(String text, TextStyle style) {
    if (style.unseen() && !text.isBlank()) {
      doubt(UNSEEN);
    }
    switch (style.position()) {
      case RAISED -> appendRaised(text);
      case LOWERED -> appendLowered(text);
      case NORMAL -> append(text);
    }
  }

  /** Adds other text, with its doubt, as a paragraph of its own. */
  public void appendParagraph(CellText paragraph) {
    append(" " + paragraph.text() + " ");
    if (paragraph.doubt != null) {
      doubt(paragraph.doubt);
    }
  }

  public CellText doubt(String reason) {
    if (doubt == null) {
      doubt = reason;
    }
    return this;
  }

  public @Nullable String doubt() {
    return doubt;
  }

  /** The same text with a doubt, which other cells that share this text do not get. */
  public CellText doubted(String reason) {
    CellText copy = ofTidy(text());
    copy.doubt = doubt;
    return copy.doubt(reason);
  }

  /** The tidied text. It is kept, since one text may fill a great many cells. */
  public String text() {
    if (tidied == null) {
      String text = typed.toString();
      String stripped = text.strip();
      String tidy = isBare(stripped) ? stripped : Text.tidy(stripped);
      tidied = tidy.length() <= LONGEST_SHARED ? tidy.intern() : tidy;
      typed = tidied.equals(text) ? tidied : text;
    }
    return tidied;
  }

  public boolean isEmpty() {
    return text().isEmpty();
  }

  private boolean endsInDigit() {
    return !typed.isEmpty() && Character.isDigit(typed.charAt(typed.length() - 1));
  }

  /** Most cells are ASCII words with single spaces between them, which need no tidying. */
  private static boolean isBare(String text) {
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      boolean between = at > 0 && at + 1 < text.length() && text.charAt(at - 1) != ' ';
      if (character < ' ' || character > '~' || (character == ' ' && !between)) {
        return false;
      }
    }
    return true;
  }
}
