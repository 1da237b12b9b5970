package org.rosterbook.desk.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;

/** An answer to a request, with the headers that tell a browser what it may do with it. */
public final class Reply {
  private static final String POLICY = "Content-Security-Policy";

  /** The desk's own pages have no script. */
  private static final String FOR_THE_DESK =
      "default-src 'none'; style-src 'self'; img-src data:; form-action 'self'; base-uri 'none';"
          + " frame-ancestors 'none'";

  /**
   * A site may hold an institution's own templates and scripts. In the sandbox it runs no script
   * and sends no form. It has no origin either, so no link from it carries the token as a Referer.
   */
  private static final String FOR_THE_SITE =
      "sandbox allow-downloads; default-src 'none'; style-src 'self' 'unsafe-inline';"
          + " img-src 'self' data:; frame-ancestors 'none'";

  private final int status;
  private final byte[] body;
  private final Map<String, String> headers = new TreeMap<>();

  private Reply(int status, String type, byte[] body) {
    this.status = status;
    this.body = body;
    headers.put("Content-Type", type);
    headers.put(POLICY, FOR_THE_DESK);
    headers.put("Cache-Control", "no-store");
    headers.put("X-Content-Type-Options", "nosniff");
    // Under no-referrer, a browser would hide the origin of the desk's own forms too.
    headers.put("Referrer-Policy", "same-origin");
  }

  public static Reply page(int status, String html) {
    return new Reply(status, "text/html; charset=utf-8", html.getBytes(UTF_8));
  }

  public static Reply text(int status, String text) {
    return new Reply(status, "text/plain; charset=utf-8", text.getBytes(UTF_8));
  }

  public static Reply stylesheet(String css) {
    return new Reply(200, "text/css; charset=utf-8", css.getBytes(UTF_8));
  }

  /** Sends the browser on to another page, so that loading that page again sends no form. */
  public static Reply seeOther(String address) {
    return text(303, "").with("Location", address);
  }

  public static Reply siteFile(String type, byte[] content) {
    return new Reply(200, type, content)
        .with(POLICY, FOR_THE_SITE)
        .with("Referrer-Policy", "no-referrer");
  }

  /** A file to save. Its name is the desk's own, and never a user's text. */
  public static Reply download(String name, String type, byte[] content) {
    return new Reply(200, type, content)
        .with("Content-Disposition", "attachment; filename=\"" + name + "\"");
  }

  private Reply with(String header, String value) {
    headers.put(header, value);
    return this;
  }

  public void send(HttpExchange exchange) throws IOException {
    headers.forEach(exchange.getResponseHeaders()::set);
    boolean bare = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, bare ? -1 : body.length);
    if (!bare) {
      exchange.getResponseBody().write(body);
    }
  }
}
