package org.rosterbook.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Bytes to text, with no silent replacement of what cannot be decoded. */
public final class Decoding {
  private Decoding() {}

  /** The Unicode encoding that the first bytes show, by a mark or by their zeros; else UTF-8. */
  public static Charset unicodeOf(byte[] content) {
    int first = byteAt(content, 0);
    int second = byteAt(content, 1);
    if (first > 0 && byteAt(content, 2) == 0 && byteAt(content, 3) == 0) {
      return Charset.forName("UTF-32LE");
    }
    if (first == 0 && second == 0) {
      return Charset.forName("UTF-32BE");
    }
    if ((first == 0xFF && second == 0xFE) || (first > 0 && second == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if ((first == 0xFE && second == 0xFF) || first == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }

  public static String unicode(byte[] content, String place) {
    return decode(content, unicodeOf(content), place);
  }

  /** The text without its byte-order mark. */
  public static String decode(byte[] content, Charset charset, String place) {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer text = CharBuffer.allocate(content.length + 2);
    boolean malformed = decoder.decode(ByteBuffer.wrap(content), text, true).isError();
    text.flip();
    if (malformed || isLenientUtf32(content, charset, text)) {
      long line = 1 + text.chars().filter(c -> c == '\n').count();
      throw new BadInputException(
          place + ", line " + line,
          "expected " + charset.name() + " text, found bytes that are not; save it as UTF-8");
    }
    boolean marked = text.hasRemaining() && text.get(0) == 0xFEFF;
    return text.position(marked ? 1 : 0).toString();
  }

  /** Java's UTF-32 decoders drop a mark themselves, and let through pairs of surrogates. */
  private static boolean isLenientUtf32(byte[] content, Charset charset, CharBuffer text) {
    if (!charset.name().startsWith("UTF-32")) {
      return false;
    }
    boolean marked =
        (byteAt(content, 0) == 0xFF && byteAt(content, 1) == 0xFE)
            || (byteAt(content, 2) == 0xFE && byteAt(content, 3) == 0xFF);
    return text.toString().startsWith("\uFEFF")
        || 4 * (text.codePoints().count() + (marked ? 1 : 0)) != content.length;
  }

  private static int byteAt(byte[] content, int index) {
    return index < content.length ? content[index] & 0xFF : -1;
  }
}
