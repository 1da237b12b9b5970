package org.rosterbook.site;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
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
 * Thymeleaf, Flexmark and Jackson are slow the first time that they run, and a core is free while a
 * history is read. So each gets a small job then, whose result is thrown away.
 */
public final class WarmUp {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private WarmUp() {}

  public static void start() {
    if (STARTED.getAndSet(true)) {
      return;
    }
    Thread thread = new Thread(WarmUp::run, "warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  private static void run() {
    Theme theme = Theme.builtIn();
    Place place = new Place(Messages.all(theme).get(0), "", "");
    new Templates(theme).render("pages/limits", place, Map.of("page", LimitsPage.of(Game.ALL)));
    WrittenPages.warmUp();
    Json.readable(List.of(new Link("", "")));
  }
}
