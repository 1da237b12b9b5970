package org.rosterbook.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A web server on loopback, for one test. */
public final class LocalServer implements AutoCloseable {
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html; charset=utf-8",
          "css",
          "text/css",
          "js",
          "text/javascript",
          "svg",
          "image/svg+xml",
          "json",
          "application/json");

  private final HttpServer server;
  private final String path;

  public LocalServer(String path, HttpHandler handler) throws IOException {
    this.path = path;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(path, handler);
    server.start();
  }

  /** Serves a folder under a sub-path. */
  public static LocalServer of(Path folder) throws IOException {
    String path = "/some/sub-path/";
    return new LocalServer(
        path,
        exchange -> {
          String name = exchange.getRequestURI().getPath().substring(path.length());
          Path file = folder.resolve(name.isEmpty() ? "index.html" : name);
          String type =
              TYPES.getOrDefault(
                  file.toString().replaceAll(".*\\.", ""), "text/plain; charset=utf-8");
          exchange.getResponseHeaders().set("Content-Type", type);
          boolean found = Files.isRegularFile(file);
          reply(exchange, found ? 200 : 404, found ? Files.readAllBytes(file) : new byte[0]);
        });
  }

  public static void reply(HttpExchange exchange, int status, byte[] body) throws IOException {
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  /** Ends with a slash. */
  public String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
