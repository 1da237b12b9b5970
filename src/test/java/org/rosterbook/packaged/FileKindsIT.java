package org.rosterbook.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rosterbook.testing.Tools;
import org.rosterbook.testing.tables.Drawing;
import org.rosterbook.testing.tables.TableFormat;

class FileKindsIT {
  @TempDir Path folder;

  @Test
  void theJarStaysUnderTwentyFiveMegabytes() throws IOException {
    assertThat(Files.size(Installed.PROJECT.resolve("target/rosterbook.jar")))
        .isLessThan(25_000_000);
  }

  @ParameterizedTest
  @EnumSource
  void theJarReadsEachKindInSilenceAndLeavesNothingAtHome(TableFormat format) throws IOException {
    Files.write(
        folder.resolve("posts"),
        format.write(Drawing.of("Department|Cadre|Vacancies", "Law|Professor|2")));
    Path home = Files.createDirectory(folder.resolve("home"));
    Tools.Run run =
        Installed.shell(
            folder,
            Map.of(),
            "java -Duser.home=home -jar \"$PROJECT/target/rosterbook.jar\" read posts --out"
                + " plain.csv");
    assertThat(run.err()).isEmpty();
    assertThat(run.exit()).isZero();
    assertThat(folder.resolve("plain.csv")).content(UTF_8).contains("Law,Professor");
    assertThat(home).isEmptyDirectory();
  }

  @ParameterizedTest
  @EnumSource(names = {"RULED_PDF", "XLS", "XLSX"})
  void aJavaWithoutItsDesktopModuleSaysSoWhereThatIsNeeded(TableFormat format) throws IOException {
    Files.write(
        folder.resolve("posts"),
        format.write(Drawing.of("Department|Cadre|Vacancies", "Law|Professor|2")));
    Tools.Run run =
        Installed.shell(
            folder,
            Map.of(),
            "java --limit-modules java.xml,java.logging,java.net.http,java.sql"
                + " -jar \"$PROJECT/target/rosterbook.jar\" read posts");

    boolean needed = format != TableFormat.XLSX;
    assertThat(run.exit()).as(run.err()).isEqualTo(needed ? 2 : 0);
    assertThat(run.err().contains("expected a Java with the module java.desktop"))
        .isEqualTo(needed);
  }
}
