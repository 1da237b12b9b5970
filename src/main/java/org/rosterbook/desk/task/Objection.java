package org.rosterbook.desk.task;

import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problem;

/** What is wrong with the answer to one question. The desk's own objections name no place. */
public record Objection(Question question, Problem problem) {
  public static Objection missing(Question question) {
    return own(question, Phrase.message("desk.missing." + question.id(), question.subject()));
  }

  public static Objection tooLarge(Question question) {
    return own(question, Phrase.message("desk.file.too-large", Limits.TABLE_BYTES >> 20));
  }

  public static Objection givenTwice(Question question) {
    return own(question, Phrase.message("desk.sheet.one-way"));
  }

  private static Objection own(Question question, Phrase what) {
    return new Objection(question, new Problem(Phrase.of(), what));
  }
}
