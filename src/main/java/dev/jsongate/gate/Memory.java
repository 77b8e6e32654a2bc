package dev.jsongate.gate;

import dev.jsongate.source.Locations;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What {@code watch} keeps between runs, so that it checks only the files that a change affects.
 */
final class Memory {
  /** A result, with the settings of its file and the {@link Receipts receipt} of its schemas. */
  private record Kept(String context, String receipt, FileResult result) {}

  private final Map<Path, Kept> kept = new ConcurrentHashMap<>();
  private final Map<Path, Path> realPaths = new ConcurrentHashMap<>();
  private final Set<String> touched = ConcurrentHashMap.newKeySet();
  private final Set<Path> directories = ConcurrentHashMap.newKeySet();
  private Set<Path> changed = Set.of();
  private String catalog = "";

  /**
   * Starts a run. The {@code changed} files and directories are given by their paths without links.
   */
  void forget(Set<Path> changed) {
    touched.clear();
    this.changed = changed;
    realPaths.forEach(
        (file, real) -> {
          if (changed.contains(file) || changed.stream().anyMatch(real::startsWith)) {
            kept.remove(file);
          }
        });
  }

  void forgetAll() {
    kept.clear();
  }

  void useCatalog(Catalog current) {
    if (!catalog.equals(current.text())) {
      kept.clear();
      catalog = current.text();
    }
  }

  boolean knows(Target target) {
    return kept.containsKey(target.file());
  }

  @Nullable FileResult recall(Target target, Checks checks, Receipts receipts) {
    Kept known = kept.get(target.file());
    return known != null
            && known.context().equals(contextOf(target, checks))
            && receipts.holds(known.receipt())
        ? known.result()
        : null;
  }

  /**
   * Notes that a file was checked. Without a receipt, its result rests on more than is tracked, and
   * isn't kept.
   */
  void note(Target target, Checks checks, @Nullable String receipt, FileResult result) {
    Path real = Locations.real(target.file());
    if (changed.contains(real)) {
      touched.add(target.file().toString());
    }
    realPaths.put(target.file(), real);
    noteUseOf(real);
    kept.compute(
        target.file(),
        (file, earlier) ->
            receipt == null ? null : new Kept(contextOf(target, checks), receipt, result));
  }

  private static String contextOf(Target target, Checks checks) {
    return checks.digest() + target.isSchema();
  }

  void noteUseOf(Path realFile) {
    Optional.ofNullable(realFile.getParent()).ifPresent(directories::add);
  }

  /** The files of the last run that had themselves changed. */
  Set<String> touched() {
    return Set.copyOf(touched);
  }

  /** The directories of all files that were used, wherever they lie. */
  Set<Path> directories() {
    return directories;
  }
}
