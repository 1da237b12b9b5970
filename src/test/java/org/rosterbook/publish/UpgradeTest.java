package org.rosterbook.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosterbook.publish.Upgrade.Change;
import org.rosterbook.publish.Upgrade.Treatment;
import org.rosterbook.testing.FirstRelease;
import org.rosterbook.testing.SecondRelease;
import org.rosterbook.testing.Trees;

class UpgradeTest {
  private static final Map<String, byte[]> TOOLS =
      Map.of(
          Toolkit.JAR, "new jar".getBytes(UTF_8), Toolkit.LAUNCHER, "#!/bin/sh\n".getBytes(UTF_8));
  private static final String NEW_WORKFLOW = Release.resource("pages.yml");

  @TempDir Path folder;
  private Path workflow;
  private String firstWorkflow;

  @BeforeEach
  void beginWithTheFirstRelease() throws IOException {
    workflow = folder.resolve(Repository.WORKFLOW);
    firstWorkflow = Files.readString(FirstRelease.FOLDER.resolve("repository/pages.yml"));
    Files.createDirectories(workflow.getParent());
    Files.writeString(workflow, firstWorkflow);
    Files.createDirectory(folder.resolve("tools"));
    SecondRelease.writeJar(folder, "1.0.0");
  }

  private Map<String, Treatment> upgrade() {
    Upgrade upgrade = new Upgrade(folder, TOOLS);
    upgrade.write();
    return upgrade.changes().stream().collect(Collectors.toMap(Change::path, Change::treatment));
  }

  @Test
  void theJarAndAnUneditedWorkflowAreReplacedWhateverItsLineEnds() throws IOException {
    Files.writeString(workflow, firstWorkflow.replace("\n", "\r\n"));
    assertThat(upgrade())
        .containsEntry(Repository.WORKFLOW, Treatment.REPLACED)
        .containsEntry(Repository.WAKING_WORKFLOW, Treatment.ADDED)
        .containsEntry(Toolkit.LAUNCHER, Treatment.ADDED);
    assertThat(workflow).hasContent(NEW_WORKFLOW);
    assertThat(folder.resolve(Toolkit.JAR)).hasContent("new jar");
    assertThat(folder.resolve(Toolkit.LAUNCHER)).isExecutable();
    Map<String, String> upgraded = Trees.digests(folder);
    upgrade();
    assertThat(Trees.digests(folder)).isEqualTo(upgraded);
  }

  @Test
  void everyFileOfTheSecondReleaseBecomesWhatANewRepositoryHas() throws IOException {
    SecondRelease.repositoryIn(folder);
    Upgrade upgrade =
        new Upgrade(
            folder, Map.of(Toolkit.LAUNCHER, new byte[1], Toolkit.WINDOWS_LAUNCHER, new byte[1]));
    upgrade.write();
    assertThat(upgrade.changes()).extracting(Change::treatment).containsOnly(Treatment.REPLACED);
    Repository.institutionsTexts()
        .forEach((path, text) -> assertThat(folder.resolve(path)).hasContent(text));
  }

  @Test
  void aFileThatTheSecondReleaseWroteStaysDeletedUnlessItIsTheLauncher() throws IOException {
    SecondRelease.repositoryIn(folder);
    Files.delete(folder.resolve(Repository.WAKING_WORKFLOW));
    Files.delete(folder.resolve(Toolkit.LAUNCHER));
    assertThat(upgrade())
        .containsEntry(Repository.WAKING_WORKFLOW, Treatment.KEPT)
        .containsEntry(Toolkit.LAUNCHER, Treatment.ADDED);
  }

  @Test
  void anEditedWorkflowIsKeptAndSoIsAnEditedCopyOfTheNewOne() throws IOException {
    String edited = firstWorkflow.replace("[main]", "[live]");
    Files.writeString(workflow, edited);
    Path beside = folder.resolve(Repository.WORKFLOW + "." + Release.VERSION);
    assertThat(upgrade()).containsEntry(Repository.WORKFLOW, Treatment.KEPT);
    assertThat(workflow).hasContent(edited);
    assertThat(beside).hasContent(NEW_WORKFLOW);
    Files.writeString(beside, "half done");
    upgrade();
    assertThat(beside).hasContent("half done");
  }

  @Test
  void aDeletedWorkflowIsNotBroughtBack() throws IOException {
    Files.delete(workflow);
    assertThat(upgrade()).containsEntry(Repository.WORKFLOW, Treatment.KEPT);
    assertThat(workflow).doesNotExist();
    assertThat(folder.resolve(Repository.WAKING_WORKFLOW)).doesNotExist();
  }

  @Test
  void anEditedListOfIgnoredFilesOnlyGrows() throws IOException {
    Path ignored = Files.writeString(folder.resolve(Repository.IGNORED), "*.bak");
    assertThat(upgrade()).containsEntry(Repository.IGNORED, Treatment.EXTENDED);
    assertThat(Files.readAllLines(ignored))
        .startsWith("*.bak")
        .contains("!/tools/")
        .doesNotContain("/*");
    assertThat(upgrade()).doesNotContainKey(Repository.IGNORED);
  }

  @Test
  void aWitnessGetsTheToolsAndNoneOfAnInstitutionsFiles() throws IOException {
    Files.move(workflow, folder.resolve(WitnessRepository.WORKFLOW));
    Files.writeString(folder.resolve(Repository.IGNORED), "*\n");
    assertThat(upgrade())
        .isEqualTo(Map.of(Toolkit.JAR, Treatment.REPLACED, Toolkit.LAUNCHER, Treatment.ADDED));
  }

  @Test
  void aLaterReleaseOrAnotherFolderIsRefused() throws IOException {
    SecondRelease.writeJar(folder, "1.10.0");
    assertThatThrownBy(this::upgrade).hasMessageContaining("or an earlier one, found 1.10.0");
    Files.delete(folder.resolve(Toolkit.JAR));
    assertThatThrownBy(this::upgrade).hasMessageContaining("found no such file");
  }

  @Test
  void aWriteThatFailsChangesNothing() throws IOException {
    Files.createDirectories(folder.resolve("tools/.rosterbook.jar.draft/in the way"));
    Map<String, String> before = Trees.digests(folder);
    assertThatThrownBy(this::upgrade).hasMessageContaining("cannot be written");
    assertThat(Trees.digests(folder)).isEqualTo(before);
  }
}
