package org.rosterbook.site;

import java.util.Base64;
import java.util.HexFormat;
import org.rosterbook.draw.Sha256;

/** The in-browser verifier: one self-contained page, whose template is a whole document. */
final class VerifierPage {
  private VerifierPage() {}

  /**
   * What the template sees as {@code page}.
   *
   * @param policy the content security policy, which allows the inline style by its hash
   */
  record Model(String policy, String style) {}

  static Content of(View view) {
    String style = view.site.settings.styleSheet();
    String policy =
        "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src "
            + hash(style);
    return new Content(
        "verifier",
        view.say("verifier.title"),
        view.say("verifier.summary"),
        new Model(policy, style));
  }

  private static String hash(String inline) {
    byte[] digest = HexFormat.of().parseHex(Sha256.of(inline));
    return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
  }
}
