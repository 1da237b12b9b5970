package org.rosterbook.desk;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.rosterbook.audit.FailureException;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.http.Gate;
import org.rosterbook.desk.http.Refusal;
import org.rosterbook.desk.http.Reply;
import org.rosterbook.desk.task.Task;
import org.rosterbook.desk.task.Workplace;
import org.rosterbook.desk.view.FormWords;
import org.rosterbook.desk.view.HomePage;
import org.rosterbook.desk.view.PublishPage;
import org.rosterbook.desk.view.RefusalPage;
import org.rosterbook.desk.view.Screens;
import org.rosterbook.history.History;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.ZipArchive;
import org.rosterbook.publish.ContentTypes;
import org.rosterbook.publish.LiveSite;
import org.rosterbook.publish.RecordCopy;
import org.rosterbook.register.Marks;

/**
 * Finds the answer to each request that the gate admits. No path is ever looked up on the disk: a
 * file is served only if it is one of the site's, which are built in memory.
 */
final class Router implements HttpHandler {
  private static final String PREVIEW = "preview/";
  private static final String SITE = "site.zip";
  private static final String COPY = "copy.zip";
  private static final String ZIP = "application/zip";

  private final Gate gate;
  private final Workplace place;
  private final Consumer<Throwable> faults;
  private final Screens screens = new Screens();
  private final TaskPages tasks;
  private final SecretPages secrets;
  private final LiveSite site;

  Router(Gate gate, Workplace place, Consumer<Throwable> faults) {
    this.gate = gate;
    this.place = place;
    this.faults = faults;
    tasks = new TaskPages(place);
    secrets = new SecretPages(place);
    site = new LiveSite(place.folder());
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Optional<String> objection = gate.objection(exchange);
      if (objection.isPresent()) {
        Reply.text(403, objection.get() + "\nOpen the address that rosterbook desk printed.\n")
            .send(exchange);
        return;
      }
      String path = exchange.getRequestURI().getRawPath().substring(gate.root().length());
      FormWords words = screens.wordsFor(path);
      String folder = words.messages().folder();
      answer(
              new Visit(
                  exchange, screens, words, gate.root() + folder, path.substring(folder.length())))
          .send(exchange);
    }
  }

  private Reply answer(Visit visit) throws IOException {
    FormWords words = visit.words();
    try {
      try {
        return route(visit);
      } catch (Refusal refusal) {
        Refusal.Reason reason = refusal.reason();
        Ledger ledger = reason == Refusal.Reason.OUT_OF_DATE ? place.ledger() : null;
        return visit.show(reason.status, RefusalPage.of(words, reason, ledger));
      }
    } catch (BadInputException refused) {
      return visit.show(422, RefusalPage.ofFolder(words, refused.problems()));
    } catch (FailureException failed) {
      return visit.show(422, RefusalPage.ofFolder(words, RefusalPage.problemsIn(failed)));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
      faults.accept(fault);
      return visit.show(500, RefusalPage.ofFault(words));
    }
  }

  private Reply route(Visit visit) throws IOException {
    String page = visit.page();
    boolean reads = Set.of("GET", "HEAD").contains(visit.exchange().getRequestMethod());
    for (Task task : Task.values()) {
      if (page.startsWith(task.id() + "-") && (reads || visit.sendsAForm())) {
        return tasks.answer(visit, task, page.substring(task.id().length() + 1));
      }
    }
    if (page.equals(SecretPages.PAGE) && (reads || visit.sendsAForm())) {
      return secrets.page(visit);
    }
    if (!reads) {
      throw new Refusal(Refusal.Reason.WRONG_METHOD);
    }
    if (page.startsWith(PREVIEW)) {
      return preview(page.substring(PREVIEW.length()));
    }
    FormWords words = visit.words();
    return switch (page) {
      case "" -> visit.show(HomePage.of(words, place, place.ledger()));
      case "style.css" -> Reply.stylesheet(screens.stylesheet());
      case TaskPages.DONE -> tasks.done(visit);
      case SecretPages.FILE -> secrets.file(visit);
      case "publish" -> visit.show(PublishPage.of(words, place, ledger(), site.current()));
      case SITE -> handOut();
      case COPY -> copy();
      default -> throw new Refusal(Refusal.Reason.NO_PAGE);
    };
  }

  private Ledger ledger() {
    return Optional.ofNullable(place.ledger())
        .orElseThrow(() -> new Refusal(Refusal.Reason.NO_PAGE));
  }

  private Reply preview(String path) {
    String name = path.isEmpty() || path.endsWith("/") ? path + "index.html" : path;
    byte[] content = site.current().files().get(name);
    if (content == null) {
      throw new Refusal(Refusal.Reason.NO_PAGE);
    }
    return Reply.siteFile(ContentTypes.of(name), content);
  }

  /** The mark follows the build, so it covers at least every entry that the zip holds. */
  private Reply handOut() {
    byte[] zip = ZipArchive.of(site.current().files());
    History history = ledger().history();
    Marks marks = new Marks(place.folder());
    marks.forgetMissingFrom(history);
    marks.handOut(history);
    return Reply.download("site-to-entry-" + history.last().number() + ".zip", ZIP, zip);
  }

  private Reply copy() {
    RecordCopy copy = RecordCopy.of(place.folder());
    String name = "record-to-entry-" + copy.history().last().number() + ".zip";
    return Reply.download(name, ZIP, copy.zip());
  }
}
