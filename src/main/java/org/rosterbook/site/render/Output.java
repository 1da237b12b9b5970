package org.rosterbook.site.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Writer;
import java.util.Arrays;

/** A page's bytes as they are written: UTF-8, with no string of the whole page ever made. */
final class Output extends Writer {
  private static final int LONGEST_ESCAPE = 6;

  private byte[] bytes = new byte[16 << 10];
  private int length;
  private char highSurrogate;

  /** Adds markup as it is. */
  Output raw(String markup) {
    return add(markup, false);
  }

  Output raw(int number) {
    return raw(Integer.toString(number));
  }

  /** Adds text, which stays text in an element or in a quoted attribute. */
  Output text(String text) {
    return add(text, true);
  }

  byte[] toBytes() {
    return Arrays.copyOf(bytes, length);
  }

  @Override
  public void write(String markup) {
    raw(markup);
  }

  @Override
  public void write(char[] markup, int offset, int count) {
    for (int index = offset; index < offset + count; index++) {
      write(markup[index]);
    }
  }

  /** Thymeleaf writes escaped text a unit at a time, so a surrogate pair comes in two calls. */
  @Override
  public void write(int unit) {
    reserve(3);
    if (unit < 0x80) {
      bytes[length++] = (byte) unit;
    } else if (Character.isHighSurrogate((char) unit)) {
      highSurrogate = (char) unit;
    } else if (Character.isLowSurrogate((char) unit)) {
      raw(new String(new char[] {highSurrogate, (char) unit}));
    } else {
      if (unit >= 0x800) {
        bytes[length++] = (byte) (0xE0 | (unit >> 12));
      }
      bytes[length++] = (byte) ((unit < 0x800 ? 0xC0 : 0x80) | ((unit >> 6) & 0x3F));
      bytes[length++] = (byte) (0x80 | (unit & 0x3F));
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(length + more, 2 * bytes.length));
    }
  }

  private Output add(String string, boolean escaping) {
    byte[] encoded = string.getBytes(UTF_8);
    reserve(encoded.length * (escaping ? LONGEST_ESCAPE : 1));
    if (!escaping) {
      System.arraycopy(encoded, 0, bytes, length, encoded.length);
      length += encoded.length;
      return this;
    }
    // In UTF-8 these bytes are never part of a longer character.
    for (byte each : encoded) {
      switch (each) {
        case '&' -> raw("&amp;");
        case '<' -> raw("&lt;");
        case '>' -> raw("&gt;");
        case '"' -> raw("&quot;");
        default -> bytes[length++] = each;
      }
    }
    return this;
  }
}
