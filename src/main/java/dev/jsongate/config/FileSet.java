package dev.jsongate.config;

import dev.jsongate.files.Glob;
import dev.jsongate.finding.Located;
import dev.jsongate.finding.Words;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Files that are checked in one way.
 *
 * @param directory what the patterns, and the paths of outputs, are relative to
 * @param isDefault whether the includes are the default glob, which may match nothing
 */
public record FileSet(
    Path directory,
    List<Located<Pattern>> includes,
    List<Glob> excludes,
    boolean isDefault,
    boolean allowEmpty,
    @Nullable Located<String> schema,
    Expectation expect,
    @Nullable Located<Path> pipeline,
    boolean isSealed,
    FileOptions treatment) {

  /** A glob as it was written, and as it was read. */
  public record Pattern(String text, Glob glob) {
    static Pattern of(Path module, String text) {
      return new Pattern(text, Glob.of(module, text));
    }
  }

  /** What the set's documents are meant to be. */
  public enum Expectation {
    VALID,
    INVALID
  }

  public boolean expectsInvalid() {
    return expect == Expectation.INVALID;
  }

  public boolean mayBeEmpty() {
    return allowEmpty || (isDefault && schema == null && !isSealed);
  }

  public FileSet allowingEmpty() {
    return new FileSet(
        directory, includes, excludes, isDefault, true, schema, expect, pipeline, isSealed,
        treatment);
  }

  /** For the debug log. */
  public String describe() {
    return "in "
        + directory
        + ", includes "
        + includes.stream().map(include -> include.value().text()).toList()
        + ", excludes "
        + excludes
        + ", schema "
        + (schema == null ? "none" : schema.value())
        + ", expect "
        + Words.of(expect)
        + (pipeline == null ? "" : ", pipeline " + pipeline.value())
        + (isSealed ? ", sealed" : "")
        + ", "
        + treatment;
  }
}
