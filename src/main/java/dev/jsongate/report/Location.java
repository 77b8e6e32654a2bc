package dev.jsongate.report;

import dev.jsongate.report.secret.CredentialPatterns;
import dev.jsongate.source.FileName;
import dev.jsongate.source.Locations;
import dev.jsongate.source.Position;
import dev.jsongate.source.Span;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * A location as reports show it. The lines and columns are 0 for a file as a whole.
 *
 * @param file an absolute path if it is {@code onDisk}, else a name such as a URL
 */
public record Location(
    @FileName String file, boolean onDisk, int line, int column, int endLine, int endColumn) {
  public static Location of(Span span) {
    boolean onDisk = span.source().file() != null;
    String file = onDisk ? span.source().name() : CredentialPatterns.mask(span.source().name());
    if (!span.hasPosition()) {
      return new Location(file, onDisk, 0, 0, 0, 0);
    }
    Position from = span.from();
    Position to = span.to();
    return new Location(file, onDisk, from.line(), from.column(), to.line(), to.column());
  }

  public boolean hasPosition() {
    return line > 0;
  }

  public String pathFrom(Path base) {
    return pathFrom(base, file);
  }

  /**
   * A path relative to a directory, with forward slashes. Any other name, such as a URL, is
   * returned without its credentials.
   */
  public static String pathFrom(Path base, String name) {
    try {
      Path path = Path.of(name);
      return path.isAbsolute() ? Locations.relative(base, path) : CredentialPatterns.mask(name);
    } catch (InvalidPathException e) {
      // A name that the locale can't encode is not a valid Path, but still has the prefix.
      String prefix = base + File.separator;
      return name.startsWith(prefix)
          ? name.substring(prefix.length())
          : CredentialPatterns.mask(name);
    }
  }

  /** As in {@code schemas/order.json:12:19}. */
  public String shortForm(Path base) {
    return pathFrom(base) + (hasPosition() ? ":" + line + ":" + column : "");
  }
}
