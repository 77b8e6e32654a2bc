package dev.jsongate.compat;

import static java.util.Objects.requireNonNull;

import dev.jsongate.files.Git;
import dev.jsongate.parse.TextFile;
import dev.jsongate.source.Locations;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The old schemas in a commit, read without touching the work tree. */
final class GitTree implements OldTree {
  private static final String LINK = "120000";
  private static final String SUBMODULE = "160000";
  private static final int MOST_LINKS = 20;

  private record Entry(String mode, String id) {}

  private final Git git;
  private final String label;
  private final Map<Path, Entry> entries = new HashMap<>();

  private GitTree(Git git, String commit, String label) throws IOException {
    this.git = git;
    this.label = label;
    for (String line : git.entries("ls-tree", "-r", "-z", "--full-tree", commit)) {
      String[] fields = line.split("[ \t]", 4);
      try {
        entries.put(git.directory().resolve(fields[3]), new Entry(fields[0], fields[2]));
      } catch (InvalidPathException e) {
        // A name that this system can't spell is not among today's schemas either.
      }
    }
  }

  static OldTree open(String ref, Path module, Consumer<String> log) throws Unavailable {
    Git git =
        new Git(
            Git.workTreeOf(module)
                .orElseThrow(
                    () ->
                        new Unavailable(
                            "git:" + ref + " needs a git repository, and the module is in none",
                            "use dir:PATH or release instead.")));
    try {
      git.run("rev-parse", "--git-dir");
      String commit =
          git.line("rev-parse", "--verify", "--quiet", ref + "^{commit}")
              .orElseThrow(
                  () ->
                      new Unavailable(
                          "git has no " + ref + " here",
                          "fetch it with: " + fetchCommand(git, ref) + " ."));
      Optional<String> base = git.line("merge-base", commit, "HEAD");
      if (base.isEmpty()) {
        boolean shallow =
            git.line("rev-parse", "--is-shallow-repository").equals(Optional.of("true"));
        log.accept(
            (shallow
                    ? "this shallow clone lacks the merge base of " + ref + " and HEAD"
                    : ref + " and HEAD have no merge base")
                + ", so the schemas are compared with "
                + ref
                + " itself");
      }
      return new GitTree(git, base.orElse(commit), "git:" + ref + ":");
    } catch (IOException e) {
      throw new Unavailable(
          "git can't read " + ref + ": " + e.getMessage(),
          "check that git is installed and can read this repository.");
    }
  }

  private static String fetchCommand(Git git, String ref) {
    String name = ref.replaceFirst("[~^].*", "").replaceFirst("^(refs/)?(remotes|heads)/", "");
    List<String> remotes =
        Stream.concat(git.line("remote").orElse("").lines(), Stream.of("origin")).toList();
    for (String remote : remotes) {
      if (name.startsWith(remote + "/")) {
        return "git fetch "
            + remote
            + " "
            + name.substring(remote.length() + 1)
            + ":refs/remotes/"
            + name;
      }
    }
    return name.equals("HEAD")
        ? "git fetch --deepen=50"
        : "git fetch "
            + remotes.get(0)
            + " "
            + (name.matches("\\p{XDigit}{7,}")
                ? name
                : name.matches("v?\\d.*") ? "tag " + name : name + ":" + name);
  }

  @Override
  public List<Path> files() {
    Set<Path> files = new HashSet<>();
    entries.forEach(
        (path, entry) -> {
          Path target = entry.mode().equals(LINK) ? followed(path) : path;
          if (entries.containsKey(target) && !entry.mode().equals(SUBMODULE)) {
            files.add(path);
          } else if (!target.equals(path)) {
            entries.keySet().stream()
                .filter(inner -> inner.startsWith(target))
                .forEach(inner -> files.add(path.resolve(target.relativize(inner))));
          }
        });
    return List.copyOf(files);
  }

  /** What a submodule held is in another repository. */
  @Override
  public boolean speaksFor(Path file) {
    for (Path at = file; at != null; at = at.getParent()) {
      if (entries.containsKey(at) && entries.get(at).mode().equals(SUBMODULE)) {
        return false;
      }
    }
    return file.startsWith(git.directory());
  }

  @Override
  public @Nullable TextFile read(Path file) throws IOException {
    Entry entry = entries.get(followed(file));
    return entry == null
        ? null
        : TextFile.named(nameOf(file), git.run("cat-file", "blob", entry.id()));
  }

  /** The path with the links of the commit resolved. */
  private Path followed(Path file) {
    Path path = file;
    for (int links = 0; links < MOST_LINKS; links++) {
      Path link = path;
      while (link != null
          && !(entries.containsKey(link) && entries.get(link).mode().equals(LINK))) {
        link = link.getParent();
      }
      Optional<String> target =
          link == null
              ? Optional.empty()
              : git.line("cat-file", "blob", requireNonNull(entries.get(link)).id());
      if (link == null || target.isEmpty()) {
        break;
      }
      path = link.resolveSibling(target.get()).resolve(link.relativize(path)).normalize();
    }
    return path;
  }

  @Override
  public String nameOf(Path file) {
    return label + Locations.relative(git.directory(), file);
  }
}
