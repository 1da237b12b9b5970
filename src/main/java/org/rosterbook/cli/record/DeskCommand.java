package org.rosterbook.cli.record;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rosterbook.cli.option.NetworkOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.OptionNames;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.desk.Desk;
import org.rosterbook.desk.task.Invocation;
import org.rosterbook.desk.task.Workplace;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Shell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "desk",
    description = "Open forms in a browser that keep the record and download its site.",
    footer = {"  rosterbook desk record", "  rosterbook desk record --port 8080 --no-open"})
public final class DeskCommand implements Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The folder that holds history.json, or is to hold it. Default: data.")
  Path folder = Path.of("data");

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on loopback. Default: any free one.")
  int port;

  @Option(names = "--no-open", description = "Print the address, and open no browser.")
  boolean noOpen;

  @Option(
      names = "--drand-relay",
      paramLabel = "URL",
      description = "A relay to fetch a draw's round from. Default: drand's public relays.")
  List<String> relays = new ArrayList<>();

  @Mixin NetworkOptions network;

  @Override
  public int run(Terminal terminal) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder.toString(), "expected a folder, found a file");
    }
    Workplace place =
        new Workplace(
            folder, terminal.clock(), DeskCommand::word, relays, () -> network.download(terminal));
    try (Desk desk = new Desk(place, port, fault -> report(fault, terminal))) {
      terminal.say(desk.address());
      terminal.warn(
          "The desk is at the address above, for this computer only. Keep this window open while"
              + " you work. Ctrl-C stops the desk.");
      if (!noOpen) {
        open(desk.address(), terminal);
      }
      Thread.sleep(Long.MAX_VALUE);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return FINE;
  }

  /** A line for this system's shell. No value can be taken for an option. */
  public static String word(Invocation given) {
    List<String> words = new ArrayList<>(List.of("rosterbook", given.command()));
    given.operands().forEach(path -> words.add(guarded("./", path)));
    for (Input.Mention option : given.options()) {
      // The department that changes is an operand.
      if (option.input() != Input.CHANGED_DEPARTMENT) {
        words.add(OptionNames.of(option.input()));
      }
      if (option.value() != null) {
        // Typed text loses a space at its start before it is used.
        words.add(
            guarded(given.tickets().containsKey(option.value()) ? "./" : " ", option.value()));
      }
    }
    return String.join(" ", words);
  }

  private static String guarded(String harmlessPrefix, String value) {
    return Shell.word(value.startsWith("-") ? harmlessPrefix + value : value);
  }

  private static void open(String address, Terminal terminal) {
    List<String> command =
        Shell.WINDOWS
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(
                System.getProperty("os.name").startsWith("Mac") ? "open" : "xdg-open", address);
    try {
      new ProcessBuilder(command)
          .redirectOutput(Redirect.DISCARD)
          .redirectError(Redirect.DISCARD)
          .start();
    } catch (IOException noOpener) {
      terminal.warn("No browser could be opened. Next: copy the address into one.");
    }
  }

  private static void report(Throwable fault, Terminal terminal) {
    terminal.warn("A fault in Rosterbook stopped a page; please report it, with these lines:");
    fault.printStackTrace(terminal.err());
    terminal.err().flush();
  }
}
