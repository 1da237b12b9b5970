package org.rosterbook.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.rosterbook.io.Phrase.message;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Files by their paths, to and from a zip in memory. */
public final class ZipArchive {
  /** A fixed time, so that the same files always give the same zip. */
  private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  /** A file that is passed over must still be unpacked, which takes time. */
  private static final int MOST_MEGABYTES_UNPACKED = 2_000;

  private ZipArchive() {}

  public static boolean isZip(byte[] content) {
    return content.length > 1 && content[0] == 'P' && content[1] == 'K';
  }

  public static byte[] of(SortedMap<String, byte[]> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, UTF_8)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(TIME);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  /**
   * The wanted files. Their paths are the zip's own, and are not safe to write to.
   *
   * @param mostBytes for those files together
   */
  public static SortedMap<String, byte[]> read(
      byte[] content, Predicate<String> wanted, int mostBytes, String place) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    int room = mostBytes;
    long passedOver = 0;
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(content), ISO_8859_1)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (wanted.test(entry.getName())) {
          byte[] file = zip.readNBytes(room + 1);
          room -= file.length;
          Limits.require(mostBytes - room, mostBytes, "bytes unpacked", place);
          files.put(entry.getName(), file);
        } else {
          passedOver += zip.skip(Integer.MAX_VALUE);
          Limits.require(passedOver >> 20, MOST_MEGABYTES_UNPACKED, "MB unpacked", place);
        }
      }
    } catch (IOException | IllegalArgumentException damaged) {
      throw new BadInputException(place, message("office.copy.damaged"));
    }
    return files;
  }
}
