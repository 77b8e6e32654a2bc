package dev.jsongate.check.compat.versions;

import dev.jsongate.document.files.Glob;
import dev.jsongate.finding.Finding;
import dev.jsongate.finding.Limits;
import dev.jsongate.schema.SchemaLoader;
import dev.jsongate.schema.Validator;
import dev.jsongate.schema.link.LocalSchemas;
import dev.jsongate.schema.link.SchemaMapping;
import dev.jsongate.schema.remote.Artifacts;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A module's schemas, and the means to load them as they are and as they were.
 *
 * @param module what names and baseline entries are relative to: under {@code aggregate}, the
 *     top-level project's directory
 * @param files the files that the {@code patterns} match now, and the {@code excludes} don't
 * @param isError whether a finding fails the build under the configured levels
 * @param hasPassed whether a day is over, which is all that a comparison learns of the date
 */
public record SchemaSources(
    Path module,
    Path buildDirectory,
    List<Path> files,
    List<Glob> patterns,
    List<Glob> excludes,
    List<SchemaMapping> mappings,
    List<ResourceRoot> resources,
    Artifacts artifacts,
    Supplier<SchemaLoader> loader,
    BiFunction<LocalSchemas.Tree, List<Path>, SchemaLoader> loaderOf,
    Supplier<Validator> validator,
    Limits limits,
    boolean allowEmpty,
    Predicate<Finding> isError,
    Predicate<LocalDate> hasPassed,
    Share share) {
  /**
   * The part of the work that falls to this module. Under {@code aggregate}, it pairs the schemas
   * of all modules, since one may have moved, but compares only its own.
   *
   * @param others the schemas that other modules compare
   * @param reportsRemoved whether it reports the removal of a schema at a path
   */
  public record Share(
      Path directory, Set<Path> own, Set<Path> others, Predicate<Path> reportsRemoved) {}

  boolean isSchema(Path file) {
    return patterns.stream().anyMatch(pattern -> pattern.matches(file))
        && excludes.stream().noneMatch(exclude -> exclude.matches(file));
  }
}
