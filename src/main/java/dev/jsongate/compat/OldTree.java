package dev.jsongate.compat;

import dev.jsongate.parse.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An older state of the files, under the paths that they would have today, so that references
 * resolve inside it.
 */
interface OldTree {
  /** The files that may be schemas. */
  List<Path> files();

  /**
   * Whether it knows how a file was, also if that is that it wasn't there. Others are read from the
   * disk.
   */
  boolean speaksFor(Path file);

  /** The file, or null if there was none. */
  @Nullable TextFile read(Path file) throws IOException;

  /** How reports name the old file. */
  String nameOf(Path file);

  /** It can't be opened. The message says why. */
  final class Unavailable extends Exception {
    private static final long serialVersionUID = 1;

    final String help;

    Unavailable(String message, String help) {
      super(message);
      this.help = help;
    }
  }
}
