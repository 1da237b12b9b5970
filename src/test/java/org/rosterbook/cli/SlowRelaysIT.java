package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fine;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.rosterbook.testing.LocalServer;

/** Relays that stay down for as long as a draw will wait. */
class SlowRelaysIT extends CommandTest {
  private void announce(String date, Object... round) {
    cli.init("balanced-lottery", "--demonstration");
    Object table = cli.file("department,cadre,vacancies\nLaw,Professor,2\n");
    fine("announce", cli.record, table, "--cycle", "1", "--date", date, round);
  }

  private Object[] fetchFrom(LocalServer relay) {
    return new Object[] {"draw", cli.record, "--drand-fetch", "--drand-relay", relay.address()};
  }

  @Test
  void aRoundThatIsTooEarlyIsSaidToBeDue() throws IOException {
    announce("2030-01-01", "--drand-time", "2030-01-02T00:00Z");
    try (LocalServer relay =
        new LocalServer("/", each -> LocalServer.reply(each, 425, new byte[0]))) {
      assertThat(cli.refused(fetchFrom(relay))).contains("it is due at 2030-01-02T00:00:00Z");
    }
  }

  @Test
  void aDueDrawFailsWithTheFaultOfEachRelayThatWasNamed() throws IOException {
    announce("2023-08-23", "--drand-round", 1000);
    AtomicInteger asked = new AtomicInteger();
    try (LocalServer stalled = new LocalServer("/", each -> each.sendResponseHeaders(200, 100));
        LocalServer broken =
            new LocalServer(
                "/",
                exchange -> {
                  asked.incrementAndGet();
                  LocalServer.reply(exchange, 500, new byte[0]);
                })) {
      String said =
          cli.refused(
              fetchFrom(stalled), "--drand-relay", broken.address(), "--if-due", "--timeout", 2);
      assertThat(said.lines().filter(line -> line.startsWith("http")))
          .satisfiesExactly(
              first ->
                  assertThat(first)
                      .endsWith(
                          "expected a whole reply within 2 s, found only its start; on a slow line,"
                              + " give a longer timeout"),
              second -> assertThat(second).endsWith("expected HTTP status 200, found 500"));
      assertThat(asked).hasValue(5);
    }
  }
}
