package dev.jsongate.fetch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Maven's resolver, as far as it is needed. */
public interface Artifacts {
  /** The local file of {@code GROUP:ARTIFACT[:EXTENSION[:CLASSIFIER]]:VERSION}. */
  Path resolve(String coordinates) throws IOException;

  /** The latest released version of the module that is below its current one. */
  Optional<String> previousRelease() throws IOException;

  /** The coordinates of the module's main artifact in some version. */
  String coordinatesOf(String version);
}
