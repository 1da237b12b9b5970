package org.rosterbook.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.rosterbook.io.Phrase.message;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.rosterbook.audit.FailureException;
import org.rosterbook.audit.ListedWitnesses;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.History;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.history.json.HistoryReader;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.InputFiles;
import org.rosterbook.io.Limits;
import org.rosterbook.io.OutputFiles;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.ZipArchive;
import org.rosterbook.register.Marks;
import org.rosterbook.register.Register;
import org.rosterbook.register.WitnessList;
import org.rosterbook.seed.Sha256;
import org.rosterbook.site.theme.Theme;
import org.rosterbook.witness.Cosignature;
import org.rosterbook.witness.MerkleTree;
import org.rosterbook.witness.WitnessFiles;
import org.rosterbook.witness.Witnesses;

/**
 * A verified record away from its folder: the history, its witnesses and the site's own files.
 * Nothing else in a folder is copied, so a secret that lies there stays there.
 */
public final class RecordCopy {
  /** The largest zip that is opened. A site's is far larger than its history. */
  public static final int MOST_BYTES = 256 << 20;

  private static final int MOST_BYTES_USED = 96 << 20;
  private static final int DIGITS_IN_A_NAME = 8;

  /** The paths that may be a record's, in a saved copy or in a site, under any folder. */
  private static final Pattern USED =
      Pattern.compile(
          "(.*/)?(history\\.json|manifest\\.json|witnesses\\.json|witnesses/[^/]+|\\.history\\.marks"
              + "|templates/.+|site/(pages|messages|assets|verifier)/.+|site/[^/]+(?<!\\.html))");

  private final Report report;
  private final Theme theme;
  private final byte[] marks;
  private final boolean published;

  private RecordCopy(Report report, Theme theme, byte[] marks, boolean published) {
    this.report = report;
    this.theme = theme;
    this.marks = marks;
    this.published = published;
  }

  /** The record in a folder. */
  public static RecordCopy of(Path folder) {
    Path marks = folder.resolve(Marks.NAME);
    return new RecordCopy(
        Register.verified(folder),
        Theme.beside(folder),
        Files.exists(marks) ? InputFiles.read(marks, Limits.HISTORY_BYTES) : new byte[0],
        /* published= */ false);
  }

  /**
   * Reads a saved copy, a site's zip or a bare history.
   *
   * @throws FailureException if it does not verify
   */
  public static RecordCopy open(String name, byte[] content) {
    if (!ZipArchive.isZip(content) && !new String(content, UTF_8).contains("{")) {
      throw new BadInputException(name, message("office.copy.not-a-record"));
    }
    Map<String, byte[]> files =
        ZipArchive.isZip(content)
            ? besideTheHistory(
                ZipArchive.read(content, USED.asMatchPredicate(), MOST_BYTES_USED, name), name)
            : Map.of(HistoryFile.NAME, content);
    History history = HistoryReader.read(requireNonNull(files.get(HistoryFile.NAME)), name);
    Witnesses witnesses =
        ListedWitnesses.read(path -> Optional.ofNullable(files.get(path)), history);
    boolean isSite = files.containsKey(Manifest.PATH.substring(SiteFiles.BESIDE_HISTORY.length()));
    SortedMap<String, byte[]> own = new TreeMap<>();
    files.forEach((path, file) -> themeKey(path, isSite).ifPresent(key -> own.put(key, file)));
    return new RecordCopy(
        Ledger.replay(history).report().with(witnesses),
        Theme.of(own),
        files.getOrDefault(Marks.NAME, new byte[0]),
        isSite);
  }

  /**
   * Keeps a demonstration as a zip, whose path it gives, and clears the folder for a real record.
   */
  public static Path endPractice(Path folder) {
    HistoryFile file = new HistoryFile(folder);
    file.requireHistory();
    return file.replace(
        () -> {
          if (!file.read().institution().demonstration()) {
            throw new BadInputException(
                file.path().toString(), message("office.copy.not-practice"));
          }
          Path kept = keep(folder, "practice");
          OutputFiles.remove(folder.resolve(WitnessFiles.INDEX));
          OutputFiles.remove(folder.resolve(Marks.NAME));
          return kept;
        },
        kept -> Optional.empty());
  }

  public History history() {
    return report.history();
  }

  /** The zip to save. Unpacked, it is a record's folder. */
  public byte[] zip() {
    SortedMap<String, byte[]> files = theme.overrides();
    files.forEach((key, content) -> SiteFiles.requireNothingPrivate(report, key, content));
    files.putAll(WitnessFiles.of(report.witnesses()));
    files.put(HistoryFile.NAME, history().text().getBytes(UTF_8));
    if (marks.length > 0) {
      files.put(Marks.NAME, marks);
    }
    return ZipArchive.of(files);
  }

  public Kinship against(Path folder) {
    return Kinship.of(history(), new HistoryFile(folder));
  }

  /** Which of the folder's entries this copy lacks, and which of those were handed out. */
  public List<Phrase> lossesIn(Path folder) {
    ChainedEntry<?> first = against(folder).inHand();
    if (first == null) {
      return List.of();
    }
    History own = new HistoryFile(folder).read();
    List<Phrase> losses = new ArrayList<>();
    losses.add(message("office.copy.sets-aside", first.number(), own.last().number()));
    own.entries().stream()
        .skip(first.number() - 1L)
        .filter(new Marks(folder)::isHandedOut)
        .reduce((earlier, later) -> later)
        .ifPresent(
            last -> losses.add(message("office.copy.published", first.number(), last.number())));
    return losses;
  }

  /**
   * Makes this the folder's record. Cosignatures in the folder stay if they fit it.
   *
   * @param consent whether the registrar agreed to a copy that does not extend the record in hand
   * @return the zip that holds the record as it was, if the folder had one
   */
  public Optional<Path> takeInto(Path folder, boolean consent) {
    HistoryFile file = new HistoryFile(folder);
    return file.replace(
        () -> {
          Optional<Phrase> objection = against(folder).objection();
          if (objection.isPresent() && !consent) {
            throw new BadInputException(file.path().toString(), objection.get());
          }
          Optional<Path> kept =
              file.exists() ? Optional.of(keep(folder, "replaced")) : Optional.empty();
          writeBesideTheHistory(folder);
          return kept;
        },
        kept -> Optional.of(history()));
  }

  private void writeBesideTheHistory(Path folder) {
    Marks own = new Marks(folder);
    own.adopt(marks, history());
    if (published) {
      own.handOut(history());
    }
    theme.overrides().forEach((key, content) -> OutputFiles.write(folder.resolve(key), content));
    Witnesses witnesses = withThoseThatFit(witnessesIn(folder));
    if (witnesses.all().isEmpty()) {
      OutputFiles.remove(folder.resolve(WitnessFiles.INDEX));
    }
    WitnessFiles.write(witnesses, folder);
  }

  private Witnesses withThoseThatFit(Witnesses others) {
    MerkleTree tree = MerkleTree.of(history());
    Witnesses all = report.witnesses();
    for (Witnesses.Witness witness : others.all()) {
      for (Cosignature cosignature : witness.cosignatures()) {
        if (tree.misfit(cosignature.checkpoint()).isEmpty()) {
          all = all.with(cosignature);
          all = witness.address() == null ? all : all.withAddress(witness.key(), witness.address());
        }
      }
    }
    return all;
  }

  private static Witnesses witnessesIn(Path folder) {
    try {
      return new WitnessList(folder).read();
    } catch (BadInputException | FailureException absentOrDamaged) {
      return Witnesses.NONE;
    }
  }

  /** Zips the folder's record beside it, byte for byte, since it may be damaged. */
  private static Path keep(Path folder, String why) {
    SortedMap<String, byte[]> files = Theme.beside(folder).overrides();
    List<String> paths = new ArrayList<>(List.of(HistoryFile.NAME, Marks.NAME, WitnessFiles.INDEX));
    witnessesIn(folder).cosignatures().forEach(each -> paths.add(WitnessFiles.path(each)));
    for (String path : paths) {
      if (Files.exists(folder.resolve(path))) {
        files.put(path, InputFiles.read(folder.resolve(path), MOST_BYTES));
      }
    }
    byte[] zip = ZipArchive.of(files);
    Path kept = folder.resolve(why + "-" + Sha256.of(zip).substring(0, DIGITS_IN_A_NAME) + ".zip");
    OutputFiles.write(kept, zip);
    return kept;
  }

  /** The files by their paths from the folder of the outermost history. */
  private static Map<String, byte[]> besideTheHistory(
      SortedMap<String, byte[]> files, String name) {
    String folder =
        files.keySet().stream()
            .filter(path -> ("/" + path).endsWith("/" + HistoryFile.NAME))
            .min(Comparator.comparingInt(String::length))
            .map(path -> path.substring(0, path.length() - HistoryFile.NAME.length()))
            .orElseThrow(() -> new BadInputException(name, message("office.copy.no-history")));
    Map<String, byte[]> beside = new HashMap<>();
    files.forEach(
        (path, content) -> {
          if (path.startsWith(folder)) {
            beside.put(path.substring(folder.length()), content);
          }
        });
    return beside;
  }

  /** A theme takes only keys of known forms, so no path in a zip can lead out of the folder. */
  private static Optional<String> themeKey(String path, boolean isSite) {
    return isSite
        ? SiteFiles.sourceKey(SiteFiles.BESIDE_HISTORY + path)
        : Optional.of(path)
            .filter(key -> Theme.FOLDERS.stream().anyMatch(top -> key.startsWith(top + "/")))
            .filter(key -> !key.endsWith("/") && !key.contains("/."));
  }
}
