package org.rosterbook.packaged;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.rosterbook.publish.Release;
import org.rosterbook.testing.Tools;

/** The release archive, unpacked under a path with spaces, and a shell that has it on the path. */
public final class Installed {
  static final Path PROJECT = Path.of("").toAbsolutePath();
  static final Path HOME = unpack();
  static final Path CACHE = HOME.resolveSibling("cache");

  private Installed() {}

  static Tools.Run shell(Path folder, Map<String, String> environment, String script) {
    Map<String, String> all = new HashMap<>(environment);
    all.put("PATH", HOME + File.pathSeparator + System.getenv("PATH"));
    all.putIfAbsent("ROSTERBOOK_CACHE", CACHE.toString());
    all.put("no_proxy", "*");
    // Compressing the jar again would take git a second at each commit and push.
    all.put("GIT_CONFIG_PARAMETERS", "'core.compression=0'");
    all.put("PROJECT", PROJECT.toString());
    all.putAll(
        Map.of(
            "GIT_AUTHOR_NAME",
            "Registrar",
            "GIT_AUTHOR_EMAIL",
            "registrar@example.org",
            "GIT_COMMITTER_NAME",
            "Registrar",
            "GIT_COMMITTER_EMAIL",
            "registrar@example.org"));
    return Tools.run(folder, all, "sh", "-euc", script);
  }

  static String fine(Path folder, String script) {
    return fine(folder, Map.of(), script);
  }

  public static String fine(Path folder, Map<String, String> environment, String script) {
    Tools.Run run = shell(folder, environment, script);
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    return run.out();
  }

  /** The first test process unpacks, and has the launcher fill its cache. The others wait. */
  private static Path unpack() {
    Path target = PROJECT.resolve("target");
    Path home = target.resolve("un packed/rosterbook-" + Release.VERSION);
    String script =
        """
        if cmp -s "$1.zip" 'un packed/unpacked.zip'; then exit; fi
        rm -rf 'un packed'; mkdir 'un packed'; cd 'un packed'
        jar xf "../$1.zip"; chmod +x "$1/rosterbook"
        ROSTERBOOK_CACHE=$PWD/cache "$1/rosterbook" --version
        cp "../$1.zip" unpacked.zip
        """;
    try (FileChannel turn = FileChannel.open(target.resolve("unpacking.lock"), CREATE, WRITE)) {
      turn.lock();
      Tools.Run run =
          Tools.run(target, Map.of(), "sh", "-euc", script, "-", home.getFileName().toString());
      assertThat(run.exit()).as(run.err()).isZero();
      return home;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
