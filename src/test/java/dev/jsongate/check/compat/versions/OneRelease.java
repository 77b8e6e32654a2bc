package dev.jsongate.check.compat.versions;

import dev.jsongate.schema.remote.Artifacts;
import java.util.Optional;

/** The artifacts of a project whose only release is 1.0. */
interface OneRelease extends Artifacts {
  @Override
  default Optional<String> previousRelease() {
    return Optional.of("1.0");
  }

  @Override
  default String coordinatesOf(String version) {
    return "com.example:shop:jar:" + version;
  }
}
