package dev.jsongate.engine;

import dev.jsongate.document.files.RepositoryIndex;
import dev.jsongate.engine.schemas.SharedSchemas;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * How a goal was called.
 *
 * @param pluginBuild what tells this build of the plugin from any other, for the cache
 * @param fixCommand the command that runs the same goal on the same files with {@code fix}
 * @param log takes what the user should know besides the findings
 * @param sharedSchemas the schemas that the modules of the build have loaded
 * @param index gives each run an index of its own, since {@code watch} runs again after a change
 */
public record Invocation(
    String pluginBuild,
    String fixCommand,
    Consumer<String> log,
    Consumer<String> debugLog,
    SharedSchemas sharedSchemas,
    Supplier<RepositoryIndex> index) {
  /** For a run of several modules, which may each have the same to say. */
  Invocation withoutRepeats() {
    Set<String> logged = ConcurrentHashMap.newKeySet();
    return new Invocation(
        pluginBuild,
        fixCommand,
        line -> {
          if (logged.add(line)) {
            log.accept(line);
          }
        },
        debugLog,
        sharedSchemas,
        index);
  }
}
