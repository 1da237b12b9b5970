package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongWorkTest {
  @TempDir Path folder;

  /** The file is no history, so a warning can only have come before it was read. */
  @ParameterizedTest
  @ValueSource(strings = {"build", "serve"})
  void aLargeHistoryIsSaidToTakeLongBeforeItIsRead(String command) throws IOException {
    Files.writeString(folder.resolve("history.json"), " ".repeat((2 << 20) - 1));
    assertThat(Cli.run(command, folder).err()).contains("empty file").doesNotContain("Please wait");
    Files.writeString(folder.resolve("history.json"), " ".repeat(2 << 20));
    assertThat(Cli.run(command, folder).err())
        .startsWith("Please wait: working through a history of 2 MiB.");
  }
}
