package dev.jsongate.gate;

import dev.jsongate.config.FileOptions;
import dev.jsongate.config.FileSet;
import dev.jsongate.convert.InputOptions;
import dev.jsongate.example.MarkupFormat;
import dev.jsongate.parse.json.SimpleJsonScanner;
import dev.jsongate.source.Locations;
import dev.jsongate.tree.Syntax;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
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
    @Nullable MarkupFormat host,
    Syntax syntax,
    @Nullable BasicFileAttributes attributes) {
  /**
   * What all the files of the same sets share.
   *
   * @param isNegativeTest whether a set expects them to be invalid. Such a file is never changed,
   *     so its style doesn't count.
   * @param acceptsSimpleJson whether its lint rules can find nothing in {@link SimpleJsonScanner}
   */
  record Group(
      String id,
      List<FileSet> sets,
      FileOptions treatment,
      boolean isNegativeTest,
      boolean acceptsSimpleJson) {}

  static Target of(
      Path file, Group group, boolean isSchema, @Nullable BasicFileAttributes attributes) {
    Syntax chosen = group.sets().isEmpty() ? null : group.treatment().syntax();
    return new Target(
        file,
        group,
        isSchema,
        MarkupFormat.of(file),
        chosen != null ? chosen : Syntax.of(file),
        attributes);
  }

  List<FileSet> sets() {
    return group.sets();
  }

  FileOptions treatment() {
    return group.treatment();
  }

  boolean isNegativeTest() {
    return group.isNegativeTest();
  }

  /** Whether it is JSON Lines, which can be read a few lines at a time. */
  boolean hasRecords() {
    return host == null && syntax == Syntax.JSONL;
  }

  /** Whether it was chosen for a pipeline or a seal, and is in a syntax that only those read. */
  boolean isOnlyForTasks() {
    boolean piped = false;
    for (FileSet set : sets()) {
      if ((set.pipeline() == null && !set.isSealed()) || set.schema() != null) {
        return false;
      }
      piped |= set.pipeline() != null;
    }
    if (isSchema || host != null || treatment().syntax() != null) {
      return false;
    }
    // A pipeline may say that a file of any name is CSV.
    String name = Locations.name(file).toLowerCase(Locale.ROOT);
    return piped
        ? Syntax.ofExtension(name.substring(name.lastIndexOf('.') + 1)).isEmpty()
        : InputOptions.Foreign.of(file) != null;
  }

  /** Whether only the default glob took it, so that nobody asked for it to be judged. */
  boolean isTakenByDefault() {
    return sets().stream().allMatch(FileSet::isDefault);
  }
}
