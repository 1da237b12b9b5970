package org.rosterbook.site.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutputTest {
  private static final String EVERY_CHARACTER =
      IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
          .filter(point -> Character.getType(point) != Character.SURROGATE)
          .mapToObj(Character::toString)
          .collect(Collectors.joining());

  @Test
  void writesEveryCharacterAsUtf8EvenAUnitAtATime() {
    Output out = new Output();
    out.write(EVERY_CHARACTER.toCharArray(), 0, EVERY_CHARACTER.length());
    assertThat(Arrays.mismatch(out.toBytes(), EVERY_CHARACTER.getBytes(UTF_8))).isEqualTo(-1);
  }

  @Test
  void escapesTextAndGrowsToHoldIt() {
    byte[] written = new Output().raw("<p>").text("\"<क&𝔸>".repeat(9_000)).toBytes();
    assertThat(new String(written, UTF_8))
        .isEqualTo("<p>" + "&quot;&lt;क&amp;𝔸&gt;".repeat(9_000));
  }
}
