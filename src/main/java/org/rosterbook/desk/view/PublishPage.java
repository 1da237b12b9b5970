package org.rosterbook.desk.view;

import java.util.List;
import java.util.Map;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.task.Invocation;
import org.rosterbook.desk.task.Workplace;
import org.rosterbook.publish.LiveSite;
import org.rosterbook.register.Marks;

/**
 * Offers the site to look at and to download.
 *
 * @param language the folder of the site's pages in this page's language
 * @param dropped the entries that an earlier site had and this one lacks
 */
public record PublishPage(
    int files,
    List<String> notes,
    String language,
    String digest,
    boolean pending,
    int dropped,
    String command) {
  public static Screen of(FormWords words, Workplace place, Ledger ledger, LiveSite.Build site) {
    Invocation build =
        new Invocation("build", List.of(place.folder().toString()), List.of(), Map.of());
    return Screen.alone(
        "publish",
        words.say("desk.publish"),
        new PublishPage(
            site.files().size(),
            site.notes(),
            words.messages().folder(),
            ledger.history().digest(),
            ledger.pending().isPresent(),
            new Marks(place.folder()).handedOutButMissingFrom(ledger.history()),
            place.wording().apply(build)));
  }
}
