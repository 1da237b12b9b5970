package org.rosterbook.witness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Download;
import org.rosterbook.io.Json;
import org.rosterbook.io.OutputFiles;
import org.rosterbook.io.StrictJson;
import org.rosterbook.seed.Sha256;

/**
 * The files that hold a record's witnesses, beside its history in a folder and on a site: an index,
 * and one file for each cosignature. Only what the index names is ever read or published.
 */
public final class WitnessFiles {
  public static final String INDEX = "witnesses.json";
  public static final String FOLDER = "witnesses/";
  public static final int MOST_BYTES = 4 << 20;

  private static final Pattern PATH = Pattern.compile(FOLDER + "[0-9]{1,18}-[0-9a-f]{16}\\.txt");
  private static final int DIGEST_DIGITS = 16;

  /** A witness as the index names it. */
  public record Listed(String key, @Nullable String address, List<ListedFile> checkpoints) {}

  /** A cosignature's file, from the index's folder. */
  public record ListedFile(String path) {}

  private record Index(List<Listed> witnesses) {}

  private WitnessFiles() {}

  public static String path(Cosignature cosignature) {
    String digest = Sha256.of(cosignature.note()).substring(0, DIGEST_DIGITS);
    return FOLDER + cosignature.checkpoint().size() + "-" + digest + ".txt";
  }

  /** Each file by its path, with the index last. With no witness there is no file. */
  public static Map<String, byte[]> of(Witnesses witnesses) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    witnesses.cosignatures().forEach(each -> files.put(path(each), each.note().getBytes(UTF_8)));
    if (!witnesses.all().isEmpty()) {
      Index index = new Index(witnesses.all().stream().map(WitnessFiles::listed).toList());
      files.put(INDEX, Json.readable(index).getBytes(UTF_8));
    }
    return files;
  }

  private static Listed listed(Witnesses.Witness witness) {
    return new Listed(
        witness.key().toString(),
        witness.address(),
        witness.cosignatures().stream().map(each -> new ListedFile(path(each))).toList());
  }

  /** Writes the files that differ. The index goes last, so it never names a file that is absent. */
  public static void write(Witnesses witnesses, Path folder) {
    Map<String, byte[]> files = of(witnesses);
    if (files.values().stream().anyMatch(content -> content.length > MOST_BYTES)) {
      throw new BadInputException(
          folder.resolve(INDEX).toString(),
          "expected files of at most " + MOST_BYTES + " bytes, found that one would be larger");
    }
    files.forEach(
        (path, content) -> {
          Path file = folder.resolve(path);
          try {
            if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
              OutputFiles.createFoldersSynced(folder.resolve(FOLDER));
              OutputFiles.replace(file, content);
            }
          } catch (IOException failure) {
            throw OutputFiles.unwritable(file, failure);
          }
        });
  }

  public static List<Listed> parseIndex(byte[] content) {
    JsonNode witnesses = StrictJson.parse(content, INDEX).path("witnesses");
    require(witnesses.isArray(), "a list of witnesses");
    List<Listed> listed = new ArrayList<>();
    for (JsonNode witness : witnesses) {
      String key = WitnessKey.parse(witness.path("key").asText(), INDEX).toString();
      require(listed.stream().noneMatch(other -> other.key().equals(key)), "each key once");
      String address = witness.has("address") ? witness.path("address").asText() : null;
      if (address != null) {
        KeyText.requireNoPrivateKeyIn(address, INDEX);
        Download.address(address, INDEX);
      }
      require(witness.path("checkpoints").isArray(), "a list of checkpoints for each key");
      List<ListedFile> files = new ArrayList<>();
      for (JsonNode checkpoint : witness.path("checkpoints")) {
        String path = checkpoint.path("path").asText();
        require(PATH.matcher(path).matches(), "paths of the form " + FOLDER + "SIZE-DIGEST.txt");
        files.add(new ListedFile(path));
      }
      listed.add(new Listed(key, address, files.stream().distinct().toList()));
    }
    return listed;
  }

  /** The cosignature in a file that the index names, which must be as it was written. */
  public static Cosignature parseCheckpoint(String path, byte[] content, WitnessKey key) {
    for (Cosignature each : new CosignedFile(path, content).by(key)) {
      if (path(each).equals(path) && Arrays.equals(each.note().getBytes(UTF_8), content)) {
        return each;
      }
    }
    throw new BadInputException(
        path,
        "expected the cosignature of "
            + key.name()
            + " that was kept under this name, found other content");
  }

  private static void require(boolean holds, String expected) {
    if (!holds) {
      throw new BadInputException(INDEX, "expected " + expected + ", found something else");
    }
  }
}
