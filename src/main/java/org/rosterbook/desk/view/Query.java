package org.rosterbook.desk.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.desk.task.Journey;
import org.rosterbook.desk.task.Question;
import org.rosterbook.desk.task.Step;
import org.rosterbook.desk.task.TableEdits;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.TableList;
import org.rosterbook.intake.file.found.NoTable;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Placeholder;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problem;
import org.rosterbook.register.NameQuestion;

/**
 * Something about a table that a person must settle, with the ways to settle it.
 *
 * @param id its place on the page
 * @param language that of its text
 * @param detail more about it, in the page's language
 */
record Query(String id, String text, String language, @Nullable String detail, List<Way> ways) {
  private static final int MOST_CORRECTIONS_NAMED = 3;

  /**
   * A button that makes a correction, or a link to the field where a person must make it.
   *
   * @param condition when it is the right way
   * @param language that of the condition
   */
  record Way(
      @Nullable String condition,
      @Nullable String language,
      String label,
      @Nullable String apply,
      @Nullable String href) {
    static Way button(String label, List<Input.Mention> corrections) {
      return new Way(null, null, label, TableEdits.encode(corrections), null);
    }

    static Way link(String label, String href) {
      return new Way(null, null, label, null, href);
    }

    Way when(String text, String itsLanguage) {
      return new Way(text, itsLanguage, label, apply, href);
    }
  }

  static Query of(FormWords words, String id, Doubt doubt) {
    String place = "";
    if (doubt.row() > 0) {
      place =
          doubt.column() < 0
              ? words.say("desk.grid.row-number", doubt.row()) + ": "
              : words.say("desk.grid.cell", doubt.cell().toString()) + ": ";
    }
    return new Query(
        id,
        place + words.advice(doubt.cause()),
        words.languageOf(doubt.cause()),
        null,
        doubt.remedies().stream()
            .map(
                remedy ->
                    way(words, remedy)
                        .when(
                            words.say("desk.way.if", words.advice(remedy.when())),
                            words.languageOf(remedy.when())))
            .toList());
  }

  static Query of(FormWords words, Journey journey, String id, Problem problem) {
    Optional<Query> withWays =
        problem
            .detail(NameQuestion.class)
            .map(question -> aboutAName(words, id, question))
            .or(() -> problem.detail(TableList.class).map(list -> whichTable(words, id, list)))
            .or(
                () ->
                    problem.detail(NoTable.class).map(why -> noTable(words, journey, id, problem)));
    boolean atTheWholeTable = Step.TABLE_FILE.values(journey.answers()).contains(problem.place());
    String text = atTheWholeTable ? words.statement(problem.what()) : words.sentence(problem);
    return withWays.orElseGet(
        () -> new Query(id, text, words.languageOf(problem.what()), null, List.of()));
  }

  /** The cells that a doubt's remedies ask a person to fill in. */
  static Stream<CellAddress> cellsToType(Doubt doubt) {
    return doubt.remedies().stream()
        .flatMap(remedy -> remedy.blanks().stream())
        .filter(blank -> blank.input() == Input.CELL)
        .flatMap(blank -> CellAddress.parse(blank.target()).stream());
  }

  private static Query aboutAName(FormWords words, String id, NameQuestion question) {
    String unseen =
        question.ownCharacters().isEmpty()
            ? words.say("desk.name.alike")
            : words.say("desk.name.alike-but", String.join(", ", question.ownCharacters()));
    return new Query(
        id,
        words.say("desk.name.question", question.typed(), question.known()),
        words.messages().language(),
        question.lookAlike() ? unseen : null,
        List.of(
            Way.button(words.say("desk.name.same", question.known()), List.of(question.same())),
            Way.button(words.say("desk.name.new"), List.of(question.another()))));
  }

  private static Query whichTable(FormWords words, String id, TableList tables) {
    String language = words.messages().language();
    List<Way> ways = new ArrayList<>();
    for (TableList.Entry table : tables.entries()) {
      ways.add(
          Way.button(words.say("desk.tables.one", table.name()), List.of(table.answer()))
              .when(words.statement(table.description()), language));
    }
    Input.Mention together = tables.together();
    if (together != null) {
      ways.add(Way.button(words.say("desk.tables.together"), List.of(together)));
    }
    return new Query(id, words.say("desk.tables.which"), language, null, ways);
  }

  private static Query noTable(FormWords words, Journey journey, String id, Problem problem) {
    Journey emptied =
        journey.with(TableEdits.cleared(journey.answers()).without(Step.TABLE_FILE.name()));
    return new Query(
        id,
        words.sentence(problem),
        words.languageOf(problem.what()),
        null,
        List.of(Way.link(words.say("desk.tables.type"), emptied.afresh(Step.FILE))));
  }

  private static Way way(FormWords words, Remedy remedy) {
    if (remedy.blanks().isEmpty()) {
      List<Input.Mention> corrections = remedy.corrections();
      String label =
          corrections.size() > MOST_CORRECTIONS_NAMED
              ? words.say("desk.way.several", corrections.size())
              : corrections.stream().map(words::correction).collect(Collectors.joining("; "));
      return Way.button(label, corrections);
    }
    Remedy.Blank blank = remedy.blanks().get(0);
    String target = blank.target();
    return switch (blank.input()) {
      case CELL -> {
        if (target.isEmpty()) {
          yield Way.link(words.say("desk.way.some-cell"), "#grid");
        }
        String key = blank.wanted() == Placeholder.POSTS ? "desk.way.posts" : "desk.way.cell";
        yield Way.link(words.say(key, target), "#cell-" + target);
      }
      case COLUMN ->
          target.isEmpty()
              ? Way.link(words.say("desk.way.some-column"), "#grid")
              : Way.link(words.say("desk.way.column", target), "#column-" + target);
      default ->
          Way.link(
              words.say("desk.way.field", words.label(blank.input())),
              "#" + Question.idOf(blank.input()));
    };
  }
}
