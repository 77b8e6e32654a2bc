package dev.jsongate.gate;

import dev.jsongate.config.FileSet;
import dev.jsongate.config.Treatment;
import dev.jsongate.convert.InputOptions;
import dev.jsongate.example.Host;
import dev.jsongate.syntax.Syntax;
import dev.jsongate.syntax.TameJson;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file to check.
 *
 * @param group the file sets that it is in; none if it is only listed in {@code schemas}
 * @param isSchema whether it is listed in {@code schemas}
 * @param host the kind of page that it is, if it is one, whatever its set's {@code syntax}
 * @param attributes those that the walk has read, if they still hold
 */
record Target(
    Path file,
    Group group,
    boolean isSchema,
    @Nullable Host host,
    Syntax syntax,
    @Nullable BasicFileAttributes attributes) {
  /**
   * What all the files of the same sets share.
   *
   * @param isNegativeTest whether a set expects them to be invalid. Such a file is never changed,
   *     so its style doesn't count.
   * @param sparesTameJson whether its lint rules can find nothing in {@link TameJson}
   */
  record Group(
      String id,
      List<FileSet> sets,
      Treatment treatment,
      boolean isNegativeTest,
      boolean sparesTameJson) {}

  static Target of(
      Path file, Group group, boolean isSchema, @Nullable BasicFileAttributes attributes) {
    Syntax chosen = group.sets().isEmpty() ? null : group.treatment().syntax();
    return new Target(
        file,
        group,
        isSchema,
        Host.of(file),
        chosen != null ? chosen : Syntax.of(file),
        attributes);
  }

  List<FileSet> sets() {
    return group.sets();
  }

  Treatment treatment() {
    return group.treatment();
  }

  boolean isNegativeTest() {
    return group.isNegativeTest();
  }

  /** Whether it is JSON Lines, which can be read a few lines at a time. */
  boolean hasRecords() {
    return host == null && syntax == Syntax.JSONL;
  }

  /**
   * Whether it is CSV or XML that was chosen for a pipeline or a seal, and that no check can read.
   */
  boolean isOnlyForTasks() {
    for (FileSet set : sets()) {
      if ((set.pipeline() == null && !set.isSealed()) || set.schema() != null) {
        return false;
      }
    }
    return !isSchema && InputOptions.of(treatment().syntax()).foreignOf(file) != null;
  }

  /** Whether only the default glob took it, so that nobody asked for it to be judged. */
  boolean isTakenByDefault() {
    return sets().stream().allMatch(FileSet::isDefault);
  }
}
