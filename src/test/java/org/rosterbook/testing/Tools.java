package org.rosterbook.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.opentest4j.TestAbortedException;

/** Programs that tests run. Without its program, a test is skipped and says so. */
public final class Tools {
  public record Run(int exit, String out, String err) {}

  private Tools() {}

  public static void require(String... programs) {
    for (String program : programs) {
      if (onPath(program).isEmpty()) {
        throw missing(program);
      }
    }
  }

  public static Run run(Path folder, Map<String, String> environment, String... command) {
    try {
      Path out = Files.createTempFile("out", null);
      Path err = Files.createTempFile("err", null);
      try {
        ProcessBuilder builder =
            new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        process.getOutputStream().close();
        return new Run(process.waitFor(), Files.readString(out), Files.readString(err));
      } finally {
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException failure) {
      throw new IllegalStateException(failure);
    }
  }

  static Optional<File> onPath(String program) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .map(folder -> new File(folder, program))
        .filter(File::canExecute)
        .findFirst();
  }

  static TestAbortedException missing(String what) {
    String message = what + " is not on the PATH";
    if (Boolean.getBoolean("rosterbook.skipNoTest")) {
      throw new AssertionError(message + ", and the profile \"full\" must run every test");
    }
    System.err.println("Skipping tests: " + message);
    return new TestAbortedException(message);
  }
}
