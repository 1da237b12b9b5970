package org.rosterbook.site;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.rosterbook.io.Json;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.download.Game;
import org.rosterbook.site.markdown.WrittenPages;
import org.rosterbook.site.page.LimitsPage;
import org.rosterbook.site.theme.Messages;
import org.rosterbook.site.theme.Place;
import org.rosterbook.site.theme.Templates;
import org.rosterbook.site.theme.Theme;

/**
 * A theme, ready to print pages. It knows no history, so it can be made while one is verified, and
 * a preview can keep it, with its parsed templates and its cells, from one build to the next.
 */
public record Press(Theme theme, List<Messages> languages, Templates templates) {
  public static Press of(Theme theme) {
    return new Press(theme, Messages.all(theme), new Templates(theme));
  }

  /** This press if the other theme has the same files, and otherwise a new one. */
  public Press orOneFor(Theme other) {
    SortedMap<String, byte[]> ours = theme.overrides();
    SortedMap<String, byte[]> theirs = other.overrides();
    boolean same =
        ours.keySet().equals(theirs.keySet())
            && ours.keySet().stream()
                .allMatch(key -> Arrays.equals(ours.get(key), theirs.get(key)));
    return same ? this : of(other);
  }

  /** Thymeleaf, Flexmark and Jackson are slow the first time, so this gives each a small job. */
  public Press warmedUp() {
    Place top = new Place(languages.get(0), "", "");
    templates.render("pages/limits", top, Map.of("page", LimitsPage.of(Game.ALL)));
    WrittenPages.warmUp();
    Json.readable(List.of(new Link("", "")));
    return this;
  }
}
