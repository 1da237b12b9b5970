package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fails;
import static org.rosterbook.cli.Cli.fine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.rosterbook.testing.SecondRelease;

/** {@code verify} on the site that release 1.1.0 built. */
class SecondReleaseSiteTest extends CommandTest {
  @Test
  void itsHistoryAndLastingDownloadsVerifyUntilOneIsAltered() throws IOException {
    Path site = SecondRelease.siteIn(cli.scratch.resolve("site"));
    assertThat(fine("verify", site))
        .contains("The history verifies.", "THE PAGES WERE NOT CHECKED", "with release 1.1.0");
    Files.writeString(site.resolve("data/allocations.csv"), "1\n", StandardOpenOption.APPEND);
    assertThat(fails("verify", site)).contains("data/allocations.csv: line");
  }
}
