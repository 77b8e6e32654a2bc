package dev.jsongate.report;

import dev.jsongate.source.Locations;
import dev.jsongate.source.Position;
import dev.jsongate.source.Span;
import java.io.File;
import java.io.Serializable;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * A place as reports give it. The lines and columns are 0 for a file as a whole.
 *
 * @param file an absolute path if it is {@code onDisk}, else a name such as a URL
 */
public record Location(
    String file, boolean onDisk, int line, int column, int endLine, int endColumn)
    implements Serializable {
  public static Location of(Span span) {
    boolean onDisk = span.source().file() != null;
    if (!span.hasPosition()) {
      return new Location(span.source().name(), onDisk, 0, 0, 0, 0);
    }
    Position from = span.from();
    Position to = span.to();
    return new Location(
        span.source().name(), onDisk, from.line(), from.column(), to.line(), to.column());
  }

  public boolean hasPosition() {
    return line > 0;
  }

  public String pathFrom(Path base) {
    return pathFrom(base, file);
  }

  /**
   * A path relative to a directory, with forward slashes. A name that is no absolute path stays as
   * it is.
   */
  public static String pathFrom(Path base, String name) {
    try {
      Path path = Path.of(name);
      return path.isAbsolute() ? Locations.relative(base, path) : name;
    } catch (InvalidPathException e) {
      // A name that the locale can't encode is no path to Java, but still starts like one.
      String prefix = base + File.separator;
      return name.startsWith(prefix) ? name.substring(prefix.length()) : name;
    }
  }

  /** As in {@code schemas/order.json:12:19}. */
  public String shortForm(Path base) {
    return pathFrom(base) + (hasPosition() ? ":" + line + ":" + column : "");
  }
}
