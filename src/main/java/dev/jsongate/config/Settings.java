package dev.jsongate.config;

import dev.jsongate.compat.CompatOptions;
import dev.jsongate.finding.Limits;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.RuleSettings;
import dev.jsongate.report.ReportFormat;
import dev.jsongate.schema.link.SchemaMapping;
import dev.jsongate.schema.model.SchemaOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a user chose for one execution.
 *
 * @param shared what the POM says for all file sets
 * @param commandLine what wins over every file set
 * @param digest a text that changes with any setting, and the place of the configuration as a whole
 */
public record Settings(
    List<FileSet> fileSets,
    Schemas schemas,
    CompatOptions compatibility,
    FileOptions shared,
    FileOptions commandLine,
    Set<ReportFormat> reports,
    Limits limits,
    FailOn failOn,
    int threads,
    Switches switches,
    TaskOptions tasks,
    Located<String> digest) {

  /** Which files are schemas, where others are found, and how they are read. */
  public record Schemas(
      List<Located<FileSet.Pattern>> declared,
      List<SchemaMapping> mappings,
      @Nullable Located<String> catalog,
      SchemaOptions options) {}

  /**
   * The options that are on or off.
   *
   * @param narrowed whether the command line has put a file set in place of the POM's
   */
  public record Switches(
      boolean skip,
      boolean allowEmpty,
      boolean fix,
      boolean updateBaseline,
      boolean cache,
      boolean narrowed) {}

  /** How a file in these sets is treated. Where two sets set one option, the later wins. */
  public FileOptions treatment(List<FileSet> sets) {
    FileOptions treatment = shared;
    for (FileSet set : sets) {
      treatment = treatment.overriddenBy(set.treatment());
    }
    return treatment.overriddenBy(commandLine);
  }

  public List<FileSet> sealedSets() {
    List<FileSet> sets = new ArrayList<>();
    for (FileSet set : fileSets) {
      if (set.isSealed()) {
        sets.add(set);
      }
    }
    return sets;
  }

  /** The rules for what belongs to no file set. */
  public RuleSettings rules() {
    return treatment(List.of()).rules();
  }
}
