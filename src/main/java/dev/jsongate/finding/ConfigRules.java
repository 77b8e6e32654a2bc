package dev.jsongate.finding;

import dev.jsongate.source.SafeFiles;
import dev.jsongate.source.Span;
import java.io.IOException;
import java.nio.file.Path;

/** The rules about the configuration, and about the environment of a run. */
public final class ConfigRules {
  public static final Rule UNKNOWN_ELEMENT =
      Rule.error(
          Family.CONFIG,
          "unknown-element",
          "An element of the configuration that is misspelt, repeated or in the wrong place.");
  public static final Rule UNKNOWN_PROPERTY =
      Rule.error(
          Family.CONFIG,
          "unknown-property",
          "A `jsongate.` property that doesn't exist. In the POM, only a likely misspelling is"
              + " reported.");
  public static final Rule UNKNOWN_RULE =
      Rule.error(
          Family.CONFIG, "unknown-rule", "A rule that doesn't exist, or can't be configured.");
  public static final Rule INVALID_VALUE =
      Rule.error(Family.CONFIG, "invalid-value", "An invalid value for an option.");
  public static final Rule NO_MATCH =
      Rule.error(
          Family.CONFIG,
          "no-match",
          "An include or `schemas` pattern that matches no file, or a `pipeline`, `from` or `to`"
              + " that doesn't exist.");
  public static final Rule MISSING_SCHEMA =
      Rule.error(
          Family.CONFIG,
          "missing-schema",
          "A schema or catalog that the configuration names and that doesn't exist.");
  public static final Rule NOTHING_TO_CHECK =
      Rule.error(
          Family.CONFIG,
          "nothing-to-check",
          "A goal with no document to validate, no pair of schemas to compare, or no file to work"
              + " on.");
  public static final Rule INVALID_AGAINST =
      Rule.error(
          Family.CONFIG,
          "invalid-against",
          "An `against` that doesn't exist, or has none of the schemas.");
  public static final Rule UNREADABLE =
      Rule.error(Family.CONFIG, "unreadable-file", "A file or directory that can't be read.")
          .withTraits(Trait.STOPS_CHECKS, Trait.TRANSIENT);
  public static final Rule UNWRITABLE =
      Rule.error(
          Family.CONFIG,
          "unwritable-file",
          "A file that can't be written, or was edited while it was being fixed.");
  public static final Rule INVALID_FILE =
      Rule.error(
          Family.CONFIG,
          "invalid-file",
          "A catalog, or a file under `.jsongate/`, that is damaged or was written by a later"
              + " version.");
  public static final Rule FETCH_FAILED =
      Rule.error(
          Family.CONFIG, "fetch-failed", "A remote schema that `fetch-schemas` can't download.");
  public static final Rule FETCHED_CHANGED =
      Rule.error(
          Family.CONFIG,
          "fetched-schema-changed",
          "A fetched schema that is missing, or no longer matches its hash in `lock.json`.");
  public static final Rule INTERNAL_ERROR =
      Rule.error(
              Family.CONFIG,
              "internal-error",
              "A bug in jsongate that stopped the check of one file. The other files are still"
                  + " checked.")
          .withTraits(Trait.STOPS_CHECKS, Trait.TRANSIENT);
  public static final Rule UNFETCHED =
      Rule.warning(
              Family.CONFIG,
              "unfetched-schema",
              "A URL that has not been fetched, or a path that a later phase creates, as the schema"
                  + " of files that no pattern names. There is one warning for each schema.")
          .withTraits(Trait.CONFIGURABLE, Trait.STOPS_CHECKS);
  public static final Rule STALE_BASELINE =
      Rule.warning(
              Family.CONFIG, "stale-baseline", "An entry of the baseline that no longer occurs.")
          .withTraits(Trait.STOPS_CHECKS);
  public static final Rule UNUSED_IGNORE =
      Rule.warning(
              Family.CONFIG, "unused-ignore", "A `jsongate: ignore` comment that hides no finding.")
          .withTraits(Trait.CONFIGURABLE);
  public static final Rule PATTERN_MISSES_MODULES =
      Rule.warning(
              Family.CONFIG,
              "pattern-misses-modules",
              "Under `aggregate`, a pattern of the top-level POM that misses files which it would"
                  + " match in each module.")
          .withTraits(Trait.CONFIGURABLE);
  public static final Rule UNREADABLE_MODULE =
      Rule.warning(
              Family.CONFIG,
              "unreadable-module",
              "Under `aggregate`, a module outside the build whose POM Maven can't read. It is"
                  + " checked with the top-level configuration, and never fixed.")
          .withTraits(Trait.CONFIGURABLE);
  public static final Rule NOT_A_SCHEMA =
      Rule.error(
              Family.CONFIG,
              "schema-accepts-everything",
              "Something that is named as a schema but is none: an API description, one of its"
                  + " operations, or a file with only definitions.")
          .withTraits(Trait.CONFIGURABLE, Trait.STOPS_CHECKS);
  public static final Rule GIT_FAILED =
      Rule.warning(
              Family.CONFIG,
              "git-failed",
              "Git can't tell which files it ignores, so those files are checked too.")
          .withTraits(Trait.CONFIGURABLE);
  public static final Rule CATALOG_PATTERN =
      Rule.warning(
              Family.CONFIG,
              "catalog-pattern",
              "A pattern in the catalog that can't be read, and so matches no file.")
          .withTraits(Trait.CONFIGURABLE);

  private ConfigRules() {}

  public static Finding unreadable(Path file, IOException failure) {
    return UNREADABLE
        .at(Span.wholeFile(file), "this path can't be read: " + SafeFiles.reason(failure))
        .withHelp("make it readable, or exclude it");
  }

  public static Finding unwritable(Path file, IOException failure) {
    return UNWRITABLE.at(
        Span.wholeFile(file),
        "this file was not changed because it can't be written: " + SafeFiles.reason(failure));
  }
}
