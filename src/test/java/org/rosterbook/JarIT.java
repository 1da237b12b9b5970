package org.rosterbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.packaged.Installed.fine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosterbook.testing.Beacon;
import org.rosterbook.testing.tables.Drawing;
import org.rosterbook.testing.tables.TableFormat;

/** The jar holds only part of its libraries, so one job takes it through each of them. */
class JarIT {
  @Test
  void takesATableToAWitnessedSiteThatVerifies(@TempDir Path folder) throws IOException {
    Files.write(
        folder.resolve("posts.xlsx"),
        TableFormat.XLSX.write(Drawing.of("Department|Cadre|Vacancies", "Law|Professor|2")));
    String job =
        """
        exec 2>&1
        rosterbook init record --name U --method balanced-lottery --demonstration
        rosterbook announce record posts.xlsx --cycle 1 --date 2023-08-23 --drand-round 1000
        rosterbook draw record --drand-signature "$SIGNATURE"
        key=$(rosterbook witness-key key --name teachers 2>/dev/null)
        rosterbook witness record --origin example.org/record --key key --keep kept
        rosterbook witnessed record kept/cosignatures.txt --witness "$key"
        rosterbook build record
        rosterbook verify public
        """;
    assertThat(fine(folder, Map.of("SIGNATURE", Beacon.signature(1000)), job))
        .contains("1 drand signature", "byte for byte", "Kept 1 cosignature")
        .doesNotContain("SLF4J", "Log4j", "Exception");
  }
}
