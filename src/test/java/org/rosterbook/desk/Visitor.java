package org.rosterbook.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;
import org.rosterbook.desk.http.Form;

/** A client that knows only the desk's address, and follows its links and its forms. */
final class Visitor {
  private static final String BOUNDARY = "boundary-of-the-test";
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NORMAL)
          .build();

  final String home;
  final List<HttpResponse<byte[]>> seen = new ArrayList<>();
  Document page = new Document("");
  private final Map<String, Upload> files = new LinkedHashMap<>();

  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  private record Upload(String name, byte[] content) {}

  Visitor(OpenDesk open) {
    home = open.desk.address();
  }

  Visitor open(String path) {
    return send(HttpRequest.newBuilder(URI.create(home + path)));
  }

  Visitor follow(String text) {
    return send(HttpRequest.newBuilder(URI.create(named("a", text).absUrl("href"))));
  }

  /** Fills in a text field, or chooses from a menu. */
  Visitor type(String name, String value) {
    Element field = page.expectFirst("[name=" + name + "]");
    if (field.nameIs("select")) {
      field.select("option").removeAttr("selected");
      field.expectFirst("option[value='" + value + "']").attr("selected", true);
    } else {
      field.val(value);
    }
    return this;
  }

  Visitor tick(String name, String value, boolean ticked) {
    page.select("[type=radio][name=" + name + "]").removeAttr("checked");
    page.expectFirst("[name=" + name + "][value='" + value + "']").attr("checked", ticked);
    return this;
  }

  Visitor attach(String name, String content) {
    return attach(page.expectFirst("[type=file]").attr("name"), name, content.getBytes(UTF_8));
  }

  Visitor attach(String field, String name, byte[] content) {
    files.put(field, new Upload(name, content));
    return this;
  }

  /** Fills in the field whose label starts so. */
  Visitor fill(String label, String value) {
    return type(named("label", label).attr("for"), value);
  }

  /** Types a row of a table, from its first column. */
  Visitor row(String table, int number, String... cells) {
    for (int column = 0; column < cells.length; column++) {
      type(table + "-" + (char) ('A' + column) + number, cells[column]);
    }
    return this;
  }

  String value(String name) {
    return page.expectFirst("[name=" + name + "]").val();
  }

  /** Asks again for the page before this one, as a browser's Back button does. */
  Visitor back() {
    return send(HttpRequest.newBuilder(seen.get(seen.size() - 2).uri()));
  }

  Visitor next() {
    return press("Continue");
  }

  Visitor press(String text) {
    return send(submission(text));
  }

  /** What a browser would send for this button. */
  HttpRequest.Builder submission(String text) {
    Element button = named("button", text);
    FormElement form = page.expectForm("form");
    List<String> skipped = page.select("button, [type=file]").eachAttr("name");
    Form sent =
        new Form(
            form.formData().stream()
                .filter(field -> !skipped.contains(field.key()))
                .map(field -> new Form.Pair(field.key(), field.value()))
                .toList());
    sent = button.hasAttr("name") ? sent.plus(button.attr("name"), button.attr("value")) : sent;
    HttpRequest.Builder request =
        HttpRequest.newBuilder(
            URI.create(
                button.hasAttr("formaction")
                    ? button.absUrl("formaction")
                    : form.absUrl("action")));
    if (!form.hasAttr("enctype")) {
      return request
          .header("Content-Type", "application/x-www-form-urlencoded")
          .POST(HttpRequest.BodyPublishers.ofString(sent.encoded()));
    }
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    sent.pairs().forEach(pair -> part(body, pair.name(), "", pair.value().getBytes(UTF_8)));
    for (String name : form.select("[type=file]").eachAttr("name")) {
      Upload file = files.getOrDefault(name, new Upload("", new byte[0]));
      part(body, name, "; filename=\"" + file.name().replace("\"", "%22") + "\"", file.content());
    }
    body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
    return request
        .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
        .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()));
  }

  private static void part(ByteArrayOutputStream body, String name, String more, byte[] content) {
    String head =
        "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"" + name + "\"" + more;
    body.writeBytes((head + "\r\n\r\n").getBytes(UTF_8));
    body.writeBytes(content);
    body.writeBytes("\r\n".getBytes(UTF_8));
  }

  Visitor send(HttpRequest.Builder request) {
    seen.add(CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).join());
    boolean html = header("Content-Type").startsWith("text/html");
    page = Jsoup.parse(html ? body() : "", last().uri().toString());
    files.clear();
    return this;
  }

  /** From the first page to the grid of a cycle's table. */
  Visitor giveVacancies(String table) {
    return open("").follow("Announce a cycle").attach("posts.csv", table).next();
  }

  /** From that grid to the check of the answers. */
  Visitor nameCycle(String cycle) {
    return next().type("cycle", cycle).type("date", "10/01/2030").next();
  }

  /** On every page of the desk that was seen, outside its command. */
  void requireNoOptionsAndNoDeadLinks() {
    for (HttpResponse<byte[]> response : seen) {
      if (response.uri().getPath().matches(".*(/preview/.*|\\.zip)")) {
        continue;
      }
      Document shown = Jsoup.parse(new String(response.body(), UTF_8));
      shown.select(".command").remove();
      assertThat(shown.text()).doesNotContainPattern("--[a-z]|\\[[a-z ]+]");
      shown
          .select("a[href^=#]")
          .forEach(
              link ->
                  assertThat(shown.getElementById(link.attr("href").substring(1)))
                      .as(link.outerHtml())
                      .isNotNull());
    }
  }

  HttpResponse<byte[]> last() {
    return seen.get(seen.size() - 1);
  }

  int status() {
    return last().statusCode();
  }

  String header(String name) {
    return last().headers().firstValue(name).orElse("");
  }

  String body() {
    return new String(last().body(), UTF_8);
  }

  List<String> rows(String caption) {
    return page.select("table:has(caption:contains(" + caption + ")) tbody tr").eachText();
  }

  String text(String selector) {
    return page.select(selector).text();
  }

  String command() {
    return page.expectFirst(".command code").wholeText();
  }

  private Element named(String tag, String text) {
    return page.select(tag).stream()
        .filter(each -> each.text().startsWith(text) || each.attr("aria-label").equals(text))
        .findFirst()
        .orElseThrow(
            () -> new AssertionError("no " + tag + " for " + text + " in: " + text("main")));
  }
}
