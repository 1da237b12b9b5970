package org.rosterbook.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;

/**
 * A clerk who knows what a random table means takes, in turn, every remedy whose condition is true.
 * Each question must have such a remedy, and each path must end at the table's true posts.
 */
class DisguisedHeadingsTest {
  private static final int TABLES = 300;
  private static final int MOST_QUESTIONS = 6;
  private static final List<String> CATEGORIES = List.of("UR", "SC", "OBC");
  private static final List<String> UNKNOWN = List.of("Misc", "Col X", "விவரம்", "Group 2");

  /** These pass for another kind of column, so only a total can expose them. */
  private static final List<String> MISLEADING =
      List.of("Ref", "Vacancies", "Remarks", "Current vacancies");

  /** A column: its true meaning in a correction's words, its heading and its cells. */
  private record Field(String meaning, String heading, List<?> cells) {}

  private final List<Field> fields = new ArrayList<>();
  private final List<String> truth = new ArrayList<>();
  private int disguised;
  private int remediesTaken;

  @Test
  void everyTrueRemedyLeadsToTheTruth() {
    Random random = new Random(2031);
    for (int table = 0; table < TABLES; table++) {
      draw(random);
      follow(List.of(), 0);
    }
    assertThat(remediesTaken).isGreaterThan(TABLES / 2);
  }

  private void draw(Random random) {
    List<String> departments =
        List.of("Law", "Music", "Urdu", "Botany", "Dance").subList(0, 2 + random.nextInt(4));
    int rows = departments.size();
    List<Integer> open = counts(random, rows, 1, 4);
    List<Integer> scheduled = counts(random, rows, 1, 2);
    List<Integer> backward = counts(random, rows, 1, 3);
    List<Integer> backlog = counts(random, rows, 1, 2);
    List<Integer> pwbd = counts(random, rows, 0, 2);
    boolean hasTotal = random.nextInt(3) > 0;
    fields.clear();
    fields.add(new Field("department", "Department", departments));
    fields.add(new Field("cadre", "Post", Collections.nCopies(rows, "Reader")));
    fields.add(new Field("UR", "UR", open));
    fields.add(new Field("SC", "SC", scheduled));
    fields.add(new Field("OBC", "OBC", backward));
    fields.add(new Field("ST backlog", "ST (Backlog)", backlog));
    fields.add(new Field("pwbd", "PwBD", pwbd));
    fields.add(new Field("ignore", "Age", counts(random, rows, 35, 10)));
    truth.clear();
    List<Integer> totals = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      int posts = open.get(row) + scheduled.get(row) + backward.get(row);
      totals.add(posts + backlog.get(row));
      truth.add(
          departments.get(row)
              + "/Reader "
              + posts
              + (" {UR="
                  + open.get(row)
                  + ", SC="
                  + scheduled.get(row)
                  + ", OBC="
                  + backward.get(row)
                  + "}")
              + (pwbd.get(row) == 0 ? "" : " inside 1"));
      truth.add(
          departments.get(row)
              + "/Reader BACKLOG "
              + backlog.get(row)
              + " {ST="
              + backlog.get(row)
              + "}");
    }
    if (hasTotal) {
      fields.add(new Field("total", "Total", totals));
    }
    Collections.shuffle(fields.subList(2, fields.size()), random);
    disguise(random, hasTotal);
  }

  private void disguise(Random random, boolean hasTotal) {
    disguised = random.nextInt(fields.size());
    Field field = fields.get(disguised);
    List<String> headings = new ArrayList<>(UNKNOWN);
    if (CATEGORIES.contains(field.meaning()) || field.meaning().equals("ST backlog")) {
      headings.add(field.meaning().replace(" backlog", "") + " shortfall");
      headings.addAll(hasTotal ? MISLEADING : List.of());
    }
    fields.set(
        disguised,
        new Field(field.meaning(), headings.get(random.nextInt(headings.size())), field.cells()));
  }

  private static List<Integer> counts(Random random, int rows, int least, int choices) {
    return random.ints(rows, least, least + choices).boxed().toList();
  }

  private void follow(List<Input.Mention> given, int asked) {
    Reading reading =
        TableReader.examine(
            new TableFile("t", text().getBytes(UTF_8)),
            TableFixture.corrected(given.toArray(Input.Mention[]::new)));
    String trail = text() + given + reading.marked().problems();
    if (reading.doubts().isEmpty()) {
      assertThat(reading.table().rows().stream().map(TableFixture::describe))
          .as(trail)
          .containsExactlyInAnyOrderElementsOf(truth);
      return;
    }
    assertThat(asked).as(trail).isLessThan(MOST_QUESTIONS);
    for (Doubt doubt : reading.doubts()) {
      List<Remedy> right =
          doubt.remedies().stream().filter(remedy -> isTrue(remedy, doubt, given)).toList();
      assertThat(right).as(trail).isNotEmpty();
      for (Remedy remedy : right) {
        remediesTaken++;
        follow(Stream.concat(given.stream(), completed(remedy).stream()).toList(), asked + 1);
      }
      if (asked > 0) {
        return;
      }
    }
  }

  /** Judges the condition alone, and never looks at what the remedy would do. */
  private boolean isTrue(Remedy remedy, Doubt doubt, List<Input.Mention> given) {
    Phrase.Message condition = (Phrase.Message) remedy.when().parts().get(0);
    String argument =
        condition.arguments().isEmpty() ? "" : condition.arguments().get(0).toString();
    String meaning = doubt.column() < 0 ? "" : fields.get(doubt.column()).meaning();
    boolean ofACategory = CATEGORIES.contains(meaning) || meaning.equals("ST backlog");
    return switch (condition.key().substring("tables.if.".length())) {
      case "is-department" -> fields.get(0).cells().contains(argument.replace("\"", ""));
      case "cadres" -> meaning.equals("cadre");
      case "one-category", "separate" -> ofACategory;
      case "new-of" -> meaning.equals(argument);
      case "backlog-of" -> meaning.equals(argument + " backlog");
      case "other-meaning" -> !ofACategory;
      case "column-idle", "column-unwanted" -> meaning.equals("ignore") || meaning.equals("total");
      case "not-a-total" -> meaning.equals("ignore");
      case "row-sums" -> meaning.equals("total");
      case "wrong-column" -> !given.contains(trueWord(disguised));
      case "inside" -> true;
      case "extra" -> doubt.column() >= 0;
      default -> false;
    };
  }

  /** The remedy's corrections, with the clerk's own words in its blank. */
  private List<Input.Mention> completed(Remedy remedy) {
    if (remedy.blanks().isEmpty()) {
      return remedy.corrections();
    }
    String target = remedy.blanks().get(0).target();
    return List.of(trueWord(CellAddress.parseColumn(target).orElse(disguised)));
  }

  private Input.Mention trueWord(int column) {
    return Remedy.setColumn(column, fields.get(column).meaning());
  }

  private String text() {
    StringBuilder text =
        new StringBuilder(
            fields.stream().map(Field::heading).collect(Collectors.joining(",", "", "\n")));
    for (int row = 0; row < fields.get(0).cells().size(); row++) {
      int at = row;
      text.append(
          fields.stream()
              .map(field -> field.cells().get(at).toString())
              .collect(Collectors.joining(",", "", "\n")));
    }
    return text.toString();
  }
}
