package org.rosterbook.intake.file.pdf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.found.FileRefusals;

/**
 * Parses a PDF, and unpacks each stream once on trial before the library may use it. Left alone,
 * the library unpacks without limit, and passes over damage that can take rows away.
 */
final class CheckedPdfParser extends PDFParser {
  private static final Set<String> FLATE = Set.of("FlateDecode", "Fl");
  private static final Set<String> OTHER_FILTERS =
      Set.of("LZWDecode", "ASCII85Decode", "ASCIIHexDecode", "RunLengthDecode", "Crypt");

  /** A predictor's row is allocated before any data is read. */
  private static final int LONGEST_ROW = 1 << 16;

  private final String name;
  private final IdentityHashMap<COSStream, Integer> sizes = new IdentityHashMap<>();
  private long unpackedBytes;

  CheckedPdfParser(byte[] content, String name) throws IOException {
    super(new RandomAccessReadBuffer(content));
    this.name = name;
  }

  int unpackedSize(COSStream stream) {
    return sizes.getOrDefault(stream, 0);
  }

  /** A stream of cross-references, which has widths, is used before there are any objects. */
  @Override
  protected COSStream parseCOSStream(COSDictionary dictionary) throws IOException {
    COSStream stream = super.parseCOSStream(dictionary);
    if (dictionary.containsKey(COSName.W)) {
      check(stream);
    }
    return stream;
  }

  /** Every other stream passes here, once it is decrypted. */
  @Override
  protected synchronized COSBase parseObjectDynamically(COSObjectKey key, boolean mustBePlain) {
    try {
      COSBase object = super.parseObjectDynamically(key, mustBePlain);
      if (object instanceof COSStream stream && !sizes.containsKey(stream)) {
        check(stream);
      }
      return object;
    } catch (IOException damaged) {
      // The library would catch a checked exception, and go on as if the object were absent.
      throw new UncheckedIOException(damaged);
    }
  }

  private void check(COSStream stream) throws IOException {
    sizes.put(stream, 0);
    if (COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
      // No picture is looked at, and without its filter nothing can unpack it.
      stream.removeItem(COSName.FILTER);
      return;
    }
    byte[] data;
    try (InputStream raw = stream.createRawInputStream()) {
      data = raw.readAllBytes();
    }
    List<COSName> filters = new PDStream(stream).getFilters();
    for (int at = 0; at < filters.size() && data.length > 0; at++) {
      data = unpack(data, filters.get(at), stream, at);
    }
    sizes.put(stream, data.length);
  }

  private byte[] unpack(byte[] packed, COSName filter, COSStream stream, int index)
      throws IOException {
    requireShortRows(stream.getDictionaryObject(COSName.DECODE_PARMS, COSName.DP));
    CountedBytes unpacked = new CountedBytes();
    if (FLATE.contains(filter.getName())) {
      // Unlike the library's own, this inflater checks the stream's checksum.
      try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
        in.transferTo(unpacked);
      }
    } else if (OTHER_FILTERS.contains(filter.getName())) {
      FilterFactory.INSTANCE
          .getFilter(filter)
          .decode(new ByteArrayInputStream(packed), unpacked, stream, index);
    } else {
      throw new IOException("a picture's filter on a stream that is no picture");
    }
    return unpacked.toByteArray();
  }

  private static void requireShortRows(@Nullable COSBase parameters) throws IOException {
    if (parameters instanceof COSArray list) {
      for (int at = 0; at < list.size(); at++) {
        requireShortRows(list.getObject(at));
      }
    } else if (parameters instanceof COSDictionary one
        && (one.getInt(COSName.COLUMNS, 1) > LONGEST_ROW
            || one.getInt(COSName.BITS_PER_COMPONENT, 8) > 16)) {
      throw new IOException("rows too long for a stream that is no picture");
    }
  }

  private final class CountedBytes extends ByteArrayOutputStream {
    @Override
    public synchronized void write(int value) {
      use(1);
      super.write(value);
    }

    @Override
    public synchronized void write(byte[] bytes, int from, int length) {
      use(length);
      super.write(bytes, from, length);
    }

    private void use(int bytes) {
      unpackedBytes += bytes;
      FileRefusals.requireSmallUnpacked(unpackedBytes, name);
    }
  }
}
