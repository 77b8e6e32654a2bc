package dev.jsongate.engine.work;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The classes that a part of the work needs. Loading classes is a quarter of a small run, and the
 * workers can't share that: they all wait for the same class. So a separate thread loads them
 * ahead.
 *
 * <p>The plugin's build records the lists in its jar. Without them, as in an IDE, each class is
 * loaded on first use.
 */
@SuppressWarnings("ImmutableEnumChecker") // A class is loaded once for each class loader.
public enum ClassList {
  /** Selecting files, the cache, the log and the report. */
  ANY_RUN,
  /** Loading and linting schemas, and checking valid JSON files. */
  SCHEMAS,
  /** Explaining and masking findings. */
  FINDINGS;

  private static final long DEFAULT_STACK = 0;

  private final AtomicBoolean isStarted = new AtomicBoolean();

  /** The list's entry in the jar. It has one class name on each line. */
  public String resourceName() {
    return "META-INF/jsongate/" + name().toLowerCase(Locale.ROOT) + ".classlist";
  }

  /** Starts to load the classes, and returns at once. Only the first call does anything. */
  public void preload() {
    if (!isStarted.getAndSet(true) && Runtime.getRuntime().availableProcessors() > 1) {
      WorkerThreads.start(() -> load(ClassList.class.getClassLoader()), DEFAULT_STACK);
    }
  }

  /** It initializes no class, so it runs none of their code and can't deadlock with a worker. */
  void load(ClassLoader loader) {
    try (InputStream list = loader.getResourceAsStream(resourceName())) {
      if (list != null) {
        for (String name : new String(list.readAllBytes(), UTF_8).split("\n", -1)) {
          loader.loadClass(name);
        }
      }
    } catch (IOException | ClassNotFoundException | LinkageError | IllegalStateException e) {
      // The build has ended and closed the jar, or else the class fails again where it is used.
    }
  }
}
