package org.rosterbook.io;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The proxies that {@code http_proxy}, {@code https_proxy} and {@code no_proxy} ask for. */
final class Proxies extends ProxySelector {
  private static final List<String> SETTINGS = List.of("http_proxy", "https_proxy");
  private static final int USUAL_PORT = 80;

  private final Map<String, String> environment;
  private final Map<String, ProxyPassword> passwords = new ConcurrentHashMap<>();

  Proxies(Map<String, String> environment) {
    this.environment = environment;
  }

  /** Where the environment names no proxy, Java's own proxy properties stay in force. */
  HttpClient.Builder applyTo(HttpClient.Builder client) {
    List<String> named = SETTINGS.stream().flatMap(name -> setting(name).stream()).toList();
    if (named.stream().anyMatch(proxy -> proxy.contains("@"))) {
      // Unless told so, Java will not give a proxy its password for an https address.
      System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
    }
    return named.isEmpty() ? client : client.proxy(this);
  }

  /** The password in the address of this address's proxy, if it has one. */
  Optional<ProxyPassword> passwordFor(URI address) {
    return serving(address)
        .filter(proxy -> proxy.getRawUserInfo() != null)
        .map(
            proxy ->
                passwords.computeIfAbsent(
                    proxy.getRawAuthority(), absent -> new ProxyPassword(proxy.getUserInfo())));
  }

  /** The proxy for an address, if it has one. */
  Optional<URI> serving(URI address) {
    String name = address.getScheme().toLowerCase(Locale.ROOT) + "_proxy";
    return isExempt(address) ? Optional.empty() : setting(name).map(value -> parse(name, value));
  }

  @Override
  public List<Proxy> select(URI address) {
    return List.of(serving(address).map(Proxies::proxyAt).orElse(Proxy.NO_PROXY));
  }

  @Override
  public void connectFailed(URI address, SocketAddress proxy, IOException failure) {
    // There is no other proxy to try, and the download reports the failure.
  }

  private static Proxy proxyAt(URI proxy) {
    int port = proxy.getPort() < 0 ? USUAL_PORT : proxy.getPort();
    return new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(proxy.getHost(), port));
  }

  private Optional<String> setting(String name) {
    return Stream.of(name, name.toUpperCase(Locale.ROOT))
        .map(spelling -> environment.getOrDefault(spelling, "").strip())
        .filter(value -> !value.isEmpty())
        .findFirst();
  }

  /** A name in {@code no_proxy} stands for that host and every host under it. */
  private boolean isExempt(URI address) {
    String host = address.getHost().toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "");
    List<String> spellings = List.of("." + host, "." + host + ":" + address.getPort());
    return Stream.of(setting("no_proxy").orElse("").toLowerCase(Locale.ROOT).split("[,\\s]+"))
        .filter(name -> !name.isEmpty())
        .map(name -> name.replaceFirst("^(\\*?\\.)?", "."))
        .anyMatch(name -> name.equals(".*") || spellings.stream().anyMatch(s -> s.endsWith(name)));
  }

  /** The message never repeats the value, which may hold a password. */
  private static URI parse(String name, String value) {
    String expected = "expected a proxy such as http://proxy.example.edu:3128, found ";
    try {
      URI proxy = new URI(value.contains("://") ? value : "http://" + value);
      if (!"http".equalsIgnoreCase(proxy.getScheme())) {
        throw new BadInputException(name, expected + "another kind than http");
      }
      if (proxy.parseServerAuthority().getHost() == null || proxy.getPort() > 0xFFFF) {
        throw new BadInputException(name, expected + "no host and port");
      }
      return proxy;
    } catch (URISyntaxException malformed) {
      throw new BadInputException(name, expected + "a fault: " + malformed.getReason());
    }
  }
}
