package org.rosterbook.site.page;

import static java.util.stream.Collectors.joining;

import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.rosterbook.history.History;
import org.rosterbook.io.Json;
import org.rosterbook.seed.Sha256;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.theme.Messages;
import org.rosterbook.site.theme.Theme;
import org.rosterbook.witness.WitnessFiles;
import org.rosterbook.witness.WitnessKey;
import org.rosterbook.witness.Witnesses;

/**
 * The in-browser verifier: one self-contained page, whose template is a whole document.
 *
 * @param policy the content security policy, which allows the style and the script by their hashes
 * @param history JSON, as are {@code checkpoints}, {@code witnessKeys} and {@code messages}
 * @param address the page's own, from which to save it
 */
public record VerifierPage(
    String policy,
    String style,
    String script,
    String history,
    String checkpoints,
    String witnessKeys,
    String messages,
    List<Step> steps,
    String address) {
  private static final String FOLDER = "site/verifier/";

  private static final List<String> STEPS =
      List.of("form chain order book commitments drand seeds checks replay".split(" "));

  record Step(String id, String name, String detail) {}

  /** Takes the history as {@link #embedded} gives it, which is the same in every language. */
  public static VerifierPage of(PageContext context, String history) {
    Theme theme = context.site.theme;
    String style = context.site.settings.styleSheet() + theme.text(FOLDER + "style.css");
    String script =
        theme
            .text(FOLDER + "scripts.txt")
            .lines()
            .filter(line -> line.endsWith(".js"))
            .map(path -> theme.text(FOLDER + path))
            .collect(joining("\n"));
    String policy =
        "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src "
            + hash(style)
            + "; script-src "
            + hash(script);
    return new VerifierPage(
        policy,
        style,
        script,
        history,
        inert(checkpoints(context.report.witnesses())),
        inert(
            Json.canonical(
                context.report.witnesses().keys().stream().map(WitnessKey::toString).toList())),
        inert(messages(context.messages)),
        STEPS.stream().map(id -> step(context.messages, id)).toList(),
        context.href(context.route));
  }

  private static Step step(Messages messages, String id) {
    String key = "verifier.step." + id;
    return new Step(id, messages.say(key), messages.say(key + ".detail"));
  }

  /** The history as the page holds it. */
  public static String embedded(History history) {
    String start = "{\"format\":" + history.format() + ",\"entries\":[\n";
    return history.entries().stream()
        .map(entry -> inert(entry.canonical()))
        .collect(joining(",\n", start, "]}"));
  }

  /** The site's cosigned checkpoints, by file name. The reader must bring the key. */
  private static String checkpoints(Witnesses witnesses) {
    SortedMap<String, String> notes = new TreeMap<>();
    witnesses.cosignatures().forEach(each -> notes.put(WitnessFiles.path(each), each.note()));
    return Json.canonical(notes);
  }

  private static String messages(Messages messages) {
    SortedMap<String, String> used = messages.startingWith("verifier.");
    for (String prefix : List.of("finding.", "posts.", "month.")) {
      used.putAll(messages.startingWith(prefix));
    }
    used.put("date", messages.say("date"));
    return Json.readable(used);
  }

  /** JSON has this character only in strings, and without it no text can end a script element. */
  private static String inert(String json) {
    return json.replace("<", "\\u003c");
  }

  private static String hash(String inline) {
    byte[] digest = HexFormat.of().parseHex(Sha256.of(inline));
    return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
  }
}
