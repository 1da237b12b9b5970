package org.rosterbook.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosterbook.history.History;
import org.rosterbook.testing.LocalServer;
import org.rosterbook.testing.Tools;

/** The verifier's page in a second browser. Debian has no driver for it, so a page drives it. */
class FirefoxBrowserIT {
  private static final Path READER = Path.of("src/test/js/reader.html");

  /** With no look-up of names, Firefox reaches none of its maker's services. */
  private static final String PREFERENCES = "user_pref(\"network.dns.disabled\", true);\n";

  @TempDir Path folder;

  @Test
  void acceptsTheHistoryHearsAWitnessAndRefusesAFalseSignature() throws Exception {
    Tools.require("firefox-esr");
    History history = Samples.drawnFromRound1000("Halves");
    Map<String, byte[]> files =
        Map.of(
            "/reader.html", Files.readAllBytes(READER),
            "/verifier.html", Files.readAllBytes(Browser.publish(history, folder)),
            "/key", Cosigner.key().getBytes(UTF_8),
            "/checkpoint", Cosigner.cosign(history, 1),
            "/false.json", Samples.falselySigned());
    CompletableFuture<String> report = new CompletableFuture<>();
    try (LocalServer server =
        new LocalServer(
            "/",
            exchange -> {
              String path = exchange.getRequestURI().getPath();
              if (path.equals("/report")) {
                report.complete(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
              }
              exchange.getResponseHeaders().set("Content-Type", "text/html");
              LocalServer.reply(exchange, 200, files.getOrDefault(path, new byte[0]));
            })) {
      Process firefox = start(server.address() + "reader.html");
      try {
        assertThat(report.get(3, TimeUnit.MINUTES))
            .containsSubsequence(
                "Firefox",
                "Every entry agrees",
                history.digest(),
                "saw every draw’s notice in time",
                "This history fails at entry 3",
                "not drand’s signature for round 1000");
      } finally {
        firefox.descendants().forEach(ProcessHandle::destroyForcibly);
        firefox.destroyForcibly().waitFor();
      }
    }
  }

  private Process start(String address) throws IOException {
    Path profile = Files.createDirectory(folder.resolve("profile"));
    Files.writeString(profile.resolve("user.js"), PREFERENCES);
    ProcessBuilder builder =
        new ProcessBuilder(
            "firefox-esr", "--headless", "--no-remote", "--profile", profile.toString(), address);
    builder.environment().put("HOME", profile.toString());
    return builder.redirectErrorStream(true).redirectOutput(Redirect.DISCARD).start();
  }
}
