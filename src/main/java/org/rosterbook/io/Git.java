package org.rosterbook.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Asks git about the repository that holds a file. */
public record Git(Path file) {
  /** Whether the file lies in a repository. This needs no git. */
  public boolean isInRepository() {
    return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
        .anyMatch(folder -> Files.exists(folder.resolve(".git")));
  }

  /** The last commit of each branch that is known to be on another computer. */
  public List<String> remoteTips() {
    return lines("for-each-ref", "--format=%(objectname)", "refs/remotes");
  }

  /** The full id of a commit, if the repository has it. */
  public Optional<String> commit(String name) {
    return run("rev-parse", "--verify", "--end-of-options", name + "^{commit}")
        .map(id -> new String(id, UTF_8).strip());
  }

  public boolean isShallow() {
    return lines("rev-parse", "--is-shallow-repository").contains("true");
  }

  public boolean isAncestor(String older, String newer) {
    return run("merge-base", "--is-ancestor", older, newer).isPresent();
  }

  /** The file as it was at a commit, if it was there. */
  public Optional<byte[]> contentAt(String commit) {
    return run("cat-file", "blob", commit + ":" + name());
  }

  /** The file's path, as git takes it. */
  public String name() {
    return "./" + file.getFileName();
  }

  /** The output of a command that must succeed. */
  public List<String> lines(String... arguments) {
    byte[] output =
        run(arguments)
            .orElseThrow(
                () ->
                    new BadInputException(
                        Input.GIT_COMMIT,
                        "git " + arguments[0] + " failed in the repository of " + file));
    return new String(output, UTF_8).lines().toList();
  }

  private Optional<byte[]> run(String... arguments) {
    List<String> command =
        Stream.concat(
                Stream.of("git", "-C", String.valueOf(file.getParent())), Stream.of(arguments))
            .toList();
    try {
      Process git =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      try (InputStream output = git.getInputStream()) {
        byte[] content = InputFiles.read(output, Limits.HISTORY_BYTES, file + " in git");
        return git.onExit().join().exitValue() == 0 ? Optional.of(content) : Optional.empty();
      }
    } catch (IOException failure) {
      throw new BadInputException(Input.GIT_COMMIT, "cannot run git: " + InputFiles.cause(failure));
    }
  }
}
