package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.testing.FirstRelease;
import org.rosterbook.testing.Trees;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** What earlier releases offered to scripts: options, addresses and columns. */
class FrozenReleaseTest extends CommandTest {
  @ParameterizedTest
  @ValueSource(strings = {"release-1.0.0", "release-1.1.0", "release-1.2.0"})
  void everyOptionIsStillTakenAndNoNewOneIsRequired(String release) throws IOException {
    List<String> frozen = Files.readAllLines(Path.of("src/test/resources", release, "options.txt"));
    CommandLine root = Rosterbook.commandLine("");
    for (String line : frozen) {
      String[] words = line.split(" ", -1);
      ArgSpec argument = argument(root, words[0], words[1]);
      assertThat(argument).as(line).isNotNull();
      assertThat(argument.arity().max() == 0).as(line).isEqualTo(words[2].equals("flag"));
      if (words[2].equals("values")) {
        assertThat(argument.isMultiValue()).as(line).isTrue();
      }
    }
    List<ArgSpec> required =
        frozen.stream()
            .filter(line -> line.endsWith(" required"))
            .map(line -> line.split(" ", -1))
            .map(words -> argument(root, words[0], words[1]))
            .toList();
    for (String command : frozen.stream().map(line -> line.split(" ", -1)[0]).toList()) {
      assertThat(root.getSubcommands().get(command).getCommandSpec().args())
          .filteredOn(ArgSpec::required)
          .as(command)
          .isSubsetOf(required);
    }
  }

  @Test
  void everyAddressAndEveryColumnOfTheFirstSiteIsStillThere() throws IOException {
    Path old = FirstRelease.siteIn(cli.scratch.resolve("old"));
    Cli.write(
        cli.record.resolve("history.json"), Files.readString(old.resolve("data/history.json")));
    Path site = cli.scratch.resolve("site");
    fine("build", cli.record, "--out", site, "--base-url", FirstRelease.ADDRESS);

    SortedMap<String, String> before = Trees.read(old);
    SortedMap<String, String> now = Trees.read(site);
    assertThat(now.keySet()).containsAll(before.keySet());
    for (String path : before.keySet()) {
      if (path.endsWith(".csv")) {
        assertThat(columns(now.get(path))).as(path).startsWith(columns(before.get(path)));
      }
    }
  }

  private static ArgSpec argument(CommandLine root, String command, String name) {
    CommandSpec spec = root.getSubcommands().get(command).getCommandSpec();
    return name.startsWith("#")
        ? spec.positionalParameters().get(Integer.parseInt(name.substring(1)))
        : spec.findOption(name);
  }

  private static String[] columns(String csv) {
    return csv.lines().findFirst().orElseThrow().split(",", -1);
  }
}
