package org.rosterbook.register;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.rosterbook.io.Phrase.message;

import java.nio.file.Path;
import java.util.Locale;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Decoding;
import org.rosterbook.io.InputFiles;
import org.rosterbook.io.OutputFiles;
import org.rosterbook.seed.Secrets;
import org.rosterbook.seed.Sha256;

/** A party's secret on disk: 64 hex digits and no line ending, so its SHA-256 is the commitment. */
public final class SecretFile {
  private static final int MOST_BYTES = 1 << 10;

  private SecretFile() {}

  /** Writes a new secret that only its owner can read, and gives its commitment. */
  public static String create(Path file) {
    String secret = Secrets.generate();
    OutputFiles.createPrivate(file, secret.getBytes(UTF_8), "a secret");
    return Secrets.commitment(secret);
  }

  public static byte[] read(String file) {
    return InputFiles.read(Path.of(file), MOST_BYTES);
  }

  /** The message never repeats the content, which may be a secret for another draw. */
  static String secretIn(byte[] content, String file) {
    String secret = Decoding.unicode(content, file).strip().toLowerCase(Locale.ROOT);
    if (!Sha256.HEX.matcher(secret).matches()) {
      throw new BadInputException(file, message("office.secret-malformed", secret.length()));
    }
    return secret;
  }
}
