package dev.jsongate.gate;

import dev.jsongate.config.FileSet;
import dev.jsongate.config.Treatment;
import dev.jsongate.example.Host;
import dev.jsongate.syntax.Syntax;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file to check.
 *
 * @param group the file sets that it is in; none if it is only listed in {@code schemas}
 * @param isSchema whether it is listed in {@code schemas}
 */
record Target(Path file, Group group, boolean isSchema) {
  /** What all the files of the same sets share. */
  record Group(String id, List<FileSet> sets, Treatment treatment) {}

  List<FileSet> sets() {
    return group.sets();
  }

  Treatment treatment() {
    return group.treatment();
  }

  /** The kind of page that the file is. A set's {@code syntax} doesn't make a page a document. */
  @Nullable Host host() {
    return Host.of(file);
  }

  Syntax syntax() {
    Syntax chosen = sets().isEmpty() ? null : treatment().syntax();
    return chosen != null ? chosen : Syntax.of(file);
  }

  /**
   * Whether a set holds it as a negative test. Such a file is never changed, so its style doesn't
   * count.
   */
  boolean isNegativeTest() {
    for (FileSet set : sets()) {
      if (set.expectsInvalid()) {
        return true;
      }
    }
    return false;
  }

  /** Whether only the default glob took it, so that nobody asked for it to be judged. */
  boolean isTakenByDefault() {
    return sets().stream().allMatch(FileSet::isDefault);
  }
}
