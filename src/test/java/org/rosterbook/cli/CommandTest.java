package org.rosterbook.cli;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a scratch folder to run commands in. */
abstract class CommandTest {
  Cli cli;

  @BeforeEach
  void makeScratch(@TempDir Path folder) {
    cli = new Cli(folder);
  }
}
