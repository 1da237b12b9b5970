package org.rosterbook.desk.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.fileupload.MultipartStream;
import org.apache.commons.fileupload.ParameterParser;
import org.rosterbook.io.Limits;

/** Reads what a form sent, within the table reader's limit. */
public final class FormBody {
  /** The largest file, and the form's other answers. */
  private static final int MOST_BYTES = Limits.TABLE_BYTES + (1 << 20);

  /** Each cell of a table that is typed in is a part. */
  private static final int MOST_PARTS = 100_000;

  private FormBody() {}

  /** The form's values. A file goes to the uploads, and its value is its ticket. */
  public static Form read(HttpExchange exchange, Uploads uploads) throws IOException {
    InputStream in = exchange.getRequestBody();
    byte[] body = in.readNBytes(MOST_BYTES + 1);
    if (body.length > MOST_BYTES) {
      // A browser shows no reply until it has sent everything.
      in.transferTo(OutputStream.nullOutputStream());
      throw new Refusal(Refusal.Reason.TOO_LARGE);
    }
    String type =
        Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Content-Type"), "");
    String boundary = parameters(type).get("boundary");
    if (boundary == null) {
      return Form.parse(new String(body, UTF_8));
    }
    try {
      return parts(body, boundary, uploads);
    } catch (IOException | IllegalArgumentException malformed) {
      throw new Refusal(Refusal.Reason.MALFORMED);
    }
  }

  private static Form parts(byte[] body, String boundary, Uploads uploads) throws IOException {
    MultipartStream stream =
        new MultipartStream(new ByteArrayInputStream(body), boundary.getBytes(UTF_8), 4096, null);
    stream.setHeaderEncoding(UTF_8.name());
    // A name of 255 Hindi letters takes more than the library's own limit.
    stream.setPartHeaderSizeMax(2048);
    List<Form.Pair> pairs = new ArrayList<>();
    int parts = 0;
    for (boolean more = stream.skipPreamble(); more; more = stream.readBoundary()) {
      Map<String, String> disposition = disposition(stream.readHeaders());
      ByteArrayOutputStream content = new ByteArrayOutputStream();
      stream.readBodyData(content);
      if (++parts > MOST_PARTS || content.size() > Limits.TABLE_BYTES) {
        throw new Refusal(Refusal.Reason.TOO_LARGE);
      }
      String name = Objects.requireNonNullElse(disposition.get("name"), "");
      String file = disposition.get("filename");
      if (file != null) {
        // Browsers write a quote in a file's name so.
        String ticket = uploads.add(file.replace("%22", "\""), content.toByteArray());
        pairs.add(new Form.Pair(name, ticket));
      } else if (!disposition.containsKey("filename")) {
        pairs.add(new Form.Pair(name, content.toString(UTF_8)));
      }
    }
    return new Form(pairs);
  }

  private static Map<String, String> disposition(String headers) {
    return parameters(
        headers
            .lines()
            .filter(line -> line.toLowerCase(Locale.ROOT).startsWith("content-disposition:"))
            .findFirst()
            .orElse(""));
  }

  /** An empty parameter, such as the name of a file that was not chosen, has a null value. */
  private static Map<String, String> parameters(String header) {
    ParameterParser parser = new ParameterParser();
    parser.setLowerCaseNames(true);
    return parser.parse(header, ';');
  }
}
