package dev.jsongate.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Paths as they are shown and compared. */
public final class Locations {
  private Locations() {}

  /** The path from {@code base} to {@code file}, with forward slashes on every system. */
  public static String relative(Path base, Path file) {
    String prefix = base + File.separator;
    String text = file.toString();
    // A report asks this for each finding, and cutting the text is far quicker than relativize.
    if (base.isAbsolute() && text.startsWith(prefix) && !text.contains(File.separator + ".")) {
      return text.substring(prefix.length()).replace(File.separatorChar, '/');
    }
    Path path = Objects.equals(base.getRoot(), file.getRoot()) ? base.relativize(file) : file;
    return path.toString().replace(File.separatorChar, '/');
  }

  /** A path with slashes, changed so that it can't leave the directory it is resolved against. */
  public static String confined(String path) {
    return path.replaceAll("(?<![^/])\\.\\.(?=/)|^[A-Za-z]:|^(?=/)", "_");
  }

  /** A name or a path with slashes, without its extension. A leading dot starts no extension. */
  public static String withoutExtension(String path) {
    return path.replaceFirst("(?<=[^/])\\.[^./]*$", "");
  }

  /**
   * The file with a name that was read as text, as from git or an archive; null if this system
   * can't have such a file. Under a locale that can't spell the name, the path holds it as UTF-8.
   */
  public static @Nullable Path resolve(Path directory, String name) {
    try {
      return directory.resolve(name).normalize();
    } catch (InvalidPathException notInLocale) {
      String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(UTF_8));
      String base = directory.toUri().toString().replaceFirst("/?$", "/");
      try {
        return Path.of(URI.create(base + escaped.replace("%2f", "/"))).normalize();
      } catch (IllegalArgumentException notOnSystem) {
        return null;
      }
    }
  }

  /** The path with its links resolved, as far as it exists. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path parent = path.getParent();
      return parent == null ? path : real(parent).resolve(path.getFileName()).normalize();
    }
  }

  /** The last part of a path, or nothing for a root. */
  public static String name(Path path) {
    // A path keeps its text, while each getFileName makes a path and a text of its own.
    String text = path.toString();
    return text.substring(text.lastIndexOf(separatorOf(path)) + 1);
  }

  /** The name of the directory that a path is in, or nothing if the path doesn't name it. */
  public static String directoryName(Path path) {
    String text = path.toString();
    int end = Math.max(0, text.lastIndexOf(separatorOf(path)));
    return text.substring(text.lastIndexOf(separatorOf(path), end - 1) + 1, end);
  }

  private static char separatorOf(Path path) {
    return path.getFileSystem().getSeparator().charAt(0);
  }
}
