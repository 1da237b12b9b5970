package org.rosterbook.cli.output;

import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problem;
import org.rosterbook.io.Shell;

/** Words a problem for the command line, where each input is an option. */
public final class OptionNames {
  private OptionNames() {}

  public static String word(Problem problem) {
    return word(problem.where()) + ": " + word(problem.what());
  }

  public static String word(Phrase phrase) {
    return phrase.worded(
        mention ->
            of(mention.input())
                + (mention.value() == null ? "" : " " + Shell.word(mention.value())));
  }

  public static String of(Input input) {
    return switch (input) {
      case INSTITUTION -> "--name";
      case NOTE -> "--note";
      case DEMONSTRATION -> "--demonstration";
      case REPOSITORY -> "--repository";
      case DATE -> "--date";
      case REASON -> "--reason";
      case CYCLE -> "--cycle";
      case REFERENCE -> "--reference";
      case SOURCE_OF_FIGURES -> "--source";
      case REPLACED_ENTRY -> "--replaces";
      case TOTALS -> "--totals";
      case CHANGES_ONLY -> "--changes-only";
      case METHOD -> "--method";
      case SHARES -> "--shares";
      case UNRESERVED -> "--unreserved";
      case ROSTER -> "--roster";
      case START -> "--start";
      case ORDER -> "--order";
      case STARTS -> "--starts";
      case TRANSLATIONS -> "--names";
      case NEXT_POINT -> "--next-point";
      case CADRE_SHARES -> "--cadre-shares";
      case BACKLOG -> "--backlog";
      case STAFFING -> "--staffing";
      case FIRST_ENTRY -> "--first-entry";
      case REPLACE -> "--replace";
      case CADRE -> "--cadre";
      case SHEET -> "--sheet";
      case ENCODING -> "--encoding";
      case NEW_NAME -> "--new";
      case SAME_NAME -> "--same";
      case COLUMN -> "--column";
      case ROWS -> "--rows";
      case CELL -> "--cell";
      case DEPARTMENT -> "--department";
      case KIND -> "--kind";
      case ADD_REPEATS -> "--add-repeats";
      case REST_UNRESERVED -> "--rest-unreserved";
      case DEPARTMENT_ID -> "--id";
      case TABLE_INSTITUTION -> "--institution";
      case PRINTED_TOTAL -> "--printed-total";
      case CHANGED_DEPARTMENT -> "NAME";
      case RENAMING -> "--rename";
      case TRANSLATION -> "--name-in";
      case CLOSE -> "--close";
      case REOPEN -> "--reopen";
      case COMMITMENT -> "--commit";
      case DRAND_ROUND -> "--drand-round";
      case DRAND_TIME -> "--drand-time";
      case EVENT -> "--public-source";
      case EVENT_LENGTH -> "--digits";
      case SECRET -> "--reveal";
      case DRAND_SIGNATURE -> "--drand-signature";
      case DRAND_REPLY -> "--drand-reply";
      case DRAND_FETCH -> "--drand-fetch";
      case DRAND_RELAY -> "--drand-relay";
      case EVENT_DIGITS -> "--public-value";
      case WITNESS -> "--witness";
      case ORIGIN -> "--origin";
      case WITNESS_TIME -> "--time";
      case SITE_NAME -> "--site-name";
      case CONTACT -> "--contact";
      case LOGO -> "--logo";
      case OUTPUT -> "--out";
      case PORT -> "--port";
      case GIT_COMMIT -> "--against-git";
    };
  }
}
