package org.rosterbook.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Real drand quicknet rounds, each with its source, and signatures that must be refused. */
public final class Beacon {
  public static final JsonNode SAMPLES = load();

  private Beacon() {}

  public static String signature(long round) {
    for (JsonNode sample : SAMPLES.get("valid")) {
      if (sample.get("round").asLong() == round) {
        return sample.get("signature").asText();
      }
    }
    throw new IllegalArgumentException("no sample of round " + round);
  }

  private static JsonNode load() {
    try (InputStream in = Beacon.class.getResourceAsStream("/drand-quicknet.json")) {
      return new ObjectMapper().readTree(in);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
