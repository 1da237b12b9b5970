package org.rosterbook.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.rosterbook.history.History;
import org.rosterbook.history.json.HistoryReader;
import org.rosterbook.io.BadInputException;
import org.rosterbook.testing.Staffed;
import org.rosterbook.testing.Steered;

class SchemaIT {
  private final SchemaRegistry registry =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
  private final String text = Files.readString(Path.of("docs/history.schema.json"));
  private final Schema schema = registry.getSchema(text, InputFormat.JSON);

  SchemaIT() throws IOException {}

  @Test
  void isASchemaOfItsDraft() {
    // The library carries the draft's own schema, so nothing is fetched.
    Schema draft =
        registry.getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));
    assertThat(draft.validate(text, InputFormat.JSON)).isEmpty();
  }

  @Test
  void acceptsSoundHistories() {
    Samples.sound().forEach((name, file) -> assertThat(accepts(file)).as(name).isTrue());
  }

  @Test
  void refusesMisshapenHistories() {
    Samples.misshapen().forEach((name, file) -> assertThat(accepts(file)).as(name).isFalse());
  }

  @Test
  void agreesWithTheReaderOnEveryChangedFieldButWhatDependsOnTheShares() {
    requireAgreement(Samples.EVENTFUL);
    requireAgreement(Staffed.eventful());
    requireAgreement(Steered.eventful());
    requireAgreement(Samples.ofFormatThree());
  }

  private void requireAgreement(History history) {
    Forgeries.sweep(history)
        .forEach(
            (name, file) -> {
              boolean wellFormed = isWellFormed(file);
              if (wellFormed || !name.matches(".*/rules/(shares|unreserved|roster/points).*")) {
                assertThat(accepts(file)).as(name).isEqualTo(wellFormed);
              }
            });
  }

  private boolean accepts(byte[] file) {
    return schema.validate(new String(file, UTF_8), InputFormat.JSON).isEmpty();
  }

  private static boolean isWellFormed(byte[] file) {
    try {
      HistoryReader.read(file, "history.json");
      return true;
    } catch (BadInputException refused) {
      return false;
    }
  }
}
