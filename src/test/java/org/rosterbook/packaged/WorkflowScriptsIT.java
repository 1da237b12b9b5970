package org.rosterbook.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.rosterbook.testing.Tools;

/** The shell scripts inside workflows. {@code .ci/run} checks the rest against GitHub's schema. */
class WorkflowScriptsIT {
  @TempDir Path folder;

  static List<Path> workflows() throws IOException {
    List<Path> workflows = new ArrayList<>();
    for (String root : List.of(".github/workflows", "src/main/resources")) {
      try (Stream<Path> tree = Files.walk(Path.of(root))) {
        tree.filter(file -> file.toString().endsWith(".yml")).sorted().forEach(workflows::add);
      }
    }
    return workflows;
  }

  private static List<String> scriptsOf(Path workflow) throws IOException {
    return Workflow.parse(Files.readString(workflow)).findValues("run").stream()
        .map(JsonNode::asText)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("workflows")
  void everyScriptPassesShellCheckAndTakesValuesOnlyAsVariables(Path workflow) throws IOException {
    Tools.require("shellcheck");
    assertThat(scriptsOf(workflow)).isNotEmpty().noneMatch(script -> script.contains("${{"));
    for (String script : scriptsOf(workflow)) {
      Files.writeString(folder.resolve("step"), script);
      Tools.Run check = Tools.run(folder, Map.of(), "shellcheck", "--shell=bash", "step");
      assertThat(check.exit()).as(check.out()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"active, 0, 0", "disabled_manually, 0, 0", "disabled_inactivity, 2, 1"})
  void aPushWakesOnlyAWorkflowThatGitHubTurnedOffAndThenFailsToSaySo(
      String state, int commands, int exit) throws IOException {
    String fakeGh = "gh() { if [ $1 = api ]; then echo " + state + "; else echo \"$@\"; fi; }\n";
    String script = scriptsOf(Path.of("src/main/resources/org/rosterbook/publish/wake.yml")).get(0);
    Tools.Run wake = Tools.run(folder, Map.of(), "bash", "-ec", fakeGh + script);
    assertThat(wake.exit()).isEqualTo(exit);
    assertThat(wake.out().lines().filter(line -> !line.startsWith("::error::")))
        .hasSize(commands)
        .allMatch(line -> line.matches("workflow (enable|run) pages.yml.*"));
  }
}
