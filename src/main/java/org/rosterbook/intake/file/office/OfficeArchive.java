package org.rosterbook.intake.file.office;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.rosterbook.intake.file.found.FileRefusals;
import org.rosterbook.io.Decoding;
import org.rosterbook.io.Limits;

/** The parts of a zipped office file, unpacked in memory and checked. */
final class OfficeArchive {
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private final String source;
  private final Map<String, byte[]> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private long bytesRead;

  /** Counts the bytes as they unpack, since the sizes that an archive declares may be false. */
  OfficeArchive(byte[] content, String source) throws IOException {
    this.source = source;
    int unpacked = 0;
    try (ZipFile zip = ZipFile.builder().setByteArray(content).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        byte[] part = unpack(zip, entry, Limits.WORKBOOK_UNPACKED_BYTES - unpacked + 1);
        unpacked += part.length;
        FileRefusals.requireSmallUnpacked(unpacked, source);
        // ZipFile does not check this, and a damaged part can still be well-formed.
        CRC32 checksum = new CRC32();
        checksum.update(part);
        if (checksum.getValue() != entry.getCrc() || parts.put(entry.getName(), part) != null) {
          throw new IOException("a damaged or repeated part");
        }
      }
    }
  }

  String source() {
    return source;
  }

  boolean has(String name) {
    return parts.containsKey(name);
  }

  /**
   * A part's text, decoded strictly as it is read. Each reading counts, since many sheets could
   * name the same large part.
   */
  BufferedReader text(String name) throws IOException {
    byte[] part = parts.get(name);
    if (part == null) {
      throw new IOException("no part " + name);
    }
    bytesRead += part.length;
    FileRefusals.requireSmallUnpacked(bytesRead, source);
    BufferedReader text =
        new BufferedReader(
            new InputStreamReader(
                new ByteArrayInputStream(part), Decoding.unicodeOf(part).newDecoder()));
    text.mark(1);
    if (text.read() != BYTE_ORDER_MARK) {
      text.reset();
    }
    return text;
  }

  private byte[] unpack(ZipFile zip, ZipArchiveEntry entry, int most) throws IOException {
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw FileRefusals.password(source, "a zip archive");
    }
    // The library would look for other libraries to undo the methods that no office program uses.
    if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
      throw new IOException("an unknown compression");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      return in.readNBytes(most);
    }
  }
}
