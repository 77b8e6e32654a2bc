package dev.jsongate.files;

import dev.jsongate.source.Decoded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The {@code .gitignore} rules that hold in one folder. A user's global ones don't count, so that
 * runs repeat.
 */
final class IgnoreRules {
  static final IgnoreRules NONE = new IgnoreRules(List.of(), false);

  /** Inside an ignored folder, no rule can bring a file back. */
  static final IgnoreRules ALL = new IgnoreRules(List.of(), true);

  private final List<IgnoreRule> rules;
  private final boolean all;

  private IgnoreRules(List<IgnoreRule> rules, boolean all) {
    this.rules = rules;
    this.all = all;
  }

  /**
   * The rules of the folders above one that was named. Naming an ignored folder lifts the rules
   * outside it.
   */
  static IgnoreRules above(Path folder, Path repository) {
    Path parent = folder.getParent();
    if (parent == null || !folder.startsWith(repository)) {
      return NONE;
    }
    if (folder.equals(repository)) {
      return NONE.with(repository.resolve(".git/info/exclude"), repository);
    }
    IgnoreRules outer = above(parent, repository).inside(parent);
    return outer.ignores(folder, true) ? NONE : outer;
  }

  IgnoreRules inside(Path folder) {
    return all ? this : with(folder.resolve(".gitignore"), folder);
  }

  private IgnoreRules with(Path file, Path folder) {
    if (!Files.isRegularFile(file)) {
      return this;
    }
    List<IgnoreRule> more = new ArrayList<>(rules);
    try {
      Decoded.of(Files.readAllBytes(file))
          .text()
          .lines()
          .forEach(line -> IgnoreRule.of(line, folder).ifPresent(more::add));
    } catch (IOException e) {
      // Without the rules more is checked, never less.
      return this;
    }
    return new IgnoreRules(more, false);
  }

  boolean ignores(Path entry, boolean isFolder) {
    for (int i = rules.size() - 1; i >= 0; i--) {
      if (rules.get(i).matches(entry, isFolder)) {
        return !rules.get(i).negated();
      }
    }
    return all;
  }
}
