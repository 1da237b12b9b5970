package org.rosterbook.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import nu.validator.client.EmbeddedValidator;
import org.junit.jupiter.api.Test;

class HtmlValidityIT {
  private static final long STACK_BYTES = 16L << 20;

  /** The checker reads its schema by a recursion that can overflow a thread's usual stack. */
  @Test
  void theNuCheckerFindsNoError() throws Exception {
    FutureTask<Void> check =
        new FutureTask<>(
            () -> {
              checkEverySite();
              return null;
            });
    new Thread(null, check, "Nu checker", STACK_BYTES).start();
    check.get();
  }

  private static void checkEverySite() throws Exception {
    EmbeddedValidator checker = new EmbeddedValidator();
    checker.setOutputFormat(EmbeddedValidator.OutputFormat.GNU);
    List<String> errors = new ArrayList<>();
    for (Built site : Built.all()) {
      String paths =
          List.of(Built.eventful(), Built.staffed(), Built.staffingAlone(), Built.mended())
                  .contains(site)
              ? ".*\\.html"
              : "(index|cycles|cycles/2|draws/2|departments|totals|deviations|rosters/1|departments/department-1)\\.html";
      for (String path : site.paths(paths)) {
        checker
            .validate(new ByteArrayInputStream(site.files().get(path)))
            .lines()
            .filter(line -> line.contains("error"))
            .forEach(line -> errors.add(site + " " + path + line));
      }
    }
    assertThat(errors).isEmpty();
    assertThat(checker.validate(new ByteArrayInputStream("<!DOCTYPE html><p></b>".getBytes(UTF_8))))
        .contains("error");
  }
}
