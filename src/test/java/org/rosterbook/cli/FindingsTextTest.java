package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fine;

import java.util.List;
import org.junit.jupiter.api.Test;

class FindingsTextTest extends CommandTest {
  @Test
  void anIdleCadresFindingsAreSaidOnceAndJsonKeepsThemAll() {
    cli.init("department-roster");
    assertThat(fine(cli.announce("1", "Law,Professor,3\n"))).contains("(too many)");
    assertThat(fine(cli.announce("2", "Law,Lecturer,1\n"))).doesNotContain("Finding");
    assertThat(fine("verify", cli.record)).contains("No failure, 2 findings.", "and so lists 4.");
    assertThat(fine("status", cli.record)).contains("2 findings.");
    assertThat(Cli.json(fine("verify", cli.record, "--json")).get("findings")).hasSize(4);
  }

  @Test
  void peopleGetTheSitesWordsAndProgramsThoseOfTheFirstRelease() {
    cli.init("department-roster");
    String place = "cycle 1, Professor, UR: ";
    assertThat(fine(cli.announce("1", "Law,Professor,3\n")))
        .contains(place + "3 posts so far; the share came to 1.215 (too many)");
    assertThat(Cli.json(fine("verify", cli.record, "--json")).at("/findings/0/message").asText())
        .isEqualTo(place + "outside university quota, with 3 against an entitlement of 1.215");
  }

  @Test
  void noFindingsComesWithWhatWasNotLookedAt() {
    cli.init("university-roster");
    fine(cli.announce("1", "Law,Professor,1\n"));
    for (String command : List.of("verify", "status")) {
      assertThat(fine(command, cli.record))
          .contains("0 findings", "Not looked at:", "who holds the posts");
    }
  }

  @Test
  void aChangeOfRulesSaysWhyItGivesSeveralFindings() {
    cli.init("university-roster");
    fine(cli.announce("1", "Law,Professor,1\nUrdu,Professor,1\n"));
    fine(cli.change("rules", "--method", "department-roster"));
    String said = fine(cli.announce("2", "Law,Professor,1\n"));
    assertThat(said.lines().filter(line -> line.contains("period before ended with"))).hasSize(4);
    assertThat(said).contains("New rules give a finding for each reserved category");
  }
}
