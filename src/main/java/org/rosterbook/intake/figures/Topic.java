package org.rosterbook.intake.figures;

import java.util.List;
import java.util.Locale;
import org.rosterbook.intake.words.Glossary;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.intake.words.Vocabulary;

/** What a table of figures is about. */
public enum Topic {
  STAFFING,
  OUTCOME;

  /** What its columns of figures can count. */
  public List<Measure> measures() {
    return switch (this) {
      case STAFFING ->
          List.of(
              Measure.SANCTIONED,
              Measure.FILLED,
              Measure.VACANT,
              Measure.BY_RESERVATION,
              Measure.BACKLOG);
      case OUTCOME ->
          List.of(
              Measure.APPOINTED,
              Measure.NONE_SUITABLE,
              Measure.NO_APPLICANT,
              Measure.OTHER,
              Measure.ADVERTISED);
    };
  }

  /** The name of its entry and of its command. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Glossary glossary(Vocabulary vocabulary) {
    return new Glossary(vocabulary, measures());
  }
}
