package dev.jsongate.maven;

import java.util.List;
import org.apache.maven.execution.MavenSession;

/**
 * Asks Maven whether it writes in colour. It doesn't export the class that knows, and has moved it
 * in version 4.
 */
final class Colours {
  private Colours() {}

  static boolean areOn() {
    for (String name :
        List.of(
            "org.apache.maven.jline.MessageUtils",
            "org.apache.maven.shared.utils.logging.MessageUtils")) {
      try {
        return (Boolean)
            Class.forName(name, true, MavenSession.class.getClassLoader())
                .getMethod("isColorEnabled")
                .invoke(null);
      } catch (ReflectiveOperationException | LinkageError e) {
        // Another version of Maven has it under the next name.
      }
    }
    return false;
  }
}
