package dev.jsongate.source;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names the temporary files of atomic writes. A name contains the id of its process, so a later run
 * can tell the file of a killed build from the file of a running build.
 */
public final class TemporaryFiles {
  private static final String PREFIX = ".jsongate-";
  private static final String SUFFIX = ".tmp";

  /** In a container, every build has the same process id. This tells the builds apart. */
  private static final String BUILD = randomHex();

  private TemporaryFiles() {}

  /** A new path for a temporary file. */
  public static Path in(Path directory) {
    return beside(directory.resolve("file"));
  }

  static Path beside(Path file) {
    return file.resolveSibling(
        PREFIX + ProcessHandle.current().pid() + "-" + BUILD + randomHex() + SUFFIX);
  }

  private static String randomHex() {
    return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
  }

  /**
   * Removes the temporary files that a killed build left in a directory. The files of running
   * builds stay. If a build in another container loses its file, its write fails without damage.
   */
  public static void removeAbandoned(Path directory) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory)) {
      for (Path file : files) {
        if (isAbandoned(Locations.name(file))
            && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // No input depends on this cleanup, and a write to the directory reports its own failure.
    }
  }

  /** Earlier versions wrote no process id. */
  private static boolean isAbandoned(String name) {
    if (!name.startsWith(PREFIX)) {
      return false;
    }
    Matcher parts =
        Pattern.compile("(?:(\\d{1,18})-)?([0-9a-f]{1,16})" + Pattern.quote(SUFFIX))
            .matcher(name.substring(PREFIX.length()));
    return parts.matches()
        && (parts.group(1) == null || !isRunning(Long.parseLong(parts.group(1)), parts.group(2)));
  }

  private static boolean isRunning(long process, String hex) {
    return process == ProcessHandle.current().pid()
        ? hex.startsWith(BUILD)
        : ProcessHandle.of(process).isPresent();
  }
}
