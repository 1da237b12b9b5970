package org.rosterbook.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rosterbook.testing.Tools;

/**
 * One run of a workflow on a local repository. It runs the workflow's own steps and conditions, and
 * stands in for the actions. Deploying moves the site to {@code live} beside the repository. As
 * Pages may, it drops a second deployment of one commit in silence. A file {@code dropping} there
 * has it drop any deployment, and a file {@code outage} has it fail.
 */
final class Workflow {
  private static final Pattern EXPRESSION = Pattern.compile("\\$\\{\\{ (\\S+) }}");
  private static final Pattern COMPARISON = Pattern.compile("(\\S+) ([=!]=) '(\\w+)'");

  private static final String PUBLISH_ONLY = "github.event.inputs.publish_only";

  /** No step waits, and a run that a step asks for is noted. */
  private static final String STAND_IN_PROGRAMS =
      "sleep() { :; }; gh() { echo \"$*\" >../requested; }; ";

  private static final String DEPLOY =
      """
      cd ../..; test ! -e outage
      if [ ! -e dropping ] && [ ! -e "deployed-$GITHUB_SHA" ]; then
        touch "deployed-$GITHUB_SHA"; rm -rf live; mv "$OLDPWD/../artifact" live; echo Deployed
      fi
      echo "page_url=file://$PWD/live/" >>"$GITHUB_OUTPUT"
      """;

  private final Path origin;
  private final String commit;
  private final Path runner;
  private final Map<String, String> values;
  private final StringBuilder log = new StringBuilder();
  private boolean failed;

  private Workflow(Path origin, Map<String, String> context) throws IOException {
    this.origin = origin;
    commit = Installed.fine(origin, "git rev-parse main").strip();
    runner = Files.createTempDirectory(origin.getParent(), "runner");
    values = new HashMap<>(context);
  }

  static JsonNode parse(String text) throws IOException {
    return new YAMLMapper().readTree(text);
  }

  /**
   * Runs the workflow, and then any run that it asked for. The context holds the value of each
   * expression that GitHub would give, by its name.
   */
  static Workflow run(Path origin, String file, Map<String, String> context) throws IOException {
    Workflow run = new Workflow(origin, context);
    JsonNode workflow = parse(Installed.fine(origin, "git show main:.github/workflows/" + file));
    for (Map.Entry<String, JsonNode> job : workflow.get("jobs").properties()) {
      boolean blocked = run.failed && job.getValue().has("needs");
      if (!blocked && run.holds(job.getValue().path("if"))) {
        run.runJob(job.getKey(), job.getValue());
      }
    }
    Path requested = run.runner.resolve("requested");
    if (Files.exists(requested)) {
      assertThat(requested)
          .hasContent("workflow run " + file + " --ref main --field publish_only=true");
      assertThat(context).as("a run that was handed over to").doesNotContainKey(PUBLISH_ONLY);
      Workflow next =
          run(origin, file, Map.of("github.event_name", "workflow_dispatch", PUBLISH_ONLY, "true"));
      run.log.append(next.log);
      run.failed |= next.failed;
    }
    return run;
  }

  boolean failed() {
    return failed;
  }

  String log() {
    return log.toString();
  }

  private void runJob(String name, JsonNode job) throws IOException {
    Path folder = Files.createDirectory(runner.resolve(name));
    for (JsonNode step : job.get("steps")) {
      if (holds(step.path("if"))
          && !runStep(step, folder)
          && !step.path("continue-on-error").asBoolean()) {
        failed = true;
        return;
      }
    }
    for (Map.Entry<String, JsonNode> output : job.path("outputs").properties()) {
      values.put("needs." + name + ".outputs." + output.getKey(), expand(output.getValue()));
    }
  }

  private boolean runStep(JsonNode step, Path folder) throws IOException {
    Path outputs = Files.createTempFile(runner, "outputs", null);
    Map<String, String> environment = new HashMap<>();
    environment.put("GITHUB_OUTPUT", outputs.toString());
    environment.put("GITHUB_SHA", commit);
    environment.put("ORIGIN", origin.toString());
    step.path("env")
        .properties()
        .forEach(each -> environment.put(each.getKey(), expand(each.getValue())));
    environment.put(
        "STEP", STAND_IN_PROGRAMS + (step.has("run") ? step.get("run").asText() : standIn(step)));
    Tools.Run run = Installed.shell(folder, environment, "bash -ec \"$STEP\"");
    log.append(run.out()).append(run.err());
    String id = "steps." + step.path("id").asText();
    values.put(id + ".outcome", run.exit() == 0 ? "success" : "failure");
    for (String line : Files.readAllLines(outputs)) {
      String[] pair = line.split("=", 2);
      values.put(id + ".outputs." + pair[0], pair[1]);
    }
    return run.exit() == 0;
  }

  private String standIn(JsonNode step) {
    String action = step.get("uses").asText().replaceFirst("@.*", "");
    return switch (action) {
      case "actions/checkout" ->
          "git clone -qn \"$ORIGIN\" .; git checkout -q " + expand(step.at("/with/ref"));
      case "actions/setup-java", "actions/cache" -> "true";
      case "actions/configure-pages" ->
          "echo base_url=https://example.org/record >>\"$GITHUB_OUTPUT\"";
      case "actions/upload-pages-artifact" ->
          "cp -R " + expand(step.at("/with/path")) + " ../artifact";
      case "actions/deploy-pages" -> DEPLOY;
      default -> throw new AssertionError("no stand-in for " + action);
    };
  }

  private String expand(JsonNode text) {
    return EXPRESSION
        .matcher(text.asText())
        .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), "")));
  }

  private boolean holds(JsonNode condition) {
    return condition.isMissingNode()
        || Stream.of(condition.asText().split(" \\|\\| ")).anyMatch(this::holds);
  }

  private boolean holds(String comparison) {
    Matcher parts = COMPARISON.matcher(comparison);
    assertThat(parts.matches()).as("a condition that this stand-in knows: " + comparison).isTrue();
    return parts.group(2).equals("==") == parts.group(3).equals(values.get(parts.group(1)));
  }
}
