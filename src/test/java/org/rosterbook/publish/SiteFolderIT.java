package org.rosterbook.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.method.Method;
import org.rosterbook.rounding.Shares;
import org.rosterbook.site.Press;
import org.rosterbook.site.theme.Theme;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.Tools;
import org.rosterbook.testing.Trees;

class SiteFolderIT {
  private static final SiteFiles SITE =
      new SiteFiles(
          Ledger.replay(Histories.random(Method.UNIVERSITY_ROSTER, Shares.CENTRAL, 2, 1, 1, 1))
              .report(),
          Press.of(Theme.builtIn()),
          null);

  @TempDir Path scratch;
  private Path out;

  @BeforeEach
  void name() {
    out = scratch.resolve("www");
  }

  private void build() {
    new SiteFolder(out).write(SITE, () -> {});
  }

  private void add(String path) throws IOException {
    Files.createDirectories(out.resolve(path).getParent());
    Files.writeString(out.resolve(path), path);
  }

  @Test
  void aHostsOwnFilesStayAndAreNoPartOfTheSite() throws IOException {
    List<String> hosts =
        List.of(".git/HEAD", "CNAME", ".nojekyll", ".DS_Store", "lost+found/1", ".well-known/a");
    for (String path : hosts) {
      add(path);
    }
    build();
    add("data/.DS_Store");
    build();
    hosts.forEach(path -> assertThat(out.resolve(path)).hasContent(path));
    assertThat(SiteFolder.contents(out)).contains("index.html").doesNotContainAnyElementsOf(hosts);
    add("data/CNAME");
    assertThatThrownBy(this::build).hasMessageContaining("did not write: \"data/CNAME\"");
  }

  /** A mount point cannot be renamed, and its parent may be closed to the one who builds. */
  @Test
  void theFolderItselfStaysAndNothingIsWrittenBesideIt() throws IOException {
    Object identity = Files.getAttribute(Files.createDirectory(out), "fileKey");
    new SiteFolder(out).write(SITE, () -> assertThat(scratch.toFile().list()).containsOnly("www"));
    assertThat(Files.getAttribute(out, "fileKey")).isEqualTo(identity);
    assertThat(new SiteFolder(out).leftOver()).isEmpty();
  }

  @Test
  void theNewFilesGetTheFoldersGroup() throws IOException {
    Files.createDirectory(out);
    String pick =
        "for group in 33 $(id -G); do [ $group != $(id -g) ] && chgrp $group . && exit; done";
    assumeTrue(Tools.run(out, Map.of(), "sh", "-c", pick).exit() == 0, "a second group is needed");
    Object group = Files.getAttribute(out, "unix:gid");
    build();
    for (String path : List.of("", "data", "data/history.json")) {
      assertThat(Files.getAttribute(out.resolve(path), "unix:gid")).isEqualTo(group);
    }
  }

  @Test
  void whatAKilledBuildLeftGoesWithTheNext() throws IOException {
    build();
    Map<String, String> whole = Trees.digests(out);
    add(BuildArea.NAME + "/1/new/index.html");
    Files.move(out.resolve("index.html"), out.resolve(BuildArea.NAME + "/1/index.html"));
    build();
    assertThat(Trees.digests(out)).isEqualTo(whole);
  }

  @Test
  void aSecondBuildIsRefusedWhileTheFirstWrites() {
    AtomicBoolean tried = new AtomicBoolean();
    new SiteFolder(out)
        .write(
            SITE,
            () -> {
              if (!tried.getAndSet(true)) {
                assertThatThrownBy(this::build).hasMessageContaining("another build is writing");
              }
            });
    assertThat(out.resolve("index.html")).exists();
  }

  @Test
  void aFirstBuildThatFailsLeavesNoFolder() {
    Runnable failing =
        () -> {
          throw new IllegalStateException("stopped");
        };
    assertThatThrownBy(() -> new SiteFolder(out).write(SITE, failing)).hasMessage("stopped");
    assertThat(scratch).isEmptyDirectory();
  }

  /** Even root cannot name a path past the system's limit, so this one cannot be deleted. */
  @Test
  void filesThatCannotBeDeletedDoNotFailTheBuild() throws IOException {
    Path area = Files.createDirectories(out.resolve(BuildArea.NAME));
    String deep = "n=$(printf %0200d 0); mkdir -p old/$(for i in $(seq 25); do printf $n/; done)";
    assertThat(Tools.run(area, Map.of(), "sh", "-ec", deep).err()).isEmpty();
    try {
      build();
      assertThat(out.resolve("index.html")).exists();
      assertThat(new SiteFolder(out).leftOver()).contains(area);
    } finally {
      Tools.run(out, Map.of(), "rm", "-rf", BuildArea.NAME);
    }
  }
}
