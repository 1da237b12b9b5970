package org.rosterbook.intake.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;
import org.rosterbook.io.BadInputException;
import org.rosterbook.testing.tables.Drawing;
import org.rosterbook.testing.tables.RawPdf;
import org.rosterbook.testing.tables.TableFormat;
import org.rosterbook.testing.tables.Zips;

/**
 * Any exception fails these tests but a refusal that names its place and its cause. The time limit
 * only turns a hang into a failure.
 */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFilesIT {
  private static final int TRIALS = Integer.getInteger("trials", 60);
  private static final String STRAYS = "0123456789 -.<>/'[]()RQq";

  /** The file, and perhaps its table and a cell, row or line. */
  private static final Pattern PLACE =
      Pattern.compile("t(, (sheet \".*\"|table \\d+))?(, (cell [A-Z]+|row |line )\\d+)?");

  /** What was expected and what was found, or else what is doubtful about a cell or a table. */
  private static final Pattern CAUSE =
      Pattern.compile(
          "(?s)expected .+(, found .+|, and quotation marks .+)|(this|a word|the lines)"
              + " .*(cell|row).*|the table has text near .+|.* stands (beside this cell|in the"
              + " table's) .+|table \\d+ .* may be the rest of .+");

  /** A library's own words, and characters that could steer a terminal. */
  private static final Pattern INTERNALS =
      Pattern.compile("Exception|\\bnull\\b|org\\.apache|java\\.|[\\p{Cc}&&[^\\n]]");

  private static final Drawing POSTS =
      Drawing.of("Posts||", "Department|UR|SC", "Law|1|2^1", "|3|4", "Art|5|6")
          .merge(0, 0, 0, 2)
          .merge(2, 0, 3, 0)
          .under("Professor")
          .paged(4, 0);

  private final Random random = new Random(2016);

  @ParameterizedTest
  @EnumSource(mode = Mode.EXCLUDE, names = "HTML")
  void damagedBytesAreReadOrRefused(TableFormat format) {
    byte[] sound = format.write(POSTS);
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] damaged =
          Arrays.copyOf(sound, trial % 10 == 0 ? random.nextInt(sound.length) : sound.length);
      for (int slips = random.nextInt(3); slips >= 0 && trial % 10 != 0; slips--) {
        damaged[random.nextInt(damaged.length)] =
            (byte) (random.nextBoolean() ? random.nextInt() : stray());
      }
      Optional<List<String>> rows = unlessRefused(damaged);
      refused += rows.isEmpty() ? 1 : 0;
      if (List.of(TableFormat.XLSX, TableFormat.ODS, TableFormat.DOCX).contains(format)
          && damaged.length > 4
          && damaged[0] == 'P') {
        // An archive has checksums, so its cells cannot change unnoticed.
        rows.ifPresent(read -> assertThat(read).isEqualTo(Grids.rows(sound)));
      }
    }
    assertThat(refused).isPositive();
  }

  @ParameterizedTest
  @EnumSource(names = {"XLSX", "ODS", "DOCX"})
  void damagedXmlIsReadOrRefused(TableFormat format) {
    byte[] sound = format.write(POSTS);
    assertSomeAreRefused(
        () -> Zips.rewrite(sound, xml -> random.nextInt(3) == 0 ? damage(xml) : xml));
  }

  @Test
  void damagedDrawingInstructionsAreReadOrRefused() {
    assertSomeAreRefused(
        () -> {
          RawPdf pdf = new RawPdf();
          String table =
              "q 10 10 80 40 re 50 10 m 50 50 l 10 30 m 90 30 l S Q .5 g "
                  + pdf.text(15, 35, 9, "Law")
                  + pdf.text(55, 15, 9, "2");
          pdf.page(damage(damage(table)));
          pdf.page(damage(table));
          return pdf.finish(100, 100, "");
        });
  }

  private static void assertSomeAreRefused(Supplier<byte[]> damaged) {
    long refused =
        Stream.generate(damaged)
            .limit(TRIALS)
            .filter(file -> unlessRefused(file).isEmpty())
            .count();
    assertThat(refused).isBetween(1L, TRIALS - 1L);
  }

  private static Optional<List<String>> unlessRefused(byte[] file) {
    try {
      return Optional.of(Grids.rows(file));
    } catch (BadInputException refused) {
      assertThat(refused.problems())
          .allSatisfy(
              problem -> {
                assertThat(problem.place()).matches(PLACE);
                assertThat(problem.message()).matches(CAUSE).doesNotContainPattern(INTERNALS);
              });
      return Optional.empty();
    }
  }

  private char stray() {
    return STRAYS.charAt(random.nextInt(STRAYS.length()));
  }

  private String damage(String text) {
    int at = random.nextInt(text.length());
    return text.substring(0, at) + stray() + text.substring(at + random.nextInt(2));
  }
}
