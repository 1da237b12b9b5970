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
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLHandshakeException;

/** Fetches an address within a size and a time, and tries again after a fault that may pass. */
public final class Download {
  private static final int MOST_TRIES = 5;
  private static final int MOST_REDIRECTS = 5;

  /** A slow or silent server costs the whole time limit on each try. */
  private static final int MOST_LATE_TRIES = 2;

  private static final Duration FIRST_PAUSE = Duration.ofMillis(200);

  /** With 425, "too early", a drand relay says that it does not have a round yet. */
  private static final Set<Integer> ABSENT = Set.of(404, 410, 425);

  private static final Set<Integer> PASSING = Set.of(408, 425, 429, 500, 502, 503, 504);

  /** The headers came in time, and the rest did not. */
  private static final class UnfinishedReplyException extends HttpTimeoutException {
    UnfinishedReplyException() {
      super("no whole reply");
    }
  }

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
    client = proxies.applyTo(HttpClient.newBuilder()).version(HttpClient.Version.HTTP_1_1).build();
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
    WebReply reply = persist(address, mostBytes);
    if (reply.status() != WebReply.OK && !ABSENT.contains(reply.status())) {
      throw refusal(address, "expected HTTP status 200, found " + reply.status());
    }
    return reply.body();
  }

  /** For a file that may well not exist, which some hosts answer with 403 or 400. */
  public Optional<byte[]> probe(URI address, int mostBytes) {
    WebReply reply = persist(address, mostBytes);
    if (PASSING.contains(reply.status())) {
      throw refusal(address, "expected HTTP status 200, found " + reply.status());
    }
    return reply.body();
  }

  /** Each pause is twice the last, or what the server asks for within the time limit. */
  private WebReply persist(URI address, int mostBytes) {
    try {
      for (int tries = 1; ; tries++) {
        long pause = FIRST_PAUSE.toMillis() << (tries - 1);
        try {
          WebReply reply = follow(address, mostBytes);
          if (!PASSING.contains(reply.status()) || tries == MOST_TRIES) {
            return reply;
          }
          pause = Math.max(pause, Math.min(reply.retryAfter().toMillis(), patience.toMillis()));
        } catch (HttpTimeoutException late) {
          if (tries >= MOST_LATE_TRIES) {
            throw refusal(address, lateness(late));
          }
        } catch (IOException broken) {
          if (tries == MOST_TRIES || isLasting(broken)) {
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

  /** Some proxies refuse a password with 403, of which Java tells only by its message. */
  private static boolean isLasting(IOException fault) {
    return fault instanceof SSLHandshakeException
        || String.valueOf(fault.getMessage()).matches("Tunnel failed, got: 40[13]");
  }

  private String lateness(HttpTimeoutException late) {
    String limit = " within " + patience.toSeconds() + " s, found ";
    return late instanceof UnfinishedReplyException
        ? "expected a whole reply" + limit + "only its start; on a slow line, give a longer timeout"
        : "expected a reply" + limit + "none";
  }

  /** Java could follow redirects, but would give one proxy's password to the next. */
  private WebReply follow(URI address, int mostBytes) throws IOException, InterruptedException {
    URI target = address;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      WebReply reply = ask(target, mostBytes);
      if (reply.redirect().isEmpty()) {
        return reply;
      }
      target = redirected(target, reply.redirect().get());
    }
    throw refusal(address, "expected at most " + MOST_REDIRECTS + " redirects, found more");
  }

  private WebReply ask(URI address, int mostBytes) throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(address).header("Accept-Encoding", "gzip").timeout(patience);
    Optional<ProxyPassword> password = proxies.passwordFor(address);
    WebReply reply =
        password.isEmpty()
            ? send(request.build(), mostBytes)
            : password
                .get()
                .use(
                    value -> send(request.header("Proxy-Authorization", value).build(), mostBytes));
    if (reply.status() == ProxyPassword.REFUSAL) {
      throw refusal(
          address,
          password.isEmpty()
              ? "the proxy asks for a password; give it in http_proxy and https_proxy, as in"
                  + " http://NAME:PASSWORD@proxy.example.edu:3128"
              : "the proxy refused the name and password, so they were not sent again; correct"
                  + " them in http_proxy and https_proxy");
    }
    return reply;
  }

  private WebReply send(HttpRequest request, int mostBytes)
      throws IOException, InterruptedException {
    CompletableFuture<HttpResponse<InputStream>> head =
        client.sendAsync(request, HttpResponse.BodyHandlers.ofInputStream());
    try {
      // The request's own time limit ends with the headers, and a body can stall too.
      return head.thenApplyAsync(
              response -> WebReply.read(response, mostBytes, request.uri().toString()))
          .get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException late) {
      if (!head.isDone() || head.isCompletedExceptionally()) {
        throw new HttpTimeoutException("no reply");
      }
      head.join().body().close();
      throw new UnfinishedReplyException();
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

  /** Where a redirect leads. It may not give up the protection of https. */
  static URI redirected(URI from, String location) {
    String place = from.toString();
    URI target;
    try {
      target = address(from.resolve(new URI(location)).toString(), place);
    } catch (URISyntaxException malformed) {
      throw new BadInputException(
          place, "expected a redirect to a web address, found " + quote(location));
    }
    if (isSecure(from) && !isSecure(target)) {
      throw new BadInputException(
          place,
          "expected the address to stay on https, found a redirect to "
              + quote(target.toString())
              + ", where anyone on the way could change the reply; ask the host to mend the"
              + " redirect");
    }
    return target;
  }

  private static boolean isSecure(URI address) {
    return address.getScheme().equalsIgnoreCase("https");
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
