package org.rosterbook.desk.view;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rosterbook.desk.task.Commands;
import org.rosterbook.desk.task.Journey;
import org.rosterbook.site.theme.Messages;
import org.rosterbook.site.theme.Place;
import org.rosterbook.site.theme.Templates;
import org.rosterbook.site.theme.Theme;

/**
 * Puts screens in their frame. It reads only Rosterbook's own theme, so nothing in an institution's
 * folder can change what the desk shows or does.
 */
public final class Screens {
  private final Theme theme = Theme.builtIn();
  private final Templates templates = new Templates(theme);
  private final List<Messages> languages = Messages.ofTheDesk();

  /**
   * What surrounds a page.
   *
   * @param task the name of the task under way
   * @param back the address of the page before
   * @param command the line for a shell that does what the page does
   * @param whole whether that command has all its answers
   */
  record Frame(
      String language,
      String title,
      String template,
      List<Translation> translations,
      List<Mistake> mistakes,
      @Nullable String task,
      @Nullable String back,
      @Nullable String command,
      boolean whole) {}

  record Translation(String language, String name, String href) {}

  /** The language whose folder a path starts with. English has no folder. */
  public FormWords wordsFor(String path) {
    return new FormWords(
        languages.stream()
            .filter(language -> path.startsWith(language.folder()))
            .max(Comparator.comparingInt(language -> language.folder().length()))
            .orElseThrow());
  }

  public String stylesheet() {
    return theme.text("site/assets/style.css") + theme.text("site/desk/desk.css");
  }

  /**
   * A whole page.
   *
   * @param address the page's own, from its language's folder
   */
  public String render(Screen screen, FormWords words, String address) {
    Messages messages = words.messages();
    String root = messages.folder().isEmpty() ? "./" : "../";
    List<Translation> translations =
        languages.stream()
            .filter(other -> !other.language().equals(messages.language()))
            .map(
                other ->
                    new Translation(
                        other.language(),
                        other.say("language.name"),
                        root + other.folder() + address))
            .toList();
    Journey journey = screen.journey();
    String step = address.replaceFirst("^[a-z]*-([a-z]*).*", "$1");
    Frame frame =
        new Frame(
            messages.language(),
            screen.title(),
            screen.template(),
            translations,
            screen.mistakes(),
            journey == null ? null : words.say("desk.task." + journey.task().id()),
            journey == null ? null : journey.before(step).orElse("./"),
            journey == null
                ? null
                : Commands.toShow(journey).stream()
                    .map(journey.place().wording())
                    .collect(Collectors.joining("\n")),
            step.equals(Journey.LAST));
    return templates
        .render(
            "desk/layout",
            new Place(messages, "./", root),
            Map.of("frame", frame, "page", screen.page()))
        .toString();
  }
}
