package org.rosterbook.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.testing.LocalServer;

class DownloadTest {
  private static final int MOST_BYTES = 100;

  private static String get(String address, Map<String, String> environment) {
    return new Download(Duration.ofSeconds(20), environment)
        .get(URI.create(address), MOST_BYTES)
        .map(bytes -> new String(bytes, UTF_8))
        .orElse("nothing");
  }

  private static LocalServer saying(String text) throws IOException {
    return new LocalServer("/", exchange -> LocalServer.reply(exchange, 200, text.getBytes(UTF_8)));
  }

  private static LocalServer packing(String encoding, String text) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out =
        encoding.equals("deflate")
            ? new DeflaterOutputStream(packed)
            : new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return new LocalServer(
        "/",
        exchange -> {
          exchange.getResponseHeaders().set("Content-Encoding", encoding);
          LocalServer.reply(exchange, 200, packed.toByteArray());
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "X-Gzip", "deflate"})
  void aPackedReplyIsUnpackedWithinTheLimit(String encoding) throws IOException {
    try (LocalServer small = packing(encoding, "text");
        LocalServer large = packing(encoding, "x".repeat(MOST_BYTES + 1))) {
      assertThat(get(small.address(), Map.of())).isEqualTo("text");
      assertThatThrownBy(() -> get(large.address(), Map.of())).hasMessageContaining("at most 100");
    }
  }

  @Test
  void anEncodingThatCannotBeReadIsNamed() throws IOException {
    try (LocalServer server = packing("br", "text")) {
      assertThatThrownBy(() -> get(server.address(), Map.of())).hasMessageContaining("\"br\"");
    }
  }

  /** Status 200 stands for a reply that is cut short. */
  @ParameterizedTest
  @CsvSource({"429, text, 2", "503, text, 2", "425, text, 2", "200, text, 2", "404, nothing, 1"})
  void onlyAFaultThatMayPassIsTriedAgain(int first, String expected, int tries) throws IOException {
    AtomicInteger asked = new AtomicInteger();
    try (LocalServer server =
        new LocalServer(
            "/",
            exchange -> {
              if (asked.incrementAndGet() > 1) {
                LocalServer.reply(exchange, 200, "text".getBytes(UTF_8));
              } else if (first == 200) {
                exchange.sendResponseHeaders(200, 4);
                exchange.getResponseBody().write('t');
                exchange.getResponseBody().flush();
                throw new IOException("the connection is lost");
              } else {
                LocalServer.reply(exchange, first, new byte[0]);
              }
            })) {
      assertThat(get(server.address(), Map.of())).isEqualTo(expected);
      assertThat(asked).hasValue(tries);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "http_proxy, '', proxy",
    "HTTP_PROXY, 'localhost, .example.edu', proxy",
    "http_proxy, 27.0.0.1, proxy",
    "https_proxy, '', site",
    "http_proxy, *, site",
    "http_proxy, 'localhost,127.0.0.1', site"
  })
  void theEnvironmentChoosesTheProxy(String name, String exempt, String expected)
      throws IOException {
    try (LocalServer site = saying("site");
        LocalServer proxy = saying("proxy")) {
      String bare = URI.create(proxy.address()).getAuthority();
      assertThat(get(site.address(), Map.of(name, bare, "no_proxy", exempt))).isEqualTo(expected);
    }
  }

  @Test
  void aProxyGetsItsPassword() throws IOException {
    String expected = "Basic " + Base64.getEncoder().encodeToString("clerk:a@b+c".getBytes(UTF_8));
    try (LocalServer site = saying("site");
        LocalServer proxy =
            new LocalServer(
                "/",
                exchange -> {
                  boolean known =
                      expected.equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
                  exchange.getResponseHeaders().set("Proxy-Authenticate", "Basic realm=\"campus\"");
                  LocalServer.reply(exchange, known ? 200 : 407, "proxy".getBytes(UTF_8));
                })) {
      String address = proxy.address().replace("//", "//clerk:a%40b+c@");
      assertThat(get(site.address(), Map.of("http_proxy", address))).isEqualTo("proxy");
    }
  }

  @Test
  void aWrongPasswordIsSentOnceHoweverManyFilesAreWantedAtOnce() throws IOException {
    AtomicInteger asked = new AtomicInteger();
    try (LocalServer site = saying("site");
        LocalServer proxy =
            new LocalServer(
                "/",
                exchange -> {
                  asked.incrementAndGet();
                  exchange.getResponseHeaders().set("Proxy-Authenticate", "Basic realm=\"campus\"");
                  LocalServer.reply(exchange, 407, new byte[0]);
                })) {
      Download download =
          new Download(
              Duration.ofSeconds(20),
              Map.of("http_proxy", proxy.address().replace("//", "//clerk:hidden@")));
      IntStream.range(0, 8)
          .parallel()
          .forEach(
              file ->
                  assertThatThrownBy(() -> download.probe(URI.create(site.address() + file), 1))
                      .hasMessageContaining("the proxy refused the name and password")
                      .hasMessageNotContaining("hidden"));
      assertThat(asked).hasValue(1);
    }
  }

  @Test
  void redirectsAreFollowedButNotForEver() throws IOException {
    try (LocalServer server =
        new LocalServer(
            "/",
            exchange -> {
              String path = exchange.getRequestURI().getPath();
              exchange.getResponseHeaders().set("Location", path.equals("/loop") ? "loop" : "new");
              LocalServer.reply(exchange, path.equals("/new") ? 200 : 301, path.getBytes(UTF_8));
            })) {
      assertThat(get(server.address() + "old", Map.of())).isEqualTo("/new");
      assertThat(get(server.address().replaceFirst("/$", ""), Map.of())).isEqualTo("/new");
      assertThatThrownBy(() -> get(server.address() + "loop", Map.of()))
          .hasMessageEndingWith("expected at most 5 redirects, found more");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "http://example.edu/a, 'to stay on https, found a redirect to \"http://example.edu/a\"'",
    "ftp://example.edu/a, an http or https address",
    "a b, a redirect to a web address"
  })
  void aRedirectThatCannotBeFollowedIsNamed(String location, String expected) {
    assertThatThrownBy(() -> Download.redirected(URI.create("https://example.edu/"), location))
        .hasMessageStartingWith("https://example.edu/: expected ")
        .hasMessageContaining(expected);
  }

  @Test
  void aSilentServerIsSaidToGiveNoReply() throws IOException {
    try (LocalServer silent = new LocalServer("/", exchange -> {})) {
      Download download = new Download(Duration.ofSeconds(1), Map.of());
      assertThatThrownBy(() -> download.get(URI.create(silent.address()), MOST_BYTES))
          .hasMessageEndingWith("expected a reply within 1 s, found none");
    }
  }

  @Test
  void anHttpsAddressAsksItsProxyForATunnel() throws IOException {
    try (ServerSocket proxy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        LocalServer site = saying("site")) {
      CompletableFuture<String> request = CompletableFuture.supplyAsync(() -> refuseOne(proxy));
      String address = site.address().replace("http:", "https:");
      Map<String, String> environment = Map.of("https_proxy", "127.0.0.1:" + proxy.getLocalPort());
      assertThatThrownBy(() -> get(address, environment))
          .hasMessageContaining("the proxy asks for a password")
          .hasMessageContaining("through the proxy 127.0.0.1");
      assertThat(request.join()).startsWith("CONNECT " + URI.create(address).getAuthority());
    }
  }

  /** Answers one request with a demand for a password, and gives its first line. */
  private static String refuseOne(ServerSocket proxy) {
    try (Socket client = proxy.accept()) {
      BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
      List<String> head = in.lines().takeWhile(line -> !line.isEmpty()).toList();
      client
          .getOutputStream()
          .write("HTTP/1.1 407 No\r\nContent-Length: 0\r\n\r\n".getBytes(UTF_8));
      return head.get(0);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"socks5://clerk:hidden@127.0.0.1:1", "http://clerk:hidden @127.0.0.1:1"})
  void aProxyThatCannotBeUsedIsRefusedWithoutItsPassword(String proxy) throws IOException {
    try (LocalServer site = saying("site")) {
      assertThatThrownBy(() -> get(site.address(), Map.of("http_proxy", proxy)))
          .hasMessageStartingWith("http_proxy: expected a proxy such as")
          .hasMessageNotContaining("hidden");
    }
  }
}
