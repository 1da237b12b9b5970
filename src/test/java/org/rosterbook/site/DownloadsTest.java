package org.rosterbook.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rosterbook.draw.Sha256;
import org.rosterbook.testing.Histories;

class DownloadsTest {
  private static final Built EVENTFUL = Built.of(Histories.eventful());

  @Test
  void theContractsFilesAreThere() {
    assertThat(EVENTFUL.text("data/history.json")).isEqualTo(Histories.eventful().text());
    assertThat(EVENTFUL.text("data/allocations.csv"))
        .startsWith("cycle,cadre,department,category,posts,cumulative,entitlement\n")
        .contains("C1,Professor,Physical Sciences,SC,0,0,0.75\n", ",4/3\n")
        .doesNotContain("\r");
    assertThat(EVENTFUL.text("data/tickets.csv"))
        .startsWith("cycle,cadre,ticket,category,cumulative\n");
    List<String> books =
        EVENTFUL.files().keySet().stream().filter(path -> path.startsWith("data/books/")).toList();
    assertThat(books)
        .hasSize(2)
        .allSatisfy(path -> assertThat(path).endsWith(Sha256.of(EVENTFUL.text(path)) + ".txt"));
    assertThat(EVENTFUL.page("hi/verifier.html").select("footer dd").last().text())
        .isEqualTo(EVENTFUL.report().history().digest());
  }
}
