package org.rosterbook.publish;

import static org.rosterbook.io.Text.quote;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rosterbook.audit.Continuity;
import org.rosterbook.audit.FailureException;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.History;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.history.json.HistoryReader;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Git;
import org.rosterbook.io.Input;

/** A history's earlier versions in the git repository that holds it. */
public final class GitVersions {
  /** Where an institution's workflow marks the commit that it last published. */
  private static final String PUBLISHED = "refs/remotes/origin/rosterbook-published";

  /** What git calls a merge that brings the shared branch into someone's own work. */
  private static final Pattern PULL =
      Pattern.compile("Merge (remote-tracking )?branch '([^']*/)?(main|master)'");

  private record Merge(String id, List<String> parents, String subject) {}

  private final Git git;

  public GitVersions(Path file) {
    git = new Git(file.toAbsolutePath());
  }

  /**
   * Requires the history to extend what git holds, and gives the version at the commit to compare
   * with. The commits since count too, for the next push will take them as published.
   *
   * @param commit empty or all zeros for a first push, which has nothing to compare with
   * @param current a history that verifies, so that its prefixes need no replay
   */
  public Optional<History> check(String commit, History current) {
    Optional<String> before = commit.matches("0*") ? Optional.empty() : Optional.of(idOf(commit));
    Optional<String> head = git.commit("HEAD");
    if (head.isEmpty() && before.isEmpty()) {
      return Optional.empty();
    }
    if (git.isShallow()) {
      throw new BadInputException(
          Input.GIT_COMMIT,
          "expected a full clone, found a shallow one; run git fetch --unshallow");
    }
    Optional<String> published = git.commit(PUBLISHED);
    Walk walk = new Walk(published.stream().toList(), before.stream().toList(), current);
    head.flatMap(walk::lastAccepted).ifPresent(kept -> Continuity.requireExtends(kept, current));
    return before.or(() -> published).flatMap(walk::lastAccepted);
  }

  private String idOf(String commit) {
    return git.commit(commit)
        .orElseThrow(
            () ->
                new BadInputException(
                    Input.GIT_COMMIT,
                    "expected a commit of the repository that holds "
                        + git.file()
                        + ", found "
                        + quote(commit)));
  }

  private Optional<History> versionAt(String commit) {
    try {
      return git.contentAt(commit).map(content -> HistoryReader.read(content, HistoryFile.NAME));
    } catch (BadInputException neverPublished) {
      return Optional.empty();
    }
  }

  private static boolean verifies(History version) {
    try {
      Ledger.replay(version);
      return true;
    } catch (FailureException neverPublished) {
      return false;
    }
  }

  /** Follows the commits that the shared branch has been on, back to the published one. */
  private final class Walk {
    private final List<String> published;

    /** The commits that the shared branch is known to have been on. */
    private final List<String> shared;

    private final History current;

    Walk(List<String> published, List<String> before, History current) {
      this.published = published;
      this.shared = Stream.concat(published.stream(), before.stream()).toList();
      this.current = current;
    }

    /**
     * The newest version, up to a commit, that could have been published: one that verified, and
     * that extended the last such version. Looking at them all stops a rewrite from passing on a
     * second push, and lets a refused commit be put right.
     */
    Optional<History> lastAccepted(String tip) {
      History accepted = null;
      for (String commit : mainLine(tip)) {
        Optional<History> version = versionAt(commit);
        if (version.isPresent()
            && (accepted == null || Continuity.against(accepted, version.get()).isEmpty())
            && (Continuity.against(version.get(), current).isEmpty() || verifies(version.get()))) {
          accepted = version.get();
        }
      }
      return Optional.ofNullable(accepted);
    }

    /** The commits that may have changed the file, oldest first. */
    private Deque<String> mainLine(String tip) {
      Deque<String> line = new ArrayDeque<>();
      String from = tip;
      for (Optional<Merge> turn = firstTurn(from); turn.isPresent(); turn = firstTurn(from)) {
        changes(from, List.of(turn.get().id())).forEach(line::push);
        line.push(turn.get().id());
        from = sharedParent(turn.get());
      }
      changes(from, List.of()).forEach(line::push);
      published.forEach(line::push);
      return line;
    }

    /** The newest merge at which the line leaves the first parent. */
    private Optional<Merge> firstTurn(String from) {
      return log(List.of("--merges", "--format=%H %P:%s", from), List.of(), List.of()).stream()
          .map(
              line -> {
                int colon = line.indexOf(':');
                List<String> ids = List.of(line.substring(0, colon).split(" "));
                return new Merge(ids.get(0), ids.subList(1, ids.size()), line.substring(colon + 1));
              })
          .filter(merge -> !sharedParent(merge).equals(merge.parents().get(0)))
          .findFirst();
    }

    /**
     * Git does not record which side of a merge was shared. It is the side that holds more of the
     * known commits. If neither does, it is the last side for a pull, or for a merge that dropped
     * entries, as a pull between two clerks' cycles must.
     */
    private String sharedParent(Merge merge) {
      List<String> parents = merge.parents();
      boolean pulled = PULL.matcher(merge.subject()).lookingAt() || dropsEntries(merge);
      String likely = parents.get(pulled ? parents.size() - 1 : 0);
      return parents.stream()
          .max(
              Comparator.<String>comparingLong(
                      parent -> shared.stream().filter(id -> git.isAncestor(id, parent)).count())
                  .thenComparing(likely::equals))
          .orElseThrow();
    }

    private boolean dropsEntries(Merge merge) {
      Optional<History> merged = versionAt(merge.id());
      return merge.parents().stream()
          .flatMap(parent -> versionAt(parent).stream())
          .anyMatch(side -> merged.isEmpty() || Continuity.against(side, merged.get()).isPresent());
    }

    private List<String> changes(String from, List<String> until) {
      return log(List.of("--format=%H", from), until, List.of(git.name()));
    }

    private List<String> log(List<String> options, List<String> until, List<String> paths) {
      List<String> arguments =
          new ArrayList<>(List.of("log", "--no-show-signature", "--first-parent"));
      arguments.addAll(options);
      Stream.concat(until.stream(), published.stream()).forEach(id -> arguments.add("^" + id));
      arguments.add("--");
      arguments.addAll(paths);
      return git.lines(arguments.toArray(String[]::new));
    }
  }
}
