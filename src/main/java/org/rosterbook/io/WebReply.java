package org.rosterbook.io;

import static org.rosterbook.io.Text.quote;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;

/**
 * A server's answer to one request.
 *
 * @param body only with the status 200
 * @param redirect the address that the server sends us to, as it wrote it
 */
record WebReply(int status, Optional<byte[]> body, Optional<String> redirect, Duration retryAfter) {
  static final int OK = 200;

  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

  static WebReply bare(int status) {
    return new WebReply(status, Optional.empty(), Optional.empty(), Duration.ZERO);
  }

  static WebReply read(HttpResponse<InputStream> response, int mostBytes, String place) {
    int status = response.statusCode();
    HttpHeaders headers = response.headers();
    try (InputStream body = response.body()) {
      if (status != OK) {
        String seconds = headers.firstValue("Retry-After").orElse("");
        return new WebReply(
            status,
            Optional.empty(),
            REDIRECTS.contains(status) ? headers.firstValue("Location") : Optional.empty(),
            Duration.ofSeconds(seconds.matches("[0-9]{1,9}") ? Long.parseLong(seconds) : 0));
      }
      String encoding = headers.firstValue("Content-Encoding").orElse("");
      try (InputStream plain = unpacked(body, encoding, place)) {
        byte[] content = InputFiles.read(plain, mostBytes, place);
        return new WebReply(OK, Optional.of(content), Optional.empty(), Duration.ZERO);
      }
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }

  private static InputStream unpacked(InputStream body, String encoding, String place)
      throws IOException {
    return switch (encoding.toLowerCase(Locale.ROOT)) {
      case "gzip", "x-gzip" -> new GZIPInputStream(body);
      case "deflate" -> new InflaterInputStream(body);
      case "br", "zstd", "compress" ->
          throw new BadInputException(
              place, "expected a plain or gzip reply, found the encoding " + quote(encoding));
      // Some hosts put a character set here, and send plain bytes.
      default -> body;
    };
  }
}
