package org.rosterbook.io;

import static org.rosterbook.io.Text.quote;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import javax.net.ssl.SSLHandshakeException;

/** Fetches an address within a size and a time, and tries again after a fault that may pass. */
public final class Download {
  private static final int OK = 200;
  private static final int MOST_TRIES = 5;

  /** A silent server costs the whole time limit on each try. */
  private static final int MOST_TRIES_IN_SILENCE = 2;

  private static final Duration FIRST_PAUSE = Duration.ofMillis(200);

  /** With 425, "too early", a drand relay says that it does not have a round yet. */
  private static final Set<Integer> ABSENT = Set.of(404, 410, 425);

  private static final Set<Integer> PASSING = Set.of(408, 425, 429, 500, 502, 503, 504);

  /** One answer. Only that of status 200 has its body. */
  private record Reply(int status, Optional<byte[]> body, Duration retryAfter) {}

  private final Proxies proxies;
  private final HttpClient client;
  private final Duration patience;

  /**
   * Prepares to fetch.
   *
   * @param patience how long to wait for each reply
   * @param environment the variables that may name proxies
   */
  public Download(Duration patience, Map<String, String> environment) {
    this.patience = patience;
    proxies = new Proxies(environment);
    client =
        proxies
            .applyTo(HttpClient.newBuilder())
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();
  }

  public static boolean isAddress(String text) {
    return text.regionMatches(true, 0, "http://", 0, 7)
        || text.regionMatches(true, 0, "https://", 0, 8);
  }

  public static URI address(String text, String place) {
    try {
      URI address = new URI(text);
      if (isAddress(text) && address.getHost() != null && address.getPort() <= 0xFFFF) {
        return address;
      }
    } catch (URISyntaxException malformed) {
      throw new BadInputException(
          place, "expected a web address, found " + quote(text) + ": " + malformed.getReason());
    }
    throw new BadInputException(place, "expected an http or https address, found " + quote(text));
  }

  /** The body, or nothing if the server says that there is no such thing. */
  public Optional<byte[]> get(URI address, int mostBytes) {
    Reply reply = persist(address, mostBytes);
    if (reply.status() != OK && !ABSENT.contains(reply.status())) {
      throw refusal(address, "expected HTTP status 200, found " + reply.status());
    }
    return reply.body();
  }

  /** For a file that may well not exist, which some hosts answer with 403 or 400. */
  public Optional<byte[]> probe(URI address, int mostBytes) {
    Reply reply = persist(address, mostBytes);
    if (PASSING.contains(reply.status())) {
      throw refusal(address, "expected HTTP status 200, found " + reply.status());
    }
    return reply.body();
  }

  /** Each pause is twice the last, or what the server asks for within the time limit. */
  private Reply persist(URI address, int mostBytes) {
    proxies.serving(address); // Refuses a malformed proxy before anything is sent.
    try {
      for (int tries = 1; ; tries++) {
        long pause = FIRST_PAUSE.toMillis() << (tries - 1);
        try {
          Reply reply = ask(address, mostBytes);
          if (!PASSING.contains(reply.status()) || tries == MOST_TRIES) {
            return reply;
          }
          pause = Math.max(pause, Math.min(reply.retryAfter().toMillis(), patience.toMillis()));
        } catch (HttpTimeoutException silent) {
          if (tries >= MOST_TRIES_IN_SILENCE) {
            throw refusal(
                address, "expected a reply within " + patience.toSeconds() + " s, found none");
          }
        } catch (IOException broken) {
          if (tries == MOST_TRIES || broken instanceof SSLHandshakeException) {
            String cause = broken.getMessage();
            throw refusal(
                address, "cannot be fetched: " + (cause == null ? "no connection" : quote(cause)));
          }
        }
        Thread.sleep(pause);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw refusal(address, "cannot be fetched: interrupted");
    }
  }

  private Reply ask(URI address, int mostBytes) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(address).header("Accept-Encoding", "gzip").timeout(patience).build();
    CompletableFuture<HttpResponse<InputStream>> head =
        client.sendAsync(request, HttpResponse.BodyHandlers.ofInputStream());
    try {
      // The request's own time limit ends with the headers, and a body can stall too.
      return head.thenApplyAsync(response -> read(response, mostBytes, address.toString()))
          .get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException late) {
      if (head.isDone() && !head.isCompletedExceptionally()) {
        head.join().body().close();
      }
      throw new HttpTimeoutException("no whole reply");
    } catch (ExecutionException failed) {
      Throwable cause =
          failed.getCause() instanceof UncheckedIOException wrapped
              ? wrapped.getCause()
              : failed.getCause();
      if (cause instanceof BadInputException refused) {
        throw refused;
      }
      throw cause instanceof IOException broken ? broken : new IOException(cause);
    }
  }

  private static Reply read(HttpResponse<InputStream> response, int mostBytes, String place) {
    try (InputStream body = response.body()) {
      if (response.statusCode() != OK) {
        String seconds = response.headers().firstValue("Retry-After").orElse("");
        Duration pause =
            Duration.ofSeconds(seconds.matches("[0-9]{1,9}") ? Long.parseLong(seconds) : 0);
        return new Reply(response.statusCode(), Optional.empty(), pause);
      }
      String encoding = response.headers().firstValue("Content-Encoding").orElse("");
      try (InputStream plain = unpacked(body, encoding, place)) {
        return new Reply(OK, Optional.of(InputFiles.read(plain, mostBytes, place)), Duration.ZERO);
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

  private BadInputException refusal(URI address, String message) {
    String route =
        proxies
            .serving(address)
            .map(proxy -> " (through the proxy " + proxy.getHost() + ")")
            .orElse("");
    return new BadInputException(address.toString(), message + route);
  }
}
